// Runs `orderwright serve` anew for each message, in one process, so that Next loads only once.
// Nothing else is carried over, as all that the app remembers hangs on a database connection.
import { subscribe } from "node:diagnostics_channel";
import { pathToFileURL } from "node:url";

const cli = pathToFileURL(process.argv[2]);
let listener;
let round = 0;

subscribe("http.server.request.start", ({ server }) => (listener = server));

// Next adds handlers each time that it starts.
process.setMaxListeners(0);
process.on("disconnect", () => process.exit());

process.on("message", async ({ directory, words }) => {
  listener?.close();
  listener?.closeAllConnections();
  for (const signal of ["SIGINT", "SIGTERM"]) process.removeAllListeners(signal);

  process.chdir(directory);
  process.argv.splice(2, Infinity, ...words);

  // What the last round left for the web app.
  delete process.env.ORDERWRIGHT_PUBLIC_URL;
  process.env.ORDERWRIGHT_DATA = `${directory}/data`;
  delete globalThis.orderwrightDatabase;

  await import(`${cli}?round=${++round}`);
});
