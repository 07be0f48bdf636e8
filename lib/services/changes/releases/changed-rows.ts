import {
  describeKeys,
  rowIdentity,
  type LookupRow,
  type LookupTable,
} from "@/lib/engine/model/lookup-tables";
import { describeValue } from "@/lib/engine/model/wording";
import type { Difference } from "../../setup/differences";
import type { Item } from "../../setup/items";
import type { NamedSetup } from "../../setup/named-setup";
import type { Change } from "./changes";
import { summarizeLines } from "./pending-lines";

function tableOf(item: Item | undefined): LookupTable | undefined {
  return item?.kind === "lookupTable" ? item.value : undefined;
}

/** The rows in which two states of a lookup table differ. */
export function changedRows(
  named: { live: NamedSetup; draft: NamedSetup },
  difference: Difference,
): Change["lines"] {
  const rowsOf = (side: "live" | "draft"): Map<string, LookupRow> =>
    new Map(tableOf(difference[side])?.rows.map((row) => [rowIdentity(row.keys), row]));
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
