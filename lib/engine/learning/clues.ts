import type { Catalog } from "../model/catalog";
import { fieldValue, findRecord, type RecordSource } from "../model/data";
import { PARENT } from "../model/paths";
import { fitsType, type Typed, type Value } from "../model/values";
import { Column } from "./column";
import type { AttributeHistory, Level } from "./history";

const MOST_LINKS = 2;

/** Something that is known when an attribute is defaulted: another attribute, or a field of a record that one names. */
export interface Clue extends Typed {
  path: string;
  /** The attribute that the path starts at. */
  start: AttributeHistory;
  links: number;
  values: Value[];
  /** An index into `values`. */
  codeAt: (row: number) => number;
}

function* fieldsOf(catalog: Catalog, records: RecordSource, clue: Clue): Generator<Clue> {
  const object = catalog.objects.get(clue.object ?? "");
  if (!object || clue.links === MOST_LINKS) return;

  const found = clue.values.map((key) =>
    typeof key === "string" ? findRecord(records, object.code, key) : undefined,
  );

  for (const { code, type, object: target } of object.fields) {
    const column = new Column();

    const codes = Int32Array.from(found, (record) => {
      const value = record && fieldValue(record, code);
      return fitsType(value, type) ? column.codeOf(value) : 0;
    });
    if (column.values.length === 1) continue;

    const field: Clue = {
      path: `${clue.path}.${code}`,
      type,
      object: target,
      start: clue.start,
      links: clue.links + 1,
      values: column.values,
      codeAt: (row) => codes[clue.codeAt(row)] ?? 0,
    };

    yield field;
    yield* fieldsOf(catalog, records, field);
  }
}

/** All that a header or line could be defaulted from, nearest first. */
export function cluesOf(catalog: Catalog, records: RecordSource, level: Level): Clue[] {
  const own = level.attributes.flatMap((start): Clue[] => {
    const { attribute, given } = start;
    if (given.values.length === 1) return [];

    const clue: Clue = {
      path: attribute.code,
      type: attribute.type,
      object: attribute.object,
      start,
      links: 0,
      values: given.values,
      codeAt: (row) => given.codeAt(row),
    };
    return [clue, ...fieldsOf(catalog, records, clue)];
  });

  const above = (level.parent ? cluesOf(catalog, records, level.parent) : []).map((clue): Clue => ({
    ...clue,
    path: `${PARENT}.${clue.path}`,
    codeAt: (row) => clue.codeAt(level.orders[row] ?? 0),
  }));

  return [...own, ...above].sort((a, b) => a.links - b.links);
}
