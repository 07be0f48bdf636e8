import { currencyDecimals } from "../model/currencies";
import { findRecord } from "../model/data";
import { Decimal, round, sum, toText } from "../model/decimal";
import { countWording } from "../model/wording";
import type { CompiledSetup } from "../runtime";
import type { CompiledRequestType } from "./compile/request-types";
import { attributeValues } from "./facts";
import { pricedLine, substitutionsOf, unpricedLine } from "./line-result";
import { ruledAmount, type Workings } from "./line-total";
import { findListPrices } from "./list-price";
import { adjustOrder } from "./modifiers/adjust-order";
import { Contest } from "./modifiers/contest";
import { Ledger } from "./modifiers/limits";
import { shareOf, valueOn, type Line, type Run, type Subject } from "./order";
import { OrderAmounts } from "./order-amounts";
import type { LineTrace, PricedLine, PricingResult, Substitution } from "./result";
import { sourceHeader, sourceLine, textOf } from "./source-order";

export interface Order {
  requestType: CompiledRequestType;
  header: Subject;
  lines: Subject[];
  trace: boolean;
  commit: boolean;
  /** Leaves the attributes out of the result. */
  brief?: boolean;
  /** What this order has taken from limits before is not held against it. */
  orderId?: string;
}

function startRun(
  compiled: CompiledSetup,
  { header, requestType, trace, brief = false }: Order,
): Run {
  const { call } = header.frame;

  return {
    pricing: compiled.pricing,
    requestType,
    call,
    currency: textOf(valueOn(header, "CURRENCY")),
    brief,
    accumulated: new Map(),
    log: trace ? [] : undefined,
    words: {
      catalog: compiled.catalog,
      pricingAttributes: compiled.pricing.book.attributes,
      recordName: (object, key) => findRecord(call.records, object, key)?.name,
    },
  };
}

function traceOf({ facts, day, formulas }: Line, workings: Workings | undefined): LineTrace {
  return {
    facts: Object.fromEntries(facts),
    pricingDate: day,
    priceLine: workings?.price.priceLine,
    modifiers: workings?.contest.verdicts ?? [],
    formulas,
  };
}

/** One for each term, though every line has it. */
function orderSubstitutions(adjusted: Iterable<Workings>): Substitution[] {
  const all = [...adjusted].flatMap(({ applied }) =>
    substitutionsOf(applied.filter(({ candidate }) => candidate.modifier.level === "order")),
  );
  return [...new Map(all.map((each) => [each.term, each])).values()];
}

export function priceOrder(compiled: CompiledSetup, order: Order): PricingResult {
  const run = startRun(compiled, order);
  const header = sourceHeader(run, order.header);
  const lines = order.lines.map((subject, index) => sourceLine(run, header, subject, index));
  run.log?.push(`Sourced attributes for the order and ${countWording(lines.length, "line")}.`);

  const listed = [...findListPrices(run, lines)].map(([line, price]): Workings => ({
    line,
    price,
    contest: new Contest(order.trace),
    applied: [],
  }));

  const ledger = new Ledger(run, order.orderId);
  const adjusted = adjustOrder(run, listed, new OrderAmounts(run, header, lines), ledger);
  const byLine = new Map(listed.map((each) => [each.line, each]));

  const results = lines.map((line): PricedLine => {
    const workings = byLine.get(line);
    const result =
      workings && adjusted.has(workings) ? pricedLine(run, workings) : unpricedLine(run, line);

    return order.trace ? { ...result, trace: traceOf(line, workings) } : result;
  });

  if (order.commit && order.orderId !== undefined)
    run.call.data.store?.recordLimitUses(order.orderId, ledger.uses);

  const decimals = currencyDecimals(run.currency);
  const totalOf = (amounts: Decimal[]): string => toText(sum(amounts), decimals);
  const atListPrice = ({ line, price }: Workings): Decimal =>
    round(shareOf(line, ruledAmount(price, [])), decimals);

  return {
    currency: run.currency,
    listTotal: totalOf([...adjusted].map(atListPrice)),
    total: totalOf(results.map(({ total }) => Decimal(total ?? 0))),
    freight: totalOf(results.map(({ freight }) => Decimal(freight ?? 0))),
    lines: results,
    attributes: run.brief ? {} : attributeValues(header.facts),
    substitutions: orderSubstitutions(adjusted),
    messages: header.messages,
    ...(run.log && { trace: { facts: Object.fromEntries(header.facts), log: run.log } }),
  };
}
