import { bestTables } from "./candidates";
import { isTable, type Chain, type Direct, type Step, type Table } from "./chain";
import type { Clue } from "./clues";
import { leadOf, SURE, type Judge, type Lead } from "./judge";

const MOST_STEPS = 6;

/** A step has to gain this share of the cases. */
const LEAST_GAIN = 0.003;

const MEMORIES = [1, 0.97, 0.85, 0.6];

export const CONSTANT: Table = { keys: [], memory: 0.98, least: 1 };

interface Tried {
  chain: Chain;
  worths: Int8Array;
}

/** Grows a chain one step at a time, for as long as that clearly helps on later cases. */
export class ChainFinder {
  constructor(
    private readonly judge: Judge,
    private readonly directs: Direct[],
    private readonly keys: Clue[],
  ) {}

  private try(chain: Chain, steps = chain.steps): Tried {
    return { chain: { ...chain, steps }, worths: this.judge.worths({ ...chain, steps }) };
  }

  private lead(one: Tried, other: Tried): Lead {
    return leadOf(this.judge.cases, one.worths, other.worths);
  }

  private beats(one: Tried, other: Tried, sure = SURE): boolean {
    const { gain, chance } = this.lead(one, other);
    return gain > sure * chance && gain >= LEAST_GAIN * this.judge.judged;
  }

  /** A field before a table, then fewer keys, then fewer rows. */
  private costOf({ chain: { steps } }: Tried): number {
    const { cases } = this.judge;
    const costOf = (step: Step): number =>
      isTable(step)
        ? 0.5 + 10 * step.keys.length + cases.groupedBy(step.keys).groupCount / cases.size
        : 1 + step.clue.links / 10;

    return steps.reduce((sum, step) => sum + costOf(step), 0);
  }

  /** The simplest of those that do about as well as the best. */
  private choose(all: Tried[]): Tried | undefined {
    const scored = all.map((tried) => ({
      tried,
      score: tried.worths.reduce((sum, each) => sum + each, 0),
    }));
    const best = scored.toSorted((a, b) => b.score - a.score)[0]?.tried;

    return all
      .filter((each) => best && !this.beats(best, each, 1))
      .sort((a, b) => this.costOf(a) - this.costOf(b))[0];
  }

  private positionsIn({ steps }: Chain): number[] {
    const last = steps.filter((step) => !isTable(step) || step.keys.length > 0).length;
    return Array.from({ length: last + 1 }, (_, position) => position);
  }

  private withDirect({ chain }: Tried): Tried[] {
    return this.directs
      .filter((step) => !chain.steps.includes(step))
      .flatMap((step) =>
        this.positionsIn(chain).map((at) => this.try(chain, chain.steps.toSpliced(at, 0, step))),
      );
  }

  private withTable({ chain }: Tried): Tried[] {
    const ends = new Set([0, this.positionsIn(chain).length - 1]);

    return [...ends].flatMap((at) =>
      bestTables(this.keys, this.judge.sieve(chain, at)).map((table) =>
        this.try(chain, chain.steps.toSpliced(at, 0, table)),
      ),
    );
  }

  private tuned(tried: Tried): Tried {
    let best = tried;

    for (const [at, step] of tried.chain.steps.entries()) {
      if (!isTable(step)) continue;

      for (const least of step.keys.length > 0 ? [3, 2, 1] : [1]) {
        for (const memory of MEMORIES) {
          const other = this.try(best.chain, best.chain.steps.with(at, { ...step, memory, least }));
          if (this.beats(other, best, 1)) best = other;
        }
      }
    }

    return best;
  }

  private grown(start: Tried, longer: (tried: Tried) => Tried[]): Tried {
    let best = start;

    while (best.chain.steps.length < MOST_STEPS) {
      const misses = this.judge.judged - best.worths.filter((worth) => worth === 1).length;
      if (misses < LEAST_GAIN * this.judge.judged) break;

      const current = best;
      const next = this.choose(longer(current).filter((each) => this.beats(each, current)));
      if (!next) break;

      best = this.tuned(next);
    }

    return best;
  }

  /** A later step may have made an earlier one needless. */
  private pruned(tried: Tried): Tried {
    const { chain } = tried;
    const shorter = chain.steps
      .map((_, at) => this.try(chain, chain.steps.toSpliced(at, 1)))
      .find((each, at) => {
        const step = chain.steps[at];

        // A constant keeps its value's rows out of the tables, and serves customers who are new.
        const isConstant = step && isTable(step) && step.keys.length === 0;
        return isConstant
          ? chain.steps.every((other) => other === step || !isTable(other)) &&
              this.lead(tried, each).gain <= 0
          : !this.beats(tried, each, 1);
      });

    return shorter ? this.pruned(shorter) : tried;
  }

  /** The best chain that ends in one of the given ways. Fields go first, so that tables hold only exceptions. */
  find(endings: Chain[]): Chain | undefined {
    const found = endings.map((ending) => {
      const withFields = this.grown(this.tuned(this.try(ending)), (each) => this.withDirect(each));
      return this.pruned(
        this.grown(withFields, (each) => [...this.withDirect(each), ...this.withTable(each)]),
      );
    });

    return this.choose(found)?.chain;
  }
}
