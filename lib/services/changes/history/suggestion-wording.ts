import type { Learned, LearnedStep, LearnedTable } from "@/lib/engine/learning/learn";
import type { Test } from "@/lib/engine/model/conditions";
import { keyColumns } from "@/lib/engine/model/lookup-tables";
import { describeSource } from "@/lib/engine/model/sources";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import type { Value } from "@/lib/engine/model/values";
import {
  countWording,
  describeTests,
  describeValue,
  listWording,
  tryPath,
  type Vocabulary,
} from "@/lib/engine/model/wording";

const MOST_ROWS_SHOWN = 100;

/** Up to this many rows with one value read better as a condition. */
const MOST_CASES = 3;

export interface TableView {
  headings: string[];
  rows: string[][];
  total: number;
}

export interface SpecialCase {
  tests: Test[];
  value: Value;
}

/** The tests that say the same as a table whose rows all have one value, if a few can. */
function testsOf({ keys, rows, isFull }: LearnedTable): Test[] | undefined {
  const [first = ""] = keys;

  if (isFull) return keys.map((attribute) => ({ group: 1, attribute, operator: "isNotEmpty" }));
  if (rows.length > MOST_CASES) return undefined;
  if (keys.length === 1 && rows.length > 1)
    return [{ group: 1, attribute: first, operator: "in", value: rows.flatMap((row) => row.keys) }];

  return rows.flatMap((row, index) =>
    keys.map((attribute, at) => ({
      group: index + 1,
      attribute,
      operator: "=",
      value: row.keys[at],
    })),
  );
}

/** Parts a chain into the small tables at its head, as conditions with a value each, and the rest. */
export function splitSteps(
  { catalog }: Vocabulary,
  { entity }: SourcePlace,
  steps: LearnedStep[],
): { cases: SpecialCase[]; rest: LearnedStep[] } {
  const cases: SpecialCase[] = [];

  for (const step of steps) {
    if (step.type !== "table") break;

    const value = step.rows[0]?.value ?? null;
    const isTestable = step.keys.every(
      (key) => tryPath(catalog, entity, key)?.attribute.inConditions,
    );
    const tests = isTestable && step.rows.every((row) => row.value === value) && testsOf(step);
    if (!tests) break;

    cases.push({ tests, value });
  }

  return { cases, rest: steps.slice(cases.length) };
}

export function keyNames(
  { catalog }: Vocabulary,
  { entity }: SourcePlace,
  keys: string[],
): string[] {
  return keyColumns(catalog, { entity: entity.code, keys }).map(({ name }) => name);
}

/** "Net 60 if Customer › Class is Education, else Customer › Payment Terms, else Net 30" */
export function describeSteps(
  words: Vocabulary,
  place: SourcePlace,
  { steps, fallsThrough }: Pick<Learned, "steps" | "fallsThrough">,
): string {
  const { cases, rest } = splitSteps(words, place, steps);

  return [
    ...cases.map(
      ({ tests, value }) =>
        `${describeValue(words, place.target, value)} if ${describeTests(words, place.entity, tests)}`,
    ),
    ...rest.map((step) =>
      step.type === "table"
        ? `a table by ${listWording(keyNames(words, place, step.keys))} (${countWording(step.rows.length, "row")})`
        : describeSource(step, place, words),
    ),
    ...(fallsThrough ? ["what today’s rules give"] : []),
  ].join(", else ");
}

export function describeTables(
  words: Vocabulary,
  place: SourcePlace,
  steps: LearnedStep[],
): TableView[] {
  return splitSteps(words, place, steps).rest.flatMap((step) => {
    if (step.type !== "table") return [];

    const columns = [
      ...keyColumns(words.catalog, { entity: place.entity.code, keys: step.keys }),
      place.target,
    ];

    return {
      headings: columns.map(({ name }) => name),
      total: step.rows.length,
      rows: step.rows
        .slice(0, MOST_ROWS_SHOWN)
        .map(({ keys, value }) =>
          [...keys, value].map((cell, at) => describeValue(words, columns[at], cell)),
        ),
    };
  });
}
