import assert from "node:assert/strict";
import { addToImpact, NO_IMPACT } from "@/components/manage/changes/impact/summary";
import { writeTransaction } from "@/db/connection";
import { pastDocuments } from "@/db/schema/scenarios";
import { placeholders } from "@/db/statements";
import type { ReplayBatch } from "@/lib/services/changes/impact/replay-documents";
import { valueOrThrow, type Result } from "@/lib/services/core/result";
import { searchRecords } from "@/lib/services/data/records/search-records";
import { saveRule } from "@/lib/services/defaulting/rules/save-rule";
import { getStatus } from "@/lib/services/setup/status";
import { newCaller, serve } from "./app";
import type { Figure } from "./measure";

const ORDERS = 100_000;

/** Asks the server for batch after batch and adds them up, as the Impact screen does. */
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

  const server = await serve(caller);
  const { revision, release } = getStatus(caller);
  const started = performance.now();

  let impact = NO_IMPACT;
  let early = 0;

  while (impact.replayed < ORDERS) {
    const response = await fetch(
      `${server.url}/api/ui/impact?revision=${revision}&release=${release}&position=${impact.replayed}`,
    );
    impact = addToImpact(
      impact,
      valueOrThrow((await response.json()) as Result<ReplayBatch>).documents,
    );

    if (impact.replayed > ORDERS / 5) early ||= server.megabytes();
  }

  const [seconds, late] = [(performance.now() - started) / 1000, server.megabytes()];
  server.stop();

  assert.equal(impact.skipped.count, 0);
  assert.ok(impact.changed.count > ORDERS / 10);

  return [
    { what: "100,000 order headers on live and the draft", value: seconds, unit: "s", atMost: 30 },
    { what: "the server after 20,000", value: early, unit: "MB" },
    { what: "the server after 100,000", value: late, unit: "MB" },
  ];
}
