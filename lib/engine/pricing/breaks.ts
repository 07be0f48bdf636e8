import type { Breaks, Tier } from "../model/pricing/breaks";
import { Decimal, greatest, least, sum, ZERO } from "../model/decimal";
import { valuesOf } from "./facts";
import { callFunction } from "./mapping/call-function";
import { failureMessage, toValues } from "./mapping/source-facts";
import type { Line, Run } from "./order";

/** So many units at one value. */
export interface Slice {
  quantity: Decimal;
  value: Decimal;
}

export function totalOf(slices: Slice[]): Decimal {
  return sum(slices.map(({ quantity, value }) => quantity.times(value)));
}

/** Where an accumulated range starts. A runtime-sourced attribute is asked for only here. */
function startOf(run: Run, line: Line, code: string | undefined): Decimal {
  const attribute = run.pricing.book.attributes.get(code ?? "");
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

/** A volume as the breaks value it. Units that no tier covers are in no slice. */
export function slicesOf(run: Run, line: Line, breaks: Breaks, volume: Decimal): Slice[] {
  const tiers = breaks.tiers.toSorted((a, b) => a.from - b.from);

  if (breaks.type === "range") {
    const start = startOf(run, line, breaks.accumulate);
    return rangeSlices(tiers, start, start.plus(volume));
  }

  const tier = tiers.find(
    ({ from, to }) => volume.gt(from) && (to === undefined || volume.lte(to)),
  );
  return tier ? [{ quantity: volume, value: Decimal(tier.value) }] : [];
}
