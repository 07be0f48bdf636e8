import type { Server, ServerResponse } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { log, logError } from "@/lib/services/core/log";

/** Together less than the 30 seconds after which most supervisors kill a process. */
const GRACE_MILLISECONDS = 20_000;
const FINISH_MILLISECONDS = 5000;

/** Takes no new request, answers those under way, and then calls `finish` and exits. */
export function stopOnSignal(server: Server, finish: () => Promise<unknown>): void {
  const underWay = new Set<ServerResponse>();
  let isStopping = false;
  let ending: Promise<void> | undefined;

  async function end(): Promise<void> {
    await Promise.race([finish().catch(logError), pause(FINISH_MILLISECONDS)]);

    log("info", "stopped", { unanswered: underWay.size });
    process.exit(0);
  }

  const exit = (): void => void (ending ??= end());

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
