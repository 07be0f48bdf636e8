import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";
import { liveNumber } from "@/lib/services/setup/load-live";
import { LANES } from "./api/endpoint";
import type { Reply } from "./api/reply";
import type { Lanes } from "./threads/lanes";
import { threadDatabase } from "./threads/thread-caller";

export interface Metrics {
  count(route: string, status: number, seconds: number): void;
  report(): Promise<Reply>;
}

export function metricsOf({ pools }: Lanes): Metrics {
  const registry = new Registry();
  const registers = [registry];

  const calls = new Counter({
    name: "orderwright_calls_total",
    help: "Calls to the API that have been answered.",
    labelNames: ["route", "status"],
    registers,
  });
  const times = new Histogram({
    name: "orderwright_call_seconds",
    help: "From the arrival of a call to its answer, waiting included.",
    labelNames: ["route"],
    buckets: [0.002, 0.005, 0.01, 0.025, 0.05, 0.15, 0.5, 1, 5, 20],
    registers,
  });

  const byLane = (name: string, help: string): Gauge =>
    new Gauge({ name, help, labelNames: ["lane"], registers });

  const depth = byLane("orderwright_queue_depth", "Calls that are waiting for a thread.");
  const threads = byLane("orderwright_threads", "Threads that answer calls.");
  const release = new Gauge({
    name: "orderwright_live_release",
    help: "The number of the live release.",
    registers,
  });

  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 50 });

  return {
    count(route, status, seconds) {
      calls.inc({ route, status });
      times.observe({ route }, seconds);
    },

    async report() {
      release.set(liveNumber(threadDatabase()) ?? 0);

      for (const lane of LANES) {
        depth.set({ lane }, pools[lane].waiting);
        threads.set({ lane }, pools[lane].threads);
      }

      const headers = { "content-type": registry.contentType, "cache-control": "no-store" };
      return { status: 200, headers, body: await registry.metrics() };
    },
  };
}
