import { describe, expect, test } from "vitest";
import { createEngine } from "@/lib";
import { writeWorkbook } from "@/lib/exchange/workbook";
import { emptyCaller, newCaller, newRule, rulesOf, valueOf } from "@/lib/testing/app";
import {
  countsOf,
  exported,
  importText,
  orderValues,
  readWorkbook,
  refusalsOf,
} from "@/lib/testing/files";
import { removeSample } from "../administration/sample-company/remove-sample";
import { discardChanges } from "../changes/releases/discard-changes";
import { saveAttribute, saveEntity, saveField } from "../data/dictionary/save-dictionary";
import { saveRule } from "../defaulting/rules/save-rule";
import { loadDraft } from "../setup/load-draft";
import { getStatus } from "../setup/status";

const setupOf = async (caller) => JSON.parse(await exported(caller, "setup"));
const importSetup = (caller, setup, options?) => importText(caller, JSON.stringify(setup), options);

describe("the setup as JSON", () => {
  test("changes nothing when it comes back, and runs in the library", async () => {
    const caller = await newCaller();
    const { revision } = loadDraft(caller);

    expect(
      Object.keys(await countsOf(importText(caller, await exported(caller, "setup")))),
    ).toEqual(["unchanged"]);
    expect(loadDraft(caller).revision).toBe(revision);

    const engine = await createEngine(await setupOf(caller));
    expect(
      engine.applyDefaults({ entity: "HEADER", values: {}, context: { today: "2027-03-01" } })
        .values.PRICE_LIST,
    ).toBe("USA_1998");
  });

  test("makes one installation's draft that of another, either way, and can be discarded", async () => {
    const [staging, production, bare] = [
      await newCaller(),
      await emptyCaller(),
      await emptyCaller(),
    ];
    valueOf(saveEntity(staging, { name: "Sales Credit", application: "ONT", parent: "HEADER" }));
    valueOf(saveAttribute(staging, { owner: "SALES_CREDIT", name: "Share", type: "number" }));

    await countsOf(importText(production, await exported(staging, "setup")));
    expect(await exported(production, "setup")).toBe(await exported(staging, "setup"));
    expect(getStatus(production).release).toBe(1);

    valueOf(discardChanges(production, { revision: loadDraft(production).revision }));
    expect(await exported(production, "setup")).toBe(await exported(bare, "setup"));

    valueOf(removeSample(staging, {}));
    await countsOf(importText(staging, await exported(bare, "setup")));
    expect(await exported(staging, "setup")).toBe(await exported(bare, "setup"));
  });

  test("replaces the lists that it has, and leaves the others and what is seeded", async () => {
    const caller = await emptyCaller();
    valueOf(saveRule(caller, newRule("FOB", [{ type: "constant", value: "PORT" }])));
    const before = await setupOf(caller);

    const rules = [{ ...newRule("DEMAND_CLASS", [{ type: "dictionary" }]), seeded: true }];
    expect(await countsOf(importSetup(caller, { rules }))).toEqual({ added: 1, removed: 1 });

    const after = await setupOf(caller);
    expect({ ...after, rules: after.rules.length }).toEqual({
      ...before,
      rules: before.rules.length,
    });
    expect(rulesOf(caller, "DEMAND_CLASS")[0]).toMatchObject({ precedence: 5, seeded: false });
  });

  test("leaves alone the lines, modifiers and fields that an item of it leaves out", async () => {
    const caller = await newCaller();
    const [before, setup] = [await exported(caller, "setup"), await setupOf(caller)];

    for (const list of [...setup.pricing.priceLists, ...setup.pricing.modifierLists])
      delete list.lines;
    for (const object of setup.objects) delete object.fields;

    await countsOf(importSetup(caller, setup));
    expect(await exported(caller, "setup")).toBe(before);
  });

  test("cannot change a field from under its stored values, and nor can the dictionary", async () => {
    const caller = await newCaller();
    const field = { owner: "CUSTOMER", name: "Tier", type: "text" };
    const saved = valueOf(saveField(caller, field));

    await countsOf(importText(caller, "Key,Tier\nHARBOR,Gold", { as: "CUSTOMER" }));
    expect(saveField(caller, { ...field, ...saved, maxLength: 3 }).problems[0].text).toContain(
      "HARBOR",
    );
    valueOf(saveField(caller, { ...field, ...saved, maxLength: 4 }));

    const setup = await setupOf(caller);
    const { fields } = setup.objects.find(({ code }) => code === "CUSTOMER");
    Object.assign(
      fields.find(({ code }) => code === "TIER"),
      { type: "number", maxLength: undefined },
    );

    expect(await refusalsOf(importSetup(caller, setup))).toEqual([
      expect.stringContaining("HARBOR"),
    ]);
  });

  test("is refused whole for a fault, with its place", async () => {
    const caller = await newCaller();
    const setup = await setupOf(caller);
    const refusals = (changed) => refusalsOf(importSetup(caller, changed));
    const rules = setup.rules.map((rule) =>
      rule.id === "HEADER.FOB.ALWAYS" ? { ...rule, seeded: false, sources: [] } : rule,
    );

    expect(await refusals({ ...setup, rules })).toEqual([
      expect.stringContaining("Order Header › FOB: A seeded rule can only be disabled"),
    ]);
    expect(await refusals({ format: 2 })).toEqual([
      "format: This version of Orderwright reads setup format 1.",
    ]);
    expect(await refusals({ rules: [newRule("NOPE", [])] })).toEqual([
      expect.stringContaining('Order Header has no attribute "NOPE"'),
    ]);
    expect(
      await refusals({ ...setup, functions: [...setup.functions, setup.functions[0]] }),
    ).toEqual([expect.stringContaining("twice")]);
    expect(await refusals({ pricing: { formulas: [] } })).not.toEqual([]);
    expect(getStatus(caller).changesNotLive).toBe(0);
  });

  test("changes the dictionary only for an administrator", async () => {
    const caller = await emptyCaller();
    const analyst = { ...caller, actor: { ...caller.actor, role: "analyst" } };

    expect(await refusalsOf(importSetup(analyst, { objects: [{ code: "BRAND" }] }))).toEqual([
      expect.stringContaining("may not change the dictionary"),
    ]);
  });
});

describe("the rules workbook", () => {
  async function edited(caller, edit) {
    const sheets = await readWorkbook(await exported(caller, "rules"));
    edit(Object.fromEntries(sheets.map(({ name, rows }) => [name, rows])));
    return writeWorkbook(sheets);
  }

  test("reads as a listing, and changes nothing when it comes back", async () => {
    const caller = await newCaller();
    const workbook = await exported(caller, "rules");
    const [rules, conditions] = await readWorkbook(workbook);

    expect(rules.rows.map((row) => row.slice(0, 7).join("|"))).toContain(
      "Order Header|Price List|50|Always|4|Related Record|Customer › Price List",
    );
    expect(conditions.rows.map((row) => row.slice(1, 6).join("|"))).toContain(
      "Public Sector Customer|1|Customer Name › Class|is one of|Government;Education",
    );
    expect(Object.keys(await countsOf(importText(caller, workbook, { replace: true })))).toEqual([
      "unchanged",
    ]);
  });

  test("takes new conditions and rules, and edits in bulk", async () => {
    const caller = await newCaller();

    const workbook = await edited(caller, ({ Rules, Conditions, Dependencies }) => {
      Conditions.push(["order header", "Remote", 1, "Order Source", "in", "EDI; Web Store"]);
      Rules.push(
        ["Order Header", "FOB", 5, "Remote", 2, "Constant Value", "Port of Loading"],
        ["Order Header", "FOB", 5, "Remote", 1, "Related Record", "Customer > FOB"],
      );
      Rules.find((row) => row.includes("HEADER.CURRENCY.ALWAYS"))[7] = "No";
      Dependencies.push(["Order Header", "Order Source", "FOB"]);
    });

    expect(await countsOf(importText(caller, workbook))).toMatchObject({ added: 3, changed: 1 });
    expect(orderValues(caller, { ORDER_SOURCE: "WEB" })).toMatchObject({
      FOB: "PORT",
      CURRENCY: null,
    });
    expect(await countsOf(importText(caller, workbook))).not.toHaveProperty("added");

    const without = await edited(caller, ({ Rules }) =>
      Rules.splice(
        Rules.findIndex((row) => row[3] === "Remote"),
        2,
      ),
    );
    expect(await countsOf(importText(caller, without))).not.toHaveProperty("removed");
    expect(await countsOf(importText(caller, without, { replace: true }))).toMatchObject({
      removed: 1,
    });
  });

  test("cannot edit a seeded rule, or give two rules one precedence", async () => {
    const caller = await newCaller();
    const refusals = async (edit) => refusalsOf(importText(caller, await edited(caller, edit)));

    expect(
      await refusals(({ Rules }) =>
        Rules.push(["Order Header", "FOB", 50, "Always", 9, "Constant Value", "Origin"]),
      ),
    ).toEqual([expect.stringMatching(/^Rules, rows .*A seeded rule can only be disabled/)]);
    expect(
      await refusals(({ Rules }) =>
        Rules.push(["Order Header", "FOB", 50, "Copied Order", 1, "Constant Value", "Origin"]),
      ),
    ).toEqual([expect.stringMatching(/^Rules, row \d+: .*has precedence 50/)]);
  });
});
