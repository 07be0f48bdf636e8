// Builds dist/: the library with its types, the orderwright command, and its threads.
import { writeFileSync } from "node:fs";
import { generateDtsBundle } from "dts-bundle-generator";
import { build } from "esbuild";

await build({
  entryPoints: {
    index: "lib/index.ts",
    cli: "lib/cli/main.ts",
    worker: "lib/server/threads/worker.ts",
    "call-thread": "lib/server/threads/call-thread.ts",
    "screens-thread": "lib/server/threads/screens-thread.ts",
  },
  outdir: "dist",
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
});

const entry = {
  filePath: "lib/index.ts",
  output: { noBanner: true, exportReferencedTypes: false },
};
const [types] = generateDtsBundle([entry], { preferredConfigPath: "tsconfig.json" });
writeFileSync("dist/index.d.ts", types);
