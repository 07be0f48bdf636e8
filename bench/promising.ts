import assert from "node:assert/strict";
import { movements } from "@/db/schema/inventory";
import { placeholders } from "@/db/statements";
import { writeTransaction } from "@/db/transactions";
import { addDays } from "@/lib/engine/model/days";
import { today } from "@/lib/services/core/environment";
import { valueOrThrow } from "@/lib/services/core/result";
import { evaluate } from "@/lib/services/evaluation/calls/evaluate";
import { promising as callAtp } from "@/lib/services/evaluation/calls/evaluations";
import { newCaller } from "./app";
import { race, type Figure } from "./measure";

/** An inquiry in the app, for an item whose supply and demand are spread over a year and cancel out. */
async function inquirer(rows: number): Promise<() => unknown> {
  const caller = await newCaller();
  const insert = caller.db
    .insert(movements)
    .values({
      item: "AS54999",
      warehouse: "M1",
      quantity: "5",
      sample: false,
      ...placeholders("side", "date"),
    })
    .prepare();

  writeTransaction(caller.db, () => {
    for (let index = 0; index < rows / 2; index++) {
      const date = addDays(today(), index % 365);
      for (const side of ["supply", "demand"]) insert.run({ side, date });
    }
  });

  const line = {
    action: 100,
    inventory_item_id: "AS54999",
    quantity_ordered: 30,
    quantity_uom: "EA",
    source_organization_id: "M1",
    customer_id: "HARBOR",
    delivery_lead_time: 2,
    requested_ship_date: today(),
    latest_acceptable_date: addDays(today(), 365),
  };

  return () => {
    const [result] = valueOrThrow(evaluate(caller, callAtp, [{ lines: [line] }])).results;
    const answer = result && valueOrThrow(result).lines[0];

    assert.equal(answer?.error_code, 0);
    return answer.ship_date;
  };
}

export async function promising(): Promise<Figure[]> {
  const works = { small: await inquirer(10_000), large: await inquirer(100_000) };
  assert.equal(works.large(), works.small());

  const { small, large } = await race(works, 11);

  return [
    { what: "an inquiry on 10,000 supply and demand rows", value: small, unit: "ms" },
    { what: "an inquiry on 100,000", value: large, unit: "ms" },
    { what: "large to small", value: large / small, unit: "times", atMost: 12 },
  ];
}
