import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { loadSandbox } from "@/lib/sandbox";
import type { RunState } from "@/lib/server/threads/analyses";
import { prepareDatabase } from "@/lib/services/administration/install/prepare-database";
import type { AnalysisKind } from "@/lib/services/changes/history/analyses";
import { LOCAL_ACTOR } from "@/lib/services/core/actor";
import type { Caller } from "@/lib/services/core/service";

/** A new database with the sample company unless it is to be empty. It is deleted when the process ends. */
export async function newCaller(options: { empty?: boolean } = {}): Promise<Caller> {
  const directory = mkdtempSync(path.join(tmpdir(), "orderwright-bench-"));
  process.on("exit", () => rmSync(directory, { recursive: true, force: true }));

  return {
    actor: LOCAL_ACTOR,
    db: await prepareDatabase(directory, process.cwd(), options),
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

/** Starts a run over the past orders and follows it, as its screen does. */
export async function timeRun(
  caller: Caller,
  kind: AnalysisKind,
): Promise<{ seconds: number; megabytes: number }> {
  const server = await serve(caller);
  const url = `${server.url}/api/ui/runs?kind=${kind}`;
  const started = performance.now();

  let run = (await (await fetch(url, { method: "POST" })).json()) as RunState;
  let megabytes = 0;

  while (run.state === "running") {
    await setTimeout(200);
    run = (await (await fetch(url)).json()) as RunState;
    megabytes = Math.max(megabytes, server.megabytes());
  }

  server.stop();
  return { seconds: (performance.now() - started) / 1000, megabytes };
}
