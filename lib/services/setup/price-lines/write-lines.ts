import { randomUUID } from "node:crypto";
import { and, eq, isNull, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { priceLines, releasedPriceLines as released } from "@/db/schema/price-lines";
import { incoming, placeholders } from "@/db/statements";
import type { PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { partsUsedBy } from "@/lib/engine/pricing/usage";
import { isSamePriceLine } from "../../core/same-amounts";

function rowOf(
  list: string,
  id: string,
  { id: ownId, ...line }: PriceLine,
  version: number,
): typeof priceLines.$inferInsert {
  const { attribute, value } = line.product;
  return {
    id,
    list,
    attribute,
    value: String(value),
    line,
    uses: JSON.stringify(partsUsedBy([line])),
    pending: true,
    version,
  };
}

function markLive(db: Database, which: SQL, pending: boolean): void {
  db.update(released)
    .set({ pending })
    .where(and(which, isNull(released.removedIn)))
    .run();
}

export interface LineWriter {
  put(list: string, id: string, line: PriceLine): void;
  remove(id: string): void;
}

/** For many lines at once. Unless they are all new, `markPending` has to follow. */
export function lineWriter(db: Database, version: number): LineWriter {
  const row = placeholders("id", "list", "attribute", "value", "line", "uses", "version");

  const put = db
    .insert(priceLines)
    .values({ ...row, pending: true })
    .onConflictDoUpdate({ target: priceLines.id, set: incoming("line", "uses", "version") })
    .prepare();
  const remove = db.delete(priceLines).where(eq(priceLines.id, row.id)).prepare();

  return {
    put: (list, id, line) => void put.run(rowOf(list, id, line, version)),
    remove: (id) => void remove.run({ id }),
  };
}

export function insertLines(db: Database, list: string, lines: PriceLine[], version: number): void {
  const writer = lineWriter(db, version);
  for (const line of lines) writer.put(list, randomUUID(), line);
}

/** Adds or replaces one line. A line that is put back as it is live is no longer a change. */
export function putLine(
  db: Database,
  list: string,
  id: string,
  line: PriceLine,
  version: number,
): void {
  const live = db
    .select()
    .from(released)
    .where(and(eq(released.id, id), isNull(released.removedIn)))
    .get();
  const row = rowOf(list, id, line, version);
  row.pending = !isSamePriceLine(live?.line, row.line);
  if (live && !row.pending) row.line = live.line;

  db.insert(priceLines).values(row).onConflictDoUpdate({ target: priceLines.id, set: row }).run();
  markLive(db, eq(released.id, id), row.pending);
}

/** Deletes one line, or without an id all the lines of the list. */
export function removeLines(db: Database, list: string, id?: string): void {
  db.delete(priceLines)
    .where(id === undefined ? eq(priceLines.list, list) : eq(priceLines.id, id))
    .run();
  markLive(db, id === undefined ? eq(released.list, list) : eq(released.id, id), true);
}

export function copyLines(db: Database, from: string, to: string, version: number): void {
  db.run(sql`
    insert into price_lines (id, list, attribute, value, line, uses, pending, version)
    select lower(hex(randomblob(16))), ${to}, attribute, value, line, uses, 1, ${version}
    from price_lines where list = ${from}
  `);
}

/** Makes a list's pending lines part of a release. The work grows with the changes, not the list. */
export function publishLines(db: Database, list: string, release: number): void {
  db.run(
    sql`update released_price_lines set removed_in = ${release}, pending = 0 where list = ${list} and pending`,
  );

  db.run(sql`
    insert into released_price_lines (id, list, attribute, value, line, uses, added_in, pending)
    select id, list, attribute, value, line, uses, ${release}, 0 from price_lines where list = ${list} and pending
  `);

  db.run(sql`update price_lines set pending = 0 where list = ${list} and pending`);
}
