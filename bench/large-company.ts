import assert from "node:assert/strict";
import type { Setup } from "@/lib/engine/model/setup";
import { valueOrThrow } from "@/lib/services/core/result";
import type { Caller } from "@/lib/services/core/service";
import { exportFile } from "@/lib/services/imports/export-file";
import { importFile } from "@/lib/services/imports/import-file";
import { times } from "./measure";

// The sample company, grown to the size of a large one.

const CONDITIONS = 200;

/** 25 text attributes of the order header, each with a rule for each of 200 conditions. */
export async function addRules(caller: Caller): Promise<void> {
  const setup = JSON.parse(
    String(valueOrThrow(await exportFile(caller, { what: "setup" })).content),
  ) as Setup;
  const attributes = times(25, (index) => ({ code: `EXTRA_${index}`, type: "text" }));

  const conditions = times(CONDITIONS, (index) => ({
    entity: "HEADER",
    code: `CASE_${index}`,
    tests: [
      { group: 1, attribute: "EXTRA_KIND", operator: "=", value: `kind ${index}` },
      { group: 1, attribute: "CUSTOMER", operator: "isNotEmpty" },
    ],
  }));

  const rules = attributes.flatMap(({ code }) =>
    conditions.map((condition, precedence) => ({
      id: `${code}.${precedence}`,
      entity: "HEADER",
      attribute: code,
      precedence,
      condition: condition.code,
      sources: [
        { type: "relatedRecord", path: "CUSTOMER.PHONE" },
        { type: "constant", value: `value ${precedence}` },
      ],
    })),
  );

  const file = {
    ...setup,
    entities: setup.entities.map((entity) =>
      entity.code === "HEADER"
        ? {
            ...entity,
            attributes: [...entity.attributes, ...attributes, { code: "EXTRA_KIND", type: "text" }],
          }
        : entity,
    ),
    conditions: [...setup.conditions, ...conditions],
    rules: [...setup.rules, ...rules],
  };

  assert.ok(
    (await importFile(caller, Buffer.from(JSON.stringify(file)), { commit: true })).committed,
  );
}

const CUSTOMER_HEADINGS =
  "Key,Name,Party Type,Phone,Payment Terms,Freight Terms,Shipping Method,Sales Channel,Units This Year,Active";

export function customersFile(count: number, prefix = "K"): string {
  const rowOf = (index: number): string =>
    `${prefix}${index},Customer ${index} and Sons,Organization,+1 555 ${index},Net 30,Prepaid,Ground,Direct,${index % 900},Yes`;

  return [CUSTOMER_HEADINGS, ...times(count, rowOf)].join("\n");
}

/** As the import screen does it. */
export async function importCustomers(url: string, file: string | Buffer): Promise<void> {
  const options = JSON.stringify({ as: "CUSTOMER", commit: true });

  const response = await fetch(`${url}/api/ui/import?${new URLSearchParams({ options })}`, {
    method: "POST",
    headers: { "content-type": "application/octet-stream" },
    body: file as BodyInit,
  });
  assert.match(await response.text(), /"committed":true/);
}

/** 5,000 rules in the draft, and 100,000 each of customers and prices. */
export async function growCompany(caller: Caller): Promise<void> {
  const prices = times(100_000, (index) => `Corporate,P${index},Each,${10 + (index % 990)}.50`);

  for (const [as, file] of [
    ["CUSTOMER", customersFile(100_000)],
    ["price-list-lines", ["Price List,Item,Unit,Price", ...prices].join("\n")],
  ] as const) {
    const report = await importFile(caller, Buffer.from(file), {
      as,
      commit: true,
      createRecords: true,
    });
    assert.ok(report.committed, JSON.stringify(report.problem ?? report.entries.refused[0]));
  }

  await addRules(caller);
}
