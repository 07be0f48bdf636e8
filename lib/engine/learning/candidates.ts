import { groupBy } from "../model/collections";
import { toDay } from "../model/days";
import type { Source, SourceOf } from "../model/sources";
import { moveDate } from "../model/sources/date-offset";
import { isDay, sameType, type Value } from "../model/values";
import type { Cases } from "./cases";
import type { Direct, Table } from "./chain";
import type { Clue } from "./clues";
import type { AttributeHistory } from "./history";

/** A key that differs this often is new on nearly every order, and its table would be of no use tomorrow. */
const MOST_DISTINCT = 0.8;

const DATES_LOOKED_AT = 200;
const MOST_DAYS = 3650;

function direct(
  { recorded }: AttributeHistory,
  clue: Clue,
  source: Source,
  gives: (value: Value) => Value,
): Direct {
  const codes: number[] = [0];

  return {
    source,
    clue,
    codeAt(row) {
      const code = clue.codeAt(row);
      return (codes[code] ??= recorded.codeOf(gives(clue.values[code] ?? null)));
    },
  };
}

/** The calculations that lead from one day to another. */
function offsetsBetween(
  from: string,
  to: string,
): Pick<SourceOf<"dateOffset">, "amount" | "unit">[] {
  const days = toDay(to) - toDay(from);
  if (days === 0 || Math.abs(days) > MOST_DAYS) return [];

  const near = (amount: number): number[] =>
    [-2, -1, 0, 1, 2].map((step) => Math.round(amount) + step);

  return [
    { amount: days, unit: "days" as const },
    ...near((days * 5) / 7).map((amount) => ({ amount, unit: "workingDays" as const })),
    { amount: Math.round(days / 30.4), unit: "months" as const },
  ].filter((offset) => moveDate(from, offset) === to);
}

/** The commonest calculations on the latest cases. */
function dateSteps(cases: Cases, target: AttributeHistory, clue: Clue): Direct[] {
  const seen = [...cases.rows.slice(-DATES_LOOKED_AT)].flatMap((row) => {
    const [from, to] = [clue.values[clue.codeAt(row)], target.recorded.valueAt(row)];
    return isDay(from) && isDay(to) ? offsetsBetween(from, to) : [];
  });

  return [...groupBy(seen, ({ amount, unit }) => `${amount} ${unit}`).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, 3)
    .flatMap(([offset]) => offset ?? [])
    .map((offset) =>
      direct(target, clue, { type: "dateOffset", path: clue.path, ...offset }, (day) =>
        moveDate(String(day), offset),
      ),
    );
}

/** Copies of the clues that have the attribute's type, and for a date calculations too. */
export function directSteps(cases: Cases, target: AttributeHistory, clues: Clue[]): Direct[] {
  const alike = clues.filter((clue) => sameType(clue, target.attribute));

  const copies = alike.map((clue) => {
    const { path } = clue;
    const source: Source = path.includes(".")
      ? { type: "relatedRecord", path }
      : { type: "sameRecord", attribute: path };

    return direct(target, clue, source, (value) => value);
  });

  return target.attribute.type === "date"
    ? [...copies, ...alike.flatMap((clue) => dateSteps(cases, target, clue))]
    : copies;
}

/** Of clues that sort the cases alike, only the nearest is kept. */
export function keyClues(cases: Cases, clues: Clue[]): Clue[] {
  const kept: Clue[] = [];

  for (const clue of clues.filter(({ type }) => type !== "date" && type !== "number")) {
    const { groups, groupCount } = cases.groupedBy([clue]);
    const orders = new Set(cases.orders.filter((_, at) => groups[at] !== 0)).size;

    const isTelling = groupCount > 2 || (groupCount === 2 && groups.includes(0));
    const isTwin = kept.some((other) =>
      cases.groupedBy([other]).groups.every((group, at) => group === groups[at]),
    );

    if (isTelling && !isTwin && groupCount - 1 <= MOST_DISTINCT * orders) kept.push(clue);
  }

  return kept;
}

/** About the last seven orders with the same keys decide. One override does not, and a new habit soon does. */
const MEMORY = 0.85;

/** How many of the best tables get another key, for one key and for two. */
const WIDENED = [3, 2];
const MOST_SECOND_KEYS = 12;
const KEPT_OF_EACH_SIZE = 3;

/** The most promising tables of one, two and three keys. */
export function bestTables(keys: Clue[], scoreOf: (table: Table) => number): Table[] {
  function ranked(keySets: Clue[][]): Table[] {
    const inOrder = keySets.map((set) => keys.filter((key) => set.includes(key)));
    const distinct = new Map(inOrder.map((set) => [set.map(({ path }) => path).join(), set]));

    return [...distinct.values()]
      .map((set) => {
        const [strict, loose] = [2, 1].map((least) => ({ keys: set, memory: MEMORY, least })) as [
          Table,
          Table,
        ];
        const scores = [scoreOf(strict), scoreOf(loose)] as const;

        return { table: scores[1] > scores[0] ? loose : strict, score: Math.max(...scores) };
      })
      .sort((a, b) => b.score - a.score)
      .map(({ table }) => table);
  }

  const singles = ranked(keys.map((key) => [key]));
  const more = singles.slice(0, MOST_SECOND_KEYS).flatMap((table) => table.keys);
  const sizes = [singles];

  for (const count of WIDENED) {
    // Two keys may tell much together and nothing apart, so among few keys every pair is tried.
    const narrower = (sizes.at(-1) ?? []).slice(
      0,
      sizes.length === 1 && keys.length <= 8 ? keys.length : count,
    );

    sizes.push(
      ranked(
        narrower.flatMap((table) =>
          more.filter((key) => !table.keys.includes(key)).map((key) => [...table.keys, key]),
        ),
      ),
    );
  }

  return sizes.flatMap((tables) => tables.slice(0, KEPT_OF_EACH_SIZE));
}
