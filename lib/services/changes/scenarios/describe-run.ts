import type { Expectation } from "@/db/schema/scenarios";
import { describeTarget } from "@/lib/engine/documents/wording";
import type { Value } from "@/lib/engine/model/values";
import { describeDay, describeValue } from "@/lib/engine/model/wording";
import { partAt } from "../../evaluation/preview/document-state";
import { explain, type Explanation } from "../../evaluation/preview/explain";
import type { Replay } from "../../evaluation/preview/replay";
import type { PreviewEdit } from "../../evaluation/preview/request";
import { entityAt } from "../../evaluation/preview/run-preview";
import { formatRounded, waterfallOf, type WaterfallStep } from "../../evaluation/pricing/waterfall";
import { storySchema, type ScenarioRun } from "./run-scenario";

export interface OutcomeView {
  label: string;
  expected: string;
  actual: string;
  passed: boolean;
  /** For one that failed: how the actual value came about. */
  trace?: { explanation?: Explanation; waterfall?: WaterfallStep[]; notes: string[] };
}

export interface ScenarioView {
  id: number;
  version: number;
  name: string;
  description: string;
  passed: boolean;
  error?: string;
  /** Its day and its edits, in words. */
  steps: string[];
  outcomes: OutcomeView[];
}

const MEASURE_NAMES = {
  sellingPrice: "Selling Price",
  shipDate: "Ship Date",
  total: "Total before freight",
};

function withNames(
  { named, type }: Replay,
  { target, measure, attribute = "" }: Omit<Expectation, "value">,
): { label: string; say: (value: Value) => string } {
  const holder = named.catalog.entities
    .get(entityAt(type, target))
    ?.attributesByCode.get(attribute);
  const name = measure === "attribute" ? (holder?.name ?? attribute) : MEASURE_NAMES[measure];

  function say(value: Value): string {
    if (measure === "attribute" || value === null) return describeValue(named, holder, value);
    return (measure === "shipDate" ? describeDay : formatRounded)(String(value));
  }

  return { label: [describeTarget(target), name].filter(Boolean).join(" › "), say };
}

function traceOf(
  replay: Replay,
  { target, measure, attribute = "" }: Expectation,
): OutcomeView["trace"] {
  const { named, type, state, pricing, promising } = replay;
  const entity = entityAt(type, target);
  const part = partAt(state, target);
  const priced = pricing?.lines[target.line ?? -1];
  const promised = promising?.lines[target.line ?? -1];

  if (measure === "attribute") {
    const isThere = part && named.catalog.entities.get(entity)?.attributesByCode.has(attribute);
    const notes =
      part?.messages.filter((each) => each.attribute === attribute).map(({ text }) => text) ?? [];
    return { explanation: isThere ? explain(named, entity, attribute, part) : undefined, notes };
  }

  if (measure === "shipDate")
    return { notes: [promised?.answer?.message ?? promised?.skipped ?? "It was not promised."] };
  if (priced)
    return {
      waterfall: waterfallOf(named, priced),
      notes: priced.messages.map(({ text }) => text),
    };

  return {
    notes:
      pricing?.lines.map(
        ({ total }, line) => `Line ${line + 1}: ${total ? formatRounded(total) : "no price"}`,
      ) ?? [],
  };
}

function describeEdit(replay: Replay, edit: PreviewEdit): string {
  if (edit.action === "addLine") return "Add a line";
  if (edit.action === "addPayment") return "Add a payment";
  if (edit.action === "remove") return `Remove ${describeTarget(edit.target)}`;

  const { label, say } = withNames(replay, { ...edit, measure: "attribute" });

  if (edit.action === "pin") return `${edit.pinned ? "Pin" : "Unpin"} ${label}`;
  return edit.action === "reset" ? `Reset ${label}` : `Set ${label} to ${say(edit.value)}`;
}

export function describeRun({
  scenario,
  replay,
  error,
  outcomes,
  passed,
}: ScenarioRun): ScenarioView {
  const { id, version, name, description } = scenario;
  const view = { id, version, name, description, passed, error, steps: [], outcomes: [] };
  if (!replay) return view;

  const { context, edits } = storySchema.parse(scenario.story);

  return {
    ...view,
    steps: [
      `Open the ${replay.type.name.toLowerCase()} as of ${describeDay(context.today ?? "")}`,
      ...edits.map((edit) => describeEdit(replay, edit)),
    ],
    outcomes: outcomes.map((outcome) => {
      const { label, say } = withNames(replay, outcome);
      const trace = outcome.passed ? undefined : traceOf(replay, outcome);
      return {
        label,
        expected: say(outcome.value),
        actual: say(outcome.actual),
        passed: outcome.passed,
        trace,
      };
    }),
  };
}
