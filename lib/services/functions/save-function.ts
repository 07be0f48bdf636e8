import { choiceSchema } from "@/lib/engine/model/common";
import { functionFields } from "@/lib/engine/model/functions";
import { defineService } from "../core/service";
import { loadDraft } from "../draft/load-draft";
import type { Saved } from "../draft/revise-draft";
import { codedShape, saveCoded } from "../draft/save-coded";

const functionSchema = functionFields
  .extend({
    ...codedShape,
    entity: choiceSchema("an entity"),
    body: functionFields.shape.body.regex(/\S/, 'Write the function, such as: return "EXPRESS";'),
  })
  .strip();

export const saveFunction = defineService("edit", functionSchema, (caller, input): Saved => {
  const siblings = loadDraft(caller).setup.functions;
  const standsFor = siblings.find(({ code }) => code === input.code)?.standsFor;

  return saveCoded(caller, { kind: "function", siblings, input: { ...input, standsFor } });
});
