import { expect, test } from "vitest";
import { constant, same } from "@/lib/engine/testing/orders";
import { newCaller, newRule, refusal, valueOf } from "@/lib/testing/app";
import { saveRule } from "../../defaulting/rules/save-rule";
import { savePriceLine } from "../../pricing/price-lines/revise-line";
import { getLinksScreen } from "../../pricing/setup/links-screen";
import { saveLink } from "../../pricing/setup/save-link";
import { saveModifier, saveModifierList } from "../../pricing/setup/save-lists";
import { loadDraft } from "../../setup/load-draft";
import { generateRelease } from "../releases/generate-release";
import { applyFix } from "./apply-fix";
import { getFindings } from "./findings";

const grave = (caller) => getFindings(caller).filter(({ severity }) => severity !== "note");

test("the shipped setup has no error or warning", async () => {
  expect(grave(await newCaller())).toEqual([]);
});

test("a fix puts its finding right, once", async () => {
  const caller = await newCaller();
  valueOf(saveRule(caller, newRule("PO_NUMBER", [same("CREATED_BY")])));
  const finding = grave(caller).find(({ code }) => code === "MISSING_DEPENDENCY");

  valueOf(applyFix(caller, finding));
  expect(grave(caller).map(({ code }) => code)).not.toContain("MISSING_DEPENDENCY");
  expect(refusal(applyFix(caller, finding))).toEqual(["CONFLICT"]);
});

test("an error blocks Generate whatever the reason, but not a part that leaves it out", async () => {
  const caller = await newCaller();
  valueOf(saveRule(caller, newRule("FOB", [constant("NOWHERE")])));
  valueOf(saveRule(caller, newRule("SALES_CHANNEL", [constant("RETAIL")])));

  expect(refusal(generateRelease(caller, { override: "Please" }))).toEqual(["CHECK_FAILED"]);
  expect(
    valueOf(generateRelease(caller, { scope: { entity: "HEADER", attribute: "SALES_CHANNEL" } }))
      .release,
  ).toBe(2);
});

test("pricing: a group that cannot match, uneven breaks, and an attribute unmapped for quotes", async () => {
  const caller = await newCaller();
  const isClass = (value) => ({ attribute: "CUSTOMER.CLASS", value });
  const tiers = [
    { from: 0, to: 10, value: "5" },
    { from: 11, value: "4" },
  ];
  const link = getLinksScreen(caller, "ORDFUL").links.find(
    ({ attribute }) => attribute === "ORDER.LINE_TYPE",
  );

  valueOf(
    saveModifier(caller, {
      list: "PROMOTIONS",
      name: "Both",
      type: "discount",
      value: "1",
      qualifiers: [isClass("EDUCATION"), isClass("GOVERNMENT")],
    }),
  );
  valueOf(
    savePriceLine(caller, {
      list: "CORPORATE",
      product: { attribute: "ITEM.NUMBER", value: "KB10010" },
      breaks: { type: "point", tiers },
    }),
  );
  valueOf(
    saveLink(caller, {
      ...link,
      rules: link.rules.map((rule) => ({ ...rule, enabled: rule.requestType !== "ASO" })),
    }),
  );

  expect(
    grave(caller)
      .map(({ code, title }) => `${code} ${title}`)
      .sort(),
  ).toEqual([
    "CANNOT_MATCH Promotions › Both",
    "NOT_MAPPED Customer Discounts › Warranty replacement",
    "UNEVEN_BREAKS Corporate",
  ]);
});

test("an amount without a currency is fixed on its list, or by itself where the list has percents", async () => {
  const caller = await newCaller();
  const { code } = valueOf(saveModifierList(caller, { name: "Coupons" }));
  const coupon = (list, name) =>
    valueOf(saveModifier(caller, { list, name, type: "discount", method: "lumpSum", value: "5" }));

  coupon(code, "Spring");
  coupon(code, "Autumn");
  coupon("CUSTOMER_DISCOUNTS", "Welcome");

  const findings = grave(caller);
  expect(findings.map(({ code, title, fix }) => [code, title, fix]).sort()).toEqual([
    ["NO_CURRENCY", "Coupons", "Apply in USD only"],
    ["NO_CURRENCY", "Customer Discounts › Welcome", "Apply in USD only"],
  ]);

  findings.forEach((finding) => valueOf(applyFix(caller, finding)));
  const lists = loadDraft(caller).setup.pricing.modifierLists;

  expect(grave(caller)).toEqual([]);
  expect(lists.find((list) => list.code === code)).toMatchObject({
    currency: "USD",
    lines: [{}, {}],
  });
  expect(lists.find((list) => list.code === "CUSTOMER_DISCOUNTS").currency).toBeUndefined();
});

test("a line's discount cannot be qualified on the net order amount, and the order's can", async () => {
  const caller = await newCaller();
  const qualifiers = [{ attribute: "VOLUME.NET_ORDER_AMOUNT", operator: ">", value: 100 }];

  for (const level of ["line", "order"]) {
    const modifier = { name: level, level, type: "discount", value: "1", qualifiers };
    valueOf(saveModifier(caller, { list: "PROMOTIONS", ...modifier }));
  }

  expect(grave(caller)).toMatchObject([{ code: "CANNOT_MATCH", title: "Promotions › line" }]);
});
