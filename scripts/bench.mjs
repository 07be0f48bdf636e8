// npm run bench [names]. The benchmarks are bundled as the library is, so that they run the same code.
import { ensureBuilt, ensureInstalled, run } from "./project.mjs";

const BUNDLE = "node_modules/.cache/orderwright/bench.mjs";

ensureInstalled();
ensureBuilt();

const { findChromium, ensureChromium } = await import("./chromium.mjs");
ensureChromium();

run(
  `npx esbuild bench/main.ts --bundle --packages=external --platform=node --format=esm --log-level=warning --outfile=${BUNDLE}`,
);
run(`node ${BUNDLE} ${process.argv.slice(2).join(" ")}`, { CHROMIUM_PATH: findChromium() });
