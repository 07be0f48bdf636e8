import { ensureBuilt, ensureInstalled, run } from "./project.mjs";

ensureInstalled();

run("npm run lint");
run("npm run typecheck", { NEXT_TELEMETRY_DISABLED: "1" });
run("npm run test:unit");

// Imported here, as it needs the packages that were installed above.
const { ensureChromium } = await import("./chromium.mjs");
ensureChromium();

ensureBuilt();
run("npm run test:browser");
run("node scripts/check-package.mjs tarball");
