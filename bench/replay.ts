import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { writeTransaction } from "@/db/connection";
import { pastDocuments } from "@/db/schema/scenarios";
import { placeholders } from "@/db/statements";
import type { RunState } from "@/lib/server/threads/analyses";
import { getImpact } from "@/lib/services/changes/history/queries";
import { valueOrThrow } from "@/lib/services/core/result";
import { searchRecords } from "@/lib/services/data/records/search-records";
import { saveRule } from "@/lib/services/defaulting/rules/save-rule";
import { newCaller, serve } from "./app";
import type { Figure } from "./measure";

const ORDERS = 100_000;

/** Starts a replay and follows it, as the Impact screen does. */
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
  const url = `${server.url}/api/ui/runs?kind=impact`;
  const started = performance.now();

  let run = (await (await fetch(url, { method: "POST" })).json()) as RunState;
  let most = 0;

  while (run.state === "running") {
    await setTimeout(200);
    run = (await (await fetch(url)).json()) as RunState;
    most = Math.max(most, server.megabytes());
  }

  const seconds = (performance.now() - started) / 1000;
  server.stop();

  const impact = getImpact(caller)?.result;
  assert.equal(impact?.skipped.count, 0);
  assert.ok(impact.changed.count > ORDERS / 10);

  return [
    { what: "100,000 order headers on live and the draft", value: seconds, unit: "s", atMost: 30 },
    { what: "the server meanwhile, at most", value: most, unit: "MB" },
  ];
}
