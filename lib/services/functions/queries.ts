import type { CustomFunction } from "@/lib/engine/model/functions";
import { byName } from "@/lib/engine/model/wording";
import { defineQuery } from "../core/service";
import { catalogView, type CatalogView } from "../draft/catalog-view";
import { listRows, type Listed } from "../draft/list-rows";
import { loadDraft } from "../draft/load-draft";
import { wordsFor } from "../records/words";
import { listSequences, type SequenceRow } from "../sequences/queries";

export interface FunctionsScreen {
  catalog: CatalogView;
  functions: Listed<CustomFunction>[];
  sequences: SequenceRow[];
}

export const getFunctionsScreen = defineQuery((caller): FunctionsScreen => {
  const draft = loadDraft(caller);
  const words = wordsFor(caller, draft);

  return {
    functions: listRows(caller, words, "function", draft.setup.functions.toSorted(byName)),
    sequences: listSequences(caller),
    catalog: catalogView(caller, words),
  };
});
