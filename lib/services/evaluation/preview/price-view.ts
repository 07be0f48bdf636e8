import { Decimal, isSameAmount, sum, toText } from "@/lib/engine/model/decimal";
import { levelsOf, type Level } from "@/lib/engine/model/pricing/links";
import { describeAttributeValue } from "@/lib/engine/model/pricing/wording";
import type { Value, Values } from "@/lib/engine/model/values";
import type { PricedLine } from "@/lib/engine/pricing/result";
import { verdictOn } from "../pricing/verdicts";
import {
  decimalsOf,
  formatGrandTotal,
  formatRounded,
  formatSigned,
  formatUnitAmount,
  waterfallOf,
  type WaterfallStep,
} from "../pricing/waterfall";
import type { KnownReplay } from "./cached-replay";
import type { Replay } from "./replay";

export interface LinePrice {
  listPrice?: string;
  /** All that the modifiers add to or take from one unit. */
  adjustment?: string;
  sellingPrice?: string;
  total?: string;
  /** The selling price before the last edit, if that moved it. */
  was?: string;
  /** The selling price under the other of draft and live, if that differs. */
  otherwise?: string;
  /** Why a modifier that applies under the other setup does not under this one. */
  missed: string[];
  waterfall: WaterfallStep[];
  messages: string[];
}

export interface Totals {
  currency: string;
  listTotal: string;
  adjustments: string;
  freight: string;
  grandTotal: string;
  otherwise?: string;
  unpriced: number;
  messages: string[];
  /** What the Request Viewer finds it by. */
  fingerprint: string;
}

/** A user-entered pricing attribute of a header or a line. */
export interface EnteredAttribute {
  attribute: string;
  value: Value;
  text: string;
}

const priceText = (line: PricedLine): string =>
  line.sellingPrice === null ? "no price" : formatUnitAmount(line.sellingPrice, line);

/** All that lies between the list price and the selling price. */
function adjustmentText(line: PricedLine): string | undefined {
  if (line.byHand) return "By hand";

  const changes = line.adjustments.filter(({ type }) => type !== "freight");
  return changes.length > 0
    ? formatSigned(toText(sum(changes.map(({ amount }) => Decimal(amount)))), line)
    : undefined;
}

export function enteredAttributes(
  { named, type }: Replay,
  level: Level,
  values: Values,
): EnteredAttribute[] {
  const links = [...(named.pricing.requestTypes.get(type.requestType ?? "")?.links.values() ?? [])];

  return links.flatMap(({ link }) => {
    if (link.method !== "userEntered" || !levelsOf(link).includes(level)) return [];

    const value = values[link.attribute] ?? null;
    return {
      attribute: link.attribute,
      value,
      text: value === null ? "" : describeAttributeValue(named, link.attribute, value),
    };
  });
}

function missedModifiers(shown: Replay, other: Replay | undefined, index: number): string[] {
  const { named, type, pricing: result, release } = shown;
  const [line, otherLine] = [result?.lines[index], other?.pricing?.lines[index]];
  if (!result || !line || !other || !otherLine) return [];

  const judged = {
    named,
    controls: { requestType: type.requestType ?? "", release },
    result,
    line,
  };
  const there = [...otherLine.adjustments, ...otherLine.substitutions];

  return other.named.pricing.book.modifiers
    .filter(({ list, modifier }) =>
      there.some((each) => each.list === list.code && each.modifier === modifier.code),
    )
    .map((listed) => verdictOn(judged, listed))
    .filter(({ outcome }) => outcome !== "applied")
    .map(
      ({ name, text }) =>
        `${name} applies ${release === undefined ? "live, but not in the draft" : "in the draft, but not live"}. ${text}`,
    );
}

export function linePrice(
  shown: Replay,
  other: Replay | undefined,
  index: number,
): LinePrice | undefined {
  const line = shown.pricing?.lines[index];
  if (!line) return undefined;

  const differing = (rival: PricedLine | undefined): string | undefined =>
    rival && !isSameAmount(rival.sellingPrice, line.sellingPrice) ? priceText(rival) : undefined;

  return {
    listPrice: line.listPrice === null ? undefined : formatUnitAmount(line.listPrice, line),
    adjustment: adjustmentText(line),
    sellingPrice: line.sellingPrice === null ? undefined : priceText(line),
    total: line.total === null ? undefined : formatRounded(line.total),
    was: differing(shown.pricingBefore?.lines[index]),
    otherwise: differing(other?.pricing?.lines[index]),
    missed: missedModifiers(shown, other, index),
    waterfall: waterfallOf(shown.named, line),
    // Before there is an item, no list could have a price for it.
    messages:
      line.total === null && shown.state.lines[index]?.values.ITEM === null
        ? []
        : line.messages.map(({ text }) => text),
  };
}

export function totalsOf(
  { pricing, fingerprint }: KnownReplay,
  other: Replay | undefined,
): Totals | undefined {
  if (!pricing) return undefined;

  const { listTotal, total, freight } = pricing;
  const format = (amount: Decimal): string => formatRounded(toText(amount, decimalsOf(total)));
  const grandTotal = formatGrandTotal(pricing);
  const otherwise = other?.pricing && formatGrandTotal(other.pricing);

  return {
    currency: pricing.currency ?? "",
    listTotal: format(Decimal(listTotal)),
    adjustments: format(Decimal(total).minus(listTotal)),
    freight: format(Decimal(freight)),
    grandTotal,
    otherwise: otherwise === grandTotal ? undefined : otherwise,
    unpriced: pricing.lines.filter((line) => line.total === null).length,
    messages: pricing.messages.map(({ text }) => text),
    fingerprint,
  };
}
