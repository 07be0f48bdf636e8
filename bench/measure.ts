/** One line of the report. */
export interface Figure {
  what: string;
  value: number;
  unit: string;
  atLeast?: number;
  atMost?: number;
}

export type Benchmark = () => Promise<Figure[]>;

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

export async function millisecondsOf(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** The median time of each. They take turns, so that a busy moment of the machine hits all alike. */
export async function race<Name extends string>(
  works: Record<Name, () => unknown>,
  rounds: number,
  warmUps = 3,
): Promise<Record<Name, number>> {
  const runs = Object.entries<() => unknown>(works).map(([name, work]) => ({
    name,
    work,
    times: [] as number[],
  }));

  for (let round = 0; round < warmUps + rounds; round++) {
    for (const { work, times } of runs) times.push(await millisecondsOf(work));
  }

  return Object.fromEntries(
    runs.map(({ name, times }) => [name, median(times.slice(warmUps))]),
  ) as Record<Name, number>;
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Whole numbers below a limit, the same on every run. */
export function seededRandom(seed = 1): (limit: number) => number {
  let state = seed;

  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
}
