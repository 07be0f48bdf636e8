import type { Source } from "../model/sources";
import type { Cases } from "./cases";
import type { Clue } from "./clues";

/** A source that needs no learning: a copy of a clue, or a date so far from one. */
export interface Direct {
  source: Source;
  clue: Clue;
  codeAt: (row: number) => number;
}

/** A lookup table. Without keys, it is a constant. */
export interface Table {
  keys: Clue[];
  /** What an order counts for, against the next one with the same keys. At 1, nothing is forgotten. */
  memory: number;
  /** How often a value must have been seen with its keys. */
  least: number;
}

export type Step = Direct | Table;

export interface Chain {
  /** The first that has a value gives it. */
  steps: Step[];
  /** Whether today's rules come after them. */
  fallsThrough: boolean;
  /** Whether to give nothing where the history is split. */
  isCautious: boolean;
}

const CAUTIOUS_SHARE = 0.85;

export const isTable = (step: Step): step is Table => "keys" in step;

/** What a table learns from. */
export interface Lesson {
  /** Only the cases before this one. */
  end: number;
  /** What each case gets if the table has no row for it. */
  fallback: Int32Array;
  /** Not 0 for a case that never gets as far as the table. */
  taken: Int32Array;
  isCautious: boolean;
}

/** The value for each group, or 0 where a row would not do better than what comes after the table. */
export function fillTable(
  cases: Cases,
  { keys, memory, least }: Table,
  { end, fallback, taken, isCautious }: Lesson,
): Int32Array {
  const { groups, groupCount, cells, cellGroups, cellValues } = cases.groupedBy(keys);
  const { wanted } = cases;

  const weights = new Float64Array(groupCount).fill(1);
  const totals = new Float64Array(groupCount);
  const toBeat = new Float64Array(groupCount);
  const cellWeights = new Float64Array(cellGroups.length);
  const cellCounts = new Int32Array(cellGroups.length);

  for (let at = end - 1; at >= 0; at--) {
    const group = groups[at] ?? 0;
    if (group === 0 || taken[at] !== 0) continue;

    const cell = cells[at] ?? 0;
    const weight = weights[group] ?? 0;

    weights[group] = weight > 1e-9 ? weight * memory : weight;
    totals[group] = (totals[group] ?? 0) + weight;
    cellWeights[cell] = (cellWeights[cell] ?? 0) + weight;
    cellCounts[cell] = (cellCounts[cell] ?? 0) + 1;
    if (fallback[at] === wanted[at]) toBeat[group] = (toBeat[group] ?? 0) + weight;
  }

  const answers = new Int32Array(groupCount);

  cellGroups.forEach((group, cell) => {
    const [weight = 0, value = 0, count = 0] = [
      cellWeights[cell],
      cellValues[cell],
      cellCounts[cell],
    ];

    if (count < least || weight <= (toBeat[group] ?? 0)) return;
    if (isCautious && weight < CAUTIOUS_SHARE * (totals[group] ?? 0)) return;
    if (!cases.target.isUsable(value)) return;

    answers[group] = value;
    toBeat[group] = weight;
  });

  return answers;
}

const over = (first: Int32Array, second: Int32Array): Int32Array =>
  first.map((code, at) => code || (second[at] ?? 0));

/** What the cases get ahead of a table. Other tables are left aside, as they lean on what comes after them. */
export function takenBy(cases: Cases, ahead: Step[]): Int32Array {
  return ahead.reduce(
    (taken, step) => (isTable(step) ? taken : over(taken, cases.codesOf(step))),
    cases.fixed,
  );
}

export interface Run {
  /** What each case gets. */
  gives: Int32Array;
  answers: Map<Table, Int32Array>;
}

/** Fills a chain's tables from the cases before `end`, last table first, and runs the steps from `first` on. */
export function runChain(
  cases: Cases,
  { steps, fallsThrough, isCautious }: Chain,
  end: number,
  first = 0,
): Run {
  let gives = fallsThrough ? cases.today : new Int32Array(cases.size);
  const answers = new Map<Table, Int32Array>();

  for (const [position, step] of [...steps.entries()].slice(first).reverse()) {
    if (isTable(step)) {
      const taken = takenBy(cases, steps.slice(0, position));
      const filled = fillTable(cases, step, { end, fallback: gives, taken, isCautious });

      answers.set(step, filled);
      gives = over(
        cases.groupedBy(step.keys).groups.map((group) => filled[group] ?? 0),
        gives,
      );
    } else {
      gives = over(cases.codesOf(step), gives);
    }
  }

  return { gives: over(cases.fixed, gives), answers };
}
