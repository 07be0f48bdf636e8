import type { Server, ServerResponse } from "node:http";
import { log } from "@/lib/services/core/log";

/** Less than the 30 seconds after which most supervisors kill a process. */
const GRACE_MILLISECONDS = 20_000;

/** Takes no new request, answers those under way, and then calls `finish` and exits. */
export function stopOnSignal(server: Server, finish: () => void): void {
  const underWay = new Set<ServerResponse>();
  let isStopping = false;

  function exit(): void {
    finish();
    log("info", "stopped", { unanswered: underWay.size });
    process.exit(0);
  }

  server.on("request", (_, response) => {
    underWay.add(response);
    if (isStopping) response.shouldKeepAlive = false;

    response.once("close", () => {
      underWay.delete(response);
      if (isStopping && underWay.size === 0) exit();
    });
  });

  for (const signal of ["SIGINT", "SIGTERM"]) {
    // npm passes a signal on that the terminal has sent here too, so a second one changes nothing.
    process.on(signal, () => {
      if (isStopping) return;

      isStopping = true;
      log("info", "stopping", { signal });
      server.close();

      if (underWay.size === 0) exit();
      setTimeout(exit, GRACE_MILLISECONDS);
    });
  }
}
