import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{db,lib,components,scripts}/**/*.test.ts"],
    testTimeout: 60_000,
    env: { ORDERWRIGHT_LOG_LEVEL: "warn" },
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    // Loading the services takes longer than most files' tests, so a worker keeps its modules.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
  },
});
