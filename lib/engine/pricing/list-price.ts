import { currencyConversion, unchanged, unitConversion } from "../model/conversion";
import { currencyDecimals } from "../model/currencies";
import { Decimal, round, sum, toText } from "../model/decimal";
import { unevenTiers } from "../model/pricing/breaks";
import { priceDecimals, type PriceLine, type PriceList } from "../model/pricing/price-lists";
import { describeProduct, unitName } from "../model/pricing/wording";
import { describeDay } from "../model/wording";
import { accumulate, slicesOf, totalOf } from "./breaks";
import { checkList, checkQualified, precedenceOf } from "./eligibility";
import { evaluateFormula } from "./formulas/evaluate";
import { situationOf, tryLine, type Line, type Run } from "./order";
import { LineFailure } from "./result";

export interface ListPrice {
  /** Neither is there if no list has a price, and the price by hand stands in for one. */
  list?: PriceList;
  priceLine?: PriceLine;
  /** For the whole quantity, in the order's currency. */
  amount: Decimal;
  /** The line's quantity in the unit of the price. */
  volume: Decimal;
  /** Whether it is a sum for the line, which need not divide by the quantity. */
  isSum: boolean;
  /** What the price of that unit, and the line's total, are rounded to. */
  decimals: { price: number; total: number };
}

interface Match {
  priceLine: PriceLine;
  precedence: number;
  /** The line's quantity in the unit of the price. */
  volume: Decimal;
  isConverted: boolean;
  /** The amount for that volume, if breaks give it. */
  byBreaks?: Decimal;
}

/** By its content, as the app reads a price list line afresh for each order line. */
const rangeOf = (list: PriceList, priceLine: PriceLine) => (): string =>
  JSON.stringify([list.code, priceLine]);

/** A price list line as it would price this line, or why it would not. */
function match(run: Run, line: Line, list: PriceList, priceLine: PriceLine): Match | string {
  const { uom, breaks, product } = priceLine;
  const eligibility = checkQualified(situationOf(run, line), priceLine);
  if ("why" in eligibility) return eligibility.why();

  const convert =
    uom && line.uom ? unitConversion(run.call.data, line.uom, uom, line.item) : unchanged;
  if (!convert)
    return `Its unit is ${unitName(run.words, uom)}, and no factor converts ${unitName(run.words, line.uom)} to that.`;

  const volume = convert(line.quantity);
  const slices = breaks && slicesOf(run, line, breaks, volume, rangeOf(list, priceLine));
  if (slices && !sum(slices.map(({ quantity }) => quantity)).eq(volume))
    return [
      `Its breaks do not cover a quantity of ${toText(volume)}.`,
      ...unevenTiers(breaks.tiers),
    ].join(" ");

  return {
    priceLine,
    volume,
    isConverted: convert !== unchanged,
    byBreaks: slices && totalOf(slices),
    precedence: precedenceOf(run.pricing.book, priceLine.precedence, [
      product.attribute,
      ...eligibility.matched,
    ]),
  };
}

function linesFor({ pricing }: Run, line: Line, list: PriceList): PriceLine[] {
  const found: PriceLine[] = [];

  for (const [attribute, { values }] of line.facts) {
    if (values.length === 0 || pricing.book.attributes.get(attribute)?.context.type !== "product")
      continue;

    for (const value of new Set(values))
      found.push(...pricing.lines.find(list.code, { attribute, value }));
  }

  return found;
}

/** The one best line of a list, or why it has none. */
function bestMatch(run: Run, line: Line, list: PriceList): Match | string {
  const tried = linesFor(run, line, list).map((priceLine) => ({
    priceLine,
    result: match(run, line, list, priceLine),
  }));

  // At equal precedence, a price in the unit that was ordered goes before one to be converted.
  const compare = (a: Match, b: Match): number =>
    a.precedence - b.precedence || Number(a.isConverted) - Number(b.isConverted);
  const [best, next] = tried
    .flatMap(({ result }) => (typeof result === "string" ? [] : result))
    .sort(compare);

  if (best && next && compare(best, next) === 0) {
    const text = `${list.name} has more than one matching line with precedence ${best.precedence}. Give one a lower number.`;
    throw new LineFailure("DUPLICATE_PRICE", text);
  }

  const misses = tried.map(
    ({ priceLine, result }) =>
      `Its line for ${describeProduct(run.words, priceLine.product)} does not apply. ${String(result)}`,
  );
  return best ?? (misses.slice(0, 3).join(" ") || "It has no line for this product.");
}

function priceOn(run: Run, line: Line, list: PriceList): ListPrice | string {
  const eligibility = checkList(situationOf(run, line), list);
  if ("why" in eligibility) return eligibility.why();

  const currency = run.currency ?? list.currency;
  const convert = currencyConversion(run.call.data, list.currency, currency, line.day);
  if (!convert)
    return `It is in ${list.currency}, and no rate converts that to ${currency} on ${describeDay(line.day)}.`;

  const best = bestMatch(run, line, list);
  if (typeof best === "string") return best;

  const { priceLine, volume, byBreaks } = best;
  const price = priceLine.price === undefined ? undefined : Decimal(priceLine.price);
  const unitPrice =
    priceLine.formula === undefined ? price : evaluateFormula(run, line, priceLine.formula, price);

  if (priceLine.breaks) accumulate(run, line, priceLine.breaks, volume, rangeOf(list, priceLine));

  return {
    list,
    priceLine,
    volume,
    decimals: { price: priceDecimals(list, currency), total: currencyDecimals(currency) },
    amount: convert(byBreaks ?? volume.times(unitPrice ?? 0)),
    isSum: priceLine.breaks?.type === "range",
  };
}

/** The price from the line's own list, else from its secondary lists in turn. */
function findListPrice(run: Run, line: Line): ListPrice {
  const { priceLists } = run.pricing.book;
  const primary = priceLists.get(line.priceList ?? "");

  if (!primary) {
    throw new LineFailure(
      "NO_PRICE",
      line.priceList ? `There is no price list ${line.priceList}.` : "The line has no price list.",
    );
  }

  // A list that the request cannot see lends it no secondary lists either.
  const secondary = run.requestType.sourceSystems.has(primary.sourceSystem)
    ? primary.secondary
    : [];
  const reasons: string[] = [];

  for (const list of [primary, ...secondary.flatMap((code) => priceLists.get(code) ?? [])]) {
    const found = priceOn(run, line, list);
    if (typeof found !== "string") return found;

    reasons.push(`${list.name} gives no price. ${found}`);
    run.log?.push(`Line ${line.index + 1}: ${reasons.at(-1)}`);
  }

  throw new LineFailure("NO_PRICE", reasons.join(" "));
}

/** A price by hand needs no list. Why there is no list price is still worth telling. */
function byHandAlone(run: Run, line: Line): ListPrice | undefined {
  const { manualPrice, quantity, messages } = line;
  if (!manualPrice) return undefined;

  const text = `The price by hand stands, with no list price beside it. ${messages.pop()?.text}`;
  messages.push({ code: "NO_LIST_PRICE", text });

  const total = currencyDecimals(run.currency);
  const amount = manualPrice.times(quantity);
  return { amount, volume: quantity, isSum: true, decimals: { price: total, total } };
}

export function findListPrices(run: Run, lines: Line[]): Map<Line, ListPrice> {
  const found = lines.map((line) => {
    const price = tryLine(run, line, () => findListPrice(run, line));
    if (!price?.list) return undefined;

    // An order that names no currency takes that of its first price, so that its lines add up.
    run.currency ??= price.list.currency;
    run.log?.push(
      `Line ${line.index + 1}: ${price.list.name} gives ${toText(round(price.amount.div(line.quantity), 8))} a unit.`,
    );
    return price;
  });

  const prices = new Map<Line, ListPrice>();

  for (const line of lines) {
    const price = found[line.index] ?? byHandAlone(run, line);
    if (price) prices.set(line, price);
  }

  return prices;
}
