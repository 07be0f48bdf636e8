import { Decimal, ONE, ZERO } from "../model/decimal";
import { isDay } from "../model/values";
import { sourceFacts } from "./mapping/source-facts";
import { valueOn, type Line, type Run, type Sourced, type Subject } from "./order";

export const textOf = (value: unknown): string | null => (typeof value === "string" ? value : null);

const amountOf = (value: unknown): Decimal | undefined =>
  typeof value === "number" ? Decimal(value) : undefined;

export function sourceHeader(run: Run, subject: Subject): Sourced {
  const day = valueOn(subject, "PRICING_DATE");
  return {
    ...subject,
    ...sourceFacts(run, subject),
    day: isDay(day) ? day : run.call.context.today,
  };
}

/** A credit as the purchase that it undoes, so that "10 or more" holds for a return of 10 too. */
function asPurchase(subject: Subject, quantity: Decimal): Subject {
  const { entity, frame } = subject;
  const attribute = entity.attributesByCode.get("QUANTITY");
  if (attribute?.type !== "number") return subject;

  const row = frame.row.with(attribute.slot, quantity.toNumber());
  return { ...subject, frame: { ...frame, row } };
}

export function sourceLine(run: Run, header: Sourced, given: Subject, index: number): Line {
  const inherited = (code: string): unknown => valueOn(given, code) ?? valueOn(header, code);

  const ordered = amountOf(inherited("QUANTITY")) ?? ONE;
  const isCredit = ordered.lt(ZERO) || valueOn(given, "LINE_CATEGORY") === "RETURN";
  const original = amountOf(valueOn(given, "ORIGINAL_QUANTITY"));
  const hasOriginal = isCredit && original !== undefined && !original.eq(ZERO);
  const quantity = (hasOriginal ? original : ordered).abs();

  const subject = isCredit ? asPurchase(given, quantity) : given;
  const { facts, messages } = sourceFacts(run, subject, header.facts);
  const day = inherited("PRICING_DATE");

  return {
    entity: subject.entity,
    frame: subject.frame,
    entered: subject.entered,
    index,
    facts,
    // An attribute that failed for the order is missing on each of its lines too.
    messages: [...header.messages.filter(({ code }) => code === "SOURCE_FAILED"), ...messages],
    day: isDay(day) ? day : header.day,
    quantity: quantity.eq(ZERO) ? ONE : quantity,
    signedQuantity: isCredit ? ordered.abs().neg() : ordered,
    isCredit,
    hasOriginal,
    manualPrice: amountOf(valueOn(given, "MANUAL_PRICE")),
    priceList: textOf(inherited("PRICE_LIST")),
    uom: textOf(inherited("UOM")),
    item: textOf(valueOn(given, "ITEM")),
    formulas: [],
  };
}
