import { desc } from "drizzle-orm";
import { releases } from "@/db/schema/releases";
import { groupBy } from "@/lib/engine/model/collections";
import { describeMoment } from "../../core/environment";
import { slicePage, type Page } from "../../core/paging";
import { defineQuery } from "../../core/service";
import { differencesBetween } from "../../setup/differences";
import { describePriceLine } from "../../setup/kinds/pricing-wording";
import { loadLive, loadRelease } from "../../setup/load-live";
import { withNames } from "../../setup/named-setup";
import { linesBetween } from "../../setup/price-lines/release-lines";
import { CHANGES_PAGE, describeDifference, type Change } from "./changes";
import { summarizeLines } from "../../setup/changed-rows";

export interface Comparison {
  releases: { number: number; label: string }[];
  from: number;
  to: number;
  /** In each, `live` is the side of `from` and `draft` that of `to`. */
  changes: Page<Change>;
}

/** Without a choice, it is what the live release changed. */
export const compareReleases = defineQuery(
  (caller, asked: { from?: string; to?: string; page?: string }): Comparison => {
    const after = loadRelease(caller, Number(asked.to)) ?? loadLive(caller);
    const before = loadRelease(caller, Number(asked.from ?? after.release.number - 1)) ?? after;
    const [from, to] = [before.release.number, after.release.number];

    const named = { live: withNames(caller, before), draft: withNames(caller, after) };
    const lines = groupBy(linesBetween(caller.db, from, to), ({ list }) => list);
    const counts = new Map([...lines].map(([list, each]) => [list, each.length]));

    const shown = slicePage(differencesBetween(before, after, counts), asked.page, CHANGES_PAGE);
    const rows = shown.rows.map((difference) =>
      describeDifference(named, difference, (list) =>
        summarizeLines(
          (lines.get(list) ?? []).map(({ before: live, after: draft }) => ({ live, draft })),
          ({ live, draft }) => ({
            live: live && describePriceLine(named.live, list, live),
            draft: draft && describePriceLine(named.draft, list, draft),
          }),
        ),
      ),
    );

    const all = caller.db.select().from(releases).orderBy(desc(releases.number)).all();
    return {
      from,
      to,
      changes: { ...shown, rows },
      releases: all.map(({ number, at }) => ({
        number,
        label: `Release ${number}, ${describeMoment(at)}`,
      })),
    };
  },
);
