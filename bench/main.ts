import { execFileSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { api } from "./api";
import { defaulting11, defaulting31 } from "./defaulting";
import { editing } from "./editing";
import { importing } from "./importing";
import type { Benchmark, Figure } from "./measure";
import { orders } from "./orders";
import { preview } from "./preview";
import { pricing } from "./pricing";
import { promising } from "./promising";
import { replay } from "./replay";
import { suggesting } from "./suggesting";
import { waiting } from "./waiting";

const BENCHMARKS: Record<string, Benchmark> = {
  orders,
  waiting,
  defaulting11,
  defaulting31,
  pricing,
  promising,
  api,
  preview,
  editing,
  replay,
  suggesting,
  importing,
};

function lineOf({ what, value, unit, atLeast, atMost }: Figure): string {
  const isMet = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  const target =
    atLeast === undefined ? atMost !== undefined && `at most ${atMost}` : `at least ${atLeast}`;
  const number = value.toLocaleString("en", { maximumSignificantDigits: 3 });

  return `  ${what.padEnd(58)}${number.padStart(10)} ${unit.padEnd(10)}${target ? `${target}: ${isMet ? "met" : "MISSED"}` : ""}`;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const [name = ""] = names;

if (names.length > 1) {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
  );

  // Each in a process of its own, so that none inherits another's garbage or compiled code.
  for (const each of names)
    execFileSync(process.execPath, [import.meta.filename, each], { stdio: "inherit" });
} else {
  const benchmark = BENCHMARKS[name];
  if (!benchmark) throw new Error(`Choose from ${Object.keys(BENCHMARKS).join(", ")}.`);

  console.log([`\n${name}`, ...(await benchmark()).map(lineOf)].join("\n"));
}
