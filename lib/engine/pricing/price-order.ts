import type { CompiledSetup } from "../defaulting/compile/compiled";
import { findRecord } from "../model/data";
import { ORDER_AMOUNT } from "../model/pricing/links";
import { isDay } from "../model/values";
import { countWording } from "../model/wording";
import type { CompiledRequestType } from "./compile/request-types";
import { Decimal, ONE, round, sum, toText } from "../model/decimal";
import { attributeValues } from "./facts";
import { pricedLine, substitutionsOf, unpricedLine } from "./line-result";
import { findListPrice, type ListPrice } from "./list-price";
import { sourceFacts } from "./mapping/source-facts";
import { adjust } from "./modifiers/adjust";
import { Ledger } from "./modifiers/limits";
import { qualify } from "./modifiers/qualify";
import { valueOn, type Line, type Run, type Sourced, type Subject } from "./order";
import { LineFailure, type PricedLine, type PricingResult, type Substitution } from "./result";

export interface Order {
  requestType: CompiledRequestType;
  header: Subject;
  lines: Subject[];
  trace: boolean;
  commit: boolean;
  /** What this order has taken from limits before is not held against it. */
  orderId?: string;
}

const textOf = (value: unknown): string | null => (typeof value === "string" ? value : null);

function startRun(compiled: CompiledSetup, { header, requestType, trace }: Order): Run {
  const { call } = header.frame;

  return {
    pricing: compiled.pricing,
    requestType,
    call,
    currency: textOf(valueOn(header, "CURRENCY")),
    log: trace ? [] : undefined,
    words: {
      catalog: compiled.catalog,
      pricingAttributes: compiled.pricing.book.attributes,
      recordName: (object, key) => findRecord(call.records, object, key)?.name,
    },
  };
}

function sourceHeader(run: Run, subject: Subject): Sourced {
  const day = valueOn(subject, "PRICING_DATE");
  return {
    ...subject,
    ...sourceFacts(run, subject),
    day: isDay(day) ? day : run.call.context.today,
  };
}

function sourceLine(run: Run, header: Sourced, subject: Subject, index: number): Line {
  const inherited = (code: string): unknown => valueOn(subject, code) ?? valueOn(header, code);
  const [ordered, day] = [inherited("QUANTITY"), inherited("PRICING_DATE")];
  const quantity = typeof ordered === "number" ? ordered : 1;
  const { facts, messages } = sourceFacts(run, subject, header.facts);

  return {
    ...subject,
    index,
    facts,
    // An attribute that failed for the order is missing on each of its lines too.
    messages: [...header.messages.filter(({ code }) => code === "SOURCE_FAILED"), ...messages],
    day: isDay(day) ? day : header.day,
    quantity: quantity === 0 ? ONE : Decimal(quantity).abs(),
    sign: Math.sign(quantity),
    priceList: textOf(inherited("PRICE_LIST")),
    uom: textOf(inherited("UOM")),
    item: textOf(valueOn(subject, "ITEM")),
    formulas: [],
  };
}

/** A line that fails gets its message, and the others go on. */
function tryLine<Result>(run: Run, line: Line, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LineFailure)) throw error;

    line.messages.push({ code: error.code, text: error.message });
    run.log?.push(`Line ${line.index + 1}: ${error.message}`);
    return undefined;
  }
}

function findListPrices(run: Run, lines: Line[]): Map<Line, ListPrice> {
  const prices = new Map<Line, ListPrice>();

  for (const line of lines) {
    const price = tryLine(run, line, () => findListPrice(run, line));
    if (!price) continue;

    prices.set(line, price);
    // An order that names no currency takes that of its first price, so that its lines add up.
    run.currency ??= price.list.currency;
    run.log?.push(
      `Line ${line.index + 1}: ${price.list.name} gives ${toText(round(price.amount.div(line.quantity), 8))} a unit.`,
    );
  }

  return prices;
}

export function priceOrder(compiled: CompiledSetup, order: Order): PricingResult {
  const run = startRun(compiled, order);
  const header = sourceHeader(run, order.header);
  const lines = order.lines.map((subject, index) => sourceLine(run, header, subject, index));
  run.log?.push(`Sourced attributes for the order and ${countWording(lines.length, "line")}.`);

  const prices = findListPrices(run, lines);
  const listTotal = sum(
    [...prices].map(([line, { amount, list }]) => round(amount, list.decimals).times(line.sign)),
  );

  if (run.pricing.book.attributes.has(ORDER_AMOUNT)) {
    for (const { facts } of [header, ...lines])
      facts.set(ORDER_AMOUNT, { values: [listTotal.toNumber()], level: "order", method: "engine" });
  }

  const contests = qualify(run, header, [...prices.keys()]);
  const ledger = new Ledger(run, order.orderId);
  const orderTerms = new Map<string, Substitution>();

  function finish(line: Line): PricedLine | undefined {
    const [price, contest] = [prices.get(line), contests.get(line)];
    const applied =
      price &&
      contest &&
      tryLine(run, line, () => ledger.forLine(() => adjust(run, line, price, contest, ledger)));
    if (!price || !applied) return undefined;

    const forOrder = applied.filter(({ candidate }) => candidate.modifier.level === "order");
    substitutionsOf(forOrder).forEach((each) => orderTerms.set(each.term, each));

    run.log?.push(
      `Line ${line.index + 1}: ${countWording(applied.length, "modifier")} applied, of ${countWording(contest.verdicts.length, "candidate")}.`,
    );
    return pricedLine(line, price, applied);
  }

  const results = lines.map((line): PricedLine => {
    const result = finish(line) ?? unpricedLine(line);
    if (!order.trace) return result;

    const { facts, day, formulas } = line;
    const modifiers = contests.get(line)?.verdicts ?? [];
    return {
      ...result,
      trace: {
        facts: Object.fromEntries(facts),
        pricingDate: day,
        priceLine: prices.get(line)?.priceLine,
        modifiers,
        formulas,
      },
    };
  });

  if (order.commit && order.orderId !== undefined)
    run.call.data.store?.recordLimitUses(order.orderId, ledger.uses);

  const decimals = [...prices.values()].reduce(
    (most, { list }) => Math.max(most, list.decimals),
    prices.size > 0 ? 0 : 2,
  );
  const totalOf = (part: "total" | "freight"): string =>
    toText(sum(results.map((line) => Decimal(line[part] ?? 0))), decimals);

  return {
    currency: run.currency,
    listTotal: toText(listTotal, decimals),
    total: totalOf("total"),
    freight: totalOf("freight"),
    lines: results,
    attributes: attributeValues(header.facts),
    substitutions: [...orderTerms.values()],
    messages: header.messages,
    ...(run.log && { trace: { facts: Object.fromEntries(header.facts), log: run.log } }),
  };
}
