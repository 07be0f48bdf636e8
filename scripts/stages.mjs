// Runs the stages of a test run, and says at the end how long each took.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { ROOT } from "./project.mjs";

const report = [];
let started;

function lineOf(name, since, note = "") {
  const seconds = String(Math.round((performance.now() - since) / 1000));
  return `${name.padEnd(10)}${seconds.padStart(5)} s  ${note}`.trimEnd();
}

async function passes(name, command) {
  const since = performance.now();
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };

  const child = spawn(command, { cwd: ROOT, stdio: "inherit", shell: true, env });
  const [code] = await once(child, "exit");

  report.push(lineOf(name, since, code === 0 ? "" : `failed: ${command}`));
  return code === 0;
}

async function allPass(lane) {
  for (const [name, command] of Object.entries(lane)) {
    if (!(await passes(name, command))) return false;
  }

  return true;
}

/** A lane has commands by name, which run in turn. Lanes run side by side. A failure ends the process. */
export async function runStages(...lanes) {
  started ??= performance.now();

  const results = await Promise.all(lanes.map(allPass));
  if (results.includes(false)) process.exit(1);
}

process.on("exit", () => {
  if (started) console.log(["", ...report, lineOf("in all", started)].join("\n"));
});
