import { choiceSchema } from "@/lib/engine/model/common";
import { functionFields, type CustomFunction } from "@/lib/engine/model/functions";
import { byName } from "@/lib/engine/model/wording";
import { defineQuery, defineService } from "../core/service";
import { listSequences, type SequenceRow } from "../data/sequences/queries";
import { catalogView, type CatalogView } from "../setup/catalog-view";
import { listRows, type Listed } from "../setup/list-rows";
import { loadDraft } from "../setup/load-draft";
import { withNames } from "../setup/named-setup";
import type { Saved } from "../setup/revise-draft";
import { codedShape, saveCoded } from "../setup/save-coded";

export interface FunctionsScreen {
  catalog: CatalogView;
  functions: Listed<CustomFunction>[];
  sequences: SequenceRow[];
}

export const getFunctionsScreen = defineQuery((caller): FunctionsScreen => {
  const draft = loadDraft(caller);
  const named = withNames(caller, draft);

  return {
    functions: listRows(caller, named, "function", draft.setup.functions.toSorted(byName)),
    sequences: listSequences(caller),
    catalog: catalogView(caller, named),
  };
});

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
