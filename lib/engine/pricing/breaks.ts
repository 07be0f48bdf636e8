import { Decimal, greatest, least, sum, ZERO } from "../model/decimal";
import type { Breaks, Tier } from "../model/pricing/breaks";
import { callFunction } from "./call-function";
import { valuesOf } from "./facts";
import { failureMessage, toValues } from "./mapping/source-facts";
import { shareOf, type Line, type Run } from "./order";

/** So many units at one value. */
export interface Slice {
  quantity: Decimal;
  value: Decimal;
}

export function totalOf(slices: Slice[]): Decimal {
  return sum(slices.map(({ quantity, value }) => quantity.times(value)));
}

/** Where an accumulated range starts. A runtime-sourced attribute is asked for only here. */
function startOf(run: Run, line: Line, code: string): Decimal {
  const attribute = run.pricing.book.attributes.get(code);
  if (!attribute) return ZERO;

  const link = run.requestType.links.get(attribute.code)?.link;

  if (link?.method === "runtime" && link.function && !line.facts.get(attribute.code)?.source) {
    const source = { type: "function", function: link.function } as const;
    const fact = { level: "line", method: "runtime", source } as const;

    try {
      const raw = callFunction(run, line, { code: link.function, attribute: attribute.code });
      line.facts.set(attribute.code, { ...fact, values: toValues(attribute, raw) });
    } catch (error) {
      line.messages.push(failureMessage(attribute, error));
      line.facts.set(attribute.code, { ...fact, values: [], whyNot: "Its source failed." });
    }
  }

  return Decimal(Number(valuesOf(line.facts, attribute.code)[0] ?? 0));
}

function rangeSlices(tiers: Tier[], start: Decimal, end: Decimal): Slice[] {
  let reached = start;

  return tiers.flatMap(({ from, to, value }) => {
    // Where tiers overlap, the lower one has the units.
    const low = greatest(reached, Decimal(from));
    const high = to === undefined ? end : least(end, Decimal(to));
    if (high.lte(low)) return [];

    reached = high;
    return { quantity: high.minus(low), value: Decimal(value) };
  });
}

/** The key under which a set of breaks accumulates across lines. Made lazily, as few breaks need it. */
type RangeName = () => string;

/**
 * What earlier lines of the order have put on a range. Lines whose attribute gives another start,
 * as it may for another item, are counted apart.
 */
function countOf(
  run: Run,
  range: RangeName,
  start: Decimal,
): { bought: Decimal; returned: Decimal } {
  const key = `${range()} ${start.toString()}`;
  const count = run.accumulated.get(key) ?? { bought: ZERO, returned: ZERO };

  run.accumulated.set(key, count);
  return count;
}

function rangeStart(run: Run, line: Line, { accumulate }: Breaks, range: RangeName): Decimal {
  if (accumulate === undefined) return ZERO;

  const start = startOf(run, line, accumulate);
  const { bought, returned } = countOf(run, range, start);

  // Credit lines accumulate among themselves, as the purchases did that they undo.
  return start.plus(line.isCredit ? returned : greatest(ZERO, bought.minus(returned)));
}

/** Has the later lines of the order go on from where this one ends. */
export function accumulate(
  run: Run,
  line: Line,
  breaks: Breaks,
  volume: Decimal,
  range: RangeName,
): void {
  if (breaks.accumulate === undefined) return;

  const count = countOf(run, range, startOf(run, line, breaks.accumulate));
  const side = line.isCredit ? "returned" : "bought";

  count[side] = count[side].plus(shareOf(line, volume).abs());
}

/** A volume as the breaks value it. Units that no tier covers are in no slice. */
export function slicesOf(
  run: Run,
  line: Line,
  breaks: Breaks,
  volume: Decimal,
  range: RangeName,
): Slice[] {
  const tiers = breaks.tiers.toSorted((a, b) => a.from - b.from);

  if (breaks.type === "range") {
    const start = rangeStart(run, line, breaks, range);
    return rangeSlices(tiers, start, start.plus(volume));
  }

  const tier = tiers.find(
    ({ from, to }) => volume.gt(from) && (to === undefined || volume.lte(to)),
  );
  return tier ? [{ quantity: volume, value: Decimal(tier.value) }] : [];
}
