import { lookupTableFields, type LookupTable } from "@/lib/engine/model/lookup-tables";
import { byName } from "@/lib/engine/model/wording";
import { defineQuery, defineService } from "../core/service";
import { catalogView, type CatalogView } from "../setup/catalog-view";
import { listRows, type Listed } from "../setup/list-rows";
import { loadDraft } from "../setup/load-draft";
import { withNames } from "../setup/named-setup";
import type { Saved } from "../setup/revise-draft";
import { codedShape, saveCoded } from "../setup/save-coded";

export interface LookupTablesScreen {
  catalog: CatalogView;
  /** Only the one that is selected has its rows. */
  tables: Listed<LookupTable>[];
  shown?: string;
}

export const getLookupTablesScreen = defineQuery(
  (caller, selected: string | undefined): LookupTablesScreen => {
    const draft = loadDraft(caller);
    const named = withNames(caller, draft);

    const all = listRows(caller, named, "lookupTable", draft.setup.lookupTables.toSorted(byName));
    const shown = all.find(({ code }) => code === selected) ?? all[0];

    return {
      shown: shown?.code,
      tables: all.map((each) => (each === shown ? each : { ...each, rows: [] })),
      catalog: catalogView(caller, named, { rows: shown && [shown] }),
    };
  },
);

export const saveLookupTable = defineService(
  "edit",
  lookupTableFields.extend(codedShape).strip(),
  (caller, input): Saved =>
    saveCoded(caller, {
      kind: "lookupTable",
      siblings: loadDraft(caller).setup.lookupTables,
      input,
    }),
);
