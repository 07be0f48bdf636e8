import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { authOf } from "@/lib/services/administration/access/auth";
import { hasAccounts } from "@/lib/services/administration/access/identify";
import { configuredProvider } from "@/lib/services/administration/access/single-sign-on";
import { hasSample } from "@/lib/services/administration/sample-company/remove-sample";
import { dataDirectory, packageFile, publicUrl } from "@/lib/services/core/environment";
import { log, logError } from "@/lib/services/core/log";
import type { Caller } from "@/lib/services/core/service";
import { FrontDesk } from "./front-desk";
import { gateBefore, refuse } from "./gate";
import { openData, PACKAGE_ROOT, type DataOptions } from "./open-data";
import { isLoopback } from "./request-origin";
import { stopOnSignal } from "./stop";
import { Lanes } from "./threads/lanes";
import { Screens } from "./threads/screens";
import { threadDatabase } from "./threads/thread-caller";
import { startWebApp, type Handler } from "./threads/web-app";
import { standInFor } from "./upgrades";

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

interface WebApp {
  answer: Handler;
  started: Promise<unknown>;
  close?: () => Promise<void>;
}

function webAppOn(server: Server, { dev, host: hostname }: ServeOptions): WebApp {
  const options = {
    dev,
    dir: PACKAGE_ROOT,
    hostname,
    port: (server.address() as AddressInfo).port,
  };

  // Next's compiler and its hot reload need the main thread.
  if (dev) {
    const started = startWebApp(options, standInFor(server));
    return { started, answer: async (request, response) => (await started)(request, response) };
  }

  const screens = new Screens(packageFile("dist", "screens-thread.js"), options);
  return {
    started: screens.start(),
    answer: (request, response) => screens.answer(request, response),
    close: () => screens.close(),
  };
}

/** Makes sure that the database is fit to serve, and leaves it to the threads. */
async function checkData(options: ServeOptions): Promise<void> {
  const tell = (message: string): void => log("info", "database", { message });
  const caller = await openData(options, { thorough: true, tell });

  requireAccountForOthers(caller, options);

  if (options.empty && hasSample(caller))
    tell(
      "This database was made with the sample company, which stays. Remove it under Data, or start in a new folder.",
    );

  caller.db.$client.close();
}

export async function serve(options: ServeOptions): Promise<void> {
  if (!options.dev && !existsSync(path.join(PACKAGE_ROOT, ".next", "BUILD_ID")))
    throw new Error("The application is not built. Run npm run build, or npm start.");

  Object.assign(process.env, {
    NODE_ENV: options.dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    ORDERWRIGHT_PACKAGE: PACKAGE_ROOT,
    ORDERWRIGHT_PUBLIC_URL: options.publicUrl ?? "",
    ORDERWRIGHT_LOG_LEVEL: options.logLevel,
  });

  if (configuredProvider() && !publicUrl())
    throw new Error("Single sign-on needs --public-url, as the provider sends people back there.");

  await checkData(options);

  // This thread writes next to nothing, and must not be the one to copy a long log into the database.
  const db = threadDatabase();
  db.$client.pragma("wal_autocheckpoint = 0");

  // Longer than a proxy keeps an idle connection, or it may send a request down one that is closing.
  const server = createServer({ keepAliveTimeout: 65_000 });
  const address = await listen(server, options);

  const app = webAppOn(server, options);
  const lanes = new Lanes(packageFile("dist", "call-thread.js"));
  const desk = new FrontDesk(lanes);
  const gate = gateBefore(app.answer, desk);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      await gate(request, response);
    } catch (error) {
      logError(error);

      if (response.headersSent) response.end();
      else refuse(response, 500, "Orderwright failed. Its log has the cause.");
    }
  }

  const closeThreads = (): Promise<unknown> => Promise.all([lanes.close(), app.close?.()]);

  // The connection that closes last folds the log into the database file.
  stopOnSignal(server, () => closeThreads().then(() => db.$client.close()));
  server.on("request", (request, response) => void answer(request, response));

  try {
    await Promise.all([app.started, desk.health(), hasAccounts(db) && authOf(db)]);
  } catch (error) {
    server.close();
    await closeThreads().catch(() => {});
    throw error;
  }

  console.log(`Orderwright is at ${address}${publicUrl() ? ` for ${publicUrl()?.origin}` : ""}`);
  console.log(`Its data is in ${dataDirectory()}`);
}
