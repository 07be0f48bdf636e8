import { randomUUID } from "node:crypto";
import { z } from "zod";
import type { ChangedValue } from "@/db/schema/audit";
import { priceLines } from "@/db/schema/price-lines";
import { addDays } from "@/lib/engine/model/days";
import { Decimal, greatest, round, toText } from "@/lib/engine/model/decimal";
import { datesShape } from "@/lib/engine/model/periods";
import { priceLineSchema, type PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { decimalSchema } from "@/lib/engine/model/pricing/shapes";
import { describePrice, describeProduct } from "@/lib/engine/model/pricing/wording";
import { countWording, describeDates } from "@/lib/engine/model/wording";
import { MOST_AUDITED, recordAudit } from "../../core/audit";
import { refuse } from "../../core/result";
import { isSamePriceLine } from "../../core/same-amounts";
import { defineService, type Caller } from "../../core/service";
import { keyOf } from "../../setup/items";
import { joined } from "../../setup/kinds/kind";
import { listDecimals } from "../../setup/kinds/pricing-wording";
import { loadDraft, nextRevision } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import { markPending } from "../../setup/price-lines/release-lines";
import { lineWriter } from "../../setup/price-lines/write-lines";
import { linesMatching } from "./search-lines";

const MOST_SHOWN = 12;

const changeSchema = z.object({
  list: z.string(),
  /** The search that narrows the lines, as on the screen. */
  search: z.string().trim().max(200).default(""),
  by: decimalSchema,
  method: z.enum(["percent", "amount"]),
  /** The list's decimals, the nearest multiple of a step, or the nearest price that ends in .99. */
  rounding: z.enum(["list", "0.05", "0.1", "1", "10", "ending99"]),
  /** Left out, the prices change in place. */
  startDate: datesShape.startDate,
});

export type PriceChange = z.output<typeof changeSchema>;

export interface PriceChangeReview {
  revision: number;
  count: number;
  /** How many of those end the day before, and go on as a new line. */
  ended: number;
  /** Lines that have no price of their own, end earlier, or round back to what they were. */
  untouched: number;
  first: ChangedValue[];
}

function rounded(price: Decimal, rounding: PriceChange["rounding"], decimals: number): Decimal {
  if (rounding === "list") return round(price, decimals);
  if (rounding === "ending99")
    return greatest(round(price.plus("0.01"), 0), Decimal(1)).minus("0.01");

  return round(price.div(rounding), 0).times(rounding);
}

function changedLine(
  line: PriceLine,
  { by, method, rounding }: PriceChange,
  decimals: number,
): PriceLine {
  function changed(text: string): string {
    const price = Decimal(text);

    // What is given away stays free.
    if (price.eq(0)) return text;

    const next = price.plus(method === "percent" ? price.times(by).div(100) : by);
    if (price.gt(0) && next.lt(0))
      refuse("INVALID_VALUE", "by", `This takes the price ${text} below zero.`);

    return toText(rounded(next, rounding, decimals), decimals);
  }

  const { price, breaks } = line;

  return priceLineSchema.parse({
    ...line,
    price: price && changed(price),
    breaks: breaks && {
      ...breaks,
      tiers: breaks.tiers.map((tier) => ({ ...tier, value: changed(tier.value) })),
    },
  });
}

interface Plan extends Omit<PriceChangeReview, "first"> {
  writes: { id: string; line: PriceLine }[];
  described: ChangedValue[];
}

function planChange(caller: Caller, input: PriceChange): Plan {
  const draft = loadDraft(caller);
  const named = withNames(caller, draft);
  const { list, search, startDate } = input;
  const decimals = listDecimals(named, list);

  if (!named.pricing.book.priceLists.has(list))
    refuse("NOT_FOUND", "", "This price list has been deleted.");

  const rows = caller.db
    .select()
    .from(priceLines)
    .where(linesMatching(caller, named, list, search))
    .orderBy(priceLines.attribute, priceLines.value)
    .all();

  const plan: Plan = {
    revision: draft.revision,
    count: 0,
    ended: 0,
    untouched: 0,
    writes: [],
    described: [],
  };
  const say = (line: PriceLine): string =>
    joined(", ", describePrice(line, decimals), describeDates(line));

  for (const { id, line } of rows) {
    const isOver = startDate !== undefined && (line.endDate ?? startDate) < startDate;
    let after = isOver ? line : changedLine(line, input, decimals);

    if (isSamePriceLine(line, after)) {
      plan.untouched++;
      continue;
    }

    if (startDate && (line.startDate ?? "") < startDate) {
      after = { ...after, startDate };
      plan.writes.push(
        { id, line: { ...line, endDate: addDays(startDate, -1) } },
        { id: randomUUID(), line: after },
      );
      plan.ended++;
    } else {
      plan.writes.push({ id, line: after });
    }

    if (plan.count++ < MOST_AUDITED)
      plan.described.push({
        label: describeProduct(named, line.product),
        before: say(line),
        after: say(after),
      });
  }

  return plan;
}

export const reviewPriceChange = defineService(
  "read",
  changeSchema,
  (caller, input): PriceChangeReview => {
    const { writes, described, ...counts } = planChange(caller, input);
    return { ...counts, first: described.slice(0, MOST_SHOWN) };
  },
);

/** Raises or lowers many prices of one list in the draft, breaks included. */
export const changePrices = defineService(
  "edit",
  changeSchema.extend({ revision: z.int() }),
  (caller, input): null => {
    const { db } = caller;
    const { list, by, method } = input;
    const { revision, count, writes, described } = planChange(caller, input);
    const name = loadDraft(caller).pricing.book.priceLists.get(list)?.name;

    if (revision !== input.revision)
      refuse(
        "CONFLICT",
        "",
        "The draft changed after this review. Close this, and look at the prices again.",
      );

    const writer = lineWriter(db, nextRevision(db, ["pricing"]));
    for (const { id, line } of writes) writer.put(list, id, line);
    markPending(db, list);

    recordAudit(caller, {
      subject: keyOf("priceList", list),
      summary: `Changed ${countWording(count, "price")} on ${name} by ${by}${method === "percent" ? "%" : ""}`,
      changes: described,
    });
    return null;
  },
);
