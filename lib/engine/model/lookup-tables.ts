import { z } from "zod";
import type { Catalog } from "./catalog";
import {
  choiceSchema,
  codeSchema,
  descriptionSchema,
  named,
  nameSchema,
  typedShape,
} from "./common";
import { datesShape, type Period } from "./periods";
import { isEmpty, valueSchema, type Typed } from "./values";
import { describeDates, describeValue, tryPath, type Vocabulary } from "./wording";

const MOST_TABLE_KEYS = 8;
export const MOST_TABLE_ROWS = 250_000;

const rowSchema = z.strictObject({
  /** One for each key of the table. An empty one stands for any value. */
  keys: z.array(valueSchema),
  value: valueSchema,
  ...datesShape,
});

export const lookupTableFields = z.strictObject({
  code: codeSchema,
  name: nameSchema.optional(),
  description: descriptionSchema,
  /** The entity it is edited with. Any entity that has its keys may use it. */
  entity: choiceSchema("an entity"),
  /** Attributes or paths, the most telling first. */
  keys: z
    .array(choiceSchema("an attribute"))
    .min(1, "Add at least one key.")
    .max(MOST_TABLE_KEYS, `A lookup table has at most ${MOST_TABLE_KEYS} keys.`),
  ...typedShape,
  rows: z
    .array(rowSchema)
    .max(MOST_TABLE_ROWS, "A lookup table has at most 250,000 rows.")
    .default([]),
});

export const lookupTableSchema = lookupTableFields.transform(named);

export type LookupRow = z.output<typeof rowSchema>;
export type LookupTable = z.output<typeof lookupTableSchema>;

export function keysIdentity(keys: unknown[]): string {
  return JSON.stringify(keys.map((key) => (isEmpty(key) ? null : key)));
}

/** What no two rows of a table may share. */
export function rowIdentity({
  keys,
  startDate,
  endDate,
}: Pick<LookupRow, "keys"> & Period): string {
  return keysIdentity([...keys, startDate, endDate]);
}

/** The name and type of each key. */
export function keyColumns(
  catalog: Catalog,
  table: Pick<LookupTable, "entity" | "keys">,
): (Typed & { name: string })[] {
  const entity = catalog.entities.get(table.entity);

  return table.keys.map((key) => {
    const path = entity && tryPath(catalog, entity, key);
    return {
      type: path?.end.type ?? "text",
      object: path?.end.object,
      name: path?.names.join(" › ") ?? key,
    };
  });
}

/** "Customer is Harbor Tools, any Ship To, from 1 Feb 2027" */
export function describeKeys(words: Vocabulary, table: LookupTable, row: LookupRow): string {
  const keys = keyColumns(words.catalog, table).map((column, index) =>
    isEmpty(row.keys[index])
      ? `any ${column.name}`
      : `${column.name} is ${describeValue(words, column, row.keys[index])}`,
  );

  return [...keys, describeDates(row)].filter(Boolean).join(", ");
}
