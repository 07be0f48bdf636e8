import { keyColumns, lookupTableFields, type LookupTable } from "@/lib/engine/model/lookup-tables";
import { byName, describeValue } from "@/lib/engine/model/wording";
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

    const all = draft.setup.lookupTables.toSorted(byName);
    const shown = all.find(({ code }) => code === selected) ?? all[0];

    // Looked up so that the grid's pickers start out with names.
    if (shown) {
      const columns = [...keyColumns(draft.catalog, shown), shown];
      for (const { keys, value } of shown.rows)
        [...keys, value].forEach((cell, index) => describeValue(named, columns[index], cell));
    }

    return {
      shown: shown?.code,
      tables: listRows(caller, named, "lookupTable", all).map((each) =>
        each.code === shown?.code ? each : { ...each, rows: [] },
      ),
      catalog: catalogView(caller, named),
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
