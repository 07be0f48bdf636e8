import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { apiValue } from "@/lib/testing/api";
import { emptyCaller, valueOf } from "@/lib/testing/app";
import {
  countsOf,
  exported,
  importSample,
  importText,
  orderValues,
  refusalsOf,
} from "@/lib/testing/files";
import { saveField } from "../data/dictionary/save-dictionary";
import { saveRecord } from "../data/records/save-record";
import { recordLookup } from "../setup/record-lookup";
import { importFile } from "./import-file";

const as = "CUSTOMER";
const customer = (caller, key) => recordLookup(caller.db)("CUSTOMER", key);

test("customers are imported by their headings, with names for keys and keys as they are", async () => {
  const caller = await emptyCaller();

  expect(await countsOf(importSample(caller, "customers.csv"))).toEqual({ added: 4 });
  expect(customer(caller, "00101")).toMatchObject({
    name: "Brämwell Outfitters",
    PHONE: "+1 555 0140",
    PAYMENT_TERMS: "NET_30",
    UNITS_THIS_YEAR: 1250.5,
  });
  expect(customer(caller, "00104").active).toBe(false);
  expect(orderValues(caller, { CUSTOMER: "00102" }, "live").PAYMENT_TERMS).toBe("NET_45");
  expect(await countsOf(importSample(caller, "customers.csv"))).toEqual({ unchanged: 4 });
});

test("an update leaves absent columns alone, clears empty cells, and finds a record by name", async () => {
  const caller = await emptyCaller();
  await importSample(caller, "customers.csv");

  const report = await importText(caller, "Key,Phone,Payment Terms\n00101,,net_60\n", { as });
  expect(report.entries.changed[0].text).toBe(
    "Phone: +1 555 0140 → empty; Payment Terms: Net 30 → Net 60",
  );
  expect(customer(caller, "00101")).toMatchObject({
    name: "Brämwell Outfitters",
    FREIGHT_TERMS: "PREPAID",
  });
  expect(customer(caller, "00101").PHONE).toBeUndefined();

  expect(
    await countsOf(importText(caller, "Name,Active\nBRAMWELL OUTFITTERS,n\n", { as })),
  ).toEqual({ changed: 1 });
  expect(customer(caller, "00101")).toMatchObject({ name: "Brämwell Outfitters", active: false });
});

test("one bad row stops them all, and each error names its row, column and value", async () => {
  const caller = await emptyCaller();
  await importSample(caller, "customers.csv");

  const file = [
    "Key,Name,Payment Terms,Units This Year",
    "A,Good,Net 30,1",
    "B,Typo,Net 3O,",
    "C,NamedSetup,,many",
    "A,Again,,",
    "D,,,",
    "E,Smith,Jones,Net 30,2",
    "101,Brämwell Outfitters,,",
    ",Keyless,,",
  ];

  expect(await refusalsOf(importText(caller, file.join("\n"), { as }))).toEqual([
    'row 3: column Payment Terms, "Net 3O": No Payment Terms has this key or name.',
    'row 4: column Units This Year, "many": This is not a number. Write it like 1250.5.',
    'row 5: column Key, "A": Row 2 has this already. Keep one of the two.',
    expect.stringContaining("row 7: It has more cells than there are headings"),
    expect.stringContaining(
      'row 8: column Key, "101": This looks like 00101 without its leading zeros',
    ),
    expect.stringContaining("row 9: column Key: A new record needs a key"),
  ]);
  expect(customer(caller, "A")).toBeUndefined();
});

test("customers and sites that name each other come in one after the other", async () => {
  const caller = await emptyCaller();
  const customers = "Key,Name,Ship To\nC1,First,S1\n";

  expect((await importText(caller, customers, { as })).hasUnknown).toBe(true);
  await countsOf(importText(caller, customers, { as, allowUnknown: true }));
  await countsOf(importText(caller, "Key,Name,Customer\nS1,Yard,First\n", { as: "sites" }));

  expect(orderValues(caller, { CUSTOMER: "C1" }).SHIP_TO).toBe("S1");
});

test("a record may name another in its own file, but no name that two records have", async () => {
  const caller = await emptyCaller();
  valueOf(saveField(caller, { owner: as, name: "Group", type: "reference", object: as }));

  await countsOf(
    importText(caller, "Key,Name,Group\n1,Twin,Mother\n2,Twin,3\n3,Mother,\n", { as }),
  );
  expect([customer(caller, "1").GROUP, customer(caller, "2").GROUP]).toEqual(["3", "3"]);

  expect(
    await refusalsOf(importText(caller, "Key,Name,Customer\nS,Yard,Twin\n", { as: "SITE" })),
  ).toEqual([expect.stringContaining("Give the key instead: 1, 2.")]);
});

test("a check writes nothing, and an import is refused if it is no longer what was reviewed", async () => {
  const caller = await emptyCaller();
  const file = "Key,Name\nA,First\n";

  const { fingerprint, committed } = await importText(caller, file, { as, commit: false });
  expect([committed, customer(caller, "A")]).toEqual([false, undefined]);

  valueOf(saveRecord(caller, { object: as, key: "A", name: "Theirs" }));
  expect(await refusalsOf(importText(caller, file, { as, reviewed: fingerprint }))).toEqual([
    expect.stringContaining("Something changed"),
  ]);
  expect(customer(caller, "A").name).toBe("Theirs");
});

test("what a file holds is asked, unless its headings or its name make that plain", async () => {
  const caller = await emptyCaller();
  const file = "Key,Name,Colour\nN,North,red\n";

  expect((await importText(caller, file, { fileName: "list.csv" })).problem.option).toBe("as");

  const report = await importText(caller, file, { fileName: "Warehouses (2).csv" });
  expect([report.kind.code, report.notices]).toEqual([
    "WAREHOUSE",
    ['Columns that are not imported: "Colour".'],
  ]);
});

test("a whole card number is refused, and not repeated", async () => {
  const file = "Key,Name,Card Last Four Digits\nA,First,4111111111111111\n";

  expect(await refusalsOf(importText(await emptyCaller(), file, { as }))).toEqual([
    "row 2: column Card Last Four Digits: Card Last Four Digits takes at most 4 characters.",
  ]);
});

test("a viewer may not import", async () => {
  const caller = await emptyCaller();
  const viewer = { ...caller, actor: { ...caller.actor, role: "viewer" } };

  expect(await refusalsOf(importSample(viewer, "customers.csv"))).toEqual([
    expect.stringContaining("may not"),
  ]);
});

test("progress goes from reading over checking to saving", async () => {
  const stages = [];
  const rows = Array.from({ length: 4500 }, (_, index) => `K${index},Name ${index}`);

  await importFile(
    await emptyCaller(),
    Buffer.from(["Key,Name", ...rows].join("\n")),
    { as, commit: true },
    ({ stage }) => stages.push(stage),
  );
  expect(stages).toEqual(["reading", "checking", "checking", "saving", "saving", "saving"]);
});

test("an empty cell refers to no record, even if a row has no name", async () => {
  const caller = await emptyCaller();
  const field = { code: "PARENT", name: "Parent", type: "reference", object: "CUSTOMER" };

  valueOf(saveField(caller, { owner: "CUSTOMER", ...field }));
  await countsOf(importText(caller, "Key,Name,Parent\nEU,Europe,\nNL,Holland,Europe\n", { as }));
  await countsOf(importText(caller, "Key,Name,Parent\nEU,Europe,\nNL,,\n", { as }));

  expect(["EU", "NL"].map((key) => customer(caller, key).PARENT)).toEqual([undefined, undefined]);
});

test("a file that is cut off is refused, and other short rows are told of", async () => {
  const caller = await emptyCaller();

  expect(await refusalsOf(importText(caller, "Key,Name,Phone\nA,Alder,1\nB,Bir", { as }))).toEqual([
    expect.stringContaining("ends in the middle of row 3"),
  ]);
  expect(await importText(caller, "Key,Name,Phone\nA,Alder\nB,Birch,2", { as })).toMatchObject({
    committed: true,
    notices: [expect.stringContaining("from row 2 on")],
  });
});

test("a key that a workbook holds as a long number is refused", async () => {
  const rows = [
    ["Key", "Name"],
    [1234567890123456, "Alder"],
  ];
  // Our own writer would keep the digits, as text.
  const workbook = await writeExcelFile([{ sheet: "Customers", data: rows }]).toBuffer();

  expect(await refusalsOf(importText(await emptyCaller(), workbook, { as }))).toEqual([
    expect.stringMatching(/1234567890123456.*only 15 digits/),
  ]);
});

test("a review is void after a change to a record that its report had no room for", async () => {
  const caller = await emptyCaller();
  const file = (name) =>
    `Key,Name\n${Array.from({ length: 300 }, (_, key) => `K${key},${name}\n`).join("")}`;

  await importText(caller, file("Old"), { as });
  const { fingerprint } = await importText(caller, file("New"), { as, commit: false });
  await importText(caller, "Key,Name\nK250,A colleague's\n", { as });

  expect(await refusalsOf(importText(caller, file("New"), { as, reviewed: fingerprint }))).toEqual([
    expect.stringContaining("changed while you were reviewing"),
  ]);
});

test("an export comes back unchanged with a fed key whose accent stands apart, and a field named Active", async () => {
  const caller = await emptyCaller();
  const setup = JSON.parse(await exported(caller, "setup"));

  setup.objects
    .find(({ code }) => code === "CUSTOMER")
    .fields.push({ code: "TRADING", name: "Active", type: "text" });
  await countsOf(importText(caller, JSON.stringify(setup)));
  await apiValue(caller, "/records/CUSTOMER", {
    records: [{ key: "Cafe\u0301", name: "Corner", fields: { TRADING: "Often" } }],
  });

  expect(await countsOf(importText(caller, await exported(caller, as), { as }))).toEqual({
    unchanged: 1,
  });
});
