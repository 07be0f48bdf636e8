// npm runs this before it packs, and after it installs here or in a clone for `npm install git+…`.
import { existsSync } from "node:fs";
import path from "node:path";
import { ensureBuilt, ensureInstalled, markInstalled, ROOT } from "./project.mjs";

const isInstall = ["install", "ci"].includes(process.env.npm_command);
const hasTools = existsSync(path.join(ROOT, "node_modules", "esbuild"));

// Our own scripts install first, and build only once they need to.
if (process.env.ORDERWRIGHT_INSTALLING || (isInstall && !hasTools)) process.exit(0);

if (isInstall) markInstalled();
else if (!hasTools) ensureInstalled();

ensureBuilt();
