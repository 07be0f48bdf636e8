import { and, desc, eq, gt, lte, sql } from "drizzle-orm";
import type { SQLiteColumn, SQLiteTable } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { currencyRates, dataChanges, records, sequences } from "@/db/schema/data";
import { limitUses, unitFactors } from "@/db/schema/pricing-data";
import { perDatabase } from "@/db/statements";
import type {
  DataChange,
  DataChangesPage,
  DataList,
  DataRows,
} from "@/lib/engine/model/data-changes";
import { remembering } from "@/lib/engine/model/remembering";
import { timeZone } from "../../core/environment";
import { defineService } from "../../core/service";

const PAGE = 5000;

/** More than the largest import. A copy that is further behind starts over. */
const MOST_KEPT = 300_000;

interface Source {
  table: SQLiteTable;
  /** In the order that the table's triggers give them. */
  key: Record<string, SQLiteColumn>;
  rest: Record<string, SQLiteColumn>;
}

function source<Table extends SQLiteTable>(
  table: Table,
  key: (keyof Table)[],
  rest: (keyof Table)[],
): Source {
  const columns = (names: (keyof Table)[]): Source["key"] =>
    Object.fromEntries(names.map((name) => [name, table[name] as SQLiteColumn]));

  return { table, key: columns(key), rest: columns(rest) };
}

const SOURCES: Record<DataList, Source> = {
  records: source(records, ["object", "key"], ["name", "active", "fields"]),
  rates: source(currencyRates, ["from", "to", "date"], ["rate"]),
  units: source(unitFactors, ["from", "to", "item"], ["factor"]),
  sequences: source(sequences, ["code"], ["next"]),
  limitUses: source(limitUses, ["limit", "value", "order"], ["amount"]),
};

export const DATA_LISTS = Object.keys(SOURCES) as DataList[];

/** The last entry of the log that a copy has. While it is first filled, also the list and row it has got to. */
type Cursor = [number: number, mark: number, list?: number, rowId?: number];

type Page = { changes: DataChange[]; next: Cursor; hasMore: boolean };

function newest(db: Database): Cursor {
  const entry = db.select().from(dataChanges).orderBy(desc(dataChanges.number)).limit(1).get();
  return [entry?.number ?? 0, entry?.mark ?? 0];
}

/** Nothing, if its entry has been dropped for its age or is of another database. */
function cursorOf(db: Database, after = ""): Cursor | undefined {
  if (!/^\d{1,15}\.\d{1,15}(\.\d\.\d{1,15})?$/.test(after)) return undefined;

  const cursor = after.split(".").map(Number) as Cursor;
  const entry = db.select().from(dataChanges).where(eq(dataChanges.number, cursor[0])).get();

  return entry?.mark === cursor[1] ? cursor : undefined;
}

/** What changes while a copy is being filled is in the log, which is read afterwards. */
function pageOfAll(db: Database, [number, mark, position = 0, rowId = 0]: Cursor): Page {
  const list = DATA_LISTS[position];
  if (!list) return pageOfChanges(db, [number, mark]);

  const { table, key, rest } = SOURCES[list];
  const id = sql<number>`rowid`;

  const rows = db
    .select({ id, key, rest })
    .from(table)
    .where(gt(id, rowId))
    .orderBy(id)
    .limit(PAGE)
    .all();

  return {
    changes: rows.map((row) => ({
      list,
      key: Object.values(row.key ?? {}) as DataChange["key"],
      row: { ...row.key, ...row.rest } as DataRows[DataList],
    })),
    next:
      rows.length < PAGE
        ? [number, mark, position + 1, 0]
        : [number, mark, position, rows.at(-1)?.id],
    hasMore: true,
  };
}

const findersOf = perDatabase((db) =>
  remembering((list: DataList) => {
    const { table, key, rest } = SOURCES[list];
    const isRow = Object.values(key).map(
      (column, at) => sql`${column} is ${sql.placeholder(`${at}`)}`,
    );

    return db
      .select({ ...key, ...rest })
      .from(table)
      .where(and(...isRow))
      .prepare();
  }),
);

function pageOfChanges(db: Database, cursor: Cursor): Page {
  const entries = db
    .select()
    .from(dataChanges)
    .where(gt(dataChanges.number, cursor[0]))
    .orderBy(dataChanges.number)
    .limit(PAGE)
    .all();

  const distinct = new Map(entries.map((each) => [JSON.stringify([each.list, each.key]), each]));
  const last = entries.at(-1);

  const changes = [...distinct.values()].map(({ key, ...entry }) => {
    const list = entry.list as DataList;
    const row = findersOf(db)(list).get({ ...key }) as DataRows[DataList] | undefined;

    return { list, key, row: row ?? null };
  });

  return {
    changes,
    next: last ? [last.number, last.mark] : cursor,
    hasMore: entries.length === PAGE,
  };
}

/** Whether more than a few changes are waiting for a copy. */
export function isFarBehind(db: Database, after?: string): boolean {
  const cursor = cursorOf(db, after);
  return cursor?.length !== 2 || newest(db)[0] - cursor[0] > PAGE / 10;
}

export const readDataChanges = defineService(
  "evaluate",
  z.object({ after: z.string().optional() }),
  ({ db, actor }, { after }): DataChangesPage => {
    const cursor = cursorOf(db, after);
    const { next, ...page } =
      cursor?.length === 2 ? pageOfChanges(db, cursor) : pageOfAll(db, cursor ?? newest(db));

    return {
      startsOver: !cursor,
      ...page,
      next: next.join("."),
      user: actor.id,
      timeZone: timeZone(),
    };
  },
);

export function forgetOldChanges(db: Database): void {
  db.delete(dataChanges)
    .where(lte(dataChanges.number, newest(db)[0] - MOST_KEPT))
    .run();
}
