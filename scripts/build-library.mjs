// Builds dist/: the library with its types, the orderwright command, and its threads.
import { readFileSync, writeFileSync } from "node:fs";
import { generateDtsBundle } from "dts-bundle-generator";
import { build } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

const COMMON = {
  outdir: "dist",
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
};

// These come as hundreds of small files, which each thread would take most of a second to load.
const TAKEN_IN = ["drizzle-orm", "temporal-polyfill", "zod"];

await build({ ...COMMON, entryPoints: ["lib/index.ts"], packages: "external" });

await build({
  ...COMMON,
  entryPoints: {
    cli: "lib/cli/main.ts",
    worker: "lib/server/threads/worker.ts",
    "call-thread": "lib/server/threads/call-thread.ts",
    "screens-thread": "lib/server/threads/screens-thread.ts",
  },
  external: Object.keys(dependencies).filter((name) => !TAKEN_IN.includes(name)),
});

const entry = {
  filePath: "lib/index.ts",
  output: { noBanner: true, exportReferencedTypes: false },
};
const [types] = generateDtsBundle([entry], { preferredConfigPath: "tsconfig.json" });
writeFileSync("dist/index.d.ts", types);
