import { describeBenefit, formatAmount } from "@/lib/engine/model/pricing/wording";
import { Decimal } from "@/lib/engine/model/decimal";
import type { Adjustment, PricedLine } from "@/lib/engine/pricing/result";
import type { Place } from "../../draft/describe-item";
import { findItem } from "../../draft/items";
import type { Words } from "../../records/words";
import { formulaName } from "../setup/describe-item";

/** One bar of the way from a line's list price to its selling price, per unit. */
export interface WaterfallStep {
  kind: "list" | "selling" | Adjustment["type"];
  name: string;
  detail?: string;
  amount: string;
  /** The price before and after the step, to draw its bar. Freight has none. */
  span?: [from: number, to: number];
  place?: Place;
}

export function decimalsOf(amount: string): number {
  return amount.split(".")[1]?.length ?? 0;
}

/** An amount that the engine has rounded, with the decimals that it gave it. */
export function formatRounded(amount: string): string {
  return formatAmount(amount, decimalsOf(amount));
}

/** A unit amount that is not rounded, with up to two decimals more than its line's price. */
export function formatUnrounded(amount: string, { sellingPrice }: PricedLine): string {
  const decimals = decimalsOf(sellingPrice ?? "");
  return formatAmount(amount, decimals, decimals + 2);
}

export function formatSigned(amount: string, line: PricedLine): string {
  return (Decimal(amount).gt(0) ? "+" : "") + formatUnrounded(amount, line);
}

export function waterfallOf(words: Words, line: PricedLine): WaterfallStep[] {
  const { listPrice, sellingPrice, priceList } = line;
  if (listPrice === null || sellingPrice === null || priceList === null) return [];

  let running = Decimal(listPrice);

  function stepOf({ list, modifier: code, name, type, bucket, amount }: Adjustment): WaterfallStep {
    const modifier = findItem(words.items, "modifier", list, code)?.value;
    const benefit =
      modifier && describeBenefit(words, modifier, formulaName(words, modifier.formula));

    const before = running;
    if (type !== "freight") running = running.plus(amount);

    return {
      kind: type,
      name,
      detail: [benefit, bucket !== undefined && `bucket ${bucket}`].filter(Boolean).join(", "),
      amount: formatSigned(amount, line),
      span: type === "freight" ? undefined : [before.toNumber(), running.toNumber()],
      place: { kind: "modifier", owner: list, code },
    };
  }

  const steps = line.adjustments.map(stepOf);

  return [
    {
      kind: "list",
      name: "List price",
      detail: words.pricing.book.priceLists.get(priceList)?.name ?? priceList,
      amount: formatUnrounded(listPrice, line),
      span: [0, Number(listPrice)],
      place: { kind: "priceList", code: priceList },
    },
    ...steps.filter(({ kind }) => kind !== "freight"),
    {
      kind: "selling",
      name: "Selling price",
      amount: formatRounded(sellingPrice),
      span: [0, Number(sellingPrice)],
    },
    ...steps.filter(({ kind }) => kind === "freight"),
  ];
}
