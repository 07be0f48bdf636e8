import { Decimal, greatest, toText, ZERO } from "../model/decimal";
import { changesPrice } from "../model/pricing/modifiers";
import { attributeValues } from "./facts";
import { amountOf, priceChanges, roundByUnit, ruledAmount } from "./line-total";
import type { Applied, Workings } from "./line-total";
import { hasFloor, inBucketOrder } from "./modifiers/give";
import { referenceTo } from "./modifiers/contest";
import { shareOf, type Line, type Run } from "./order";
import type { Adjustment, PricedLine, Substitution } from "./result";

export function substitutionsOf(applied: Applied[]): Substitution[] {
  return applied.flatMap(({ candidate }) => {
    const { substitute } = candidate.modifier;
    return substitute ? { ...referenceTo(candidate), ...substitute } : [];
  });
}

export function unpricedLine(run: Run, line: Line): PricedLine {
  return {
    quantity: toText(line.signedQuantity),
    priceList: null,
    listPrice: null,
    sellingPrice: null,
    total: null,
    freight: null,
    adjustments: [],
    substitutions: [],
    attributes: run.brief ? {} : attributeValues(line.facts),
    messages: line.messages,
  };
}

function adjustmentsOf(line: Line, applied: Applied[]): Adjustment[] {
  return applied.flatMap(({ candidate, amount }): Adjustment | [] => {
    const { type, level, bucket } = candidate.modifier;
    if (type === "terms") return [];
    return {
      ...referenceTo(candidate),
      type,
      level,
      ...(bucket !== undefined && { bucket }),
      amount: toText(amount.div(line.quantity)),
    };
  });
}

/** In another unit than its price, or by hand, a price may need more decimals than its list has. */
function priceText(price: Decimal, decimals: number): string {
  const [rounded, whole] = [toText(price, decimals), toText(price)];
  return Decimal(rounded).eq(whole) ? rounded : whole;
}

function warnOfNegativePrice({ line, price }: Workings): void {
  const cause = line.manualPrice
    ? "The price by hand is below zero."
    : price.amount.lt(ZERO)
      ? "The list price is below zero."
      : "The discounts come to more than the list price.";

  line.messages.push({
    code: "NEGATIVE_PRICE",
    text: line.isCredit ? `${cause} A credit never becomes a charge, so it is 0.` : cause,
  });
}

export function pricedLine(run: Run, workings: Workings): PricedLine {
  const { line, price } = workings;
  const { list, decimals } = price;
  const { manualPrice, quantity } = line;

  // Without a list price, the rules give no price to show beside the one by hand.
  const applied = workings.applied
    .filter(({ candidate }) => list ?? !changesPrice(candidate.modifier))
    .sort((a, b) => inBucketOrder(a.candidate, b.candidate) || a.candidate.rank - b.candidate.rank);

  // Discounts have stopped at zero already, but rounding may still go a little below.
  const isFloored = hasFloor(run) && price.amount.gte(ZERO);
  const floored = (amount: Decimal): Decimal => (isFloored ? greatest(ZERO, amount) : amount);

  const unrounded = price.amount.plus(amountOf(priceChanges(applied)));
  const rulesPrice = floored(roundByUnit(price, unrounded).div(quantity));
  const sellingPrice = manualPrice ?? rulesPrice;
  const amount = manualPrice?.times(quantity) ?? floored(ruledAmount(price, applied));

  if (sellingPrice.lt(ZERO)) warnOfNegativePrice(workings);

  const neverCharged = (each: Decimal): Decimal => (line.isCredit ? greatest(ZERO, each) : each);
  const forLine = (each: Decimal): string =>
    toText(shareOf(line, neverCharged(each)), decimals.total);

  return {
    ...unpricedLine(run, line),
    priceList: list?.code ?? null,
    listPrice: list ? toText(price.amount.div(quantity)) : null,
    sellingPrice: priceText(neverCharged(sellingPrice), decimals.price),
    ...(manualPrice && {
      byHand: { rulesPrice: list ? priceText(rulesPrice, decimals.price) : null },
    }),
    total: forLine(amount),
    freight: forLine(
      amountOf(applied.filter((each) => each.candidate.modifier.type === "freight")),
    ),
    adjustments: adjustmentsOf(line, applied),
    substitutions: substitutionsOf(applied),
  };
}
