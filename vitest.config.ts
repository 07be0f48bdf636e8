import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{db,lib,components,scripts}/**/*.test.ts"],
    testTimeout: 60_000,
    env: { ORDERWRIGHT_LOG_LEVEL: "warn" },
  },
});
