import { ensureBuilt, ensureInstalled } from "./project.mjs";

ensureInstalled();
ensureBuilt();

// In this process, so that a signal sent to `npm start` reaches the server.
process.argv.splice(2, 0, "serve");
await import("../dist/cli.js");
