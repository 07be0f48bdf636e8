import { expect, test } from "vitest";
import { constant } from "@/lib/engine/testing/orders";
import { priceRequest } from "@/lib/testing/api";
import {
  addLongList,
  blankOrderValue,
  newCaller,
  newRule,
  refusal,
  valueOf,
} from "@/lib/testing/app";
import { countsOf, exported, importText } from "@/lib/testing/files";
import { saveCondition } from "../../defaulting/conditions";
import { saveRule } from "../../defaulting/rules/save-rule";
import { deletePriceLine, savePriceLine } from "../../pricing/price-lines/revise-line";
import { searchPriceLines } from "../../pricing/price-lines/search-lines";
import { getModifiersScreen } from "../../pricing/setup/queries";
import { saveModifier } from "../../pricing/setup/save-lists";
import { deleteItem } from "../../setup/delete-item";
import { getStatus } from "../../setup/status";
import { searchAudit } from "../search-audit";
import { compareReleases } from "./compare-releases";
import { discardChanges } from "./discard-changes";
import { generateRelease } from "./generate-release";
import { getChangesScreen } from "./queries";
import { restoreRelease } from "./restore-release";

const changes = (caller) => getChangesScreen(caller, {}).changes.rows;
const discard = (caller, title?) =>
  discardChanges(caller, {
    key: changes(caller).find((each) => each.title === title)?.key,
    revision: getStatus(caller).revision,
  });
const lines = (caller, search = "") =>
  valueOf(searchPriceLines(caller, { list: "CORPORATE", search })).rows;

const livePrices = (caller) =>
  valueOf(
    priceRequest(caller, {
      requestType: "ONT",
      header: { values: { PRICE_LIST: "CORPORATE" } },
      lines: ["AS54999", "DS27040", "KB10010"].map((ITEM) => ({ values: { ITEM } })),
    }),
  ).lines.map(({ listPrice }) => listPrice);

/** Changes a price, deletes one and adds one. */
function editPrices(caller) {
  const list = "CORPORATE";
  const [changed] = lines(caller, "AS54999");

  valueOf(
    savePriceLine(caller, {
      list,
      id: changed.id,
      version: changed.version,
      ...changed.line,
      price: "1900",
    }),
  );
  valueOf(deletePriceLine(caller, { list, ...lines(caller, "DS27040")[0] }));
  valueOf(
    savePriceLine(caller, {
      list,
      product: { attribute: "ITEM.NUMBER", value: "KB10010" },
      price: "40",
    }),
  );
}

test("one change is discarded, but not from under another that needs it", async () => {
  const caller = await newCaller();
  const tests = [{ attribute: "ORDER_SOURCE", operator: "=", value: "WEB" }];
  const { code } = valueOf(saveCondition(caller, { entity: "HEADER", name: "Web", tests }));
  valueOf(saveRule(caller, newRule("FOB", [constant("PORT")], { condition: code })));

  expect(changes(caller)[0].by).toContain("Local user");
  expect(discard(caller, "Order Header › Web").problems[0].text).toContain(
    "the rule Order Header › FOB",
  );

  valueOf(discard(caller, "Order Header › FOB"));
  expect(changes(caller).map(({ title }) => title)).toEqual(["Order Header › Web"]);
  expect(searchAudit(caller, { search: "discarded fob local" }).total).toBe(1);
});

test("discarding all brings back deleted lists and lines, and is refused if the draft has moved", async () => {
  const caller = await newCaller();
  const before = lines(caller).map(({ line }) => line);
  const { revision } = getStatus(caller);

  editPrices(caller);
  addLongList(caller, 3);
  valueOf(
    deleteItem(
      caller,
      getModifiersScreen(caller, {}).lists.find(({ code }) => code === "PROMOTIONS"),
    ),
  );

  expect(changes(caller).find(({ title }) => title === "Corporate").by).not.toBeUndefined();
  expect(refusal(discardChanges(caller, { revision }))).toEqual(["CONFLICT"]);
  expect(refusal(discard(caller, "Promotions › Laptop launch"))).toEqual(["IN_USE"]);

  valueOf(discard(caller));
  expect([changes(caller), lines(caller).map(({ line }) => line)]).toEqual([[], before]);
});

test("discarding a part leaves the rest of the draft", async () => {
  const caller = await newCaller();
  const discardPart = (scope) =>
    valueOf(discardChanges(caller, { scope, revision: getStatus(caller).revision }));

  editPrices(caller);
  valueOf(saveRule(caller, newRule("FOB", [constant("PORT")])));
  valueOf(saveRule(caller, newRule("PO_NUMBER", [constant("None")])));

  discardPart({ entity: "HEADER", attribute: "PO_NUMBER" });
  expect(
    changes(caller)
      .map(({ title }) => title)
      .sort(),
  ).toEqual(["Corporate", "Order Header › FOB"]);

  discardPart({ pricing: true });
  expect(changes(caller).map(({ title }) => title)).toEqual(["Order Header › FOB"]);
});

test("an amount with more zeros at its end is no change to review", async () => {
  const caller = await newCaller();
  const longer = (amount) => Number(amount).toFixed(4);
  const [{ id, version, line }] = lines(caller, "AS54999");
  const list = "CUSTOMER_DISCOUNTS";

  function reviseDiscount(fields) {
    const { rows } = getModifiersScreen(caller, { selected: list }).modifiers;
    const modifier = rows.find(({ code }) => code === "DISTRIBUTOR");
    valueOf(saveModifier(caller, { ...modifier, list, value: longer(modifier.value), ...fields }));
  }

  valueOf(
    savePriceLine(caller, { list: "CORPORATE", id, version, ...line, price: longer(line.price) }),
  );
  reviseDiscount({});
  expect(changes(caller)).toEqual([]);

  reviseDiscount({ name: "Trade discount" });
  expect(changes(caller)[0].details.map(({ label }) => label)).not.toContain("Value");

  valueOf(generateRelease(caller, {}));
  expect(changes(caller)).toEqual([]);
});

test("a restore is a new release with the old rules and prices, and leaves the draft", async () => {
  const caller = await newCaller();
  const first = livePrices(caller);

  editPrices(caller);
  valueOf(saveRule(caller, newRule("FOB", [constant("PORT")])));
  valueOf(generateRelease(caller, {}));
  expect(livePrices(caller)).toEqual(["1900", null, "40"]);

  expect(refusal(restoreRelease(caller, { release: 1, live: 1 }))).toEqual(["CONFLICT"]);
  expect(valueOf(restoreRelease(caller, { release: 1, live: 2 }))).toEqual({ release: 3 });
  expect(searchAudit(caller, { search: "restored" }).rows).toMatchObject([
    { summary: "Restored release 1 as release 3" },
  ]);
  expect([
    livePrices(caller),
    blankOrderValue(caller, "live", "FOB"),
    blankOrderValue(caller, "draft", "FOB"),
  ]).toEqual([first, "ORIGIN", "PORT"]);

  const summary = (all) => all.map(({ deed, title, lines }) => [deed, title, lines?.count]).sort();
  const expected = [
    ["Added", "Order Header › FOB", undefined],
    ["Changed", "Corporate", 3],
  ];

  expect(compareReleases(caller, { from: "1", to: "3" }).changes.rows).toEqual([]);
  expect([
    summary(compareReleases(caller, { to: "2" }).changes.rows),
    summary(changes(caller)),
  ]).toEqual([expected, expected]);

  valueOf(generateRelease(caller, {}));
  expect([livePrices(caller), changes(caller)]).toEqual([["1900", null, "40"], []]);
});

test("a review shows a changed field that the item's sentence leaves out, and no other", async () => {
  const caller = await newCaller();
  const tests = [{ group: 1, attribute: "FOB", operator: "isEmpty" }];
  const saved = valueOf(saveCondition(caller, { entity: "HEADER", name: "No FOB", tests }));
  valueOf(generateRelease(caller, {}));

  const edited = {
    name: "Lacks FOB",
    description: "For exports",
    tests: [{ ...tests[0], operator: "isNotEmpty" }],
  };
  valueOf(saveCondition(caller, { ...saved, entity: "HEADER", ...edited }));

  expect(getChangesScreen(caller, {}).changes.rows[0].details).toEqual([
    { label: "Name", live: "No FOB", draft: "Lacks FOB" },
    { label: "Description", live: "None", draft: "For exports" },
  ]);
});

test("hundreds of changes come a page at a time, and their log stays short", async () => {
  const caller = await newCaller();
  const setup = JSON.parse(await exported(caller, "setup"));

  for (let number = 1; number <= 230; number++)
    setup.profiles.push({ code: `OPTION_${number}`, name: `Option ${number}`, type: "text" });
  await countsOf(importText(caller, JSON.stringify(setup)));

  const { changes: last } = getChangesScreen(caller, {}, { page: "10" });
  expect([last.total, last.rows.length]).toEqual([230, 5]);

  const { log } = valueOf(generateRelease(caller, {}));
  expect(log[200].text).toBe("Compare Releases lists 30 more changes.");
  expect(compareReleases(caller, { page: "10" }).changes.rows).toHaveLength(5);
});
