import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";
import { succeeds } from "./project.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const DEBIAN_INSTALL = "apt-get update && apt-get install -y chromium";

function onPath(name) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.map((folder) => path.join(folder, name)).find(existsSync);
}

/** The one in the setting, else one on the PATH, else Playwright's own. */
export function findChromium() {
  const own = chromium.executablePath();
  return (
    process.env.CHROMIUM_PATH ||
    NAMES.map(onPath).find(Boolean) ||
    (existsSync(own) ? own : undefined)
  );
}

export function ensureChromium() {
  const isRootOnDebian = process.getuid?.() === 0 && onPath("apt-get");

  if (!findChromium()) {
    // A download on a bare machine also needs the libraries that only root can install.
    succeeds(`npx playwright install ${isRootOnDebian ? "--with-deps " : ""}chromium`);
  }
  if (!findChromium() && isRootOnDebian)
    succeeds(DEBIAN_INSTALL, { DEBIAN_FRONTEND: "noninteractive" });
  if (findChromium()) return;

  const command = onPath("apt-get")
    ? `sudo sh -c '${DEBIAN_INSTALL}'`
    : "npx playwright install chromium";
  console.error(
    `The browser tests need Chromium. Set CHROMIUM_PATH to one, or run:\n\n  ${command}\n`,
  );
  process.exit(1);
}
