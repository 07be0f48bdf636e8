import { expect, test } from "vitest";
import { writeTransaction } from "@/db/transactions";
import { fieldOf, newCaller, valueOf } from "@/lib/testing/app";
import { getDependenciesScreen, saveDependency } from "../../defaulting/dependencies";
import { importText } from "@/lib/testing/files";
import { liveData } from "../../data/live-data";
import { cachedReplay } from "./cached-replay";
import { replayPreview } from "./replay";
import { previewSchema } from "./request";
import { runPreview } from "./run-preview";

const set = (attribute, value, target = {}) => ({ action: "set", target, attribute, value });

const EDITS = [
  set("CUSTOMER", "HARBOR"),
  { action: "addLine" },
  set("ITEM", "AS54999", { line: 0 }),
  set("QUANTITY", 12, { line: 0 }),
  { action: "pin", target: {}, attribute: "FOB", pinned: true },
  set("CUSTOMER", "QUILLON"),
  { action: "remove", target: { line: 0 } },
];

const requestOf = (count) =>
  previewSchema.parse({ start: { blank: "ORDER" }, edits: EDITS.slice(0, count) });
const outcomeOf = ({ state, pricing, pricingBefore, promising }) => ({
  state,
  pricing,
  pricingBefore,
  promising,
});

test("going on from the last replay gives what replaying it all gives, forwards and back", async () => {
  const caller = await newCaller();

  for (const count of [0, 1, 2, 3, 4, 5, 6, 7, 6, 5, 6]) {
    expect(outcomeOf(cachedReplay(caller, requestOf(count))), String(count)).toEqual(
      outcomeOf(replayPreview(caller, requestOf(count))),
    );
  }
});

test("one more edit goes on from the last replay, and does not make the earlier ones again", async () => {
  const caller = await newCaller();
  const { pricing } = cachedReplay(caller, requestOf(4));

  // Replaying it all would give prices that are equal, but not the very same object.
  expect(pricing.lines).toHaveLength(1);
  expect(cachedReplay(caller, requestOf(5)).pricingBefore).toBe(pricing);
});

test("a record that was changed meanwhile counts from the first edit on", async () => {
  const caller = await newCaller();
  cachedReplay(caller, requestOf(1));

  await importText(caller, "Key,Sales Channel,Payment Terms\nHARBOR,Partner,Net 60", {
    as: "CUSTOMER",
  });
  expect(cachedReplay(caller, requestOf(2)).state.header.values.PAYMENT_TERMS).toBe("NET_60");
});

test("a limit that was used meanwhile makes it another preview", async () => {
  const caller = await newCaller();
  const { fingerprint } = cachedReplay(caller, requestOf(4));

  writeTransaction(caller.db, () =>
    liveData(caller.db).store.recordLimitUses("7", [{ limit: "LAUNCH", value: "", amount: "5" }]),
  );
  expect(cachedReplay(caller, requestOf(4)).fingerprint).not.toBe(fingerprint);
});

/** As Quoting ships it. The sample company has switched this pair on. */
async function withContactsThatStay() {
  const caller = await newCaller();
  const pair = getDependenciesScreen(caller, { entity: "QUOTE_HEADER" }).dependencies.find(
    ({ trigger, dependent }) => trigger === "ADDRESS" && dependent === "CONTACT",
  );

  valueOf(saveDependency(caller, { ...pair, enabled: false }));
  return caller;
}

test("a value that stays although its source has changed says so", async () => {
  const request = {
    start: { blank: "QUOTE" },
    edits: [
      set("CUSTOMER", "HARBOR"),
      { action: "reset", target: {}, attribute: "CONTACT" },
      set("CUSTOMER", "QUILLON"),
    ],
  };
  const { header } = valueOf(runPreview(await withContactsThatStay(), request));

  expect(fieldOf(header, "CONTACT").outdatedBy).toBe("Customer Name");
  expect(fieldOf(header, "PHONE").outdatedBy).toBeUndefined();
});
