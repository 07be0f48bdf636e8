import type { PastContent, PastPart } from "@/db/schema/scenarios";
import { Decimal, ONE, round, sum, toText } from "@/lib/engine/model/decimal";
import { formatAmount } from "@/lib/engine/model/pricing/wording";
import type { Values } from "@/lib/engine/model/values";
import { decimalsOf } from "../pricing/waterfall";

/** Decimal text. What the export did not have is worked out from what it had, where it can be. */
interface LineAmounts {
  sellingPrice?: string;
  total?: string;
}

function lineAmounts({ figures = {}, values }: PastPart): LineAmounts {
  const { unitPrice, discount = "0", lineTotal } = figures;
  const quantity = quantityOf(values);

  const discounted =
    unitPrice && toText(Decimal(unitPrice).times(ONE.minus(Decimal(discount).div(100))));
  const divided = lineTotal && quantity && toText(Decimal(lineTotal).div(quantity));
  const sellingPrice = figures.sellingPrice ?? discounted ?? divided;

  return {
    sellingPrice,
    total: lineTotal ?? (sellingPrice && quantity && toText(Decimal(sellingPrice).times(quantity))),
  };
}

/** A return takes its quantity back, whichever sign the export gives it. */
function quantityOf({ QUANTITY, LINE_CATEGORY }: Values): string | undefined {
  if (typeof QUANTITY !== "number" || QUANTITY === 0) return undefined;
  return String(LINE_CATEGORY === "RETURN" ? -Math.abs(QUANTITY) : QUANTITY);
}

/** Before freight and tax. */
function orderTotal(header: PastPart, lines: LineAmounts[]): string | undefined {
  const totals = lines.flatMap(({ total }) => (total ? Decimal(total) : []));
  const isWhole = totals.length > 0 && totals.length === lines.length;

  return header.figures?.total ?? (isWhole ? toText(sum(totals)) : undefined);
}

interface RecordedAmounts {
  lines: LineAmounts[];
  total?: string;
}

export function recordedAmounts({ header, lines }: PastContent): RecordedAmounts {
  const amounts = lines.map(lineAmounts);
  return { lines: amounts, total: orderTotal(header, amounts) };
}

/** How far a given amount is from the recorded one, to the decimals that the rules round to. */
export function gapOf(recorded: string, given: string): Decimal {
  return round(Decimal(recorded), decimalsOf(given)).minus(given).abs();
}

export function isAsRecorded(recorded: string, given: string | null | undefined): boolean {
  return !!given && gapOf(recorded, given).eq(0);
}

const MOST_DECIMALS = 6;

export function formatRecorded(amount: string): string {
  return formatAmount(amount, 2, MOST_DECIMALS);
}
