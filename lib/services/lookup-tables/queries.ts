import { keyColumns, type LookupTable } from "@/lib/engine/model/lookup-tables";
import { byName, describeValue } from "@/lib/engine/model/wording";
import { defineQuery } from "../core/service";
import { catalogView, type CatalogView } from "../draft/catalog-view";
import { listRows, type Listed } from "../draft/list-rows";
import { loadDraft } from "../draft/load-draft";
import { wordsFor } from "../records/words";

export interface LookupTablesScreen {
  catalog: CatalogView;
  /** Only the one that is selected has its rows. */
  tables: Listed<LookupTable>[];
  shown?: string;
}

export const getLookupTablesScreen = defineQuery(
  (caller, selected: string | undefined): LookupTablesScreen => {
    const draft = loadDraft(caller);
    const words = wordsFor(caller, draft);

    const all = draft.setup.lookupTables.toSorted(byName);
    const shown = all.find(({ code }) => code === selected) ?? all[0];

    // Looked up so that the grid's pickers start out with names.
    if (shown) {
      const columns = [...keyColumns(draft.catalog, shown), shown];
      for (const { keys, value } of shown.rows)
        [...keys, value].forEach((cell, index) => describeValue(words, columns[index], cell));
    }

    return {
      shown: shown?.code,
      tables: listRows(caller, words, "lookupTable", all).map((each) =>
        each.code === shown?.code ? each : { ...each, rows: [] },
      ),
      catalog: catalogView(caller, words),
    };
  },
);
