import { and, eq, gt, isNull, lte, or, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { priceLines, releasedPriceLines } from "@/db/schema/price-lines";
import type { PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { remembering, rememberingPairs } from "@/lib/engine/model/remembering";
import type { PriceLines } from "@/lib/engine/pricing/price-lines";
import type { PartsUsed } from "@/lib/engine/pricing/usage";

function merged(all: PartsUsed[]): PartsUsed {
  const of = (part: keyof PartsUsed): string[] => [...new Set(all.flatMap((each) => each[part]))];
  return {
    attributes: of("attributes"),
    qualifierGroups: of("qualifierGroups"),
    formulas: of("formulas"),
  };
}

/** The price list lines of a release, or of the draft as it is until its pricing next changes. */
export function storedLines(db: Database, release?: number): PriceLines {
  const { addedIn, removedIn } = releasedPriceLines;
  const table = release === undefined ? priceLines : releasedPriceLines;

  const inRelease =
    release === undefined
      ? undefined
      : and(lte(addedIn, release), or(isNull(removedIn), gt(removedIn, release)));
  const ofList = and(eq(table.list, sql.placeholder("list")), inRelease);

  const byProduct = db
    .select({ line: table.line })
    .from(table)
    .where(
      and(
        ofList,
        eq(table.attribute, sql.placeholder("attribute")),
        eq(table.value, sql.placeholder("value")),
      ),
    )
    .prepare();

  const linesOf = remembering((list: string) =>
    rememberingPairs((attribute: string, value: string) =>
      byProduct.all({ list, attribute, value }).map(({ line }) => line),
    ),
  );

  const distinctUses = db.selectDistinct({ uses: table.uses }).from(table).where(ofList).prepare();
  const known = new Map<string, PartsUsed>();

  const isIntricate = sql`(${table.line} ->> 'breaks' is not null or json_array_length(${table.line}, '$.qualifiers') > 1)`;
  const checked = new Map<string, PriceLine[]>();

  return {
    withBreaksOrQualifiers(list) {
      const lines =
        checked.get(list) ??
        db
          .select({ line: table.line })
          .from(table)
          .where(and(ofList, isIntricate))
          .all({ list })
          .map(({ line }) => line);
      checked.set(list, lines);
      return lines;
    },

    find: (list, { attribute, value }) => linesOf(list)(attribute, String(value)),

    partsUsed(list) {
      const parts =
        known.get(list) ??
        merged(distinctUses.all({ list }).map(({ uses }) => JSON.parse(uses) as PartsUsed));
      known.set(list, parts);
      return parts;
    },
  };
}

/** How many lines of each list are added, changed or deleted since the live release. */
export function pendingLineCounts(db: Database): Map<string, number> {
  const rows = db.all<{ list: string; count: number }>(
    sql`select list, count(*) as count from (${PENDING}) group by list`,
  );
  return new Map(rows.map(({ list, count }) => [list, count]));
}

const PENDING = sql`
  select list, id from price_lines where pending
  union select list, id from released_price_lines where pending
`;
