import type { Clue } from "./clues";

/** Numbers what it is given in the order first seen. */
function numbering(): { numberOf: (key: number) => number; size: () => number } {
  const numbers = new Map<number, number>();

  return {
    size: () => numbers.size,
    numberOf(key) {
      let number = numbers.get(key);
      if (number === undefined) numbers.set(key, (number = numbers.size));
      return number;
    },
  };
}

/** The cases that have the same keys, and within those the ones that have the same value too. */
export interface Grouping {
  /** For each case. Group 0 has those that lack a key. */
  groups: Int32Array;
  groupCount: number;
  cells: Int32Array;
  /** For each cell. */
  cellGroups: number[];
  cellValues: number[];
}

/** What is to be learned about one attribute. Values are codes of its recorded column. */
export interface Target {
  wantedAt: (row: number) => number;
  /** What today's rules give. */
  todayAt: (row: number) => number;
  /** The same, where it comes from an exception that stays ahead of any suggestion. */
  fixedAt: (row: number) => number;
  orderAt: (row: number) => number;
  /** An inactive record, say, was right once, and must not be suggested. */
  isUsable: (code: number) => boolean;
}

/** Some rows on which an attribute was recorded, oldest first. */
export class Cases {
  readonly size: number;
  readonly wanted: Int32Array;
  readonly today: Int32Array;
  readonly fixed: Int32Array;
  readonly orders: Int32Array;

  private readonly columns = new Map<object, Int32Array>();
  private readonly groupings = new Map<string, Grouping>();

  constructor(
    readonly target: Target,
    readonly rows: Int32Array,
  ) {
    this.size = rows.length;
    this.wanted = rows.map(target.wantedAt);
    this.today = rows.map(target.todayAt);
    this.fixed = rows.map(target.fixedAt);
    this.orders = rows.map(target.orderAt);
  }

  /** The case that so large a share of the cases comes before. An order is never cut in two. */
  cutAt(share: number): number {
    let cut = Math.floor(this.size * share);

    while (cut > 0 && this.orders[cut] === this.orders[cut - 1]) cut--;
    return cut;
  }

  codesOf(source: Pick<Clue, "codeAt">): Int32Array {
    const codes = this.columns.get(source) ?? this.rows.map(source.codeAt);

    this.columns.set(source, codes);
    return codes;
  }

  groupedBy(keys: Clue[]): Grouping {
    const name = keys.map(({ path }) => path).join();
    const grouping = this.groupings.get(name) ?? this.group(keys);

    this.groupings.set(name, grouping);
    return grouping;
  }

  private group(keys: Clue[]): Grouping {
    let groups = new Int32Array(this.size).fill(1);
    let groupCount = 2;

    for (const key of keys) {
      const codes = this.codesOf(key);
      const { numberOf, size } = numbering();

      groups = groups.map((group, at) =>
        group && codes[at] ? 1 + numberOf(group * key.values.length + codes[at]) : 0,
      );
      groupCount = size() + 1;
    }

    const [cellGroups, cellValues]: [number[], number[]] = [[], []];
    const { numberOf } = numbering();

    const cells = this.wanted.map((value, at) => {
      const group = groups[at] ?? 0;
      const cell = numberOf(value * groupCount + group);

      cellGroups[cell] = group;
      cellValues[cell] = value;
      return cell;
    });

    return { groups, groupCount, cells, cellGroups, cellValues };
  }
}
