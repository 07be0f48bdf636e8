import type { SampleContent, SamplePart } from "@/db/schema/data";
import { isFigure } from "@/lib/engine/model/figures";
import type { Value } from "@/lib/engine/model/values";
import type { Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { mapParts, partAt, targetsOf, type DocumentState, type PartState } from "./document-state";
import { enteredOn } from "./entered";
import { replayDocument, type Replay } from "./replay";
import { entityAt } from "./run-preview";

/** Before any substitution, which pricing will make again. */
function ownValue(part: PartState | undefined, code: string): Value {
  const origin = part?.origins[code];
  return origin?.kind === "substituted" ? origin.before.value : (part?.values[code] ?? null);
}

/** Enters the first value of each part that has come out differently. Gives whether there was any. */
function enterFirstDifferences(
  { named, type, state }: Replay,
  fresh: DocumentState,
  content: SampleContent,
): boolean {
  let hasEntered = false;

  for (const target of targetsOf(state)) {
    const [shown, again] = [partAt(state, target), partAt(fresh, target)];
    const part = partAt<SamplePart>(content, target);

    const code = named.entities
      .get(entityAt(type, target))
      ?.order.map(({ attribute }) => attribute)
      .find(
        (each) =>
          !isFigure(each) &&
          !Object.hasOwn(part?.values ?? {}, each.code) &&
          ownValue(shown, each.code) !== ownValue(again, each.code),
      )?.code;
    if (!part || !code) continue;

    part.values[code] = ownValue(shown, code);
    hasEntered = true;

    // The lines may differ only because their header does.
    if (part === content.header) break;
  }

  return hasEntered;
}

/**
 * What to store so that a preview opens as it is now: what was entered, and as few more values as
 * it takes. The rest is left to the rules, or the sample could not show what a change to them does.
 */
export function sampleContentOf(caller: Caller, shown: Replay): SampleContent {
  // Once a quote is made from an opportunity, it is the quote that is kept.
  const content = { fromOpportunity: false, ...mapParts(shown.state, enteredOn) };

  const start = { type: shown.type.code, name: shown.name, content };
  const story = { edits: [], template: false, context: {}, trace: false, valuesOnly: true };
  const data = liveData(caller.db);

  while (
    enterFirstDifferences(
      shown,
      replayDocument(caller, start, story, shown.named, data).state,
      content,
    )
  );

  return content;
}
