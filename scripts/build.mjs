import { build, ensureBuilt, ensureInstalled } from "./project.mjs";

ensureInstalled();

if (process.argv.includes("--if-stale")) ensureBuilt();
else build();
