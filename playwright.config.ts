import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/chromium.mjs";

// Chromium heeds only one such list, so this one repeats what matters of Playwright's own.
const UNWANTED_FEATURES = [
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "AvoidCorsURLLoaderRestartOnRedirect"],
  ...["DestroyProfileOnBrowserClose", "HttpsUpgrades", "PaintHolding", "TcpPortRandomizationWin"],
  ...["AimEnabled", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints"],
  // Even headless, each test's window would render an address bar and start a spare process.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess"],
];

export default defineConfig({
  testDir: "e2e",
  // Each test has a server to itself, on its own database.
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    locale: "en-US",
    // Without a graphics card, each frame of an animation takes time from the other test.
    reducedMotion: "reduce",
    actionTimeout: 15_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findChromium(),
      args: ["--disable-gpu", `--disable-features=${UNWANTED_FEATURES.join()}`],
    },
  },
});
