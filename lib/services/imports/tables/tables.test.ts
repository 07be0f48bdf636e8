import { describe, expect, test } from "vitest";
import { newCaller } from "@/lib/testing/app";
import { coreOf } from "@/lib/testing/arbitrary";
import { countsOf, exported, importSample, importText, refusalsOf } from "@/lib/testing/files";
import { ALL_KINDS } from "../../setup/kinds";
import { loadDraft } from "../../setup/load-draft";
import { getTableCode } from "./table-kinds";

/** The fields that a table keeps as they are. */
const LEFT_OUT = { modifier: ["breaks", "limits"], bill: ["resources"] };
/** The fields that are spelled by columns of other names. */
const CONVERTED = { modifier: ["product", "substitute", "qualifiers"] };

const stored = (caller, key) => loadDraft(caller).items.get(key)?.value;
const lines = (...rows) => rows.join("\n");

async function company() {
  const caller = await newCaller();
  for (const name of ["warehouses", "items", "suppliers"])
    await countsOf(importSample(caller, `${name}.csv`));
  return caller;
}

test("every field has a column, or is listed as left out", async () => {
  const draft = loadDraft(await newCaller());
  const fieldsOf = (schema) => {
    const { shape, options } = coreOf(schema);
    return shape ? Object.keys(shape) : options.flatMap(fieldsOf);
  };

  for (const { name, schema, sheet } of ALL_KINDS.filter((each) => each.sheet?.(draft))) {
    const { columns, list } = sheet(draft);
    const others = ["sample", list?.field, LEFT_OUT[name], CONVERTED[name]].flat();
    expect([...Object.keys(columns), ...others]).toEqual(expect.arrayContaining(fieldsOf(schema)));

    if (list && !list.columns.value)
      expect(Object.keys(list.columns)).toEqual(
        expect.arrayContaining(fieldsOf(coreOf(coreOf(schema).shape[list.field]).element)),
      );
  }
});

test.each(["csv", "xlsx"])("the sample company's tables come back as %s", async (format) => {
  const caller = await newCaller();
  const items = [...loadDraft(caller).items.values()];

  for (const { name } of ALL_KINDS.filter((each) => getTableCode(caller, each.name))) {
    const file = await exported(caller, getTableCode(caller, name), format);
    const { counts, kind } = await importText(caller, file, {
      as: getTableCode(caller, name),
      replace: true,
    });
    const unchanged = items.filter((each) => each.kind === name).length;

    expect(counts, kind?.code).toMatchObject({
      unchanged,
      refused: 0,
      added: 0,
      changed: 0,
      removed: 0,
    });
  }
});

test("an export of the sample files makes the same items in another company", async () => {
  const [caller, other] = [await company(), await company()];

  for (const as of ["bills", "calendars", "lanes", "modifiers", "replenishment", "sourcing"]) {
    await countsOf(importSample(caller, `${as}.csv`));
    await countsOf(importText(other, await exported(caller, as)));
  }
  expect(loadDraft(other).items).toEqual(loadDraft(caller).items);
});

test("files of records are not taken for tables", async () => {
  const caller = await company();
  const kindOf = async (text) => (await importText(caller, text, { commit: false })).kind?.code;

  expect(await kindOf("Code,Name,Type,Unit\nA,Axe,Standard,Each")).not.toBe("modifiers");
  expect(await kindOf("Item,Warehouse,Quantity\n0733,NORTH,4")).toBeUndefined();
});

test("a company's own object Supplier still answers to its name", async () => {
  const caller = await newCaller();
  const setup = JSON.parse(await exported(caller, "setup"));
  setup.objects.push({ code: "SUPPLIER", name: "Supplier" });
  await countsOf(importText(caller, JSON.stringify(setup)));

  const { kind } = await importText(caller, "Key,Name\n1,Acme", { as: "suppliers" });
  expect([kind?.code, getTableCode(caller, "supplier")]).toEqual(["SUPPLIER", "setup-suppliers"]);
});

describe("bills", () => {
  const put = (caller, ...rows) => importText(caller, lines(...rows), { as: "bills" });

  test("leave out rows without an assembly, and those that do not count today", async () => {
    const caller = await company();
    const head = "Parent,Child,Qty,Start Date,End Date";
    const rows = [",0410-B,1,,", "0410-B,0733,2,2001-01-01,", "0410-B,0733,9,,2000-12-31"];

    expect(await countsOf(put(caller, head, ...rows, "0410-B,0410-A,1,2999-01-01,"))).toEqual({
      added: 1,
      skipped: 3,
    });
    expect(stored(caller, "bill:0410-B").components).toEqual([{ item: "0733", quantity: 2 }]);

    await countsOf(put(caller, head, "0410-B,0733,2,,2002-01-01"));
    expect(stored(caller, "bill:0410-B").components).toEqual([]);
  });

  test("convert a quantity to its item's unit, or refuse it", async () => {
    const caller = await company();
    const file = ["Assembly,Component,Quantity,Unit", "0410-B,0733,3,Hank"];
    await countsOf(importText(caller, "Key,Name\nHANK,Hank", { as: "UOM" }));

    expect((await refusalsOf(put(caller, ...file))).join()).toMatch(/^row 2.*no unit factor/);

    await countsOf(importText(caller, "From,To,Factor\nHank,Metre,15", { as: "unit-factors" }));
    await countsOf(put(caller, ...file));
    expect(stored(caller, "bill:0410-B").components).toEqual([{ item: "0733", quantity: 45 }]);
  });

  test("keep what the file has no column for, and say what they lose", async () => {
    const caller = await company();
    await countsOf(importSample(caller, "bills.csv"));

    expect(
      await countsOf(put(caller, "Assembly,Component", "0410-B,0733", "0410-B,0410-A")),
    ).toEqual({
      unchanged: 1,
    });

    const { entries } = await put(caller, "Assembly,Component", "0410-B,0733");
    expect(entries.changed[0].remark).toBe("Takes away 1 component: 0410-A.");
    expect(stored(caller, "bill:0410-B")).toMatchObject({
      leadDays: 2,
      components: [{ item: "0733", quantity: 0.5 }],
    });
  });

  test.each([
    ["0410-B,NOPE,1,2,", 'row 3, column Component, "NOPE": No Item has this key or name.'],
    ["0410-B,0410-A,0,2,", 'row 3, column Quantity, "0": Enter a number above 0'],
    ["0410-B,0410-A,1,3,", 'row 3, column Lead Time, "3": Row 2 has another value'],
    ["0410-B,0733,4,2,", 'row 3, column Component, "0733": Row 2 has this already.'],
    ["0410-B,0410-A,1,2,soon", 'column End Date, "soon": This is not a date.'],
    ["0410-B,0410-B,1,2,", "The bill 0410-B: 0410-B would be made from itself"],
  ])("refuse all the rows of a bill for %s", async (row, text) => {
    const head = "Assembly,Component,Quantity,Lead Time,End Date";

    expect(await refusalsOf(put(await company(), head, "0410-B,0733,1,2,", row))).toEqual([
      expect.stringContaining(`rows 2–3: ${text}`),
    ]);
  });
});

describe("suppliers", () => {
  test("are found by name, and a new one's missing lead time is noticed", async () => {
    const caller = await company();
    const file = lines("Vendor,Units a Day", "tamarack cordage,40", "Birchwood,");
    const { counts, notices } = await importText(caller, file, { as: "suppliers" });

    expect(counts).toMatchObject({ changed: 1, added: 1 });
    expect(notices).toEqual(["The file has no Lead Time, so a new supplier gets 0."]);
    expect(stored(caller, "supplier:V-200")).toMatchObject({ leadDays: 5, unitsPerDay: 40 });
  });

  test("by item go in by rank, and leave the ways that the file cannot hold", async () => {
    const caller = await company();
    for (const name of ["bills", "replenishment"])
      await countsOf(importSample(caller, `${name}.csv`));

    const file = lines(
      "Item,Warehouse,Vendor,Lead Time,Rank",
      "0410-B,NORTH,V-100,,2",
      "0410-B,NORTH,V-200,7,1",
    );
    await countsOf(importText(caller, file, { as: "replenishment" }));

    const { replenishment } = loadDraft(caller).setup.promising;
    expect(replenishment.find(({ item }) => item === "0410-B").ways).toEqual([
      { type: "make" },
      { type: "buy", supplier: "V-200", leadDays: 7 },
      { type: "buy", supplier: "V-100" },
    ]);
  });

  test("that are in use are not removed", async () => {
    const replacing = importText(await company(), "Supplier\nV-100", {
      as: "suppliers",
      replace: true,
    });
    expect((await refusalsOf(replacing))[0]).toMatch(/^The replenishment .* There is no supplier/);
  });
});
