import { z } from "zod";
import { refuse } from "../core/result";
import { defineService } from "../core/service";
import { partAt } from "./document-state";
import { explain, type Explanation } from "./explain";
import { replay } from "./replay";
import { previewSchema, targetSchema } from "./request";
import { entityAt } from "./run-preview";

const fieldSchema = previewSchema.extend({ target: targetSchema, attribute: z.string() });

/** Answers "Why?" for one field of a preview. */
export const explainField = defineService("read", fieldSchema, (caller, input): Explanation => {
  const { words, type, state } = replay(caller, input);
  const part =
    partAt(state, input.target) ?? refuse("NOT_FOUND", "", "That line is no longer there.");

  return explain(words, entityAt(type, input.target), input.attribute, part);
});
