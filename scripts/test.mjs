import { ensureInstalled } from "./project.mjs";
import { runStages } from "./stages.mjs";

ensureInstalled();

// Imported here, as it needs the packages that were installed above.
const { ensureChromium } = await import("./chromium.mjs");
ensureChromium();

// Lint and types use one core each. Types follow the build, as both write to .next.
await runStages(
  { lint: "npm run lint" },
  { build: "node scripts/build.mjs --if-stale", types: "npm run typecheck" },
);
await runStages({ unit: "npm run test:unit" });
await runStages({ browser: "npm run test:browser" });
