// The exhaustive checks, which take too long to run before each commit.
import { ensureInstalled } from "./project.mjs";
import { runStages } from "./stages.mjs";

ensureInstalled();

// Imported here, as it needs the packages that were installed above.
const { ensureChromium } = await import("./chromium.mjs");
ensureChromium();

await runStages({
  build: "node scripts/build.mjs --if-stale",
  sweeps: "npx playwright test --grep @sweep",
  fuzz: "FUZZ_RUNS=4 npx vitest run imports/fuzz imports/round-trips",
  package: "node scripts/check-package.mjs tarball",
});
