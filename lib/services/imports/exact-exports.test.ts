import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCsv } from "@/lib/exchange/csv";
import { apiValue, callApi } from "@/lib/testing/api";
import { emptyCaller, newCaller, newRule, valueOf } from "@/lib/testing/app";
import { countsOf, exported, importText, readWorkbook } from "@/lib/testing/files";
import { saveField, saveObject } from "../data/dictionary/save-dictionary";
import { saveCondition } from "../defaulting/conditions";
import { saveLookupTable } from "../defaulting/lookup-tables";
import { saveRule } from "../defaulting/rules/save-rule";

const AWKWARD = [
  ...[
    "a\0b",
    "\0",
    " padded ",
    " ",
    "\tx\n",
    "a\r\nb",
    "a\rb",
    "\u200Bx\uFEFF",
    "x\u001A",
    "\u0001",
  ],
  ...["Zoë", "Zoe\u0308", "\u212B", "\u1112\u1161\u11AB", "\uD83D", "x\uDE00", "\uFFFF", "😀"],
  ...[
    "#N/A",
    "1.23E+15",
    "\\u{41}",
    "\\u{5C}u{41}",
    "_x0000_",
    "=1",
    "'=1",
    '="0"',
    'a, "b" ;c',
    "007",
  ],
];

const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: fc.constantFrom(...AWKWARD), minLength: 1, maxLength: 3 }),
  fc.string({ unit: "binary", minLength: 1, maxLength: 6 }),
);
const filled = text.filter((each) => each.trim() !== "");
const sample = (arbitrary) => fc.sample(arbitrary, { seed: 2027, numRuns: 600 });

/** Exports from one database, and expects no change there, and the same export from the other. */
async function carry(from, to, what, format?) {
  const file = await exported(from, what, format);

  expect(Object.keys(await countsOf(importText(from, file, { as: what })))).toEqual(["unchanged"]);
  await countsOf(importText(to, file, { as: what }));
  return file;
}

test("a key with half of a character is refused", async () => {
  const records = [{ key: "A\uD83D", name: "Cut off" }];
  const { body } = await callApi(await emptyCaller(), "/records/CUSTOMER", { records });

  expect(body).toMatchObject({ status: 400, problems: [{ path: "records[0].key" }] });
});

describe.each(["csv", "xlsx"])("through %s", (format) => {
  test("any records that the feed takes come back as they are", async () => {
    const [from, to] = [await emptyCaller(), await emptyCaller()];

    for (const caller of [from, to]) {
      valueOf(saveObject(caller, { name: "Odd\0 thing", wantedCode: "THING" }));

      for (const [wantedCode, name, type] of [
        ["TEXT", "No\0te", "text"],
        ["MORE", "Name [part 2]", "text"],
        ["NUMBER", "Number", "number"],
        ["DATE", "Date", "date"],
      ])
        valueOf(saveField(caller, { owner: "THING", wantedCode, name, type }));
    }

    const fields = fc.record({
      TEXT: text,
      MORE: text,
      NUMBER: fc.oneof(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.constant(0.1 + 0.2),
        fc.maxSafeInteger(),
      ),
      DATE: fc.constantFrom("0000-01-01", "0001-01-01", "1899-12-31", "9999-12-31"),
    });
    await apiValue(from, "/records/THING", {
      records: sample(
        fc.record({ key: filled.filter((key) => key.isWellFormed()), name: filled, fields }),
      ),
    });

    await carry(from, to, "THING", format);
    expect(await apiValue(to, "/records/THING")).toEqual(await apiValue(from, "/records/THING"));
  });

  test("any supply that the feed takes comes back as it is", async () => {
    const [from, to] = [await newCaller(), await newCaller()];
    const items = ["A\0B", "Zoë", "Zoe\u0308"];

    for (const caller of [from, to])
      await apiValue(caller, "/records/ITEM", {
        records: items.map((key) => ({ key, name: key, fields: { UOM: "EA" } })),
      });

    const row = fc.record({
      item: fc.constantFrom(...items),
      warehouse: fc.constant("M1"),
      quantity: fc.double({ min: 1e-9, max: 1e11, noNaN: true }),
      reference: text,
    });
    await apiValue(from, "/supply-demand", { supply: sample(row) });

    await carry(from, to, "supply-demand", format);
    expect(await exported(to, "supply-demand", "csv")).toBe(
      await exported(from, "supply-demand", "csv"),
    );
  });

  test("any rows of a lookup table come back as they are", async () => {
    const [from, to] = [await emptyCaller(), await emptyCaller()];
    const table = { entity: "HEADER", name: "Notes", keys: ["PO_NUMBER"], type: "text" };
    const rows = [
      ...[...new Set(sample(text))].map((key) => ({ keys: [key], value: `${key}${key}` })),
      { keys: ["k".repeat(40_000)], value: "v".repeat(70_000) },
      { keys: ["Customer PO"], value: "Value" },
    ];

    valueOf(saveLookupTable(from, { ...table, rows }));
    valueOf(saveLookupTable(to, { ...table, rows: [] }));

    await carry(from, to, "lookup:NOTES", format);
    expect(await exported(to, "setup")).toBe(await exported(from, "setup"));
  });

  test("a long list is cut into cells that Excel can hold, and comes back whole", async () => {
    const [from, to] = [await emptyCaller(), await emptyCaller()];
    const value = Array.from({ length: 6000 }, (_, n) => `-PO ${n} ${AWKWARD[n % AWKWARD.length]}`);
    const tests = [{ attribute: "PO_NUMBER", operator: "in", value }];

    valueOf(saveCondition(from, { entity: "HEADER", name: "Listed", tests }));

    // A CSV file holds the first sheet, which has the rules.
    for (const [index, long] of [
      "😀".repeat(20_000),
      " =\0\r".repeat(9000),
      "1".repeat(70_000),
    ].entries()) {
      const sources = [{ type: "constant", value: long }];
      valueOf(saveRule(from, newRule("SHIPPING_INSTRUCTIONS", sources, { precedence: index })));
    }

    const file = await carry(from, to, "rules", format);
    const sheets = format === "csv" ? [readCsv(file)] : await readWorkbook(file);
    const lengths = sheets.flatMap(({ rows }) => rows.flat().map((cell) => String(cell).length));

    expect(Math.max(...lengths)).toBeLessThan(32_767);
    expect((await importText(to, file)).notices).toEqual([]);

    const [was, is] = [await exported(from, "setup"), await exported(to, "setup")].map(JSON.parse);
    expect(is.rules).toEqual(was.rules);
    if (format === "xlsx") expect(is.conditions).toEqual(was.conditions);
  });
});
