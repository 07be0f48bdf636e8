import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { priceLines, releasedPriceLines } from "@/db/schema/price-lines";
import { summarizeLines, type LineChanges } from "../../setup/changed-rows";
import { describePriceLine } from "../../setup/kinds/pricing-wording";
import type { NamedSetup } from "../../setup/named-setup";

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
