// What the other scripts share. It runs before anything is installed, so it uses Node alone.
import { spawnSync } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

export const ROOT = path.dirname(import.meta.dirname);

const BUILD_INPUTS = [
  ...["app", "components", "db", "lib"],
  ...["package.json", "package-lock.json", "next.config.ts", "tsconfig.json"],
];

/** Runs a command in the project's folder, and says whether it succeeded. */
export function succeeds(command, env = {}) {
  const options = { cwd: ROOT, stdio: "inherit", shell: true, env: { ...process.env, ...env } };
  return spawnSync(command, options).status === 0;
}

export function run(command, env) {
  if (succeeds(command, env)) return;

  console.error(`Failed: ${command}`);
  process.exit(1);
}

function filesUnder(name) {
  if (!statSync(path.join(ROOT, name)).isDirectory()) return [name];
  return readdirSync(path.join(ROOT, name)).flatMap((child) => filesUnder(path.join(name, child)));
}

function fingerprint(names) {
  // A native module that was built for another version of Node will not load.
  const hash = createHash("sha256").update(process.versions.modules);
  const files = names.flatMap(filesUnder).filter((file) => !/\.test\.ts$|testing/.test(file));

  for (const file of files.sort()) hash.update(file).update(readFileSync(path.join(ROOT, file)));
  return hash.digest("hex");
}

function isCurrent(stamp, inputs) {
  const file = path.join(ROOT, stamp);
  return existsSync(file) && readFileSync(file, "utf8") === fingerprint(inputs);
}

const INSTALL_STAMP = "node_modules/.orderwright-installed";
const BUILD_STAMP = ".next/.orderwright-built";

export function markInstalled() {
  writeFileSync(path.join(ROOT, INSTALL_STAMP), fingerprint(["package-lock.json"]));
}

export function ensureInstalled() {
  if (isCurrent(INSTALL_STAMP, ["package-lock.json"])) return;

  console.log("Installing packages. Where SQLite has to be compiled, this takes a few minutes.");
  run("npm ci --include=dev --no-audit --no-fund", { ORDERWRIGHT_INSTALLING: "1" });
  markInstalled();
}

export function build() {
  const built = fingerprint(BUILD_INPUTS);

  run("npm run --silent build:library");
  // By this id a tab that was left open sees that the server has been upgraded.
  run("npx next build", { NEXT_TELEMETRY_DISABLED: "1", NEXT_PUBLIC_BUILD: randomUUID() });
  run("node scripts/unlink-externals.mjs");
  writeFileSync(path.join(ROOT, BUILD_STAMP), built);
}

export function ensureBuilt() {
  if (!isCurrent(BUILD_STAMP, BUILD_INPUTS) || !existsSync(path.join(ROOT, "dist/cli.js"))) build();
}
