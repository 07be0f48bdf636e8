import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { priceLines, releasedPriceLines } from "@/db/schema/price-lines";
import type { Words } from "../../records/words";
import { describePriceLine } from "../setup/describe-item";

export const MOST_SHOWN = 10;

const PENDING = sql`
  select list, id from price_lines where pending
  union select list, id from released_price_lines where pending
`;

/** How many lines of each list are added, changed or deleted since the live release. */
export function pendingLineCounts(db: Database): Map<string, number> {
  const rows = db.all<{ list: string; count: number }>(
    sql`select list, count(*) as count from (${PENDING}) group by list`,
  );
  return new Map(rows.map(({ list, count }) => [list, count]));
}

export interface LineChange {
  live?: string;
  draft?: string;
}

/** The first few of a list's changed lines, as each is live and in the draft. */
export function pendingLines(
  db: Database,
  words: { live: Words; draft: Words },
  list: string,
): LineChange[] {
  const ids = db.all<{ id: string }>(
    sql`select id from (${PENDING}) where list = ${list} limit ${MOST_SHOWN}`,
  );

  return ids.map(({ id }) => {
    const live = db
      .select()
      .from(releasedPriceLines)
      .where(and(eq(releasedPriceLines.id, id), eq(releasedPriceLines.pending, true)))
      .get();
    const draft = db.select().from(priceLines).where(eq(priceLines.id, id)).get();

    return {
      live: live && describePriceLine(words.live, list, live.line),
      draft: draft && describePriceLine(words.draft, list, draft.line),
    };
  });
}
