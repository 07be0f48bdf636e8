import { expect, test } from "vitest";
import { call, constant } from "@/db/seed/builders";
import {
  blankOrderValue,
  newCaller,
  newRule,
  refusal,
  rulesOf,
  scratchDirectory,
  valueOf,
} from "@/lib/testing/app";
import { saveCondition } from "../../defaulting/conditions";
import { getDependenciesScreen, saveDependency } from "../../defaulting/dependencies";
import { saveFunction } from "../../defaulting/functions";
import { getProfilesScreen, saveProfile } from "../../defaulting/profiles";
import { saveRule } from "../../defaulting/rules/save-rule";
import { getStatus } from "../../setup/status";
import { generateRelease } from "./generate-release";
import { getChangesScreen } from "./queries";

const titles = (changes) => changes.map(({ title }) => title);

test("an edit reaches callers only once it is generated, in every process", async () => {
  const directory = scratchDirectory();
  const [analyst, other] = [await newCaller(directory), await newCaller(directory)];
  const fobs = () => ["draft", "live"].map((setup) => blankOrderValue(other, setup, "FOB"));

  expect(fobs()).toEqual(["ORIGIN", "ORIGIN"]);
  valueOf(saveRule(analyst, newRule("FOB", [constant("PORT")])));
  expect(fobs()).toEqual(["PORT", "ORIGIN"]);

  expect(valueOf(generateRelease(analyst, {})).release).toBe(2);
  expect(fobs()).toEqual(["PORT", "PORT"]);
  expect(getStatus(other)).toEqual({ release: 2, revision: expect.any(Number), changesNotLive: 0 });
});

test("an edit that is undone is no change", async () => {
  const caller = await newCaller();

  for (const enabled of [false, true])
    valueOf(saveRule(caller, { ...rulesOf(caller, "FOB")[0], enabled }));
  expect(refusal(generateRelease(caller, {}))).toEqual(["NOTHING_TO_GENERATE"]);
});

test("an edit made after the review stops the generation", async () => {
  const caller = await newCaller();
  valueOf(saveRule(caller, newRule("FOB", [constant("PORT")])));
  const { revision } = getChangesScreen(caller, {});
  valueOf(saveRule(caller, newRule("PO_NUMBER", [constant("X")])));

  expect(refusal(generateRelease(caller, { revision }))).toEqual(["CONFLICT"]);
});

test("one attribute takes along what it uses, and says what else that affects", async () => {
  const caller = await newCaller();
  const duration = getProfilesScreen(caller).profiles.find(
    ({ code }) => code === "ASO_QUOTE_DURATION",
  );
  const tests = [{ attribute: "CUSTOMER", operator: "isEmpty" }];

  valueOf(saveProfile(caller, { ...duration, values: [{ level: "site", value: 45 }] }));
  valueOf(
    saveFunction(caller, {
      name: "Days",
      entity: "HEADER",
      body: 'return String(profile("ASO_QUOTE_DURATION"))',
    }),
  );
  valueOf(saveCondition(caller, { entity: "HEADER", name: "Anonymous", tests }));
  valueOf(saveCondition(caller, { entity: "HEADER", name: "Unused", tests }));
  valueOf(saveRule(caller, newRule("PO_NUMBER", [call("DAYS")], { condition: "ANONYMOUS" })));
  valueOf(saveRule(caller, newRule("FOB", [constant("PORT")])));

  const scope = { entity: "HEADER", attribute: "PO_NUMBER" };
  const { changes, takenAlong, leftInDraft } = getChangesScreen(caller, scope);

  expect(titles(changes.rows)).toEqual(["Order Header › Customer PO"]);
  expect(titles(leftInDraft.rows)).toEqual(["Order Header › Unused", "Order Header › FOB"]);
  expect(takenAlong.rows).toMatchObject([
    { title: "Quote Duration", alsoAffects: ["Quote Header › Expiration Date"] },
    { title: "Days", alsoAffects: [] },
    { title: "Order Header › Anonymous", alsoAffects: [] },
  ]);

  valueOf(generateRelease(caller, { override: "On purpose", scope }));
  expect(["PO_NUMBER", "FOB"].map((code) => blankOrderValue(caller, "live", code))).toEqual([
    "45",
    "ORIGIN",
  ]);
  expect(getStatus(caller).changesNotLive).toBe(2);
});

test("a part that does not compile is logged, and the old release stays", async () => {
  const caller = await newCaller();
  const pair = getDependenciesScreen(caller, "QUOTE_HEADER").dependencies.find(
    ({ dependent }) => dependent === "CURRENCY",
  );

  valueOf(saveDependency(caller, { ...pair, enabled: false }));
  valueOf(
    saveDependency(caller, {
      entity: "QUOTE_HEADER",
      trigger: "CURRENCY",
      dependent: "PRICE_LIST",
    }),
  );
  valueOf(generateRelease(caller, { scope: { entity: "QUOTE_HEADER", attribute: "PRICE_LIST" } }));

  const [failed] = getChangesScreen(caller, {}).history.rows;

  expect(failed).toMatchObject({ release: null, scope: "Quote Header › Price List" });
  expect(failed.log).toContainEqual({
    level: "error",
    text: expect.stringContaining("Currency → Price List → Currency"),
  });
  expect(getStatus(caller)).toEqual({
    release: 1,
    revision: expect.any(Number),
    changesNotLive: 2,
  });
  expect(valueOf(generateRelease(caller, { scope: { entity: "QUOTE_HEADER" } })).release).toBe(2);
});
