import assert from "node:assert/strict";
import type { Setup } from "@/lib/engine/model/setup";
import { generateRelease } from "@/lib/services/changes/releases/generate-release";
import { valueOrThrow } from "@/lib/services/core/result";
import type { Caller } from "@/lib/services/core/service";
import { getRulesScreen } from "@/lib/services/defaulting/rules/queries";
import { saveRule } from "@/lib/services/defaulting/rules/save-rule";
import { exportFile } from "@/lib/services/imports/export-file";
import { importFile } from "@/lib/services/imports/import-file";
import { getStatus } from "@/lib/services/setup/status";
import { newCaller } from "./app";
import { median, millisecondsOf, times, type Figure } from "./measure";

const CONDITIONS = 200;

/** 25 text attributes of the order header, each with a rule for each of 200 conditions. */
async function addRules(caller: Caller): Promise<void> {
  const setup = JSON.parse(
    String(valueOrThrow(await exportFile(caller, { what: "setup" })).content),
  ) as Setup;
  const attributes = times(25, (index) => ({ code: `EXTRA_${index}`, type: "text" }));

  const conditions = times(CONDITIONS, (index) => ({
    entity: "HEADER",
    code: `CASE_${index}`,
    tests: [
      { group: 1, attribute: "EXTRA_KIND", operator: "=", value: `kind ${index}` },
      { group: 1, attribute: "CUSTOMER", operator: "isNotEmpty" },
    ],
  }));

  const rules = attributes.flatMap(({ code }) =>
    conditions.map((condition, precedence) => ({
      id: `${code}.${precedence}`,
      entity: "HEADER",
      attribute: code,
      precedence,
      condition: condition.code,
      sources: [
        { type: "relatedRecord", path: "CUSTOMER.PHONE" },
        { type: "constant", value: `value ${precedence}` },
      ],
    })),
  );

  const file = {
    ...setup,
    entities: setup.entities.map((entity) =>
      entity.code === "HEADER"
        ? {
            ...entity,
            attributes: [...entity.attributes, ...attributes, { code: "EXTRA_KIND", type: "text" }],
          }
        : entity,
    ),
    conditions: [...setup.conditions, ...conditions],
    rules: [...setup.rules, ...rules],
  };

  assert.ok(
    (await importFile(caller, Buffer.from(JSON.stringify(file)), { commit: true })).committed,
  );
}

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
