import type { Engine } from "../engine/engine";
import type { DataChange, DataChangesPage } from "../engine/model/data-changes";
import { readCopy, writeCopy, type Copy } from "./copy-file";
import { createEngine } from "./create-engine";
import { DataCopy } from "./data-copy";
import { ServerError, type Remote } from "./remote";

export interface FollowOptions {
  /** How often to ask for changes. Left out, every 10 seconds. */
  refreshSeconds?: number;
  /** Where to keep the last good copy, to start from while the server is down. */
  copyFile?: string;
  /** Hears of each refresh that fails, and of trouble with the file. The engine goes on. */
  onError?: (error: Error) => void;
}

export interface Freshness {
  release: number;
  /** When the server last confirmed the copy. */
  checkedAt: Date;
  ageSeconds: number;
  /** Why the last refresh failed, if it did. */
  error?: Error;
}

const LONGEST_PAUSE_SECONDS = 120;

/** Sequences and limits move with every order, which is no reason to write the whole file. */
const SAVE_MILLISECONDS = 5 * 60_000;
const isWorthSaving = ({ list }: DataChange): boolean =>
  list !== "sequences" && list !== "limitUses";

/** The pause doubles with each failure. It varies, so that services do not all come back at once. */
export function pauseSeconds(usual: number, failures: number, error?: Error): number {
  const longest = Math.max(usual, LONGEST_PAUSE_SECONDS);
  const pause = Math.min(usual * 2 ** failures, longest) * (0.8 + 0.2 * Math.random());

  return Math.max(pause, (error instanceof ServerError && error.retryAfterSeconds) || 0);
}

type Held = Omit<Copy, "data" | "server"> & { engine: Engine };

/** Keeps a copy of a server's live release and data up to date. */
export class Follower {
  private readonly data = new DataCopy();
  private held?: Held;
  private error?: Error;
  private failures = 0;
  private savedAt = 0;
  private turn: Promise<unknown> = Promise.resolve();
  private timer?: NodeJS.Timeout;
  private isStopped = false;

  constructor(
    private readonly remote: Remote,
    private readonly options: FollowOptions,
  ) {}

  get current(): Held {
    if (!this.held) throw this.error ?? new Error("There is no copy yet.");
    return this.held;
  }

  get freshness(): Freshness {
    const { engine, checkedAt } = this.current;

    return {
      release: engine.release ?? 0,
      checkedAt: new Date(checkedAt),
      ageSeconds: (Date.now() - checkedAt) / 1000,
      error: this.error,
    };
  }

  /** With a copy on disk it waits only briefly for the server, and a failure is no reason not to start. */
  async start(patienceSeconds: number): Promise<void> {
    await this.load().catch((error: Error) => this.options.onError?.(error));

    if (!this.held)
      return this.refresh().catch((error: unknown) => {
        clearTimeout(this.timer);
        throw error;
      });

    let timer: NodeJS.Timeout | undefined;
    const patience = new Promise(
      (resolve) => (timer = setTimeout(resolve, patienceSeconds * 1000)),
    );

    await Promise.race([this.refreshQuietly(), patience]);
    clearTimeout(timer);
  }

  /** After any that is under way, which may have asked too early to see what the caller expects. */
  refresh(): Promise<void> {
    const refreshed = this.turn.then(() => this.refreshAndPlanNext());

    this.turn = refreshed.catch(() => {});
    return refreshed;
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);

    if (this.savedAt < this.current.checkedAt) await this.save();
  }

  private refreshQuietly(): Promise<void> {
    return this.refresh().catch((error: Error) => this.options.onError?.(error));
  }

  private async refreshAndPlanNext(): Promise<void> {
    try {
      await this.fetchChanges();
      [this.error, this.failures] = [undefined, 0];
    } catch (error) {
      [this.error, this.failures] = [error as Error, this.failures + 1];
      throw error;
    } finally {
      const seconds = pauseSeconds(this.options.refreshSeconds ?? 10, this.failures, this.error);

      clearTimeout(this.timer);
      if (!this.isStopped)
        this.timer = setTimeout(() => void this.refreshQuietly(), seconds * 1000).unref();
    }
  }

  /** Nothing is taken over until all has come, so that no call sees half of a change. */
  private async fetchChanges(): Promise<void> {
    const checkedAt = Date.now();
    const newer = await this.remote.liveRelease(this.held?.release.etag);
    const engine = newer ? await createEngine(newer.setup, this.data) : this.current.engine;

    let pages: DataChangesPage[] = [];
    let page: DataChangesPage | undefined;

    while (!page || page.hasMore) {
      page = await this.remote.dataChanges(page?.next ?? this.held?.after);
      pages = page.startsOver ? [page] : [...pages, page];
    }

    const { next: after, user, timeZone } = page;
    const release = newer ?? this.current.release;

    for (const { changes, startsOver } of pages) this.data.apply(changes, startsOver);
    this.held = { engine, release, after, user, timeZone, checkedAt };

    const hasNews =
      newer || pages.some((each) => each.startsOver || each.changes.some(isWorthSaving));
    if (hasNews || checkedAt - this.savedAt > SAVE_MILLISECONDS) await this.save();
  }

  private async load(): Promise<void> {
    const { copyFile } = this.options;
    const copy = copyFile && (await readCopy(copyFile, this.remote.root));
    if (!copy) return;

    const { data, server, ...rest } = copy;
    const engine = await createEngine(copy.release.setup, this.data);

    this.data.apply(data, true);
    this.held = { ...rest, engine };
    this.savedAt = copy.checkedAt;
  }

  private async save(): Promise<void> {
    const { copyFile, onError } = this.options;
    if (!copyFile) return;

    const { engine, ...rest } = this.current;

    try {
      await writeCopy(copyFile, { ...rest, server: this.remote.root, data: this.data.all });
      this.savedAt = rest.checkedAt;
    } catch (error) {
      onError?.(error as Error);
    }
  }
}
