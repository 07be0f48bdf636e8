// Runs `orderwright serve` once, and points it at another data directory for each message.
// Nothing is carried over, as all that the app remembers hangs on a database connection.
import { pathToFileURL } from "node:url";

process.on("disconnect", () => process.exit());

process.on("message", (directory) => {
  process.env.ORDERWRIGHT_DATA = directory;
  process.send("moved");
});

const [cli] = process.argv.splice(2, 1);
await import(pathToFileURL(cli));
