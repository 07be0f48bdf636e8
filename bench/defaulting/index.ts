import assert from "node:assert/strict";
import { race, type Figure } from "../measure";
import { contenders } from "./contenders";
import { ATTRIBUTES, inputsWith, OTHERS, type Output } from "./workload";

const valuesOf = (output: Output): unknown[] => ATTRIBUTES.map(({ code }) => output[code] ?? null);

// Kept where the compiler can see it used, or it might leave the work out.
const latest: Output[] = [];

async function compare(others: string[]): Promise<Figure[]> {
  const all = Object.entries(await contenders(others));
  const records = inputsWith(others);
  const works: Record<string, () => unknown> = {};
  let expected: unknown[][] | undefined;

  for (const [name, [run, count]] of all) {
    const inputs = records.slice(0, count);
    const values: unknown[][] = [];
    await run(inputs, (output) => values.push(valuesOf(output)));

    expected ??= values;
    assert.deepEqual(values, expected.slice(0, count), `${name} gives other values.`);
    works[name] = () => run(inputs, (output) => (latest[0] = output));
  }

  const milliseconds = await race(works, 15);
  const rates = new Map(
    all.map(([name, [, count]]) => [name, (1000 * count) / (milliseconds[name] ?? NaN)]),
  );
  const ratioTo = (name: string): number =>
    (rates.get("Orderwright") ?? NaN) / (rates.get(name) ?? NaN);

  return [
    ...[...rates].map(([what, value]) => ({ what, value, unit: "records/s" })),
    ...[...rates.keys()]
      .filter((name) => !name.startsWith("Orderwright"))
      .map((name) => ({
        what: `Orderwright to ${name}`,
        value: ratioTo(name),
        unit: "times",
        atLeast: name.startsWith("json-logic") ? 1.5 : undefined,
      })),
  ];
}

export const defaulting11 = (): Promise<Figure[]> => compare([]);
export const defaulting31 = (): Promise<Figure[]> => compare(OTHERS);
