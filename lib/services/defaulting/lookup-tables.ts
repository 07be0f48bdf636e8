import { z } from "zod";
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
  /** How many rows that one has, if they are too many to send to the screen. */
  hiddenRows?: number;
}

const MOST_ROWS_SHOWN = 10_000;

export const getLookupTablesScreen = defineQuery(
  (caller, selected: string | undefined): LookupTablesScreen => {
    const draft = loadDraft(caller);
    const named = withNames(caller, draft);

    const all = listRows(caller, named, "lookupTable", draft.setup.lookupTables.toSorted(byName));
    const shown = all.find(({ code }) => code === selected) ?? all[0];

    const isLarge = shown !== undefined && shown.rows.length > MOST_ROWS_SHOWN;

    return {
      shown: shown?.code,
      hiddenRows: isLarge ? shown.rows.length : undefined,
      tables: all.map((each) => (each === shown && !isLarge ? each : { ...each, rows: [] })),
      catalog: catalogView(caller, named, { rows: shown && !isLarge ? [shown] : [] }),
    };
  },
);

const tableSchema = lookupTableFields
  .extend({ ...codedShape, keepsRows: z.boolean().default(false) })
  .strip();

/** With `keepsRows`, for a table that is too large for the screen, the stored rows stay. */
export const saveLookupTable = defineService(
  "edit",
  tableSchema,
  (caller, { keepsRows, ...input }): Saved => {
    const siblings = loadDraft(caller).setup.lookupTables;
    const rows = keepsRows
      ? (siblings.find(({ code }) => code === input.code)?.rows ?? [])
      : input.rows;

    return saveCoded(caller, { kind: "lookupTable", siblings, input: { ...input, rows } });
  },
);
