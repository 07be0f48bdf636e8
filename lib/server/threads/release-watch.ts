import {
  isHandingOver,
  takeOver,
  WATCH_MILLISECONDS,
} from "@/lib/services/changes/releases/hand-over";
import { liveNumber } from "@/lib/services/setup/load-live";
import type { Lanes } from "./lanes";
import { threadDatabase } from "./thread-caller";

/** Has the threads load each new release as it appears, before a call needs it. */
export class ReleaseWatch {
  private loaded = 0;
  private loading?: Promise<void>;
  /** A release that would not load. It is tried again only when someone asks. */
  private failed?: number;

  constructor(private readonly lanes: Lanes) {
    setInterval(() => void this.look().catch(() => {}), WATCH_MILLISECONDS).unref();
  }

  /** The release to answer from in place of the newest, for as long as its publisher waits. */
  get standIn(): number | undefined {
    return isHandingOver(threadDatabase(), this.loaded) ? this.loaded : undefined;
  }

  /** The release that calls are getting. It throws if that cannot be loaded. */
  async live(): Promise<number> {
    this.failed = undefined;
    if (this.standIn === undefined) await this.look();

    return this.loaded;
  }

  private async look(): Promise<void> {
    const newest = liveNumber(threadDatabase());
    if (newest === this.loaded || (newest && newest === this.failed)) return;

    await (this.loading ??= this.load(newest).finally(() => (this.loading = undefined)));
  }

  private async load(newest = 0): Promise<void> {
    try {
      await takeOver(threadDatabase(), this.loaded, this.lanes.warm());
      this.loaded = newest;
    } catch (error) {
      this.failed = newest;
      throw error;
    }
  }
}
