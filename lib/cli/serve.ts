import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { tidyUp } from "@/lib/services/calls/tidy-up";
import { dataDirectory } from "@/lib/services/core/environment";
import type { Caller } from "@/lib/services/core/service";
import { hasSample } from "@/lib/services/sample-company/remove-sample";
import { openData, PACKAGE_ROOT, type DataOptions } from "./data";

interface ServeOptions extends DataOptions {
  port: number;
  host: string;
  dev?: boolean;
}

const LOOPBACK = /^(127\.|::1$|localhost$)/;

async function listen(server: Server, { host, port }: ServeOptions): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), "listening");
    return server.address() as AddressInfo;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause =
      code === "EADDRINUSE" ? "another program is using it. Choose another with --port." : message;
    throw new Error(`Cannot listen on port ${port} of ${host}: ${cause}`, { cause: error });
  }
}

function stopOnSignal(server: Server): void {
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      server.close(() => process.exit(0));
      // A browser may hold a connection open without using it.
      setTimeout(() => server.closeAllConnections(), 1000);
    });
  }
}

const TIDY_MILLISECONDS = 60_000;

function keepTidy(caller: Caller): void {
  function tidy(): void {
    try {
      tidyUp(caller);
    } catch (error) {
      console.error(error);
    }
  }

  tidy();
  setInterval(tidy, TIDY_MILLISECONDS).unref();
}

export async function serve(options: ServeOptions): Promise<void> {
  const { dev = false, host } = options;

  if (!dev && !existsSync(path.join(PACKAGE_ROOT, ".next", "BUILD_ID"))) {
    throw new Error("The application is not built. Run npm run build, or npm start.");
  }

  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    ORDERWRIGHT_WORKER: path.join(PACKAGE_ROOT, "dist", "worker.js"),
  });

  const caller = await openData(options);

  if (options.empty && hasSample(caller)) {
    console.error(
      "This database was made with the sample company, which stays. Remove it under Data, or start in a new folder.",
    );
  }

  keepTidy(caller);

  const server = createServer();
  const { port, address, family } = await listen(server, options);

  // Loaded late: Next reads NODE_ENV as it loads, and --help should not wait for it.
  const ready = import("next").then(async ({ default: next }) => {
    const app = next({ dev, dir: PACKAGE_ROOT, hostname: host, port, httpServer: server });
    await app.prepare();
    return app.getRequestHandler();
  });

  server.on(
    "request",
    (request, response) => void ready.then((handle) => handle(request, response)),
  );
  await ready;
  stopOnSignal(server);

  if (!LOOPBACK.test(address)) {
    console.error(
      "Warning: there is no sign-in, so anyone who can reach this address can change the rules.",
    );
  }
  console.log(`Orderwright is at http://${family === "IPv6" ? `[${address}]` : address}:${port}`);
  console.log(`Its data is in ${dataDirectory()}`);
}
