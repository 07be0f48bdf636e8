import { and, eq, inArray, type SQL } from "drizzle-orm";
import { z } from "zod";
import { priceLines } from "@/db/schema/price-lines";
import type { PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { describePrice, describeProduct } from "@/lib/engine/model/pricing/wording";
import { nameOrKey } from "@/lib/engine/model/wording";
import { precedenceOf } from "@/lib/engine/pricing/eligibility";
import { countRows, readPage, type Page } from "../../core/paging";
import { inText, matching, type SearchPlace } from "../../core/search";
import { defineService, type Caller } from "../../core/service";
import { inNameOf } from "../../data/records/search-records";
import {
  describeEligibility,
  describePriceLine,
  formulaName,
  listDecimals,
} from "../../setup/kinds/pricing-wording";
import { loadDraft } from "../../setup/load-draft";
import { namesOf, recordsNamedBy, withNames, type NamedSetup } from "../../setup/named-setup";

const PAGE_SIZE = 25;

const searchSchema = z.object({
  list: z.string(),
  search: z.string().trim().max(200).default(""),
  page: z.string().optional(),
});

export interface PriceLineRow {
  id: string;
  version: number;
  notLive: boolean;
  line: PriceLine;
  product: string;
  unit?: string;
  price: string;
  when: string;
  precedence: number;
}

export interface PriceLinePage extends Page<PriceLineRow> {
  /** The names of the records that the rows mention, by `nameKey`. */
  names: [string, string][];
}

/** The name of a line's product, where that is a record. */
function productNames({ db }: Caller, named: NamedSetup, list: string): SearchPlace[] {
  return named.pricing.lines.partsUsed(list).attributes.flatMap((code) => {
    const { object, context } = named.pricingAttributes.get(code) ?? {};
    if (!object || context?.type !== "product") return [];

    return (word: string) =>
      and(eq(priceLines.attribute, code), inNameOf(db, priceLines.value, object)(word));
  });
}

export function linesMatching(
  caller: Caller,
  named: NamedSetup,
  list: string,
  search: string,
): SQL | undefined {
  return and(
    eq(priceLines.list, list),
    matching(search, inText(caller.db, priceLines.value), ...productNames(caller, named, list)),
  );
}

/** One page of a list's lines in the draft. */
export const searchPriceLines = defineService(
  "read",
  searchSchema,
  (caller, { list, search, page: wanted }): PriceLinePage => {
    const { db } = caller;
    const named = withNames(caller, loadDraft(caller));
    const decimals = listDecimals(named, list);

    const where = linesMatching(caller, named, list, search);
    const order = [priceLines.attribute, priceLines.value, priceLines.id];

    // The page is found in the index alone, and only then are its rows read.
    const query = db
      .select({ id: priceLines.id })
      .from(priceLines)
      .where(where)
      .orderBy(...order);
    const { rows: ids, ...paging } = readPage(
      query,
      countRows(db, priceLines, where),
      wanted,
      PAGE_SIZE,
    );

    const found = db
      .select()
      .from(priceLines)
      .where(
        inArray(
          priceLines.id,
          ids.map(({ id }) => id),
        ),
      )
      .orderBy(...order)
      .all();

    const rows = found.map(({ id, version, pending, line }): PriceLineRow => ({
      id,
      version,
      notLive: pending,
      line,
      product: describeProduct(named, line.product),
      unit: line.uom && nameOrKey(named, "UOM", line.uom),
      price: describePrice(line, decimals, formulaName(named, line.formula)),
      when: describeEligibility(named, line),
      precedence: precedenceOf(named.pricing.book, line.precedence, [line.product.attribute]),
    }));

    const records = recordsNamedBy(named, (noting) =>
      found.map(({ line }) => describePriceLine(noting, list, line)),
    );

    return { rows, ...paging, names: namesOf(named, records) };
  },
);
