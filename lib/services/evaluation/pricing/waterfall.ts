import { Decimal, toText } from "@/lib/engine/model/decimal";
import { describeBenefit, formatAmount } from "@/lib/engine/model/pricing/wording";
import type { Adjustment, PricedLine } from "@/lib/engine/pricing/result";
import { findItem } from "../../setup/items";
import { placeHref } from "../../setup/kinds";
import { formulaName } from "../../setup/kinds/pricing-wording";
import type { NamedSetup } from "../../setup/named-setup";

/** One bar of the way from a line's list price to its selling price, per unit. */
export interface WaterfallStep {
  kind: "list" | "rules" | "selling" | Adjustment["type"];
  name: string;
  detail?: string;
  amount: string;
  /** The price before and after the step, to draw its bar. Freight has none. */
  span?: [from: number, to: number];
  href?: string;
}

export function decimalsOf(amount: string): number {
  return amount.split(".")[1]?.length ?? 0;
}

/** An amount that the engine has rounded, with the decimals that it gave it. */
export function formatRounded(amount: string): string {
  return formatAmount(amount, decimalsOf(amount));
}

/** What an order comes to on every screen: its lines and its freight. */
export function grandTotal({ total, freight }: { total: string; freight: string }): string {
  return toText(Decimal(total).plus(freight), decimalsOf(total));
}

export function formatGrandTotal(pricing: { total: string; freight: string }): string {
  return formatRounded(grandTotal(pricing));
}

/** No price list rounds to more. A price with more is a quotient, such as a twelfth of a box's. */
const MOST_DECIMALS = 8;

/** An amount for one unit, with the decimals of its line's price and up to two more. */
export function formatUnitAmount(amount: string, { sellingPrice, total }: PricedLine): string {
  const own = decimalsOf(sellingPrice ?? "");
  const decimals = own > MOST_DECIMALS ? decimalsOf(total ?? "") + 2 : own;

  return formatAmount(amount, decimals, decimals + 2);
}

export function formatSigned(amount: string, line: PricedLine): string {
  return (Decimal(amount).gt(0) ? "+" : "") + formatUnitAmount(amount, line);
}

export function waterfallOf(named: NamedSetup, line: PricedLine): WaterfallStep[] {
  const { listPrice, sellingPrice, priceList, byHand } = line;
  if (sellingPrice === null) return [];

  let running = Decimal(listPrice ?? 0);

  function stepOf({ list, modifier: code, name, type, bucket, amount }: Adjustment): WaterfallStep {
    const modifier = findItem(named.items, "modifier", list, code)?.value;
    const benefit =
      modifier && describeBenefit(named, modifier, formulaName(named, modifier.formula));

    const before = running;
    if (type !== "freight") running = running.plus(amount);

    return {
      kind: type,
      name,
      detail: [benefit, bucket !== undefined && `bucket ${bucket}`].filter(Boolean).join(", "),
      amount: formatSigned(amount, line),
      span: type === "freight" ? undefined : [before.toNumber(), running.toNumber()],
      href: placeHref({ kind: "modifier", owner: list, code }),
    };
  }

  const priceStep = (
    kind: WaterfallStep["kind"],
    name: string,
    price: string | null | undefined,
    more?: Partial<WaterfallStep>,
  ): WaterfallStep[] =>
    price
      ? [{ kind, name, amount: formatUnitAmount(price, line), span: [0, Number(price)], ...more }]
      : [];

  const steps = line.adjustments.map(stepOf);
  const list = priceList ?? "";

  return [
    ...priceStep("list", "List price", listPrice, {
      detail: named.pricing.book.priceLists.get(list)?.name ?? list,
      href: placeHref({ kind: "priceList", code: list }),
    }),
    ...steps.filter(({ kind }) => kind !== "freight"),
    ...priceStep("rules", "The rules would give", byHand?.rulesPrice),
    ...priceStep("selling", byHand ? "Selling price, by hand" : "Selling price", sellingPrice, {
      detail: line.quantity.startsWith("-") ? "Credited to the customer" : undefined,
    }),
    ...steps.filter(({ kind }) => kind === "freight"),
  ];
}
