import { expect, test } from "vitest";
import { constant } from "@/db/seed/builders";
import { laptops, priceRequest } from "@/lib/testing/api";
import { blankOrderValue, newCaller, newRule, refusal, valueOf } from "@/lib/testing/app";
import { generateRelease } from "../../changes/releases/generate-release";
import { getChangesScreen } from "../../changes/releases/queries";
import { saveRule } from "../../defaulting/rules/save-rule";
import { deleteItem } from "../../setup/delete-item";
import { getStatus } from "../../setup/status";
import { getLinksScreen } from "./links-screen";
import { getContextsScreen, getTransactionEntitiesScreen } from "./queries";
import { saveContext, savePricingAttribute, saveTransactionEntity } from "./save-attributes";
import { saveLink } from "./save-link";
import { saveModifier, saveModifierList, savePriceList } from "./save-lists";

const linkOf = (caller, attribute) =>
  getLinksScreen(caller, "ORDFUL").links.find((link) => link.attribute === attribute);
const contextOf = (caller, code) =>
  getContextsScreen(caller).contexts.find((context) => context.code === code);

test("a new price list can be defaulted at once, and goes live with the rule that names it", async () => {
  const caller = await newCaller();
  const { code } = valueOf(
    savePriceList(caller, { name: "Swiss", currency: "EUR", terms: { PAYMENT_TERMS: "NET_15" } }),
  );
  valueOf(saveRule(caller, newRule("PRICE_LIST", [constant(code)])));

  expect(
    ["CURRENCY", "PAYMENT_TERMS"].map((each) => blankOrderValue(caller, "draft", each)),
  ).toEqual(["EUR", "NET_15"]);

  valueOf(
    generateRelease(caller, {
      override: "On purpose",
      scope: { entity: "HEADER", attribute: "PRICE_LIST" },
    }),
  );
  expect(blankOrderValue(caller, "live", "PRICE_LIST")).toBe("SWISS");
});

test("a context with attributes, and an attribute in use, cannot be deleted, and the refusal lists the uses", async () => {
  const caller = await newCaller();
  const rack = contextOf(caller, "RACK");

  expect(deleteItem(caller, rack).problems[0].text).toMatch(
    /Rack › Height in Units.*Rack › Finish/,
  );
  expect(deleteItem(caller, rack.members[0]).problems[0].text).toMatch(
    /the attribute link .* the formula Rack by Height and Finish/,
  );
  expect(refusal(saveContext(caller, { name: "More Items", type: "product" }))).toEqual([
    "INVALID_VALUE type",
  ]);
  expect(
    refusal(
      savePricingAttribute(caller, { context: "RACK", name: "Depth", precedence: 803, column: 31 }),
    ),
  ).toEqual(["DUPLICATE_COLUMN column"]);
});

test("a seeded mapping rule keeps its seeded source, whatever is sent", async () => {
  const caller = await newCaller();
  const link = linkOf(caller, "CUSTOMER.CLASS");
  const mine = { source: constant("ENTERPRISE"), seededSource: constant("ENTERPRISE") };

  expect(refusal(saveLink(caller, { ...link, rules: [] }))).toEqual(["SEEDED"]);
  expect(refusal(deleteItem(caller, link))).toEqual(["SEEDED"]);
  valueOf(saveLink(caller, { ...link, rules: link.rules.map((rule) => ({ ...rule, ...mine })) }));

  expect(link.isBuilt).toBe(true);
  expect(linkOf(caller, "CUSTOMER.CLASS")).toMatchObject({
    isBuilt: false,
    rules: [{ source: mine.source, seededSource: link.rules[0].source }, {}],
  });
});

test("the build names the checklist item that each unmapped attribute fails, and request types without a rule", async () => {
  const caller = await newCaller();
  const change = (attribute, edit) =>
    valueOf(saveLink(caller, { ...linkOf(caller, attribute), ...edit(linkOf(caller, attribute)) }));

  change("CUSTOMER.CLASS", () => ({ mappingEnabled: false }));
  change("ORDER.TYPE", ({ rules }) => ({
    rules: rules.map((rule) => ({ ...rule, enabled: false })),
  }));
  change("CUSTOMER.NAME", ({ rules }) => ({
    rules: rules.map((rule) => ({ ...rule, enabled: rule.requestType === "ONT" })),
  }));
  change("RACK.FINISH", () => ({ method: "mapping" }));

  const { log } = valueOf(
    generateRelease(caller, { override: "On purpose", scope: { pricing: true } }),
  );

  expect(
    log
      .filter(({ level }) => level === "warning")
      .map(({ text }) => text)
      .sort(),
  ).toEqual([
    expect.stringContaining("1 scenario fails"),
    "Customer › Class was not mapped. Attribute Mapping Enabled is off.",
    "Customer › Customer Name: It has no enabled mapping rule for ASO, so those requests get no value.",
    "Order › Order Type was not mapped. Its mapping rule is not enabled.",
    "Rack › Finish was not mapped. It has no mapping rule at its level.",
  ]);
  expect(log.map(({ text }) => text).join()).toMatch(
    /no active setup uses them: .*Customer › Party Type/,
  );

  const qualifiers = [{ attribute: "CUSTOMER.CLASS", value: "ENTERPRISE" }];
  expect(
    refusal(
      saveModifier(caller, {
        list: "PROMOTIONS",
        name: "New",
        type: "discount",
        value: "1",
        qualifiers,
      }),
    ),
  ).toEqual(["NOT_MAPPED"]);
});

test("a request type is unique, and one with mapping rules cannot be removed", async () => {
  const caller = await newCaller();
  const fulfillment = getTransactionEntitiesScreen(caller).transactionEntities.find(
    ({ code }) => code === "ORDFUL",
  );

  expect(
    refusal(
      saveTransactionEntity(caller, {
        name: "Rentals",
        requestTypes: [{ code: "ONT", enabled: false }],
      }),
    ),
  ).toEqual(["DUPLICATE_REQUEST_TYPE requestTypes[0].code"]);
  expect(
    saveTransactionEntity(caller, {
      ...fulfillment,
      requestTypes: fulfillment.requestTypes.slice(1),
    }).problems[0].text,
  ).toContain("has a mapping rule for ONT");

  const without = fulfillment.sourceSystems.filter(({ code }) => code !== "AMS");
  expect(
    saveTransactionEntity(caller, { ...fulfillment, sourceSystems: without }).problems[0].text,
  ).toContain("Promotions belongs to the source system AMS");

  valueOf(
    saveTransactionEntity(caller, {
      ...fulfillment,
      sourceSystems: [...without, { code: "AMS", enabled: false }],
    }),
  );
  valueOf(generateRelease(caller, {}));
  expect(valueOf(priceRequest(caller, laptops(1))).total).toBe("1450.00");
});

test("a modifier list is copied and deleted with its modifiers", async () => {
  const caller = await newCaller();
  const saved = valueOf(saveModifierList(caller, { name: "More", copyOf: "PROMOTIONS" }));
  expect(getChangesScreen(caller, {}).changes.rows).toHaveLength(3);

  valueOf(deleteItem(caller, { key: `modifierList:${saved.code}`, version: saved.version }));
  expect(getStatus(caller).changesNotLive).toBe(0);
});
