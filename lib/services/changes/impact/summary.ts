import { groupBy } from "@/lib/engine/model/collections";
import { Decimal, ZERO } from "@/lib/engine/model/decimal";
import { countWording } from "@/lib/engine/model/wording";
import type { Cause } from "./causes";
import type { Moves, ReplayedDocument } from "./replay-documents";

/** Every document is counted, but only so many of a kind are kept to be listed. */
export const MOST_LISTED = 1000;

export interface Documents {
  count: number;
  listed: ReplayedDocument[];
}

export interface ImpactGroup extends Documents {
  key: string;
  name: string;
  cause?: Cause;
  moves: Moves;
}

/** What a replay has found so far. Its size does not grow with the number of documents. */
export interface Impact {
  replayed: number;
  changed: Documents;
  skipped: Documents;
  /** How many changed documents lack a live and a draft total in the same currency. */
  withoutTotals: number;
  /** Those with a cause of their own first, and then by size. */
  groups: ImpactGroup[];
  /** On how many documents each value changes, whatever the cause. */
  byName: Map<string, number>;
  byCurrency: Map<string, { live: Decimal; draft: Decimal }>;
}

const NONE: Documents = { count: 0, listed: [] };

export const NO_IMPACT: Impact = {
  replayed: 0,
  changed: NONE,
  skipped: NONE,
  withoutTotals: 0,
  groups: [],
  byName: new Map(),
  byCurrency: new Map(),
};

function plus({ count, listed }: Documents, more: ReplayedDocument[]): Documents {
  return { count: count + more.length, listed: [...listed, ...more].slice(0, MOST_LISTED) };
}

function sumOf(all: (Moves | undefined)[]): Moves {
  const count = (way: keyof Moves): number =>
    all.reduce((total, moves) => total + (moves?.[way] ?? 0), 0);

  return { toward: count("toward"), away: count("away"), neither: count("neither") };
}

function addToGroups(earlier: ImpactGroup[], documents: ReplayedDocument[]): ImpactGroup[] {
  const groups = new Map(earlier.map((group) => [group.key, group]));
  const entries = documents.flatMap((document) =>
    document.differences.map((difference) => ({ difference, document })),
  );

  for (const [key, members] of groupBy(
    entries,
    ({ difference }) => `${difference.name} ${difference.cause?.title}`,
  )) {
    const { name = "", cause } = members[0]?.difference ?? {};
    groups.set(key, {
      key,
      name,
      cause,
      moves: sumOf([groups.get(key)?.moves, ...members.map(({ difference }) => difference.moves)]),
      ...plus(
        groups.get(key) ?? NONE,
        members.map(({ document }) => document),
      ),
    });
  }

  return [...groups.values()].sort(
    (a, b) => Number(!a.cause) - Number(!b.cause) || b.count - a.count,
  );
}

export function addToImpact(impact: Impact, documents: ReplayedDocument[]): Impact {
  const changed = documents.filter(({ differences }) => differences.length > 0);
  const [byName, byCurrency] = [new Map(impact.byName), new Map(impact.byCurrency)];

  for (const { differences, totals } of documents) {
    for (const name of new Set(differences.map((each) => each.name)))
      byName.set(name, (byName.get(name) ?? 0) + 1);
    if (!totals) continue;

    const { live = ZERO, draft = ZERO } = byCurrency.get(totals.currency) ?? {};
    byCurrency.set(totals.currency, {
      live: live.plus(totals.live),
      draft: draft.plus(totals.draft),
    });
  }

  return {
    replayed: impact.replayed + documents.length,
    changed: plus(impact.changed, changed),
    skipped: plus(
      impact.skipped,
      documents.filter(({ error }) => error),
    ),
    withoutTotals:
      impact.withoutTotals + changed.filter(({ hasLines, totals }) => hasLines && !totals).length,
    groups: addToGroups(impact.groups, changed),
    byName,
    byCurrency,
  };
}

/** For each currency whose total moves: "USD total down 1.2%". */
function totalMoves({ byCurrency }: Impact): string[] {
  return [...byCurrency].flatMap(([currency, { live, draft }]) => {
    const move = draft.minus(live);
    if (move.eq(0)) return [];

    const percent = live.eq(0) ? undefined : move.div(live).abs().times(100);
    const size = percent && (percent.lt("0.05") ? " under 0.1%" : ` ${percent.toFixed(1)}%`);
    return `${currency} total ${move.gt(0) ? "up" : "down"}${size ?? " from 0"}`;
  });
}

/** Nothing, if none of the values that change was recorded. */
export function movesOf({ groups }: Impact): string | undefined {
  const { toward, away, neither } = sumOf(groups.map(({ moves }) => moves));
  if (toward + away + neither === 0) return undefined;

  const lead = countWording(toward, "change moves", "changes move");
  const rest =
    neither > 0
      ? ` ${countWording(neither, "other is", "others are")} wrong both before and after.`
      : "";

  return `${lead} toward the recorded value, and ${away.toLocaleString("en")} away.${rest}`;
}

export function headlineOf(impact: Impact): string {
  const { replayed, changed, groups, byName } = impact;

  const leading = [...new Set(groups.map(({ name }) => name))]
    .slice(0, 2)
    .map((name) => `${name} on ${byName.get(name)?.toLocaleString("en")}`);
  const details = [...leading, ...totalMoves(impact)].join(", ");
  const lead = `${changed.count.toLocaleString("en")} of ${countWording(replayed, "document")} ${changed.count === 1 ? "changes" : "change"}`;

  return details ? `${lead}: ${details}` : lead;
}
