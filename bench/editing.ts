import assert from "node:assert/strict";
import { generateRelease } from "@/lib/services/changes/releases/generate-release";
import { valueOrThrow } from "@/lib/services/core/result";
import { getRulesScreen } from "@/lib/services/defaulting/rules/queries";
import { saveRule } from "@/lib/services/defaulting/rules/save-rule";
import { getStatus } from "@/lib/services/setup/status";
import { newCaller } from "./app";
import { addRules } from "./large-company";
import { median, millisecondsOf, type Figure } from "./measure";

export async function editing(): Promise<Figure[]> {
  const caller = await newCaller();
  await addRules(caller);

  const generate = (): void => assert.ok(valueOrThrow(generateRelease(caller, {})).release);
  const place = { entity: "HEADER", attribute: "EXTRA_7" };

  const first = await millisecondsOf(generate);
  const [saves, generations]: [number[], number[]] = [[], []];
  let [rule] = getRulesScreen(caller, place).rules;

  // With the queries that bring the screen up to date, as its action runs them.
  function save(value: string): void {
    assert.ok(rule);
    valueOrThrow(saveRule(caller, { ...rule, sources: [{ type: "constant", value }] }));

    assert.equal(getStatus(caller).changesNotLive, 1);
    [rule] = getRulesScreen(caller, place).rules;
  }

  for (let round = 0; round < 5; round++) {
    for (let edit = 0; edit < 4; edit++)
      saves.push(await millisecondsOf(() => save(`edit ${round}.${edit}`)));
    generations.push(await millisecondsOf(() => [generate(), getStatus(caller)]));
  }

  return [
    { what: "saving a rule among 5,000", value: median(saves), unit: "ms", atMost: 200 },
    {
      what: "generating that change, with checks and scenarios",
      value: median(generations),
      unit: "ms",
      atMost: 2000,
    },
    { what: "generating all 5,000 for the first time", value: first, unit: "ms", atMost: 2000 },
  ];
}
