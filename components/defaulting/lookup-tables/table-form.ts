import type { LookupRow, LookupTable } from "@/lib/engine/model/lookup-tables";
import { isEmpty } from "@/lib/engine/model/values";
import type { Blank } from "../../shared/editing/starting-form";

export type TableForm = Omit<LookupTable, "code">;

export const BLANK_TABLE: Blank<TableForm> = {
  name: "",
  description: "",
  entity: "HEADER",
  keys: [""],
  type: "reference",
  object: undefined,
  rows: [],
};

/**
 * The table with other keys. A key that stays keeps its values, wherever it now stands.
 * A row with a value for a removed key is removed too, as it would otherwise match any value.
 */
export function withKeys(form: TableForm, keys: string[]): Pick<TableForm, "keys" | "rows"> {
  const stays = (row: LookupRow): boolean =>
    form.keys.every((key, at) => keys.includes(key) || isEmpty(row.keys[at]));
  const rows = form.rows.filter(stays).map((row) => ({
    ...row,
    keys: keys.map((key) => row.keys[form.keys.indexOf(key)] ?? null),
  }));
  return { keys, rows };
}
