"use client";

import type { ReactNode } from "react";
import { own } from "@/lib/engine/model/data";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { countWording, percentOf, tryPath } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { Trial, TrialInput } from "@/lib/services/defaulting/rules/try-rules";
import type { SampleSummary } from "@/lib/services/evaluation/preview/samples";
import { useWords } from "../../shared/catalog/catalog-context";
import { ValueField } from "../../shared/catalog/value-field";
import { useUrl } from "../../shared/session/use-url";
import { RuleTrace } from "../../shared/trace/rule-trace";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { cn } from "../../ui/cn";
import { Field } from "../../ui/field";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { Picker } from "../../ui/picker";
import { Skeleton } from "../../ui/skeleton";
import { Segmented } from "../../ui/toggles";
import { BLANK_SAMPLE, type TrialState } from "./use-trial";

interface TryItProps {
  place: SourcePlace;
  samples: SampleSummary[];
  hasUnsavedEdits: boolean;
  state: TrialState;
}

function Outcome({ trial, setup }: { trial: Trial; setup: TrialState["setup"] }): ReactNode {
  const explanation = trial[setup]?.explanation;
  if (!explanation) return <Notice>This attribute is only in the draft so far.</Notice>;

  const other = trial[setup === "draft" ? "live" : "draft"]?.explanation;
  const otherName = setup === "draft" ? "Live" : "The draft";

  return (
    <div
      role="status"
      aria-label="Result"
      className="space-y-0.5 rounded-md border bg-canvas px-3 py-2.5"
    >
      <p className="text-xs font-medium text-muted">{explanation.name}</p>
      <p className={cn("text-base font-semibold", !explanation.value && "text-muted")}>
        {explanation.value ?? "Empty"}
      </p>
      {explanation.messages.length === 0 && (
        <p className="text-xs text-muted">{explanation.origin}</p>
      )}

      {explanation.messages.map((message) => (
        <p key={message} className="text-xs text-warn">
          {message}
        </p>
      ))}

      {other && other.value !== explanation.value && (
        <p className="mt-2 border-t pt-2 text-xs font-medium text-warn">
          {otherName} gives: {other.value ?? "empty"}
        </p>
      )}
    </div>
  );
}

function PastFit({
  recorded,
  saved,
  edited,
  place,
}: NonNullable<Trial["fit"]> & { place: SourcePlace }): ReactNode {
  const { entity, target } = place;
  const href = hrefOf("/past-orders", { selected: `${entity.code}.${target.code}` });

  return (
    <p role="status" aria-label="Fit" className="text-xs text-muted">
      Right on {percentOf(saved, recorded)} of the last{" "}
      <Link href={href} className="link underline">
        {countWording(recorded, entity.parent ? "past line" : "past order")}
      </Link>
      .{" "}
      {edited !== undefined && (
        <span className={cn("font-medium", edited < saved ? "text-warn" : "text-good")}>
          With your edits: {percentOf(edited, recorded)}.
        </span>
      )}
    </p>
  );
}

function SamplePickers({ place, samples, state }: TryItProps): ReactNode {
  const url = useUrl();
  const { sample, line, setOverrides } = state;
  const { catalog } = useWords();

  const isOnLine = [place.entity, catalog.entities.get(place.entity.parent ?? "")].some((each) =>
    each?.attributesByCode.has("LINE_NUMBER"),
  );
  const lines = Array.from({ length: sample?.lineCount ?? 0 }, (_, index) => ({
    value: String(index),
    label: String(index + 1),
  }));

  function choose(params: { sample?: string; line?: string }): void {
    setOverrides({});
    url.set({ line: undefined, ...params });
  }

  return (
    <div className="flex gap-2">
      <Field label="Sample" className="flex-1">
        <Picker
          value={String(sample?.id ?? BLANK_SAMPLE)}
          options={[
            ...samples.map(({ id, name, description }) => ({
              value: String(id),
              label: name,
              hint: description,
            })),
            { value: BLANK_SAMPLE, label: "Blank" },
          ]}
          onChange={(id) => choose({ sample: id })}
        />
      </Field>

      {isOnLine && lines.length > 1 && (
        <Field label="Line" className="w-14">
          <Picker
            value={String(line)}
            options={lines}
            onChange={(index) => choose({ line: index })}
          />
        </Field>
      )}
    </div>
  );
}

/** Shows what the attribute's rules give on a sample, edits included before they are saved. */
export function TryIt(props: TryItProps): ReactNode {
  const { place, hasUnsavedEdits, state } = props;
  const { trial, setup, sample, overrides, setOverrides, problem } = state;
  const url = useUrl();
  const { catalog, today } = useWords();

  function inputField(input: TrialInput): ReactNode {
    const path = tryPath(catalog, place.entity, input.path);
    const override = own(overrides, input.path);
    const isAnswered = override === undefined || override === input.value;

    return (
      path && (
        <ValueField
          key={input.path}
          label={path.names.join(" › ")}
          holder={path.attribute}
          value={isAnswered ? input.value : override}
          input={{
            text: isAnswered ? input.text : undefined,
            customer: trial?.[setup]?.customer,
            placeholder: "Empty",
          }}
          onCommit={(value) => setOverrides({ ...overrides, [input.path]: value })}
        >
          {input.value !== null && (
            <span className="absolute top-0 right-0 text-xs text-muted">{input.origin}</span>
          )}
        </ValueField>
      )
    );
  }

  return (
    <Panel
      title="Try it"
      className="sticky top-17 max-h-[calc(100vh-5.25rem)] overflow-y-auto"
      actions={
        <Segmented
          label="Rules to try"
          value={setup}
          options={{ draft: "Draft", live: "Live" }}
          onChange={(next) => url.set({ setup: next })}
        />
      }
    >
      <div aria-busy={!state.isCurrent} className="space-y-3 p-4">
        <SamplePickers {...props} />
        <ValueField
          label="As of"
          holder={{ name: "As of", type: "date" }}
          value={state.day ?? today}
          onCommit={(date) => url.set({ date: date && date !== today ? String(date) : undefined })}
        />

        {trial && <Outcome trial={trial} setup={setup} />}
        {!trial && !problem && <Skeleton className="h-21" />}

        {problem && (
          <Notice tone={trial ? "neutral" : "bad"} className="text-xs">
            {trial && "Your edits are not tried yet. "}
            {problem}
          </Notice>
        )}
        {!problem && hasUnsavedEdits && setup === "draft" && (
          <Badge tone="accent">With your unsaved edits</Badge>
        )}
        {trial?.fit && setup === "draft" && <PastFit {...trial.fit} place={place} />}
        {trial?.live && setup === "live" && <RuleTrace explanation={trial.live.explanation} />}

        {trial?.[setup]?.inputs.map(inputField)}

        <p className="text-xs text-muted">
          This runs as a new document. To see which fields change after an edit, use Preview.
        </p>

        <div className="flex min-h-8 items-center justify-between">
          {sample && (
            <Link
              href={hrefOf("/preview", { sample: sample.id, date: state.day })}
              className="text-xs link"
            >
              Open the sample in Preview
            </Link>
          )}
          {Object.keys(overrides).length > 0 && (
            <Button variant="ghost" className="-mr-2 ml-auto" onClick={() => setOverrides({})}>
              Reset
            </Button>
          )}
        </div>
      </div>
    </Panel>
  );
}
