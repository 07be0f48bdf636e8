import assert from "node:assert/strict";
import { pastDocuments } from "@/db/schema/scenarios";
import { placeholders } from "@/db/statements";
import { writeTransaction } from "@/db/transactions";
import { getImpact } from "@/lib/services/changes/history/queries";
import { valueOrThrow } from "@/lib/services/core/result";
import { searchRecords } from "@/lib/services/data/records/search-records";
import { saveRule } from "@/lib/services/defaulting/rules/save-rule";
import { newCaller, timeRun } from "./app";
import type { Figure } from "./measure";

const ORDERS = 100_000;

export async function replay(): Promise<Figure[]> {
  const caller = await newCaller();
  const customers = valueOrThrow(searchRecords(caller, { object: "CUSTOMER" })).records;
  const insert = caller.db
    .insert(pastDocuments)
    .values({ type: "ORDER", sample: false, ...placeholders("name", "content") })
    .prepare();

  writeTransaction(caller.db, () => {
    for (let index = 0; index < ORDERS; index++) {
      const values = {
        ORDER_NUMBER: `P${index}`,
        CUSTOMER: customers[index % customers.length]?.key,
      };
      insert.run({
        name: values.ORDER_NUMBER,
        content: { fromOpportunity: false, header: { values }, lines: [], payments: [] },
      });
    }
  });

  valueOrThrow(
    saveRule(caller, {
      entity: "HEADER",
      attribute: "PAYMENT_TERMS",
      precedence: 1,
      condition: "ALWAYS",
      sources: [{ type: "constant", value: "NET_30" }],
    }),
  );

  const { seconds, megabytes } = await timeRun(caller, "impact");

  const impact = getImpact(caller)?.result;
  assert.equal(impact?.skipped.count, 0);
  assert.ok(impact.changed.count > ORDERS / 10);

  return [
    { what: "100,000 order headers on live and the draft", value: seconds, unit: "s", atMost: 30 },
    { what: "the server meanwhile, at most", value: megabytes, unit: "MB" },
  ];
}
