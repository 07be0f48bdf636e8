import { z } from "zod";
import { ownReads } from "@/lib/engine/defaulting/compile/compiled";
import { describeValue } from "@/lib/engine/model/wording";
import { refuse } from "../core/result";
import { defineService } from "../core/service";
import { findItem } from "../draft/items";
import type { Words } from "../records/words";
import { partAt, valuesSeenBy, type PartState } from "./document-state";
import { explain, type Explanation } from "./explain";
import { replayOn } from "./replay-on";
import { previewSchema, targetSchema } from "./request";
import { entityAt } from "./run-preview";

const fieldSchema = previewSchema.extend({ target: targetSchema, attribute: z.string() });

export interface FieldExplanation extends Explanation {
  /** What its rules read and has changed since, without defaulting it again. */
  stale: string[];
}

function staleNotes(words: Words, entity: string, code: string, part: PartState): string[] {
  const then = valuesSeenBy(part, code);
  if (!part.trace?.[code]?.rules.length) return [];

  return ownReads(words.entities.get(entity), code)
    .filter((read) => then[read.code] !== part.values[read.code])
    .map((read) => {
      const dependency = findItem(words.items, "dependency", entity, read.code, code)?.value;
      const pair = dependency ? "the dependency on it is disabled" : "there is no dependency on it";
      const cause = part.pinned.includes(code)
        ? "this value is pinned"
        : dependency?.enabled
          ? "that did not clear this value"
          : pair;

      return `Its rules ran when ${read.name} was ${describeValue(words, read, then[read.code])}. That has changed since, but ${cause}.`;
    });
}

/** Answers "Why?" for one field of a preview. */
export const explainField = defineService(
  "read",
  fieldSchema,
  (caller, input): FieldExplanation => {
    const { words, type, state } = replayOn(caller, input);
    const part =
      partAt(state, input.target) ?? refuse("NOT_FOUND", "", "That line is no longer there.");
    const entity = entityAt(type, input.target);

    return {
      ...explain(words, entity, input.attribute, part),
      stale: staleNotes(words, entity, input.attribute, part),
    };
  },
);
