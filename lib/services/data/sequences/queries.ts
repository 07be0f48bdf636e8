import { sequences } from "@/db/schema/data";
import { byName } from "@/lib/engine/model/wording";
import type { Caller } from "../../core/service";
import { describeItem, type ItemDescription } from "../../setup/kinds";
import { mentions } from "../../setup/kinds/keys";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { withNames } from "../../setup/named-setup";

export type SequenceRow = typeof sequences.$inferSelect & { uses: ItemDescription[] };

/** Sequences are live data, so a use counts whether it is in the draft or in the live release. */
export function listSequences(caller: Caller): SequenceRow[] {
  const draft = loadDraft(caller);
  const named = withNames(caller, draft);
  const functions = [...loadLive(caller).setup.functions, ...draft.setup.functions];

  function usesOf(code: string): ItemDescription[] {
    const users = new Map(
      functions.filter((each) => mentions(each, code)).map((each) => [each.code, each]),
    );
    return [...users.values()].map((value) => describeItem(named, { kind: "function", value }));
  }

  const rows = caller.db.select().from(sequences).all();
  return rows.sort(byName).map((row) => ({ ...row, uses: usesOf(row.code) }));
}
