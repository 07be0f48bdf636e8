import { availableParallelism } from "node:os";
import { MEGABYTE } from "@/lib/exchange/limits";
import { logError } from "@/lib/services/core/log";
import type { CallNote } from "@/lib/services/evaluation/calls/notes";
import type { Lane } from "../api/endpoint";
import { problemDocument, problemReply } from "../api/problems";
import type { Reply } from "../api/reply";
import type { CallTask } from "./call-thread";
import { Pool, type PoolSize } from "./pool";

const CORES = availableParallelism();

const SIZES: Record<Lane, PoolSize> = {
  small: { least: 2, most: Math.max(2, CORES), queue: 1000 },
  large: { least: 0, most: Math.ceil(CORES / 2), queue: 20 },
  // SQLite has one write lock, and this is the one thread of the API that ever waits for it.
  write: { least: 1, most: 1, queue: 1000 },
};

/** Of the bodies of the calls in one lane. */
const MOST_BYTES = 128 * MEGABYTE;

const TIDY_MILLISECONDS = 60_000;
const TRIM_MILLISECONDS = 2000;

const BUSY = problemReply(
  problemDocument(503, "Too many calls are waiting, and nothing was committed. Try again shortly."),
  { "retry-after": "1" },
);

const BROKEN_OFF = problemReply(
  problemDocument(
    500,
    "The call was broken off. If it was to commit, send it again with the same Idempotency-Key.",
  ),
);

/** Runs calls to the API in threads, so that a small one waits neither for a large one nor for a write. */
export class Lanes {
  readonly pools: Record<Lane, Pool>;
  private readonly bytes: Record<Lane, number> = { small: 0, large: 0, write: 0 };
  private readonly timers: NodeJS.Timeout[] = [];

  constructor(filename: string) {
    this.pools = {
      small: new Pool(filename, SIZES.small),
      large: new Pool(filename, SIZES.large),
      write: new Pool(filename, SIZES.write),
    };

    this.repeat("tidy", TIDY_MILLISECONDS);
    this.repeat("trimLog", TRIM_MILLISECONDS);
    this.pools.write.run("tidy").catch(logError);
  }

  private repeat(chore: "tidy" | "trimLog", milliseconds: number): void {
    const run = (): void =>
      void this.pools.write
        .run(chore)
        .catch(logError)
        .finally(() => timer.refresh());

    const timer = setTimeout(run, milliseconds).unref();
    this.timers.push(timer);
  }

  /** Notes give way to orders: they are dropped while many writes are waiting. */
  private keep(notes: CallNote[]): void {
    if (notes.length > 0 && this.pools.write.waiting < SIZES.write.queue / 10)
      this.pools.write.run("keep", notes).catch(logError);
  }

  async answer(task: CallTask): Promise<Reply<string | Uint8Array>> {
    const { lane } = task;
    const size = task.call.body?.length ?? 0;

    if (this.pools[lane].isFull || this.bytes[lane] + size > MOST_BYTES) return BUSY;

    this.bytes[lane] += size;
    const outcome = await this.pools[lane].run("answer", task).catch(logError);
    this.bytes[lane] -= size;

    if (!outcome) return BROKEN_OFF;
    if ("movesTo" in outcome) return this.answer({ ...task, lane: outcome.movesTo });

    this.keep(outcome.notes);
    return outcome.reply;
  }

  async warm(): Promise<void> {
    await this.pools.small.warm();
    await this.pools.write.warm();
  }

  async close(): Promise<void> {
    this.timers.forEach(clearTimeout);
    await Promise.all(Object.values(this.pools).map((pool) => pool.close()));
  }
}
