import type { Cases } from "./cases";
import { fillTable, runChain, takenBy, type Chain, type Table } from "./chain";

/** Each stretch is defaulted from all that came before it. */
const STRETCHES = [0.6, 0.8, 1];

/** To the cautious, a wrong value is worse than none. */
export function worthOf(given: number, wanted: number, isCautious: boolean): number {
  if (given === wanted) return 1;
  return isCautious && given !== 0 ? -2 : 0;
}

/** A gain is no luck when it is this many times what chance would give. */
export const SURE = 2;

export interface Lead {
  /** By how many cases one is ahead of the other. */
  gain: number;
  /** How large a gain chance alone would give: its standard deviation. */
  chance: number;
}

/** The lines of an order tend to be right or wrong together, so chance is reckoned by order. */
export function leadOf({ orders }: Cases, worths: Int8Array, rival: Int8Array): Lead {
  let [gain, squares, ofOrder] = [0, 0, 0];

  worths.forEach((worth, at) => {
    ofOrder += worth - (rival[at] ?? 0);
    if (orders[at + 1] === orders[at]) return;

    gain += ofOrder;
    squares += ofOrder ** 2;
    ofOrder = 0;
  });

  return { gain, chance: Math.sqrt(squares) };
}

/** Tries chains on cases that are later than those their tables were filled from. */
export class Judge {
  private readonly stretches: { start: number; stop: number }[];
  readonly judged: number;

  constructor(readonly cases: Cases) {
    const cuts = STRETCHES.map((share) => (share === 1 ? cases.size : cases.cutAt(share)));

    this.stretches = cuts.slice(1).map((stop, index) => ({ start: cuts[index] ?? 0, stop }));
    this.judged = cases.size - (cuts[0] ?? 0);
  }

  /** For each case, or 0 for one that is only learned from. */
  worths(chain: Chain): Int8Array {
    const { cases } = this;
    const worths = new Int8Array(cases.size);

    for (const { start, stop } of this.stretches) {
      const { gives } = runChain(cases, chain, start);

      for (let at = start; at < stop; at++)
        worths[at] = worthOf(gives[at] ?? 0, cases.wanted[at] ?? 0, chain.isCautious);
    }

    return worths;
  }

  /** Makes a quick, rough score for a table at one place in a chain, by which to sift hundreds of them. */
  sieve(chain: Chain, position: number): (table: Table) => number {
    const { cases } = this;
    const { isCautious } = chain;
    const taken = takenBy(cases, chain.steps.slice(0, position));

    const lessons = this.stretches.map(({ start: end, stop }) => ({
      end,
      stop,
      taken,
      isCautious,
      fallback: runChain(cases, chain, end, position).gives,
    }));

    return (table) => {
      const { groups } = cases.groupedBy(table.keys);
      let score = 0;

      for (const lesson of lessons) {
        const answers = fillTable(cases, table, lesson);

        for (let at = lesson.end; at < lesson.stop; at++) {
          const given = answers[groups[at] ?? 0] || (lesson.fallback[at] ?? 0);
          if (taken[at] === 0) score += worthOf(given, cases.wanted[at] ?? 0, isCautious);
        }
      }

      return score;
    };
  }
}
