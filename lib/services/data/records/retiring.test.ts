import { expect, test } from "vitest";
import { constant } from "@/db/seed/builders";
import { newCaller, newRule, refusal, valueOf } from "@/lib/testing/app";
import { importText, orderValues } from "@/lib/testing/files";
import { exportAudit } from "../../changes/search-audit";
import { saveRule } from "../../defaulting/rules/save-rule";
import { inactiveInUse } from "./inactive-in-use";
import { getRecordUses } from "./record-uses";
import { replaceRecord, reviewReplacement } from "./replace-record";

const record = { object: "PAYMENT_TERMS", key: "NET_45" };
const replacing = { ...record, replacement: "NET_60" };

test("retiring a record in use is told in the import's review, and then on Home", async () => {
  const caller = await newCaller();
  expect(JSON.stringify(inactiveInUse(caller))).not.toContain("Net 45");

  const report = await importText(caller, "Key,Active\nNET_45,No\n", { as: "PAYMENT_TERMS" });

  expect(JSON.stringify(report.entries)).toContain(valueOf(getRecordUses(caller, record)).effect);
  expect(JSON.stringify(inactiveInUse(caller))).toContain("Net 45");
});

test("a replacement reaches records at once, and the setup in the draft only", async () => {
  const caller = await newCaller();
  const termsOf = (CUSTOMER, setup) => orderValues(caller, { CUSTOMER }, setup).PAYMENT_TERMS;
  const { revision } = valueOf(reviewReplacement(caller, replacing));

  valueOf(replaceRecord(caller, { ...replacing, revision }));

  expect(termsOf("QUILLON", "live")).toBe("NET_60");
  expect([termsOf("HARBOR", "live"), termsOf("HARBOR", "draft")]).toEqual(["NET_45", "NET_60"]);
  expect(valueOf(getRecordUses(caller, record))).toMatchObject({ draft: [], data: [] });
  expect(exportAudit(caller, {})).toMatch(/1 Customer record,Net 45,Net 60/);
});

test("a replacement is refused if the draft changed after its review", async () => {
  const caller = await newCaller();
  const { revision } = valueOf(reviewReplacement(caller, replacing));

  valueOf(saveRule(caller, newRule("PAYMENT_TERMS", [constant("NET_45")])));

  expect(refusal(replaceRecord(caller, { ...replacing, revision }))).toEqual(["CONFLICT"]);
});
