import { readFileSync } from "node:fs";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import path from "node:path";
import { log, logError } from "@/lib/services/core/log";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface WebAppOptions {
  dir: string;
  hostname: string;
  port: number;
  dev?: boolean;
}

/** Next reports through the console, and the log should have one shape. */
function logConsole(): void {
  console.warn = (text: unknown) => log("warn", "next", { message: String(text) });
  console.error = (...parts: unknown[]) =>
    logError(parts.find((part) => part instanceof Error) ?? parts.join(" "));
}

/**
 * Hands Next its config as the build resolved it, the way its own standalone server does. It would
 * otherwise load SWC to compile next.config.ts, and it ignores the `conf` option of a custom server.
 */
function adoptBuiltConfig(dir: string): void {
  const manifest = path.join(dir, ".next", "required-server-files.json");
  const { config } = JSON.parse(readFileSync(manifest, "utf8")) as { config: unknown };

  process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(config);
}

/** Starts Next in this thread. It listens for upgrades on `httpServer`. */
export async function startWebApp(options: WebAppOptions, httpServer: Server): Promise<Handler> {
  const { dev = false, dir } = options;
  if (!dev) adoptBuiltConfig(dir);

  // Loaded late: Next reads NODE_ENV as it loads, and --help should not wait for it.
  const { default: next } = await import("next");

  const app = next({ ...options, dev, httpServer });
  const print = console.log;

  // It would print its progress ahead of the address.
  if (!dev) console.log = () => {};
  await app.prepare().finally(() => (console.log = print));

  if (!dev) logConsole();
  return app.getRequestHandler();
}
