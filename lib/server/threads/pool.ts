import { SHARE_ENV } from "node:worker_threads";
import { Piscina } from "piscina";
import { logError } from "@/lib/services/core/log";
import type * as Tasks from "./call-thread";

export interface PoolSize {
  least: number;
  most: number;
  /** How many tasks may wait for a thread. */
  queue: number;
}

/** A thread beyond the least is ended after this long without work, which gives its memory back. */
const IDLE_MILLISECONDS = 120_000;

/** The threads of one lane, with their queue. A thread that dies fails its own task, and is replaced. */
export class Pool {
  private readonly piscina: Piscina;
  private readonly ready = new Set<number>();
  /** The thread that the task `warm` is meant for. */
  private toWarm?: number;

  constructor(
    filename: string,
    private readonly size: PoolSize,
  ) {
    this.piscina = new Piscina({
      filename,
      name: "answer",
      minThreads: size.least,
      maxThreads: size.most,
      idleTimeout: IDLE_MILLISECONDS,
      env: SHARE_ENV,
      stricterFIFO: true,
      recordTiming: false,
      // A thread that sleeps in Atomics.wait never collects its garbage.
      atomics: "disabled",

      // Piscina's own would also choose a thread that is still starting.
      loadBalancer: ({ name }, threads) => {
        const wanted = name === "warm" && threads.find(({ id }) => id === this.toWarm);

        return (
          (wanted ? [wanted] : threads).find(
            ({ id, currentUsage }) => currentUsage === 0 && this.ready.has(id),
          ) ?? null
        );
      },
    });

    this.piscina.on("workerCreate", ({ id }: { id: number }) => this.ready.add(id));
    this.piscina.on("error", logError);
  }

  get waiting(): number {
    return this.piscina.queueSize;
  }

  get threads(): number {
    return this.piscina.threads.length;
  }

  get isFull(): boolean {
    return this.waiting >= this.size.queue;
  }

  run<Name extends keyof typeof Tasks>(
    name: Name,
    ...[input]: Parameters<(typeof Tasks)[Name]>
  ): Promise<ReturnType<(typeof Tasks)[Name]>> {
    return this.piscina.run(input ?? {}, { name }) as Promise<ReturnType<(typeof Tasks)[Name]>>;
  }

  /** Has each thread load the live release. One at a time, so that the others go on answering. */
  async warm(): Promise<void> {
    for (const { threadId } of this.piscina.threads) {
      this.toWarm = threadId;
      await this.run("warm");
    }
  }

  /** Finishes the tasks that it has been given. */
  close(): Promise<void> {
    return this.piscina.close();
  }
}
