const REMEMBERED_MILLISECONDS = 60_000;

/** Far more than the passwords that a server can check in that time. */
const MOST_REMEMBERED = 10_000;

/** How many failures a minute there may be under a name, such as that of an address. */
export type Limits = [name: string, most: number][];

interface Attempt {
  names: string[];
}

/** The failed attempts of the last minute. One that is turned away is not a failure. */
export class Failures {
  private failed: (Attempt & { until: number })[] = [];
  private readonly underWay = new Set<Attempt & { ended: Promise<unknown> }>();

  /** Makes an attempt, or gives the seconds until the limits allow one. */
  async attempt<Outcome>(
    limits: Limits,
    run: () => Promise<Outcome>,
    hasFailed: (outcome: Outcome) => boolean,
  ): Promise<{ outcome: Outcome } | { seconds: number }> {
    for (;;) {
      const seconds = this.secondsToWait(limits);
      if (seconds > 0) return { seconds };

      const deciding = this.deciding(limits);
      if (!deciding) break;
      await deciding;
    }

    const running = run();
    const names = limits.map(([name]) => name);
    const entry = { names, ended: running.catch(() => {}).then(() => {}) };
    this.underWay.add(entry);

    try {
      const outcome = await running;
      if (hasFailed(outcome))
        this.failed.push({ names, until: Date.now() + REMEMBERED_MILLISECONDS });

      return { outcome };
    } finally {
      this.underWay.delete(entry);
    }
  }

  private secondsToWait(limits: Limits): number {
    const now = Date.now();
    this.failed = this.failed.filter(({ until }) => until > now).slice(-MOST_REMEMBERED);

    const ends = limits.map(([name, most]) => under(name, this.failed).at(-most)?.until ?? now);
    return Math.ceil((Math.max(now, ...ends) - now) / 1000);
  }

  /** Where the attempts under way would reach a limit if they all failed, the next waits to see. */
  private deciding(limits: Limits): Promise<unknown> | undefined {
    for (const [name, most] of limits) {
      const open = under(name, [...this.underWay]);
      if (open.length + under(name, this.failed).length >= most) return open[0]?.ended;
    }
  }
}

function under<Each extends Attempt>(name: string, attempts: Each[]): Each[] {
  return attempts.filter(({ names }) => names.includes(name));
}
