import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { priceLines, releasedPriceLines } from "@/db/schema/price-lines";
import { describePriceLine } from "../../setup/kinds/pricing-wording";
import type { NamedSetup } from "../../setup/named-setup";

const MOST_SHOWN = 10;

export interface LineChange {
  live?: string;
  draft?: string;
}

export interface LineChanges {
  count: number;
  added: number;
  deleted: number;
  first: LineChange[];
}

/** Counts changed lines, and describes the first few: the deleted ones, as they matter most. */
export function summarizeLines<Line extends { live?: unknown; draft?: unknown }>(
  all: Line[],
  describe: (line: Line) => LineChange,
): LineChanges {
  const deleted = all.filter(({ draft }) => !draft);
  const first = [...deleted, ...all.filter(({ draft }) => draft)].slice(0, MOST_SHOWN);

  return {
    count: all.length,
    added: all.filter(({ live }) => !live).length,
    deleted: deleted.length,
    first: first.map(describe),
  };
}

export function pendingLines(
  db: Database,
  named: { live: NamedSetup; draft: NamedSetup },
  list: string,
): LineChanges {
  const all = db.all<{ id: string; live: number; draft: number }>(sql`
    select id, max(live) as live, max(not live) as draft from (
      select id, value, 0 as live from price_lines where pending and list = ${list}
      union all select id, value, 1 from released_price_lines where pending and list = ${list}
    ) group by id order by min(value)
  `);

  return summarizeLines(all, ({ id }) => {
    const live = db
      .select()
      .from(releasedPriceLines)
      .where(and(eq(releasedPriceLines.id, id), eq(releasedPriceLines.pending, true)))
      .get();
    const draft = db.select().from(priceLines).where(eq(priceLines.id, id)).get();

    return {
      live: live && describePriceLine(named.live, list, live.line),
      draft: draft && describePriceLine(named.draft, list, draft.line),
    };
  });
}
