import type { Context } from "@/lib/engine/model/context";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import { LEVEL_OBJECTS } from "@/lib/engine/model/profiles";
import { defineQuery } from "../../core/service";
import { catalogView, type CatalogView } from "../../setup/catalog-view";
import { loadDraft } from "../../setup/load-draft";
import { withNames, type RecordKey } from "../../setup/named-setup";
import { listSamples, type SampleSummary } from "./samples";

export interface PreviewScreen {
  catalog: CatalogView;
  documentTypes: DocumentType[];
  samples: SampleSummary[];
}

export const getPreviewScreen = defineQuery((caller, context: Partial<Context>): PreviewScreen => {
  const named = withNames(caller, loadDraft(caller));

  const records: RecordKey[] = [
    [LEVEL_OBJECTS.user, context.user],
    [LEVEL_OBJECTS.responsibility, context.responsibility],
  ];

  return {
    documentTypes: named.documentTypes,
    samples: listSamples(caller.db),
    catalog: catalogView(caller, named, { records }),
  };
});
