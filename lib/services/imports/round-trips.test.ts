import { eq } from "drizzle-orm";
import fc from "fast-check";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { records } from "@/db/schema/data";
import { toDate } from "@/lib/engine/model/days";
import { readCsv, writeCsv } from "@/lib/exchange/csv";
import { writeWorkbook } from "@/lib/exchange/workbook";
import { emptyCaller, newRule, valueOf } from "@/lib/testing/app";
import { countsOf, exported, importText, readWorkbook } from "@/lib/testing/files";
import { discardChanges } from "../changes/releases/discard-changes";
import { saveField, saveObject } from "../data/dictionary/save-dictionary";
import { saveRecord } from "../data/records/save-record";
import { saveCondition } from "../defaulting/conditions";
import { saveRule } from "../defaulting/rules/save-rule";
import { loadDraft } from "../setup/load-draft";

const RUNS = { seed: 2027, numRuns: 4 * Number(process.env.FUZZ_RUNS ?? 1), endOnFailure: true };

const AWKWARD = [
  "=1+1",
  "+SUM(A1)",
  "-2",
  "@cmd",
  "'=x",
  "''",
  '="007"',
  "007",
  "1,234",
  'say "hi"',
  "a;b",
  "x\ny",
  "_x000A_",
  "__proto__",
  "TRUE",
  "Zoë",
];

/** Any text that a form can store. */
const text = fc
  .oneof(
    fc.constantFrom(...AWKWARD),
    fc.string({ unit: "grapheme", maxLength: 8 }),
    fc.string({ maxLength: 8 }),
  )
  .map((each) => each.trim().normalize())
  .filter(Boolean);

const number = fc.integer({ min: -5_000_000, max: 5_000_000 }).map((each) => each / 1000);
const day = fc.integer({ min: 0, max: 40_000 }).map(toDate);

test("text that starts like a formula is text in every format, and comes back as it was", async () => {
  const rows = [["A"], ["=1+1"], ["+1"], ["-1"], ["@x"], ["'=1"], [-1]];

  expect(writeCsv(rows)).toBe("A\n'=1+1\n'+1\n'-1\n'@x\n''=1\n-1\n");
  expect(readCsv(writeCsv(rows)).rows).toEqual(rows.map((row) => row.map(String)));

  const workbook = await writeWorkbook([{ name: "S", rows }]);
  expect(Buffer.from(unzipSync(workbook)["xl/worksheets/sheet1.xml"]).toString()).not.toContain(
    "<f",
  );
  expect((await readWorkbook(workbook))[0].rows).toEqual(rows);
});

test.each(["csv", "xlsx"])(
  "any records go through %s into another database unharmed",
  async (format) => {
    const [from, to] = [await emptyCaller(), await emptyCaller()];

    for (const caller of [from, to]) {
      valueOf(saveObject(caller, { name: "Thing" }));
      for (const type of ["text", "number", "date", "boolean"])
        valueOf(saveField(caller, { owner: "THING", name: type, type }));
    }

    const fields = fc.record(
      { TEXT: text, NUMBER: number, DATE: day, BOOLEAN: fc.boolean() },
      { requiredKeys: [] },
    );
    const record = fc.record({ key: text, name: text, active: fc.boolean(), fields });
    const stored = ({ db }) =>
      db.select().from(records).where(eq(records.object, "THING")).orderBy(records.key).all();

    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(record, {
          selector: ({ key }) => key,
          minLength: 1,
          maxLength: 20,
          size: "max",
        }),
        async (all) => {
          for (const { db } of [from, to])
            db.delete(records).where(eq(records.object, "THING")).run();
          for (const each of all) valueOf(saveRecord(from, { object: "THING", ...each }));

          const file = await exported(from, "THING", format);

          expect(await countsOf(importText(from, file, { as: "THING" }))).toEqual({
            unchanged: all.length,
          });
          expect(await countsOf(importText(to, file, { as: "THING" }))).toEqual({
            added: all.length,
          });
          expect(stored(to)).toEqual(stored(from));
        },
      ),
      RUNS,
    );
  },
);

const validationRule = fc.oneof(
  fc.record({
    attribute: fc.constant("PO_NUMBER"),
    operator: fc.constantFrom("=", "!=", "<"),
    value: text,
  }),
  fc.record({
    attribute: fc.constant("CUSTOMER.PHONE"),
    operator: fc.constantFrom("in", "notIn"),
    value: fc.array(text, { minLength: 1, maxLength: 3 }),
  }),
  fc.record({
    attribute: fc.constant("CUSTOMER.UNITS_THIS_YEAR"),
    operator: fc.constantFrom(">=", "<="),
    value: number,
  }),
  fc.record({
    attribute: fc.constant("CUSTOMER.UNITS_THIS_YEAR"),
    operator: fc.constant("in"),
    value: fc.array(number, { minLength: 1, maxLength: 3 }),
  }),
  fc.record({
    attribute: fc.constant("ORDERED_DATE"),
    operator: fc.constantFrom("<", ">"),
    value: day,
  }),
  fc.record({
    attribute: fc.constant("FOB"),
    operator: fc.constant("="),
    value: fc.constantFrom("PORT", "ORIGIN"),
  }),
  fc.record({
    attribute: fc.constant("ORDER_TYPE.INTERNAL"),
    operator: fc.constant("="),
    value: fc.boolean(),
  }),
  fc.record({
    attribute: fc.constant("SHIP_TO"),
    operator: fc.constantFrom("isEmpty", "isNotEmpty"),
  }),
);

const source = fc.oneof(
  text.map((value) => ({ type: "constant", value })),
  fc.constantFrom(
    { type: "sameRecord", attribute: "PO_NUMBER" },
    { type: "relatedRecord", path: "SHIP_TO.CUSTOMER.name" },
    { type: "systemVariable", expression: "USER" },
    { type: "profile", profile: "QP_SET_REQUEST_NAME" },
    { type: "function", function: "ORDER_NUMBER", entity: "LINE", attribute: "PO_NUMBER" },
    { type: "dictionary" },
    { type: "dictionary", entity: "LINE", attribute: "PO_NUMBER" },
  ),
);

const rule = fc.record({
  enabled: fc.boolean(),
  sources: fc.array(source, { minLength: 1, maxLength: 4 }),
  description: text,
  tests: fc.array(
    fc.tuple(validationRule, fc.nat(2)).map(([each, group]) => ({ ...each, group })),
    { minLength: 1, maxLength: 4 },
  ),
});

test.each(["setup", "rules"])(
  "any rules go through the %s file into another database unharmed",
  async (what) => {
    const [from, to] = [await emptyCaller(), await emptyCaller()];

    await fc.assert(
      fc.asyncProperty(fc.array(rule, { minLength: 1, maxLength: 4 }), async (rules) => {
        for (const caller of [from, to])
          valueOf(discardChanges(caller, { revision: loadDraft(caller).revision }));

        rules.forEach(({ description, tests, sources, enabled }, precedence) => {
          const { code } = valueOf(
            saveCondition(from, {
              entity: "HEADER",
              name: `=Case ${precedence}`,
              description,
              tests,
            }),
          );
          valueOf(
            saveRule(
              from,
              newRule("SHIPPING_INSTRUCTIONS", sources, { condition: code, precedence, enabled }),
            ),
          );
        });

        const file = await exported(from, what);

        expect(Object.keys(await countsOf(importText(from, file)))).toEqual(["unchanged"]);
        await countsOf(importText(to, file));
        expect(await exported(to, "setup")).toBe(await exported(from, "setup"));
      }),
      RUNS,
    );
  },
  60_000,
);
