import { z } from "zod";
import type { Catalog, CatalogEntity } from "../catalog";
import { groupBy } from "../collections";
import { choiceSchema } from "../common";
import { findRecord, type RecordSource } from "../data";
import {
  describeKeys,
  keyColumns,
  keysIdentity,
  type LookupRow,
  type LookupTable,
} from "../lookup-tables";
import { readPath, type Path } from "../paths";
import { isInForce } from "../periods";
import { perObject } from "../remembering";
import { isEmpty, quote, sameType } from "../values";
import { describeValue, listWording, tryPath, type Vocabulary } from "../wording";
import { checkFit, defineSource } from "./definition";

type FindRow = (actual: unknown[], day: string) => LookupRow | undefined;

/** Which keys a row names, as in "101". */
function patternOf({ keys }: LookupRow): string {
  return keys.map((key) => (isEmpty(key) ? "0" : "1")).join("");
}

/** A row that fills in more keys goes first. At a tie, the row that fills in an earlier key does. */
function bySpecificity(a: string, b: string): number {
  const named = (pattern: string): number => pattern.replaceAll("0", "").length;
  return named(b) - named(a) || (a < b ? 1 : -1);
}

/** Among rows with the same keys: the one that starts last, and then the one that ends first. */
function byPeriod(a: LookupRow, b: LookupRow): number {
  return (
    (b.startDate ?? "").localeCompare(a.startDate ?? "") ||
    (a.endDate ?? "9999").localeCompare(b.endDate ?? "9999")
  );
}

/** One probe for each pattern in use, so the number of rows does not matter. */
function buildFinder({ rows }: LookupTable): FindRow {
  const byKeys = groupBy(rows, ({ keys }) => keysIdentity(keys));
  const patterns = [...new Set(rows.map(patternOf))].sort(bySpecificity);

  for (const alike of byKeys.values()) alike.sort(byPeriod);

  return (actual, day) => {
    for (const pattern of patterns) {
      if (actual.some((value, index) => pattern[index] === "1" && isEmpty(value))) continue;

      const keys = actual.map((value, index) => (pattern[index] === "1" ? value : null));
      const row = byKeys.get(keysIdentity(keys))?.find((each) => isInForce(each, day));
      if (row) return row;
    }

    return undefined;
  };
}

const finderOf = perObject(buildFinder);

function findRow(table: LookupTable, actual: unknown[], day: string): LookupRow | undefined {
  return finderOf(table)(actual, day);
}

function explain(
  catalog: Catalog,
  data: RecordSource,
  table: LookupTable,
  actual: unknown[],
  row?: LookupRow,
): string {
  const words: Vocabulary = {
    catalog,
    recordName: (object, key) => findRecord(data, object, key)?.name,
  };
  if (row) return `The most specific row: ${describeKeys(words, table, row)}.`;

  const facts = keyColumns(catalog, table).map(
    (column, index) => `${column.name} is ${describeValue(words, column, actual[index])}`,
  );
  return `No row fits, as ${listWording(facts)}.`;
}

/** The table's keys on an entity that is to use it. Each must be there, and of the same type. */
export function resolveKeys(
  catalog: Catalog,
  entity: CatalogEntity,
  table: LookupTable,
): Path[] | undefined {
  const paths = keyColumns(catalog, table).flatMap((column, index) => {
    const path = tryPath(catalog, entity, table.keys[index] ?? "");
    return path && sameType(path.end, column) ? path : [];
  });

  return paths.length === table.keys.length ? paths : undefined;
}

export const lookupTable = defineSource({
  schema: z.strictObject({ type: z.literal("lookupTable"), table: choiceSchema("a lookup table") }),
  label: "Lookup Table",
  labelPattern: /lookup/,

  describe: (source, _, { catalog }) =>
    catalog.lookupTables.get(source.table)?.name ?? source.table,
  origin: (name) => `From the lookup table ${name}`,

  uses: ({ table }) => ({ lookupTable: table }),
  reads: ({ table }, catalog) => ({ paths: catalog.lookupTables.get(table)?.keys ?? [] }),
  isSure: () => false,

  toCells: ({ table }, write) => ({ sourceValue: write.name("lookupTables", table) }),
  fromCells: (read) => ({ type: "lookupTable" as const, table: read.code("lookupTables") }),

  compile(source, scope) {
    const { catalog, entity } = scope;
    const report = scope.report.at("table");

    const table = catalog.lookupTables.get(source.table);
    if (!table)
      return report.add("UNKNOWN_LOOKUP_TABLE", `There is no lookup table ${quote(source.table)}.`);

    const reads = resolveKeys(catalog, entity, table);
    if (!reads)
      return report.add(
        "UNKNOWN_ATTRIBUTE",
        `${entity.name} does not have every key of ${table.name}.`,
      );

    checkFit(scope, "table", table.name, table);

    return {
      reads,
      read(frame, log) {
        const actual = reads.map((path) => readPath(path, frame));
        const row = findRow(table, actual, frame.call.context.today);

        log?.push(explain(catalog, frame.call.records, table, actual, row));
        return row?.value;
      },
    };
  },
});
