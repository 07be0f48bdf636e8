import { expect, test } from "vitest";
import { readCsv } from "@/lib/exchange/csv";
import { writeWorkbook } from "@/lib/exchange/workbook";
import { blankOrderValue, emptyCaller, refusal, rulesOf, valueOf } from "@/lib/testing/app";
import { countsOf, importSample, importText, orderValues } from "@/lib/testing/files";
import { applyFix } from "../changes/checks/apply-fix";
import { getFindings } from "../changes/checks/findings";
import { generateRelease } from "../changes/releases/generate-release";
import { saveFunction } from "../defaulting/functions";
import { findItem } from "../setup/items";
import { loadDraft } from "../setup/load-draft";

const HEAD =
  "ENTITY,ATTRIBUTE,CONDITION,VALIDATION_RULE,PRECEDENCE,ENABLED,SEQUENCE,SOURCE_TYPE,SOURCE_VALUE";

const listing = (...rows) => [HEAD, ...rows].join("\n");
const findingsOf = (caller, code) => getFindings(caller).filter((each) => each.code === code);
const enabledRules = (caller, attribute, entity?) =>
  rulesOf(caller, attribute, entity).filter(({ enabled }) => enabled);

test("the report accounts for every row of the listing", async () => {
  const caller = await emptyCaller();
  const { kind, entries, notices } = await importSample(caller, "ebs-listing.csv");

  const rows = Object.values(entries).flatMap((each) => each.flatMap((entry) => entry.rows ?? []));
  expect([kind.code, notices]).toEqual(["ebs-listing", []]);
  expect(rows.sort((a, b) => a - b)).toEqual(Array.from({ length: 18 }, (_, index) => index + 2));
  expect(entries.skipped).toMatchObject([
    { rows: [12], text: expect.stringContaining("Order Header has no such attribute") },
  ]);
});

test("its rules take the place of the shipped ones, in the draft only", async () => {
  const caller = await emptyCaller();
  await importSample(caller, "customers.csv");
  await countsOf(importSample(caller, "ebs-listing.csv"));

  expect(enabledRules(caller, "PAYMENT_TERMS").map(({ sources }) => sources)).toEqual([
    [
      { type: "relatedRecord", path: "BILL_TO.PAYMENT_TERMS" },
      { type: "relatedRecord", path: "CUSTOMER.PAYMENT_TERMS" },
      { type: "constant", value: "NET_15" },
    ],
  ]);
  expect(enabledRules(caller, "PRICING_DATE")).toMatchObject([{ seeded: true }]);
  expect(enabledRules(caller, "FOB", "LINE")).toMatchObject([
    { sources: [{ path: "PARENT.FOB" }] },
  ]);
  expect(
    loadDraft(caller).catalog.entities.get("LINE").attributesByCode.get("WAREHOUSE").sequence,
  ).toBe(40);
  expect(loadDraft(caller).catalog.profiles.get("XX_DEFAULT_SHIP_METHOD")).toMatchObject({
    object: "SHIPPING_METHOD",
    values: [],
  });

  const entered = { ORDER_SOURCE: "WEB", CUSTOMER: "00101" };
  expect(orderValues(caller, entered).SHIPPING_METHOD).toBe("EXPRESS");
  expect(orderValues(caller, entered, "live").SHIPPING_METHOD).toBe("GROUND");
});

test.each(["written", "disabled"])("PL/SQL blocks Generate until it is %s", async (way) => {
  const caller = await emptyCaller();
  await importText(
    caller,
    listing(
      "Order Header,FOB Point,Always,,1,Yes,1,PL/SQL API,XX_PKG.Get_Fob",
      "Order Header,FOB Point,Always,,1,Yes,2,Constant Value,PORT",
    ),
  );

  expect(refusal(generateRelease(caller, {}))).toEqual(["CHECK_FAILED"]);
  expect(blankOrderValue(caller, "draft", "FOB")).toBeNull();

  if (way === "disabled") {
    valueOf(applyFix(caller, findingsOf(caller, "UNWRITTEN_FUNCTION")[0]));
  } else {
    const [code, draft] = ["XX_PKG_GET_FOB", loadDraft(caller)];
    valueOf(
      saveFunction(caller, {
        code,
        name: "Our FOB",
        entity: "HEADER",
        body: 'return "ORIGIN";',
        version: draft.versions.get(`function:${code}`),
      }),
    );

    const again = await importText(
      caller,
      listing("Order Header,FOB Point,Always,,1,Yes,1,PL/SQL API,XX_PKG.Get_Fob"),
    );
    expect(again.counts.also).toBe(0);
    expect(blankOrderValue(caller, "draft", "FOB")).toBe("ORIGIN");
  }

  expect(valueOf(generateRelease(caller, {})).release).toBe(2);
});

test("each condition is flagged until it is confirmed", async () => {
  const caller = await emptyCaller();
  await importSample(caller, "ebs-listing.csv");

  const flagged = () => findingsOf(caller, "UNCONFIRMED_CONDITION");
  expect(
    flagged()
      .map(({ title }) => title)
      .sort(),
  ).toEqual(["Order Header › Web Order", "Order Line › Returns"]);

  valueOf(applyFix(caller, flagged()[0]));
  await importSample(caller, "ebs-listing.csv");
  expect(flagged()).toHaveLength(1);
});

test("a second sheet gives the full tests, and then there is nothing to confirm", async () => {
  const caller = await emptyCaller();
  const sheet = (name, text) => ({ name, rows: readCsv(text).rows });

  const workbook = await writeWorkbook([
    sheet(
      "Tests",
      "Entity,Condition,Group,Attribute,Operator,Value\nOrder Line,Big Return,1,Line Category,=,RETURN\nOrder Line,Big Return,1,Ordered Quantity,>=,100",
    ),
    sheet(
      "Listing",
      listing("Order Line,FOB,Big Return,Line Category=RETURN,1,Yes,1,Constant Value,Origin"),
    ),
  ]);
  await countsOf(importText(caller, workbook));

  expect(findItem(loadDraft(caller).items, "condition", "LINE", "BIG_RETURN").value).toMatchObject({
    unconfirmed: false,
    tests: [
      { attribute: "LINE_CATEGORY", value: "RETURN" },
      { attribute: "QUANTITY", operator: ">=", value: 100 },
    ],
  });
});

test("what cannot be carried over is never dropped in silence", async () => {
  const caller = await emptyCaller();

  const { entries } = await importText(
    caller,
    listing(
      "Order Header,FOB,Always,,1,Yes,1,Related Record,Deliver To.FOB",
      "Order Header,Warehouse,Always,,1,Yes,1,Constant Value,207",
      "Order Header,Request Date,Always,,1,Yes,1,System Variable,SYSDATE*2",
      "Order Header,Currency,Always,,1,Yes,1,Constant Value,",
      "Order Header,Currency,Odd,Conversion Type=User,2,Yes,1,Constant Value,USD",
      "Price Adjustment,Percent,Always,,1,Yes,1,Constant Value,5",
    ),
  );

  expect(entries.added.map(({ remark }) => remark)).toEqual([
    expect.stringContaining('nothing like "Deliver To.FOB"'),
    expect.stringContaining("There is no such Warehouse yet"),
    expect.stringContaining("Write the function"),
  ]);
  expect(entries.skipped.map(({ rows }) => rows[0])).toEqual([5, 6, 7]);
  expect(getFindings(caller).filter(({ severity }) => severity === "error")).toHaveLength(3);
});

test("a row that is repeated for each test of its condition gives all the tests, and its source once", async () => {
  const caller = await emptyCaller();
  const row = (test) => `Order Header,FOB,Web,${test},1,Yes,1,Constant Value,PORT`;
  await countsOf(importText(caller, listing(row("Order Source=WEB"), row("Currency=USD"))));

  expect(findItem(loadDraft(caller).items, "condition", "HEADER", "WEB").value).toMatchObject({
    unconfirmed: true,
    tests: [{ value: "WEB" }, { value: "USD" }],
  });
  expect(enabledRules(caller, "FOB")[0].sources).toHaveLength(1);
});

test("unnamed PL/SQL on two entities gets a function for each", async () => {
  const caller = await emptyCaller();
  const rows = ["Order Header", "Order Line"].map(
    (entity) => `${entity},Warehouse,Always,,5,Yes,1,PL/SQL API,`,
  );

  await countsOf(importText(caller, listing(...rows), { as: "ebs-listing" }));
  expect(
    loadDraft(caller)
      .setup.functions.flatMap(({ standsFor, entity }) => (standsFor ? entity : []))
      .sort(),
  ).toEqual(["HEADER", "LINE"]);
});
