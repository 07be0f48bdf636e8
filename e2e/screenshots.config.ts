import { defineConfig } from "@playwright/test";
import base from "../playwright.config";

export default defineConfig(base, {
  testDir: ".",
  testMatch: "screenshots.docs.ts",
  outputDir: "../test-results",
});
