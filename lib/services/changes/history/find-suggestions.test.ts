import { describe, expect, test } from "vitest";
import { emptyCaller, newCaller, newRule, refusal, rulesOf, valueOf } from "@/lib/testing/app";
import { csvOf, HEADINGS, inventCompany } from "@/lib/testing/company";
import { countsOf, importText, orderValues } from "@/lib/testing/files";
import { saveRule } from "../../defaulting/rules/save-rule";
import { loadDraft } from "../../setup/load-draft";
import { acceptSuggestion, applySuggestion, dismissSuggestion } from "./accept-suggestion";
import { runAnalysis } from "./analyses";
import { findSuggestions } from "./find-suggestions";
import { measureFit } from "./measure-fit";
import { getFitScreen, getSuggestionsScreen } from "./queries";

const PLANTED = ["PAYMENT_TERMS", "REQUEST_DATE", "SHIPPING_METHOD", "SALESPERSON"];

const importOrders = (caller, orders) =>
  countsOf(importText(caller, csvOf(HEADINGS, orders), { as: "past-orders", createRecords: true }));

async function withHistory(seed, count = 1500) {
  const caller = await emptyCaller();
  const { customersFile, orders } = inventCompany(seed, 2000, 40);

  // The shipped rule would leave nothing to find.
  for (const rule of rulesOf(caller, "PAYMENT_TERMS"))
    valueOf(saveRule(caller, { ...rule, enabled: false }));

  await countsOf(importText(caller, customersFile, { as: "Customer", createRecords: true }));
  await importOrders(caller, orders.slice(0, count));
  return { caller, later: orders.slice(count) };
}

const search = (caller, options = {}) =>
  findSuggestions(caller, { entered: ["CUSTOMER"], cautious: false, ...options });

const byAttribute = (items) => Object.fromEntries(items.map((each) => [each.attribute, each]));

describe("on an invented company with planted rules", () => {
  test.each([1, 2, 3])(
    "company %i: each rule is found, and holds on later orders",
    async (seed) => {
      const { caller, later } = await withHistory(seed);
      const { suggestions } = search(caller);
      const found = byAttribute(suggestions);

      expect(Object.keys(found).sort()).toEqual([...PLANTED].sort());
      expect(found.PAYMENT_TERMS.steps[0].type).toBe("relatedRecord");
      expect(found.PAYMENT_TERMS.tables).toEqual([]);
      expect(found.REQUEST_DATE.steps).toMatchObject([{ type: "dateOffset", amount: 9 }]);
      expect(found.SHIPPING_METHOD.steps[0]).toMatchObject({ type: "table", keys: ["CUSTOMER"] });

      const { findings } = loadDraft(caller);
      for (const each of suggestions) valueOf(applySuggestion(caller, each));
      expect(loadDraft(caller).findings).toEqual(findings);

      const fitOn = () => byAttribute(measureFit(caller, { entered: ["CUSTOMER"] }).attributes);
      const before = fitOn();
      await importOrders(caller, later);
      const after = fitOn();

      for (const code of PLANTED) {
        const accuracy = (after[code].matched - before[code].matched) / later.length;

        expect(accuracy, code).toBeGreaterThan(0.9);
        expect(found[code].accuracy, code).toBeLessThanOrEqual(accuracy + 0.05);
      }
    },
  );

  test("a customer that the history has not seen gets the terms on its own record", async () => {
    const { caller } = await withHistory(4, 400);
    for (const each of search(caller).suggestions) valueOf(applySuggestion(caller, each));

    expect(orderValues(caller, { CUSTOMER: "NEW" }).PAYMENT_TERMS).toMatch(/^net.45$/i);
  });

  test("the same orders give the same suggestions, and too few give none", async () => {
    const [one, other, few] = [
      await withHistory(5, 400),
      await withHistory(5, 400),
      await withHistory(5, 49),
    ];

    expect(search(one.caller)).toEqual(search(other.caller));
    expect(search(few.caller).suggestions).toEqual([]);
    expect(search(few.caller).others[0].reason).toContain("Fewer than 50 orders");
  });

  test("a cautious search gives no default where a customer's orders disagree", async () => {
    const caller = await emptyCaller();
    const methods = ["Air", "Sea", "Air", "Air", "Sea", "Sea", "Air", "Sea", "Ground"];
    const rows = Array.from({ length: 450 }, (_, at) => [`N${at}`, `C${at % 3}`, methods[at % 9]]);
    const file = csvOf(["Order Number", "Customer", "Shipping Method"], rows);
    await countsOf(importText(caller, file, { as: "past-orders", createRecords: true }));

    valueOf(applySuggestion(caller, search(caller, { cautious: true }).suggestions[0]));

    expect(orderValues(caller, { CUSTOMER: "C1" }).SHIPPING_METHOD).toMatch(/^sea$/i);
    expect(orderValues(caller, { CUSTOMER: "C2" }).SHIPPING_METHOD).toBeNull();
  });
});

describe("on the sample company", () => {
  async function searched() {
    const caller = await newCaller();
    valueOf(runAnalysis(caller, { kind: "suggestions" }));

    const found = () => byAttribute(getSuggestionsScreen(caller).analysis.result.suggestions);
    return { caller, found };
  }

  test("accepting a suggestion raises the fit of the draft, and not of live", async () => {
    const { caller, found } = await searched();
    valueOf(runAnalysis(caller, { kind: "fit" }));
    expect(getFitScreen(caller).analysis.isCurrent).toBe(true);

    valueOf(acceptSuggestion(caller, { id: found().REQUEST_DATE.id }));
    expect(found().REQUEST_DATE.state).toBe("accepted");
    expect(getFitScreen(caller).analysis.isCurrent).toBe(false);

    const { recorded, matched, live } = byAttribute(measureFit(caller, {}).attributes).REQUEST_DATE;
    expect(matched / recorded).toBeGreaterThan(0.9);
    expect(live / recorded).toBeLessThan(0.2);
  });

  test("a dismissed suggestion stays dismissed, and one whose rules changed is refused", async () => {
    const { caller, found } = await searched();

    valueOf(dismissSuggestion(caller, { id: found().REQUEST_DATE.id, isDismissed: true }));
    valueOf(runAnalysis(caller, { kind: "suggestions" }));
    expect(found().REQUEST_DATE.state).toBe("dismissed");

    const sources = [{ type: "constant", value: "NET_30" }];
    valueOf(saveRule(caller, newRule("PAYMENT_TERMS", sources, { precedence: 1 })));

    expect(found().PAYMENT_TERMS.state).toBe("outdated");
    expect(refusal(acceptSuggestion(caller, { id: found().PAYMENT_TERMS.id }))).toEqual([
      "CONFLICT",
    ]);
  });
});
