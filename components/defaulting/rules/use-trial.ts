import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { tryRulesAction } from "@/lib/actions/defaulting";
import { isDay, type Values } from "@/lib/engine/model/values";
import type { RulesScreen } from "@/lib/services/defaulting/rules/queries";
import type { RuleInput } from "@/lib/services/defaulting/rules/rule-input";
import type { Trial } from "@/lib/services/defaulting/rules/try-rules";
import type { SampleSummary } from "@/lib/services/evaluation/preview/samples";
import { attempt, problemText } from "../../shared/editing/attempt";
import { useUrl } from "../../shared/session/use-url";
import { useDebounced } from "../../ui/use-debounced";

/** The id that a rule has in a trial before it has one of its own. */
export const UNSAVED_RULE = "unsaved";

export const BLANK_SAMPLE = "blank";

export interface TrialState {
  sample?: SampleSummary;
  line: number;
  /** Left out, today. */
  day?: string;
  setup: "draft" | "live";
  overrides: Values;
  setOverrides: (overrides: Values) => void;
  trial?: Trial;
  /** Whether `trial` is an answer to what is on the screen now. */
  isCurrent: boolean;
  /** Why the unsaved edits were left out of the trial, or why there is no trial. */
  problem?: string;
}

/** Runs the attribute's rules on the chosen sample, again whenever they or the edits change. */
export function useTrial(
  screen: Omit<RulesScreen, "catalog">,
  unsaved: RuleInput | undefined,
): TrialState {
  const url = useUrl();
  const { entity, attribute, revision, samples } = screen;
  const [overrides, setOverrides] = useState<Values>({});

  const chosen = url.get("sample");
  const sample =
    chosen === BLANK_SAMPLE
      ? undefined
      : (samples.find(({ id }) => String(id) === chosen) ?? samples[0]);
  const line = Math.max(0, Math.floor(Number(url.get("line"))) || 0);

  const day = [url.get("date")].find(isDay);

  const wanted = { revision, unsaved: unsaved && { ...unsaved, id: unsaved.id ?? UNSAVED_RULE } };
  const edits = useDebounced(wanted, 150);
  const request = { entity, attribute, sample: sample?.id, line, day, overrides };

  const { data, isPlaceholderData } = useQuery({
    queryKey: ["trial", request, edits],
    placeholderData: keepPreviousData,

    async queryFn(): Promise<Pick<TrialState, "trial" | "problem">> {
      const edited = await attempt(() => tryRulesAction({ ...request, unsaved: edits.unsaved }));
      if (edited.ok) return { trial: edited.value };

      // A rule that is half written cannot run, but the saved ones still can.
      const saved = edits.unsaved && (await attempt(() => tryRulesAction(request)));
      return { trial: saved?.ok ? saved.value : undefined, problem: problemText(edited) };
    },
  });

  return {
    ...data,
    sample,
    line,
    day,
    setup: url.get("setup") === "live" ? "live" : "draft",
    overrides,
    setOverrides,
    isCurrent: !isPlaceholderData && JSON.stringify(edits) === JSON.stringify(wanted),
  };
}
