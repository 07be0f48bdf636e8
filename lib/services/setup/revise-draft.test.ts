import { describe, expect, test } from "vitest";
import { call, constant, profile } from "@/db/seed/builders";
import {
  blankOrderValue,
  newCaller,
  newRule,
  refusal,
  rulesOf,
  scratchDirectory,
  valueOf,
} from "@/lib/testing/app";
import { generateRelease } from "../changes/releases/generate-release";
import { recentActivity } from "../core/audit";
import { setSequence } from "../defaulting/attributes";
import { getConditionsScreen, saveCondition } from "../defaulting/conditions";
import { getDependenciesScreen, saveDependency } from "../defaulting/dependencies";
import { getFunctionsScreen, saveFunction } from "../defaulting/functions";
import { getProfilesScreen, saveProfile } from "../defaulting/profiles";
import { reorderRules } from "../defaulting/rules/reorder-rules";
import { saveRule } from "../defaulting/rules/save-rule";
import { saveContext } from "../pricing/setup/save-attributes";
import { deleteItem } from "./delete-item";
import { loadDraft } from "./load-draft";
import { getStatus } from "./status";

const WEB = {
  entity: "HEADER",
  name: "Web",
  tests: [{ attribute: "ORDER_SOURCE", operator: "=", value: "WEB" }],
};

describe("seeded items", () => {
  test("cannot be edited or deleted, whatever the input claims", async () => {
    const caller = await newCaller();
    const rule = rulesOf(caller, "FOB")[0];
    const condition = getConditionsScreen(caller, "HEADER").conditions[1];
    const [dependency] = getDependenciesScreen(caller, "HEADER").dependencies;
    const [seededFunction] = getFunctionsScreen(caller).functions;
    const [option] = getProfilesScreen(caller).profiles;

    const attempts = [
      saveRule(caller, { ...rule, seeded: false, sources: [constant("PORT")] }),
      saveRule(caller, { ...rule, attribute: "PO_NUMBER" }),
      saveCondition(caller, { ...condition, tests: WEB.tests }),
      saveDependency(caller, { ...dependency, when: "FOB" }),
      saveFunction(caller, { ...seededFunction, body: "return 1" }),
      saveProfile(caller, { ...option, name: "Mine" }),
      ...[rule, condition, dependency, seededFunction, option].map((row) =>
        deleteItem(caller, row),
      ),
    ];

    expect(attempts.map(refusal)).toEqual(attempts.map(() => ["SEEDED"]));
    expect(getStatus(caller).changesNotLive).toBe(0);
  });

  test("can be disabled and re-ranked, except Always", async () => {
    const caller = await newCaller();
    const [always, copied] = getConditionsScreen(caller, "HEADER").conditions;

    valueOf(saveRule(caller, { ...rulesOf(caller, "FOB")[0], enabled: false, precedence: 7 }));
    valueOf(saveCondition(caller, { ...copied, enabled: false }));

    expect(rulesOf(caller, "FOB")).toMatchObject([
      { seeded: true, enabled: false, precedence: 7, notLive: true },
    ]);
    expect(saveCondition(caller, { ...always, enabled: false }).problems[0].text).toMatch(
      "cannot be disabled",
    );
  });

  test("cannot be forged", async () => {
    const caller = await newCaller();
    valueOf(saveRule(caller, newRule("FOB", [constant("PORT")], { seeded: true })));

    expect(rulesOf(caller, "FOB")[0]).toMatchObject({ precedence: 5, seeded: false });
  });
});

test("a copy takes its original's place in one step, or not at all", async () => {
  const caller = await newCaller();
  const [original] = rulesOf(caller, "FOB");
  const copy = newRule("FOB", [constant("PORT")], { precedence: 50, replaces: original.id });

  expect(refusal(saveRule(caller, { ...copy, condition: "NONE" }))).toEqual([
    "UNKNOWN_CONDITION condition",
  ]);
  expect(rulesOf(caller, "FOB")).toMatchObject([{ enabled: true }]);

  valueOf(saveRule(caller, copy));
  expect(rulesOf(caller, "FOB")).toMatchObject([
    { seeded: false, enabled: true },
    { seeded: true, enabled: false },
  ]);
});

test("a refusal names the field", async () => {
  const caller = await newCaller();

  expect(
    [
      saveRule(caller, newRule("FOB", [constant("PORT")], { precedence: 50 })),
      saveRule(caller, newRule("FOB", [constant(null)], { precedence: 1.5 })),
      saveRule(caller, newRule("REQUEST_DATE", [{ type: "systemVariable", expression: "TODAY" }])),
      saveCondition(caller, { ...WEB, name: "copied order" }),
      saveCondition(caller, {
        ...WEB,
        tests: [{ attribute: "ORDER_NUMBER", operator: "isEmpty" }],
      }),
      saveDependency(caller, { entity: "HEADER", trigger: "CURRENCY", dependent: "CUSTOMER" }),
      saveDependency(caller, { entity: "HEADER", trigger: "CUSTOMER", dependent: "FOB" }),
      saveFunction(caller, { name: "Broken", entity: "HEADER", body: "return (" }),
      saveProfile(caller, {
        name: "Days",
        type: "number",
        values: [{ level: "user", value: "many" }],
      }),
      setSequence(caller, { entity: "HEADER", attribute: "FOB", sequence: NaN, version: 1 }),
    ].map(refusal),
  ).toEqual([
    ["DUPLICATE_PRECEDENCE precedence"],
    ["INVALID_VALUE precedence", "INVALID_VALUE sources[0].value"],
    ["INVALID_EXPRESSION sources[0].expression"],
    ["DUPLICATE_NAME name"],
    ["NOT_IN_CONDITIONS tests[0].attribute"],
    ["DEPENDENCY_CYCLE dependent"],
    ["DUPLICATE_DEPENDENCY dependent"],
    ["INVALID_FUNCTION body"],
    ["TYPE_MISMATCH values[0].value", "INVALID_VALUE values[0].for"],
    ["INVALID_VALUE sequence"],
  ]);
});

test("an edit that would break a rule elsewhere is refused", async () => {
  const caller = await newCaller();
  const option = { name: "Note", type: "text", values: [] };
  const saved = valueOf(saveProfile(caller, option));
  valueOf(saveRule(caller, newRule("PO_NUMBER", [profile(saved.code)])));

  expect(saveProfile(caller, { ...option, ...saved, type: "number" }).problems).toEqual([
    { code: "TYPE_MISMATCH", path: "", text: "Note gives a number, but Customer PO takes text." },
  ]);
});

test("what is in use cannot be deleted, and can still be edited", async () => {
  const caller = await newCaller();
  const body = { name: "Port", entity: "HEADER", body: "return 'PORT'" };
  const saved = valueOf(saveFunction(caller, body));
  const rule = valueOf(saveRule(caller, newRule("FOB", [call(saved.code)])));
  const edited = valueOf(saveFunction(caller, { ...body, ...saved, body: "return 'ORIGIN'" }));
  const remove = () => deleteItem(caller, { key: "function:PORT", version: edited.version });

  expect(remove().problems[0].text).toContain("used by the rule Order Header › FOB");

  valueOf(deleteItem(caller, { key: `rule:${rule.code}`, version: rule.version }));
  valueOf(remove());
  expect(getStatus(caller).changesNotLive).toBe(0);
});

describe("two people on one row", () => {
  async function twoPeople() {
    const directory = scratchDirectory();
    const first = {
      ...(await newCaller(directory)),
      actor: { id: "a", name: "Dara", role: "analyst" },
    };
    const saved = valueOf(saveCondition(first, WEB));

    return { first, second: await newCaller(directory), opened: { ...WEB, ...saved } };
  }

  test("the second is told who was first, and can then save over it", async () => {
    const { first, second, opened } = await twoPeople();
    valueOf(saveCondition(first, { ...opened, enabled: false }));

    const { problems, conflict } = saveCondition(second, { ...opened, name: "Web Store" });

    expect(problems[0].text).toMatch(/^Dara changed this/);
    expect(conflict.theirs).toBe("Order Source is Web Store (disabled)");
    valueOf(saveCondition(second, { ...opened, name: "Web Store", version: conflict.version }));
  });

  test("a row that was deleted and made again is not the row that was opened", async () => {
    const { first, second, opened } = await twoPeople();
    valueOf(deleteItem(first, { key: "condition:HEADER.WEB", version: opened.version }));
    expect(saveCondition(second, opened).problems[0].text).toMatch(/^Dara deleted this/);

    valueOf(saveCondition(first, WEB));
    expect(refusal(saveCondition(second, opened))).toEqual(["CONFLICT"]);
  });
});

test("reordering hands the same numbers out again", async () => {
  const caller = await newCaller();
  const [copied, standard, always] = rulesOf(caller, "SHIPMENT_PRIORITY");
  const from = [copied.id, standard.id, always.id];
  const reorder = (rules) =>
    reorderRules(caller, {
      entity: "HEADER",
      attribute: "SHIPMENT_PRIORITY",
      from,
      to: rules.map(({ id }) => id),
    });

  expect(refusal(reorder([standard, copied]))).toEqual(["CONFLICT"]);
  valueOf(reorder([standard, copied, always]));

  expect(
    rulesOf(caller, "SHIPMENT_PRIORITY").map(
      ({ precedence, condition }) => `${precedence} ${condition}`,
    ),
  ).toEqual(["1 STANDARD_ORDER", "2 COPIED_ORDER", "50 ALWAYS"]);
});

test("each write is audited under its actor, and a save that changes nothing is not", async () => {
  const caller = await newCaller();
  const saved = valueOf(saveCondition(caller, WEB));
  valueOf(saveCondition(caller, { ...WEB, ...saved }));

  expect(recentActivity(caller.db, 5)).toMatchObject([
    { by: "Local user", summary: "Added the condition Order Header › Web" },
    { by: "Orderwright", summary: expect.stringContaining("Booked the line 65424-2") },
    { by: "Orderwright", summary: expect.stringContaining("Booked the line 65424-1") },
    { by: "Orderwright", summary: "Generated release 1" },
  ]);
});

test("a role is held to its permissions", async () => {
  const caller = await newCaller();
  const as = (role) => ({ ...caller, actor: { ...caller.actor, role } });

  expect(refusal(saveCondition(as("viewer"), WEB))).toEqual(["FORBIDDEN"]);
  valueOf(saveCondition(as("analyst"), WEB));
  expect(refusal(generateRelease(as("analyst"), {}))).toEqual(["FORBIDDEN"]);
});

test("any name gets a code, and any value comes back as it was stored", async () => {
  const caller = await newCaller();
  const codes = ["__proto__", "注文", "Always!", "3 días"].map(
    (name) => valueOf(saveCondition(caller, { ...WEB, name })).code,
  );
  valueOf(saveRule(caller, newRule("PO_NUMBER", [constant("0012'; --<b>")])));
  valueOf(
    saveProfile(caller, { name: "Zero", type: "number", values: [{ level: "site", value: 0 }] }),
  );

  expect(codes).toEqual(["PROTO", "CUSTOM", "ALWAYS_2", "CUSTOM_3_DIAS"]);
  expect(blankOrderValue(caller, "draft", "PO_NUMBER")).toBe("0012'; --<b>");
  expect(loadDraft(caller).catalog.profiles.get("ZERO").values).toMatchObject([{ value: 0 }]);
});

test("moving a rule down and up again leaves no change, also beside a disabled original", async () => {
  const caller = await newCaller();
  const [release, original] = rulesOf(caller, "PRICE_LIST");
  const copy = valueOf(
    saveRule(caller, { ...original, id: undefined, version: undefined, replaces: original.id }),
  ).code;
  valueOf(generateRelease(caller, {}));

  const up = [release.id, copy, original.id];
  const down = [copy, release.id, original.id];
  const reorder = (from, to) =>
    reorderRules(caller, { entity: "HEADER", attribute: "PRICE_LIST", from, to });

  valueOf(reorder(up, down));
  expect(refusal(reorder(up, down))).toEqual(["CONFLICT"]);
  valueOf(reorder(down, up));
  expect(getStatus(caller).changesNotLive).toBe(0);
});

test("a new item takes the code that is asked for, unless another has it", async () => {
  const caller = await newCaller();
  const context = (name, wantedCode) =>
    saveContext(caller, { name, wantedCode, type: "qualifier" });

  expect(valueOf(context("Loyalty Scheme", "XX_LOYAL")).code).toBe("XX_LOYAL");
  expect(refusal(context("Other", "xx_loyal"))).toEqual(["DUPLICATE_CODE wantedCode"]);
  expect(refusal(context("Other", "no spaces"))).toEqual(["INVALID_VALUE wantedCode"]);
});
