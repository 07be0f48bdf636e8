import { expect, test } from "vitest";
import { writeWorkbook } from "@/lib/exchange/workbook";
import { emptyCaller, rulesOf } from "@/lib/testing/app";
import { countsOf, exported, importText, orderValues, refusalsOf } from "@/lib/testing/files";
import { loadDraft } from "../../setup/load-draft";

async function importSheet(caller, name, ...lines) {
  const rows = lines.map((line) => line.split(","));
  return importText(caller, await writeWorkbook([{ name, rows }]), { as: "rules" });
}

const conditionNamed = (caller, name) =>
  loadDraft(caller).setup.conditions.find((each) => each.name === name);

const EITHER = [
  "Entity,Condition,Group,Attribute,Operator,Value",
  "Order Header,Either,1,Currency,is,USD",
  "Order Header,Either,2,Currency,is,EUR",
];

test("a new row beside a rule that is switched off is a rule of its own", async () => {
  const caller = await emptyCaller();
  const head = "Entity,Attribute,Precedence,Condition,Source Type,Source Value,Enabled,Rule Id";
  const row = (rest) => `Order Header,Customer PO,10,Always,Constant Value,${rest}`;

  await countsOf(importSheet(caller, "Rules", head, row("OLD,Yes,")));
  const [{ id }] = rulesOf(caller, "PO_NUMBER");

  expect(
    await countsOf(importSheet(caller, "Rules", head, row(`OLD,No,${id}`), row("NEW,Yes,"))),
  ).toEqual({ added: 1, changed: 1 });
  expect(orderValues(caller, {}).PO_NUMBER).toBe("NEW");
});

test("a condition of several groups is not read without the column Group", async () => {
  const caller = await emptyCaller();
  const ungrouped = EITHER.map((line) => line.replace(/,(Group|\d),/, ","));

  await countsOf(importSheet(caller, "Conditions", ...EITHER));
  expect(await refusalsOf(importSheet(caller, "Conditions", ...ungrouped))).toContainEqual(
    expect.stringContaining("Add the column Group"),
  );
});

test("a new condition may have the name that another one had", async () => {
  const caller = await emptyCaller();
  await countsOf(importSheet(caller, "Conditions", ...EITHER));

  const renamed = (await exported(caller, "setup")).replace('"Either"', '"Dollar or Euro"');
  await countsOf(importText(caller, renamed));

  expect(await countsOf(importSheet(caller, "Conditions", ...EITHER.slice(0, 2)))).toEqual({
    added: 1,
  });
  expect(conditionNamed(caller, "Dollar or Euro").tests).toHaveLength(2);
});
