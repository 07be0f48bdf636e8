import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { loadSandbox } from "@/lib/sandbox";
import { prepareDatabase } from "@/lib/services/administration/install/prepare-database";
import { LOCAL_ACTOR } from "@/lib/services/core/actor";
import type { Caller } from "@/lib/services/core/service";

/** A new database with the sample company. It is deleted when the process ends. */
export async function newCaller(): Promise<Caller> {
  const directory = mkdtempSync(path.join(tmpdir(), "orderwright-bench-"));
  process.on("exit", () => rmSync(directory, { recursive: true, force: true }));

  return {
    actor: LOCAL_ACTOR,
    db: await prepareDatabase(directory, process.cwd()),
    sandbox: await loadSandbox(),
  };
}

export interface Server {
  url: string;
  megabytes(): number;
  stop(): void;
}

/** Starts a script that prints its address. */
export async function startServer(...words: string[]): Promise<Server> {
  const child = spawn(process.execPath, words, { stdio: ["ignore", "pipe", "inherit"] });
  const stop = (): void => void child.kill();
  process.on("exit", stop);

  let url: string | undefined;
  while (!url) url = /is at (\S+)/.exec(String(await once(child.stdout, "data")))?.[1];

  return {
    url,
    stop,
    megabytes: () => Number(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)])) / 1024,
  };
}

export function serve({ db }: Caller): Promise<Server> {
  return startServer(
    "dist/cli.js",
    "serve",
    "--port",
    "0",
    "--log-level",
    "warn",
    "--data",
    path.dirname(db.$client.name),
  );
}
