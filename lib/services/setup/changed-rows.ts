import {
  describeKeys,
  rowIdentity,
  type LookupRow,
  type LookupTable,
} from "@/lib/engine/model/lookup-tables";
import { describeValue } from "@/lib/engine/model/wording";
import type { Difference } from "./differences";
import type { Item } from "./items";
import type { NamedSetup } from "./named-setup";

const MOST_SHOWN = 10;

export interface LineChange {
  live?: string;
  draft?: string;
}

export interface LineChanges {
  count: number;
  added: number;
  deleted: number;
  first: LineChange[];
}

/** Counts changed lines, and describes the first few: the deleted ones, as they matter most. */
export function summarizeLines<Line extends { live?: unknown; draft?: unknown }>(
  all: Line[],
  describe: (line: Line) => LineChange,
): LineChanges {
  const deleted = all.filter(({ draft }) => !draft);
  const first = [...deleted, ...all.filter(({ draft }) => draft)].slice(0, MOST_SHOWN);

  return {
    count: all.length,
    added: all.filter(({ live }) => !live).length,
    deleted: deleted.length,
    first: first.map(describe),
  };
}

function tableOf(item: Item | undefined): LookupTable | undefined {
  return item?.kind === "lookupTable" ? item.value : undefined;
}

/** The rows in which two states of a lookup table differ. */
export function changedRows(
  named: { live: NamedSetup; draft: NamedSetup },
  difference: Pick<Difference, "live" | "draft">,
): LineChanges | undefined {
  const rowsOf = (side: "live" | "draft"): Map<string, LookupRow> =>
    new Map(tableOf(difference[side])?.rows.map((row) => [rowIdentity(row), row]));
  const rows = { live: rowsOf("live"), draft: rowsOf("draft") };

  function describe(side: "live" | "draft", identity: string): string | undefined {
    const [table, row] = [tableOf(difference[side]), rows[side].get(identity)];
    return (
      table &&
      row &&
      `${describeKeys(named[side], table, row)}: ${describeValue(named[side], table, row.value)}`
    );
  }

  const changed = [...new Set([...rows.live.keys(), ...rows.draft.keys()])].filter(
    (identity) => rows.live.get(identity)?.value !== rows.draft.get(identity)?.value,
  );
  if (changed.length === 0) return undefined;

  return summarizeLines(
    changed.map((identity) => ({
      identity,
      live: rows.live.has(identity),
      draft: rows.draft.has(identity),
    })),
    ({ identity }) => ({ live: describe("live", identity), draft: describe("draft", identity) }),
  );
}
