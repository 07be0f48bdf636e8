import { drizzle } from "drizzle-orm/better-sqlite3";
import { expect, test } from "vitest";
import { constant } from "@/db/seed/builders";
import { priceRequest } from "@/lib/testing/api";
import { addLongList, newCaller, newRule, refusal, valueOf } from "@/lib/testing/app";
import { generateRelease } from "../../changes/releases/generate-release";
import { getChangesScreen } from "../../changes/releases/queries";
import { saveRule } from "../../defaulting/rules/save-rule";
import { deleteItem } from "../../setup/delete-item";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { storedLines } from "../../setup/price-lines/stored-lines";
import { getStatus } from "../../setup/status";
import { getFormulasScreen } from "../setup/queries";
import { savePriceList } from "../setup/save-lists";
import { deletePriceLine, savePriceLine } from "./revise-line";
import { searchPriceLines } from "./search-lines";

const product = { attribute: "ITEM.NUMBER", value: "AS54999" };
const search = (caller, text, list = "CORPORATE", page?) =>
  valueOf(searchPriceLines(caller, { list, search: text, page }));

function reprice(caller, price) {
  const [{ id, version, line }] = search(caller, "alder").rows;
  return savePriceLine(caller, { ...line, list: "CORPORATE", id, version, price });
}

test("a changed line is listed, goes live with its list, and leaves the old release as it was", async () => {
  const caller = await newCaller();
  const pricesIn = (release?) =>
    storedLines(caller.db, release)
      .find("CORPORATE", product)
      .map(({ price }) => price);
  valueOf(reprice(caller, "1900"));

  expect(getChangesScreen(caller, {}).changes.rows).toMatchObject([
    {
      title: "Corporate",
      lines: {
        count: 1,
        first: [
          { live: expect.stringContaining("1,850.00"), draft: expect.stringContaining("1,900.00") },
        ],
      },
    },
  ]);
  expect([pricesIn(1), pricesIn()]).toEqual([["1850"], ["1900"]]);

  valueOf(generateRelease(caller, {}));
  valueOf(deletePriceLine(caller, { ...search(caller, "alder").rows[0], list: "CORPORATE" }));
  valueOf(generateRelease(caller, {}));

  expect([1, 2, 3].map(pricesIn)).toEqual([["1850"], ["1900"], []]);
  expect(getStatus(caller).changesNotLive).toBe(0);
});

test("a line that is put back is no change", async () => {
  const caller = await newCaller();

  for (const price of ["1900", "1850"]) valueOf(reprice(caller, price));
  expect(getStatus(caller).changesNotLive).toBe(0);
});

test("a bad line is refused at its field, and a stale edit is caught", async () => {
  const caller = await newCaller();
  const [opened] = search(caller, "alder").rows;
  const add = (line) => refusal(savePriceLine(caller, { list: "CORPORATE", product, ...line }));

  expect([
    add({ price: "1,900" }),
    add({}),
    add({ price: "1", uom: "EA" }),
    add({ price: "1", startDate: "2027-02-01", endDate: "2027-01-01" }),
  ]).toEqual([
    ["INVALID_VALUE price"],
    ["INVALID_VALUE price"],
    ["DUPLICATE_CODE product.value"],
    ["INVALID_VALUE endDate"],
  ]);

  valueOf(reprice(caller, "1900"));
  expect(
    savePriceLine(caller, { ...opened.line, ...opened, list: "CORPORATE", product, price: "5" })
      .conflict.theirs,
  ).toContain("1,900.00");
});

test("a list is copied and deleted with its lines, and what only a line uses cannot be deleted", async () => {
  const caller = await newCaller();
  const copy = valueOf(
    savePriceList(caller, { name: "Copy", currency: "USD", copyOf: "CORPORATE" }),
  );
  const formula = getFormulasScreen(caller).formulas.find(({ code }) => code === "RACK_FINISH");

  expect(search(caller, "", copy.code).total).toBe(11);
  expect(deleteItem(caller, formula).problems[0].text).toContain(
    "the price list Corporate and the price list Copy",
  );

  valueOf(generateRelease(caller, {}));
  valueOf(deleteItem(caller, { key: `priceList:${copy.code}`, version: copy.version }));
  valueOf(generateRelease(caller, {}));

  expect(
    [2, 3].map((release) => storedLines(caller.db, release).find(copy.code, product).length),
  ).toEqual([1, 0]);
});

test("a list of 100,000 lines is paged, searched and priced by index, and other edits leave it alone", async () => {
  const caller = await newCaller();
  addLongList(caller, 100_000);
  valueOf(generateRelease(caller, {}));

  expect(search(caller, "", "LONG", "4000").rows.at(-1).product).toBe("PART099999");
  expect(search(caller, "part04321", "LONG").total).toBe(10);

  // A connection that notes each statement, so that its plan can be asked for.
  const statements = [];
  const logger = { logQuery: (query, params) => statements.push({ query, params }) };
  const watched = {
    ...caller,
    db: drizzle({ client: caller.db.$client, casing: "snake_case", logger }),
  };

  const order = {
    requestType: "ONT",
    header: { values: { PRICE_LIST: "LONG" } },
    lines: [{ values: { ITEM: "PART054321" } }],
  };
  expect(valueOf(priceRequest(watched, order)).total).toBe("322.00");

  const plans = statements
    .filter(({ query }) => query.includes("price_lines"))
    .flatMap(({ query, params }) =>
      caller.db.$client.prepare(`explain query plan ${query}`).all(params),
    )
    .map(({ detail }) => detail);

  expect(plans.join()).toContain("(list=? AND attribute=? AND value=?)");
  expect(plans.filter((plan) => plan.startsWith("SCAN"))).toEqual([]);

  const books = () => [loadDraft(watched), loadLive(watched)].map(({ pricing }) => pricing.book);
  const before = books();
  statements.length = 0;

  valueOf(saveRule(watched, newRule("FOB", [constant("PORT")])));
  expect(statements.filter(({ query }) => /price_lines|modifiers/.test(query))).toEqual([]);

  valueOf(generateRelease(watched, {}));
  books().forEach((book, index) => expect(book).toBe(before[index]));
});
