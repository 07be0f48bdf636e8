import { sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/connection";
import type { PriceLine } from "@/lib/engine/model/pricing/price-lists";

export const isIn = (release: number): SQL =>
  sql`(added_in <= ${release} and coalesce(removed_in > ${release}, 1))`;

/** Marks what differs between a list in the draft and live, after either was replaced wholesale. */
export function markPending(db: Database, list: string): void {
  db.run(sql`
    update price_lines as draft set pending = not exists (
      select 1 from released_price_lines live indexed by released_price_lines_id
      where live.id = draft.id and live.removed_in is null and live.line = draft.line
    ) where list = ${list}
  `);

  db.run(sql`
    update released_price_lines as live set pending = removed_in is null and not exists (
      select 1 from price_lines draft where draft.id = live.id and draft.line = live.line
    ) where list = ${list}
  `);
}

/** Puts a list's lines in the draft back as they are live. */
export function discardLines(db: Database, list: string, version: number): void {
  db.run(sql`delete from price_lines where list = ${list} and pending`);

  db.run(sql`
    insert into price_lines (id, list, attribute, value, line, uses, pending, version)
    select id, list, attribute, value, line, uses, 0, ${version} from released_price_lines where list = ${list} and pending
  `);

  db.run(sql`update released_price_lines set pending = 0 where list = ${list} and pending`);
}

/** Gives the newest release the lines of an earlier one. */
export function restoreLines(db: Database, from: number, release: number): void {
  const lists = db.all<{ list: string }>(
    sql`select distinct list from released_price_lines where ${isIn(from)} <> (removed_in is null)`,
  );

  db.run(
    sql`update released_price_lines set removed_in = ${release} where removed_in is null and added_in > ${from}`,
  );

  db.run(sql`
    insert into released_price_lines (id, list, attribute, value, line, uses, added_in, pending)
    select id, list, attribute, value, line, uses, ${release}, 0 from released_price_lines
    where ${isIn(from)} and removed_in is not null
  `);

  for (const { list } of lists) markPending(db, list);
}

export interface LineDifference {
  list: string;
  before?: PriceLine;
  after?: PriceLine;
}

/** The lines that are not in one release as they are in another. */
export function linesBetween(db: Database, from: number, to: number): LineDifference[] {
  const rows = db.all<{ list: string; before: string | null; after: string | null }>(sql`
    select list, max(iif(${isIn(from)}, line, null)) as before, max(iif(${isIn(to)}, line, null)) as after
    from released_price_lines where ${isIn(from)} <> ${isIn(to)}
    group by list, id having before is not after
  `);

  const read = (line: string | null): PriceLine | undefined =>
    line === null ? undefined : (JSON.parse(line) as PriceLine);
  return rows.map(({ list, before, after }) => ({
    list,
    before: read(before),
    after: read(after),
  }));
}
