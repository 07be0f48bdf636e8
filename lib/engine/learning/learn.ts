import { recordFault } from "../defaulting/check-record";
import type { Catalog } from "../model/catalog";
import { ALWAYS } from "../model/conditions";
import type { RecordSource } from "../model/data";
import type { LookupRow } from "../model/lookup-tables";
import type { Source } from "../model/sources";
import type { Value } from "../model/values";
import { directSteps, keyClues } from "./candidates";
import { Cases, type Target } from "./cases";
import { isTable, runChain, type Chain } from "./chain";
import type { Clue } from "./clues";
import { ChainFinder, CONSTANT } from "./find-chain";
import type { AttributeHistory, Level } from "./history";
import { Judge, leadOf, SURE, worthOf } from "./judge";

export const LEAST_ORDERS = 50;

/** The later orders, from this share on, have no part in the choice. */
const LEARNED_FROM = 0.8;

/** The search looks at the latest of the earlier cases only. The tables are then filled from all. */
const MOST_SEARCHED = 15_000;

/** A constant alone is worth suggesting only if it is mostly right. */
const USUALLY = 2 / 3;

/** A rule for a special case stays if it is right this often. */
const MOSTLY_RIGHT = 0.85;

const MOST_MISSES = 50;

export interface LearnedTable {
  type: "table";
  keys: string[];
  rows: LookupRow[];
  /** Whether it has a row for all keys that were ever seen. */
  isFull: boolean;
}

export type LearnedStep = Source | LearnedTable;

/** Counts of the later cases. */
export interface Evidence {
  tested: number;
  right: number;
  /** On how many it gives any value. */
  answered: number;
  today: number;
  commonest: number;
}

export interface Learned {
  steps: LearnedStep[];
  /** Whether today's rules come after the steps. If not, the steps take their place. */
  fallsThrough: boolean;
  /** The precedences of today's rules for special cases, which the history does not contradict. */
  exceptions: number[];
  evidence: Evidence;
  /** The latest of the later cases that it gets wrong. `order` is a position in the history. */
  misses: { order: number; given: Value; recorded: Value }[];
  reads: AttributeHistory[];
}

export type Verdict = Learned | { whyNot: "tooFew" | "nothingBetter"; evidence?: Evidence };

export interface Subject {
  catalog: Catalog;
  records: RecordSource;
  level: Level;
  history: AttributeHistory;
  /** If so, today's rules give it nothing. */
  isEntered: boolean;
  clues: Clue[];
  isCautious: boolean;
}

/** Today's rules with a condition or dates, and which of them are mostly right, or never came into play. */
function specialRules(
  { level, history }: Subject,
  rows: number[],
): { all: number[]; sound: number[] } {
  const { attribute, recorded, given, rule: ruleColumn } = history;

  const all = (level.compiled.order.find((each) => each.attribute === attribute)?.rules ?? [])
    .filter(
      ({ active, rule }) => active && (rule.condition !== ALWAYS || rule.startDate || rule.endDate),
    )
    .map(({ rule }) => rule.precedence);

  const sound = all.filter((precedence) => {
    const decided = rows.filter((row) => ruleColumn.valueAt(row) === precedence);
    return (
      decided.filter((row) => given.valueAt(row) === recorded.valueAt(row)).length >=
      MOSTLY_RIGHT * decided.length
    );
  });

  return { all, sound };
}

function targetOf(
  { catalog, records, level, history, isEntered }: Subject,
  exceptions: number[],
): Target {
  const { attribute, recorded, given, rule } = history;
  const usable: boolean[] = [];
  const todayAt = (row: number): number => (isEntered ? 0 : recorded.codeOf(given.valueAt(row)));

  return {
    todayAt,
    wantedAt: (row) => recorded.codeAt(row),
    fixedAt: (row) => (exceptions.some((each) => each === rule.valueAt(row)) ? todayAt(row) : 0),
    orderAt: (row) => level.orders[row] ?? 0,
    isUsable: (code) =>
      (usable[code] ??= !recordFault(catalog, records, attribute, recorded.values[code] ?? null)),
  };
}

/** The chain with its tables filled from all cases. */
function stepsOf(cases: Cases, chain: Chain, { recorded }: AttributeHistory): LearnedStep[] {
  const { answers } = runChain(cases, chain, cases.size);

  return chain.steps.flatMap((step): LearnedStep[] => {
    if (!isTable(step)) return [step.source];

    const rows = new Map<number, LookupRow>();

    const { groups, groupCount } = cases.groupedBy(step.keys);

    groups.forEach((group, at) => {
      const value = recorded.values[answers.get(step)?.[group] ?? 0] ?? null;
      if (value === null || rows.has(group)) return;

      rows.set(group, {
        keys: step.keys.map((key) => key.values[key.codeAt(cases.rows[at] ?? 0)] ?? null),
        value,
      });
    });

    const [first] = rows.values();
    if (!first) return [];

    return step.keys.length === 0
      ? [{ type: "constant", value: first.value }]
      : [
          {
            type: "table",
            keys: step.keys.map(({ path }) => path),
            rows: [...rows.values()],
            isFull: rows.size === groupCount - 1,
          },
        ];
  });
}

/** Chooses on the earlier cases, and measures on the later ones. */
export function learn(subject: Subject): Verdict {
  const { level, history, clues, isCautious } = subject;
  const rows = [...level.orders.keys()].filter((row) => history.recorded.codeAt(row) !== 0);
  if (new Set(rows.map((row) => level.orders[row])).size < LEAST_ORDERS)
    return { whyNot: "tooFew" };

  const special = specialRules(subject, rows.slice(0, rows.length * LEARNED_FROM));
  const target = targetOf(subject, special.sound);
  const all = new Cases(target, Int32Array.from(rows));
  const cut = all.cutAt(LEARNED_FROM);

  const earlier = new Cases(target, all.rows.slice(Math.max(0, cut - MOST_SEARCHED), cut));
  const finder = new ChainFinder(
    new Judge(earlier),
    directSteps(earlier, history, clues),
    keyClues(earlier, clues),
  );

  const today: Chain = { steps: [], fallsThrough: true, isCautious };
  const constant: Chain = { steps: [CONSTANT], fallsThrough: false, isCautious };

  // A special rule that is often wrong has to go, and cannot stay on as a fallback.
  const mayFallThrough = special.sound.length === special.all.length && earlier.today.some(Boolean);
  const found = finder.find(mayFallThrough ? [today, constant] : [constant]) ?? today;

  const later = (chain: Chain): { gives: Int32Array; worths: Int8Array; right: number } => {
    const { gives } = runChain(all, chain, cut);
    const worths = Int8Array.from(gives, (given, at) =>
      at < cut ? 0 : worthOf(given, all.wanted[at] ?? 0, isCautious),
    );

    return { gives, worths, right: worths.filter((worth) => worth === 1).length };
  };

  const beats = (one: Chain, other: Chain): boolean => {
    const { gain, chance } = leadOf(all, later(one).worths, later(other).worths);
    return gain > SURE * chance;
  };

  const tested = all.size - cut;
  const commonest: Chain = { ...constant, steps: [{ ...CONSTANT, memory: 1 }] };
  const isBetter =
    beats(found, commonest) ||
    found.steps.every((step) => !isTable(step) || step.keys.length === 0);

  const chain = isBetter ? found : constant;
  const { gives, right } = later(chain);
  const answered = gives.slice(cut).filter(Boolean).length;
  const evidence = {
    tested,
    right,
    answered,
    today: later(today).right,
    commonest: later(commonest).right,
  };

  const isWorthIt = beats(chain, today) && (beats(chain, commonest) || right >= USUALLY * tested);
  const steps = isWorthIt ? stepsOf(all, chain, history) : [];
  if (steps.length === 0) return { whyNot: "nothingBetter", evidence };

  const misses = [...gives.keys()]
    .filter((at) => at >= cut && gives[at] !== all.wanted[at])
    .slice(-MOST_MISSES)
    .reverse()
    .map((at) => ({
      order: all.orders[at] ?? 0,
      given: history.recorded.values[gives[at] ?? 0] ?? null,
      recorded: history.recorded.values[all.wanted[at] ?? 0] ?? null,
    }));

  const reads = chain.steps
    .flatMap((step) => (isTable(step) ? step.keys : step.clue))
    .map(({ start }) => start);
  return {
    steps,
    fallsThrough: chain.fallsThrough,
    exceptions: special.sound,
    evidence,
    misses,
    reads,
  };
}
