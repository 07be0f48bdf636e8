import { z } from "zod";
import { readsOf } from "@/lib/engine/defaulting/compile/compiled";
import { completeDocument } from "@/lib/engine/documents/complete-document";
import type { PartResult } from "@/lib/engine/documents/request";
import { reachable } from "@/lib/engine/model/collections";
import { isFigure } from "@/lib/engine/model/figures";
import { pathStart, type Path } from "@/lib/engine/model/paths";
import { valueSchema, type Value } from "@/lib/engine/model/values";
import { describeValue } from "@/lib/engine/model/wording";
import { previewContext } from "../../core/preview-context";
import { refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { explain, type Explanation } from "../../evaluation/preview/explain";
import { hasDocumentType } from "../../evaluation/preview/fit-document";
import { compileWithChanges } from "../../setup/check-change";
import { keyOf } from "../../setup/items";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { withNames, type NamedSetup } from "../../setup/named-setup";
import { recentFit, type RecentFit } from "./recent-fit";
import { ruleInputSchema } from "./rule-input";
import { ruleEdits } from "./save-rule";
import { trialDocument, type TrialDocument } from "./trial-document";

const trialSchema = z.object({
  entity: z.string(),
  attribute: z.string(),
  sample: z.int().optional(),
  line: z.int().min(0).default(0),
  /** Left out, today. */
  day: z.iso.date().optional(),
  /** Values to enter over the sample's, by `CUSTOMER` or `PARENT.CUSTOMER`. */
  overrides: z.record(z.string(), valueSchema).default({}),
  /** A rule as it stands in its editor. A new one needs an id too, to be found in the explanation. */
  unsaved: ruleInputSchema.required({ id: true }).optional(),
});

/** An attribute that the rules read, with its value on the sample. */
export interface TrialInput {
  path: string;
  value: Value;
  text: string;
  origin: "entered" | "defaulted" | "from the lines";
}

export interface TrialRun {
  inputs: TrialInput[];
  customer?: string;
  explanation: Explanation;
}

export interface Trial {
  draft: TrialRun;
  /** Absent while the attribute is only in the draft. */
  live?: TrialRun;
  /** Absent if no recent past order has the attribute recorded. */
  fit?: RecentFit;
}

/** What the attribute's rules read, and before those the entered values that they come from. */
function inputsOf(
  named: NamedSetup,
  entity: string,
  attribute: string,
  chain: PartResult[],
): TrialInput[] {
  const order = named.entities.get(entity)?.order ?? [];
  const readBy = (code: string): Path[] =>
    order.filter((each) => each.attribute.code === code).flatMap(readsOf);

  const isEntered = ({ depth, attribute }: Path): boolean =>
    chain[depth]?.origins[attribute.code]?.kind === "entered";

  const upstream = reachable(attribute, (code) =>
    readBy(code).flatMap((path) => (path.depth === 0 ? path.attribute.code : [])),
  );
  const paths = [...[...upstream.keys()].flatMap(readBy).filter(isEntered), ...readBy(attribute)];

  return [...new Map(paths.map((path) => [pathStart(path), path]))]
    .filter(([start]) => start !== attribute)
    .sort(([, a], [, b]) => b.depth - a.depth || a.attribute.slot - b.attribute.slot)
    .map(([start, path]) => {
      const value = chain[path.depth]?.values[path.attribute.code] ?? null;
      const text = describeValue(named, path.attribute, value);
      const found = isFigure(path.attribute) ? "from the lines" : "defaulted";

      return { path: start, value, text, origin: isEntered(path) ? "entered" : found };
    });
}

function run(
  caller: Caller,
  compiled: LoadedSetup,
  document: TrialDocument,
  { entity, attribute, day }: z.output<typeof trialSchema>,
): TrialRun {
  const named = withNames(caller, compiled);
  const runtime = { compiled, data: liveData(caller.db), sandbox: caller.sandbox };
  const request = {
    ...document.requestFor(compiled),
    context: previewContext(caller, { today: day }),
    trace: true,
    price: false,
  };

  const chain = document.chainOf(completeDocument(runtime, request));
  const [part] = chain;
  if (!part) refuse("NOT_FOUND", "", "The sample has no such part.");

  const customer = chain.at(-1)?.values.CUSTOMER;

  return {
    inputs: inputsOf(named, entity, attribute, chain),
    customer: typeof customer === "string" ? customer : undefined,
    explanation: explain(named, entity, attribute, part),
  };
}

/** Runs one attribute's rules on a sample, in the draft with any unsaved edit, and in live. */
export const tryRules = defineService("read", trialSchema, (caller, input): Trial => {
  const draft = loadDraft(caller);
  const document = trialDocument(caller.db, draft, input);

  const edits = input.unsaved && ruleEdits(draft, input.unsaved.id, input.unsaved);
  const changes = edits && new Map(edits.map(({ key, item }) => [key, item]));
  const edited = changes ? compileWithChanges(draft, changes, caller.sandbox) : draft;

  const live = loadLive(caller);
  const isLive =
    live.items.has(keyOf("attribute", input.entity, input.attribute)) &&
    hasDocumentType(live, document.type);

  return {
    draft: run(caller, edited, document, input),
    live: isLive ? run(caller, live, document, input) : undefined,
    fit: recentFit(caller, document.type, input, { saved: draft, edited }),
  };
});
