import type { LookupTable } from "@/lib/engine/model/lookup-tables";

export type TableForm = Omit<LookupTable, "code">;

export const BLANK_TABLE: TableForm = {
  name: "",
  description: "",
  entity: "HEADER",
  keys: [""],
  type: "reference",
  rows: [],
};

export function tableFormOf({
  name,
  description,
  entity,
  keys,
  type,
  object,
  rows,
}: TableForm): TableForm {
  return { name, description, entity, keys, type, object, rows };
}

/** The table with other keys. A key that stays keeps its values, wherever it now stands. */
export function withKeys(form: TableForm, keys: string[]): Partial<TableForm> {
  const rows = form.rows.map((row) => ({
    ...row,
    keys: keys.map((key) => row.keys[form.keys.indexOf(key)] ?? null),
  }));
  return { keys, rows };
}
