import { newCaller, serve } from "./app";
import { customersFile, importCustomers } from "./large-company";
import { millisecondsOf, race, type Figure } from "./measure";

export async function importing(): Promise<Figure[]> {
  const server = await serve(await newCaller());

  const picker = (): Promise<unknown> =>
    fetch(`${server.url}/api/ui/records?object=CUSTOMER&search=customer`).then((response) =>
      response.json(),
    );
  const before = await race({ picker }, 30);

  let peak = 0;
  const watcher = setInterval(() => (peak = Math.max(peak, server.megabytes())), 100);

  const file = customersFile(100_000);
  const milliseconds = await millisecondsOf(() => importCustomers(server.url, file));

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
