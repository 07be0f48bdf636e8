import { describe, expect, test } from "vitest";
import { SAMPLE_DOCUMENTS } from "@/db/seed";
import { constant } from "@/db/seed/builders";
import { shippedDocuments } from "@/lib/engine/testing/shipped";
import { priceRequest } from "../testing/api";
import { today } from "../core/environment";
import { deleteItem } from "../draft/delete-item";
import { runPreview } from "../preview/run-preview";
import { getProfilesScreen } from "../profiles/queries";
import { saveProfile } from "../profiles/save-profile";
import { generateRelease } from "../releases/generate-release";
import { getChangesScreen, getStatus } from "../releases/queries";
import { saveRule } from "../rules/save-rule";
import { blankOrderValue, newCaller, newRule, refusal, valueOf } from "../testing/app";
import { purgeRequests } from "./requests/purge-requests";
import { getRequestsScreen } from "./requests/queries";
import { getLinksScreen } from "./setup/links-screen";
import {
  getContextsScreen,
  getModifiersScreen,
  getTransactionEntitiesScreen,
} from "./setup/queries";
import { saveContext, savePricingAttribute, saveTransactionEntity } from "./setup/save-attributes";
import { saveLink } from "./setup/save-link";
import { saveModifier, saveModifierList, savePriceList } from "./setup/save-lists";

const linkOf = (caller, attribute) =>
  getLinksScreen(caller, "ORDFUL").links.find((link) => link.attribute === attribute);
const contextOf = (caller, code) =>
  getContextsScreen(caller).contexts.find((context) => context.code === code);

function setProfile(caller, code, value) {
  const option = getProfilesScreen(caller).profiles.find((each) => each.code === code);
  valueOf(saveProfile(caller, { ...option, values: [{ level: "site", value }] }));
}

const laptops = (quantity, rest = {}) => ({
  requestType: "ONT",
  header: {
    values: { CUSTOMER: "OXBOW", PRICE_LIST: "CORPORATE", CURRENCY: "USD", ORDER_TYPE: "STANDARD" },
  },
  lines: [{ values: { ITEM: "AS61200", QUANTITY: quantity } }],
  ...rest,
});

test("the preview and the library agree to the cent on every sample, and between them use every modifier", async () => {
  const caller = await newCaller();
  setProfile(caller, "QP_CUSTOM_SOURCED", true);
  valueOf(generateRelease(caller, { override: "On purpose" }));

  const { complete } = await shippedDocuments((setup) => {
    setup.profiles.find(({ code }) => code === "QP_CUSTOM_SOURCED").values[0].value = true;
  });
  const used = new Set();

  for (const [
    index,
    {
      type,
      name,
      content: { fromOpportunity, header, ...parts },
    },
  ] of SAMPLE_DOCUMENTS.entries()) {
    const { pricing } = complete({
      type,
      ...(fromOpportunity ? { opportunity: header } : { header }),
      ...parts,
      context: { today: today() },
    });
    pricing.lines.forEach((line) =>
      [...line.adjustments, ...line.substitutions].forEach(({ modifier }) => used.add(modifier)),
    );

    for (const setup of ["draft", "live"]) {
      const { lines } = valueOf(runPreview(caller, { start: { sample: index + 1 }, setup }));
      const shown = lines.map(({ price }) =>
        [price.sellingPrice, price.total].map(
          (text) => text?.replaceAll(",", "").replace("−", "-") ?? null,
        ),
      );

      expect(shown, name).toEqual(pricing.lines.map((line) => [line.sellingPrice, line.total]));
    }
  }

  const all = getModifiersScreen(caller, {}).lists.flatMap(
    ({ code }) => getModifiersScreen(caller, { selected: code }).modifiers.rows,
  );
  expect(all.map(({ code }) => code).filter((code) => !used.has(code))).toEqual([]);
});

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
  expect(getChangesScreen(caller, {}).changes).toHaveLength(3);

  valueOf(deleteItem(caller, { key: `modifierList:${saved.code}`, version: saved.version }));
  expect(getStatus(caller).changesNotLive).toBe(0);
});

test("committed orders use a limit up in the database, each once", async () => {
  const caller = await newCaller();
  const commit = (orderId) =>
    valueOf(priceRequest(caller, laptops(20, { commit: true, orderId }))).lines[0].adjustments.at(
      -1,
    ).amount;

  expect(["A", "A", "B"].map(commit)).toEqual(["-60", "-60", "-30"]);
  expect(
    getModifiersScreen(caller, { selected: "PROMOTIONS" }).modifiers.rows[0].limitsUsed[0],
  ).toContain("30 used");
});

describe("the Request Viewer", () => {
  test("keeps an order system's call only while Debug is on, named by the profile, until it is purged", async () => {
    const caller = await newCaller();
    const call = () => valueOf(priceRequest(caller, laptops(1, { orderId: "66001" })));

    call();
    expect(getRequestsScreen(caller, {}).requests.total).toBe(0);

    setProfile(caller, "QP_DEBUG", "NO_LOG");
    setProfile(caller, "QP_SET_REQUEST_NAME", "Audit");
    setProfile(caller, "QP_INSERT_FORMULA_STEP_VALUES", false);
    valueOf(generateRelease(caller, { scope: { pricing: true } }));

    expect(call().lines[0].trace).toBeUndefined();
    expect(getRequestsScreen(caller, {}).request).toMatchObject({ name: "Audit 66001", log: [] });

    expect([1, 0].map((days) => valueOf(purgeRequests(caller, { days })).purged)).toEqual([0, 1]);
  });

  test("has an answer for every modifier, and keeps the same preview once", async () => {
    const caller = await newCaller();
    const ids = [1, 2].map(
      () => valueOf(runPreview(caller, { start: { sample: 1 } })).totals.requestId,
    );
    const { rows, total } = getRequestsScreen(caller, { line: "1" }).request.line.modifiers;
    const verdictOf = (name) => rows.find((row) => row.name === name);

    expect([ids[1], total]).toEqual([ids[0], 13]);
    expect(verdictOf("Harbor display price").outcome).toBe("applied");
    expect(verdictOf("Distributor discount").text).toBe(
      "Harbor display price won incompatibility group 1 of phase 10 by precedence, 220 against 310.",
    );
    expect(verdictOf("Rush handling").text).toBe(
      'The test "Order › Order Type is Rush" failed: it is Standard.',
    );
    expect(verdictOf("Loyalty discount").text).toContain(
      "The profile option Custom Sourced is not Yes.",
    );
  });
});

test("a key that names no record is priced with a message", async () => {
  const request = laptops(1);
  request.header.values.CUSTOMER = "NOPE";

  expect(valueOf(priceRequest(await newCaller(), request)).messages).toEqual([
    { code: "UNKNOWN_RECORD", attribute: "CUSTOMER", text: 'There is no Customer "NOPE".' },
  ]);
});
