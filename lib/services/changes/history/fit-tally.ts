/** How often a value was recorded, and how often the draft gives that value. */
export interface Tally {
  recorded: number;
  matched: number;
}

export interface PastOrderLink {
  id: number;
  name: string;
}

/** One way of being wrong, with the latest orders that have it. */
export interface Miss {
  given: string;
  recorded: string;
  count: number;
  orders: PastOrderLink[];
}

export interface AttributeFit extends Tally {
  entity: string;
  attribute: string;
  entityName: string;
  name: string;
  /** Whether it is a selling price or a line's total, and no attribute. */
  isAmount: boolean;
  /** As `matched`, for the live release. */
  live: number;
  /** Oldest first. `month` is like 2027-03. */
  months: (Tally & { month: string })[];
  /** By the rule and source that gave the value, those most often wrong first. */
  sources: (Tally & { rule?: string; text: string })[];
  misses: Miss[];
}

const MOST_MISSES = 10;
const MOST_ORDERS = 8;

/** Dates and amounts can miss in a new way on every order. */
const MOST_WAYS = 5000;

export interface Observation {
  order: PastOrderLink;
  month?: string;
  isMatch: boolean;
  isLiveMatch: boolean;
  source: { rule?: string; text: string };
  /** Both values in words, which only a miss needs. */
  describe: () => [given: string, recorded: string];
}

function count<Entry extends Tally>(
  tallies: Map<string, Entry>,
  key: string,
  blank: Entry,
  isMatch: boolean,
): void {
  const tally = tallies.get(key) ?? blank;

  tally.recorded++;
  tally.matched += Number(isMatch);
  tallies.set(key, tally);
}

/** Adds up one attribute's fit. Its size does not grow with the number of orders. */
export class FitTally {
  private readonly total = { recorded: 0, matched: 0, live: 0 };
  private readonly months = new Map<string, AttributeFit["months"][number]>();
  private readonly sources = new Map<string, AttributeFit["sources"][number]>();
  private readonly misses = new Map<string, Miss>();

  constructor(
    private readonly subject: Pick<
      AttributeFit,
      "entity" | "attribute" | "entityName" | "name" | "isAmount"
    >,
  ) {}

  add({ order, month, isMatch, isLiveMatch, source, describe }: Observation): void {
    this.total.recorded++;
    this.total.matched += Number(isMatch);
    this.total.live += Number(isLiveMatch);

    if (month) count(this.months, month, { month, recorded: 0, matched: 0 }, isMatch);
    count(
      this.sources,
      `${source.rule} ${source.text}`,
      { ...source, recorded: 0, matched: 0 },
      isMatch,
    );
    if (isMatch) return;

    const [given, recorded] = describe();
    const key = `${given}\n${recorded}`;
    const miss = this.misses.get(key) ?? { given, recorded, count: 0, orders: [] };

    miss.count++;
    if (miss.orders[0]?.id !== order.id)
      miss.orders = [order, ...miss.orders].slice(0, MOST_ORDERS);
    if (this.misses.size < MOST_WAYS) this.misses.set(key, miss);
  }

  get result(): AttributeFit {
    const missed = ({ recorded, matched }: Tally): number => recorded - matched;

    return {
      ...this.subject,
      ...this.total,
      months: [...this.months.values()],
      sources: [...this.sources.values()].sort((a, b) => missed(b) - missed(a)),
      misses: [...this.misses.values()].sort((a, b) => b.count - a.count).slice(0, MOST_MISSES),
    };
  }
}
