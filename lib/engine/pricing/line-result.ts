import { round, sum, toText, type Decimal } from "../model/decimal";
import { attributeValues } from "./facts";
import type { ListPrice } from "./list-price";
import { changesPrice, type Applied } from "./modifiers/adjust";
import { referenceTo } from "./modifiers/qualify";
import type { Line } from "./order";
import type { Adjustment, PricedLine, Substitution } from "./result";

export function substitutionsOf(applied: Applied[]): Substitution[] {
  return applied.flatMap(({ candidate }) => {
    const { substitute } = candidate.modifier;
    return substitute ? { ...referenceTo(candidate), ...substitute } : [];
  });
}

export function unpricedLine(line: Line): PricedLine {
  return {
    quantity: toText(line.quantity.times(line.sign)),
    priceList: null,
    listPrice: null,
    sellingPrice: null,
    total: null,
    freight: null,
    adjustments: [],
    substitutions: [],
    attributes: attributeValues(line.facts),
    messages: line.messages,
  };
}

/** Rounds once: the unit price, or the line's total where that holds a sum for the line. */
export function pricedLine(line: Line, price: ListPrice, applied: Applied[]): PricedLine {
  const { decimals } = price.list;
  const perUnit = (amount: Decimal): Decimal => amount.div(line.quantity);
  const forLine = (amount: Decimal): string =>
    toText(round(amount, decimals).times(line.sign), decimals);

  const changes = applied.filter(changesPrice);
  const amounts = [price.amount, ...changes.map(({ amount }) => amount)];
  const freight = applied.filter(({ candidate }) => candidate.modifier.type === "freight");

  const sellingPrice = round(sum(amounts.map(perUnit)), decimals);
  const hasSum = price.isSum || changes.some((each) => each.isSum);

  if (sellingPrice.lt(0)) {
    line.messages.push({
      code: "NEGATIVE_PRICE",
      text: price.amount.lt(0)
        ? "The list price is below zero."
        : "The discounts come to more than the list price.",
    });
  }

  const adjustments = applied.flatMap(({ candidate, amount }): Adjustment | [] => {
    const { type, level, bucket } = candidate.modifier;
    if (type === "terms") return [];
    return {
      ...referenceTo(candidate),
      type,
      level,
      ...(bucket !== undefined && { bucket }),
      amount: toText(perUnit(amount)),
    };
  });

  return {
    ...unpricedLine(line),
    priceList: price.list.code,
    listPrice: toText(perUnit(price.amount)),
    sellingPrice: toText(sellingPrice, decimals),
    total: forLine(hasSum ? sum(amounts) : sellingPrice.times(line.quantity)),
    freight: forLine(sum(freight.map(({ amount }) => amount))),
    adjustments,
    substitutions: substitutionsOf(applied),
  };
}
