import { seededRandom, times } from "../measure";

// 40 attributes, each with 3 conditions of 2 tests and 3 sources, and 10,000 varied records.

export type Input = Record<string, string | number | null>;
export type Output = Record<string, unknown>;

export interface Test {
  input: string;
  operator: "=" | "!=" | ">" | "in";
  value: string | number | string[];
}

/** Its sources are a field of the customer, then one of the record's own, then a constant. */
export interface Rule {
  tests: Test[];
  field: string;
  own: string;
  constant: string;
}

/** Hands on the 40 attributes of each record, in order. */
export type Contender = (inputs: Input[], take: (output: Output) => void) => void | Promise<void>;

const random = seededRandom();
const anyOf = (items: string[]): string => items[random(items.length)] ?? "";

const WORDS = ["north", "south", "east", "west"];

export const KINDS = times(6, (index) => `KIND_${index}`);
export const NOTES = times(3, (index) => `NOTE_${index}`);
export const OTHERS = times(20, (index) => `OTHER_${index}`);
export const FIELDS = times(12, (index) => `FIELD_${index}`);

function newTest(): Test {
  const input = anyOf(KINDS);

  switch (random(6)) {
    case 0:
      return { input: "AMOUNT", operator: ">", value: random(600) };
    case 1:
      return { input, operator: "in", value: WORDS.toSpliced(random(4), 1) };
    case 2:
      return { input, operator: "!=", value: anyOf(WORDS) };
    default:
      return { input, operator: "=", value: anyOf(WORDS) };
  }
}

export const ATTRIBUTES = times(40, (index) => ({
  code: `OUT_${index}`,
  rules: times(3, (rank): Rule => ({
    tests: times(2, newTest),
    field: anyOf(FIELDS),
    own: anyOf(NOTES),
    constant: `fixed ${index}.${rank}`,
  })),
}));

/** Half of these are empty, so that the search goes on. */
const sometimes = (codes: string[]): Input =>
  Object.fromEntries(codes.map((code) => [code, random(2) ? `value ${random(1000)}` : null]));

// Through JSON, as real ones come.
const asReceived = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

export const CUSTOMERS: Record<string, Input> = asReceived(
  Object.fromEntries(times(500, (index) => [`C${index}`, sometimes(FIELDS)])),
);

/** With 11 entered values each, and one more for each of the `others`, which no rule reads. */
export function inputsWith(others: string[]): Input[] {
  return asReceived(
    times(10_000, (): Input => ({
      CUSTOMER: `C${random(500)}`,
      AMOUNT: random(1000),
      ...Object.fromEntries(KINDS.map((code) => [code, anyOf(WORDS)])),
      ...sometimes(NOTES),
      ...Object.fromEntries(others.map((code) => [code, `value ${random(1000)}`])),
    })),
  );
}
