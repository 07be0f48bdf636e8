import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { hasAccounts } from "@/lib/services/administration/access/identify";
import { configuredProvider } from "@/lib/services/administration/access/single-sign-on";
import { hasSample } from "@/lib/services/administration/sample-company/remove-sample";
import { dataDirectory, publicUrl } from "@/lib/services/core/environment";
import { log, logError } from "@/lib/services/core/log";
import type { Caller } from "@/lib/services/core/service";
import { tidyUp } from "@/lib/services/evaluation/calls/tidy-up";
import { gateBefore, refuse, type Handler } from "./gate";
import { openData, PACKAGE_ROOT, type DataOptions } from "./open-data";
import { isLoopback } from "./request-origin";
import { stopOnSignal } from "./stop";
import { standInFor } from "./upgrades";
import { closeWebDatabase } from "./web-caller";

interface ServeOptions extends DataOptions {
  port: number;
  host: string;
  publicUrl?: string;
  logLevel: string;
  dev?: boolean;
}

const LISTEN_FAILURES: Record<string, string> = {
  EADDRINUSE: "another program is using it. Choose another with --port.",
  EACCES: "this user may not. Choose one from 1024 up with --port.",
  EADDRNOTAVAIL: "this machine has no such address.",
  ENOTFOUND: "this machine has no such address.",
};

async function listen(server: Server, { host, port }: ServeOptions): Promise<string> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(
      `Cannot listen on port ${port} of ${host}: ${LISTEN_FAILURES[code] ?? message}`,
    );
  }

  const bound = server.address() as AddressInfo;
  return `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

function requireAccountForOthers({ db }: Caller, { host, data }: ServeOptions): void {
  if (hasAccounts(db) || (isLoopback(host) && !publicUrl())) return;

  throw new Error(
    [
      `There is no account yet, so anyone who reached ${publicUrl()?.origin ?? host} could change the rules. Make one first:`,
      `  orderwright user add EMAIL --role admin${data ? ` --data ${data}` : ""}`,
    ].join("\n"),
  );
}

const TIDY_MILLISECONDS = 60_000;

function keepTidy(caller: Caller): void {
  function tidy(): void {
    try {
      tidyUp(caller);
    } catch (error) {
      logError(error);
    }
  }

  tidy();
  setInterval(tidy, TIDY_MILLISECONDS).unref();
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
function adoptBuiltConfig(): void {
  const manifest = path.join(PACKAGE_ROOT, ".next", "required-server-files.json");
  const { config } = JSON.parse(readFileSync(manifest, "utf8")) as { config: unknown };

  process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(config);
}

async function startApp(server: Server, { dev = false, host }: ServeOptions): Promise<Handler> {
  if (!dev) adoptBuiltConfig();

  // Loaded late: Next reads NODE_ENV as it loads, and --help should not wait for it.
  const { default: next } = await import("next");
  const { port } = server.address() as AddressInfo;

  const httpServer = standInFor(server, dev);
  const app = next({ dev, dir: PACKAGE_ROOT, hostname: host, port, httpServer });
  const print = console.log;

  // It would print its progress ahead of the address.
  if (!dev) console.log = () => {};
  await app.prepare().finally(() => (console.log = print));

  if (!dev) logConsole();
  return app.getRequestHandler();
}

export async function serve(options: ServeOptions): Promise<void> {
  if (!options.dev && !existsSync(path.join(PACKAGE_ROOT, ".next", "BUILD_ID")))
    throw new Error("The application is not built. Run npm run build, or npm start.");

  Object.assign(process.env, {
    NODE_ENV: options.dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    ORDERWRIGHT_WORKER: path.join(PACKAGE_ROOT, "dist", "worker.js"),
    ORDERWRIGHT_PUBLIC_URL: options.publicUrl ?? "",
    ORDERWRIGHT_LOG_LEVEL: options.logLevel,
  });

  if (configuredProvider() && !publicUrl())
    throw new Error("Single sign-on needs --public-url, as the provider sends people back there.");

  const tell = (message: string): void => log("info", "database", { message });
  const caller = await openData(options, { thorough: true, tell });

  requireAccountForOthers(caller, options);

  if (options.empty && hasSample(caller))
    tell(
      "This database was made with the sample company, which stays. Remove it under Data, or start in a new folder.",
    );

  keepTidy(caller);

  // Longer than a proxy keeps an idle connection, or it may send a request down one that is closing.
  const server = createServer({ keepAliveTimeout: 65_000 });
  const address = await listen(server, options);
  const app = startApp(server, options);
  const gate = gateBefore(async (request, response) => (await app)(request, response), caller);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      await gate(request, response);
    } catch (error) {
      logError(error);

      if (response.headersSent) response.end();
      else refuse(response, 500, "Orderwright failed. Its log has the cause.");
    }
  }

  stopOnSignal(server, () => {
    closeWebDatabase();
    caller.db.$client.close();
  });
  server.on("request", (request, response) => void answer(request, response));

  await app.catch((error: unknown) => {
    server.close();
    throw error;
  });

  console.log(`Orderwright is at ${address}${publicUrl() ? ` for ${publicUrl()?.origin}` : ""}`);
  console.log(`Its data is in ${dataDirectory()}`);
}
