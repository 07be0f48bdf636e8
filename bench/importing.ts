import assert from "node:assert/strict";
import { newCaller, serve } from "./app";
import { millisecondsOf, race, times, type Figure } from "./measure";

const HEADINGS =
  "Key,Name,Party Type,Phone,Payment Terms,Freight Terms,Shipping Method,Sales Channel,Units This Year,Active";

const rowOf = (index: number): string =>
  `K${index},Customer ${index} and Sons,Organization,+1 555 ${index},Net 30,Prepaid,Ground,Direct,${index % 900},Yes`;

export async function importing(): Promise<Figure[]> {
  const server = await serve(await newCaller());

  const picker = (): Promise<unknown> =>
    fetch(`${server.url}/api/ui/records?object=CUSTOMER&search=customer`).then((response) =>
      response.json(),
    );
  const before = await race({ picker }, 30);

  let peak = 0;
  const watcher = setInterval(() => (peak = Math.max(peak, server.megabytes())), 100);

  const milliseconds = await millisecondsOf(async () => {
    const response = await fetch(
      `${server.url}/api/ui/import?${new URLSearchParams({ options: '{"as":"CUSTOMER","commit":true}' })}`,
      {
        method: "POST",
        headers: { "content-type": "application/octet-stream" },
        body: [HEADINGS, ...times(100_000, rowOf)].join("\n"),
      },
    );

    assert.match(
      await response.text(),
      /"added":100000.*"committed":true|"committed":true.*"added":100000/,
    );
  });

  clearInterval(watcher);
  const after = await race({ picker }, 30);
  server.stop();

  return [
    { what: "100,000 customers from CSV", value: milliseconds / 1000, unit: "s", atMost: 30 },
    { what: "the server at its peak", value: peak, unit: "MB", atMost: 500 },
    { what: "a search in the customer picker, before", value: before.picker, unit: "ms" },
    { what: "the same, after", value: after.picker, unit: "ms" },
  ];
}
