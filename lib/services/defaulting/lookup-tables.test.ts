import { expect, test } from "vitest";
import { emptyCaller, fieldOf, newCaller, newRule, refusal, valueOf } from "@/lib/testing/app";
import { countsOf, exported, importSample, importText, orderValues } from "@/lib/testing/files";
import { generateRelease } from "../changes/releases/generate-release";
import { getChangesScreen } from "../changes/releases/queries";
import { saveAttribute } from "../data/dictionary/save-dictionary";
import { runPreview } from "../evaluation/preview/run-preview";
import { deleteItem } from "../setup/delete-item";
import { loadDraft } from "../setup/load-draft";
import { saveLookupTable } from "./lookup-tables";
import { saveRule } from "./rules/save-rule";

test("a table is filled from a file, reviewed row by row, and goes live with the rule that uses it", async () => {
  const caller = await emptyCaller();
  await importSample(caller, "customers.csv");

  const table = {
    name: "Carriers",
    entity: "HEADER",
    keys: ["CUSTOMER", "SALES_CHANNEL"],
    type: "reference",
    object: "SHIPPING_METHOD",
  };
  const { code } = valueOf(saveLookupTable(caller, table));
  valueOf(saveRule(caller, newRule("SHIPPING_METHOD", [{ type: "lookupTable", table: code }])));

  expect(await countsOf(importSample(caller, "lookup-rows.csv"))).toEqual({ added: 3 });
  valueOf(generateRelease(caller, { scope: { entity: "HEADER", attribute: "SHIPPING_METHOD" } }));
  expect(
    ["00101", "00102", "00103"].map(
      (CUSTOMER) => orderValues(caller, { CUSTOMER }, "live").SHIPPING_METHOD,
    ),
  ).toEqual(["GROUND", "EXPRESS", "ECONOMY"]);

  const file = (await exported(caller, `lookup:${code}`)).replace("Economy", "Same Day");
  expect(await countsOf(importText(caller, file))).toEqual({ changed: 1, unchanged: 2 });
  expect(getChangesScreen(caller, {}).changes.rows[0].lines).toEqual({
    count: 1,
    added: 0,
    deleted: 0,
    first: [
      {
        live: "any Customer, Sales Channel is Retail: Economy",
        draft: "any Customer, Sales Channel is Retail: Same Day",
      },
    ],
  });

  const key = `lookupTable:${code}`;
  expect(
    refusal(deleteItem(caller, { key, version: loadDraft(caller).versions.get(key) })),
  ).toEqual(["IN_USE"]);
});

test("a line that looked its value up by its header looks again when that changes", async () => {
  const caller = await newCaller();
  const rows = ["HARBOR", "OXBOW"].map((key) => ({ keys: [key], value: `For ${key}` }));

  const { code } = valueOf(
    saveLookupTable(caller, {
      name: "Notes",
      entity: "LINE",
      keys: ["PARENT.CUSTOMER"],
      type: "text",
      rows,
    }),
  );
  valueOf(
    saveRule(
      caller,
      newRule("SHIPPING_INSTRUCTIONS", [{ type: "lookupTable", table: code }], { entity: "LINE" }),
    ),
  );

  const choose = (value) => ({ action: "set", target: {}, attribute: "CUSTOMER", value });
  const { lines } = valueOf(
    runPreview(caller, {
      start: { blank: "ORDER" },
      edits: [choose("HARBOR"), { action: "addLine" }, choose("OXBOW")],
    }),
  );

  expect(fieldOf(lines[0], "SHIPPING_INSTRUCTIONS").value).toBe("For OXBOW");
});

test("its export comes back with a key named Value, and a key whose record has gone", async () => {
  const caller = await newCaller();
  const { code: attribute } = valueOf(
    saveAttribute(caller, { owner: "HEADER", name: "Value", type: "text" }),
  );
  const table = { name: "T", entity: "HEADER", keys: [attribute, "CUSTOMER"], type: "text" };

  valueOf(saveLookupTable(caller, { ...table, rows: [{ keys: ["high", "GONE"], value: "x" }] }));
  expect(
    await countsOf(importText(caller, await exported(caller, "lookup:T"), { as: "lookup:T" })),
  ).toEqual({ unchanged: 1 });
});
