import { groupBy } from "@/lib/engine/model/collections";
import { Decimal, sum } from "@/lib/engine/model/decimal";
import { countWording } from "@/lib/engine/model/wording";
import type { Cause } from "@/lib/services/impact/causes";
import type { ReplayedDocument } from "@/lib/services/impact/replay-documents";

export interface ImpactGroup {
  key: string;
  name: string;
  cause?: Cause;
  documents: ReplayedDocument[];
}

export interface Impact {
  changed: ReplayedDocument[];
  /** Those with a cause of their own first, and then by size. */
  groups: ImpactGroup[];
  headline: string;
}

/** For each currency whose total moves: "USD total down 1.2%". */
function totalMoves(documents: ReplayedDocument[]): string[] {
  const byCurrency = groupBy(
    documents.flatMap(({ totals }) => totals ?? []),
    ({ currency }) => currency,
  );

  return [...byCurrency].flatMap(([currency, totals]) => {
    const live = sum(totals.map((each) => Decimal(each.live)));
    const move = sum(totals.map((each) => Decimal(each.draft))).minus(live);
    if (move.eq(0)) return [];

    const percent = live.eq(0) ? undefined : move.div(live).abs().times(100);
    const size = percent && (percent.lt("0.05") ? " under 0.1%" : ` ${percent.toFixed(1)}%`);
    return `${currency} total ${move.gt(0) ? "up" : "down"}${size ?? ""}`;
  });
}

export function summarize(documents: ReplayedDocument[]): Impact {
  const changed = documents.filter(({ differences }) => differences.length > 0);
  const entries = changed.flatMap((document) =>
    document.differences.map((difference) => ({ ...difference, document })),
  );

  const groups = [...groupBy(entries, ({ name, cause }) => `${name} ${cause?.title}`)]
    .map(([key, members]) => ({
      key,
      name: members[0]?.name ?? "",
      cause: members[0]?.cause,
      documents: members.map(({ document }) => document),
    }))
    .sort((a, b) => Number(!a.cause) - Number(!b.cause) || b.documents.length - a.documents.length);

  const leading = [...new Set(groups.map(({ name }) => name))].slice(0, 2).map((name) => {
    const count = changed.filter(({ differences }) =>
      differences.some((each) => each.name === name),
    ).length;
    return `${name} on ${count.toLocaleString("en")}`;
  });

  const details = [...leading, ...totalMoves(documents)].join(", ");
  const lead = `${changed.length.toLocaleString("en")} of ${countWording(documents.length, "document")} ${changed.length === 1 ? "changes" : "change"}`;

  return { changed, groups, headline: details ? `${lead}: ${details}` : lead };
}
