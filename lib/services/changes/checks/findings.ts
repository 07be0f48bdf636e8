import { count, eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { stockedItems } from "@/db/schema/inventory";
import { perRevision } from "@/db/transactions";
import { checkSetup } from "@/lib/engine/checks";
import type { Checked, Finding } from "@/lib/engine/checks/finding";
import { withSetupRecords } from "@/lib/engine/pricing/setup-records";
import { defineQuery, type Caller } from "../../core/service";
import type { Item } from "../../setup/items";
import { describeItem, itemKey } from "../../setup/kinds";
import type { Place } from "../../setup/kinds/kind";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import { recordLookup } from "../../setup/record-lookup";

export interface FindingView extends Pick<Finding, "code" | "severity" | "text"> {
  /** The key of the item that it is about. */
  key: string;
  title: string;
  place: Place;
  href: string;
  /** What its one-click fix does, if it has one. */
  fix?: string;
}

function stockOf(db: Database): Checked["stock"] {
  const { warehouse, rule, atp } = stockedItems;
  return db
    .select({ warehouse, rule, count: count() })
    .from(stockedItems)
    .where(eq(atp, true))
    .groupBy(warehouse, rule)
    .all();
}

export function runChecks(caller: Caller, setup: LoadedSetup): (FindingView & { row?: Item })[] {
  const named = withNames(caller, setup);
  const data = withSetupRecords(setup.setup.pricing, { lookup: recordLookup(caller.db) });
  const findings = checkSetup({ ...named, data, stock: stockOf(caller.db) });

  return findings.map(({ code, severity, text, place: row, fix }) => {
    const item = row as Item;
    const { title, place, href } = describeItem(named, item);
    return {
      code,
      severity,
      text,
      key: itemKey(item),
      title,
      place,
      href,
      fix: fix?.label,
      row: fix?.row as Item | undefined,
    };
  });
}

/** Checks read records and stocked items too, so their findings hold until the next edit or feed. */
const knownFindings = perRevision(() => new WeakMap<LoadedSetup, FindingView[]>(), {
  exceptCalls: true,
});

export function findingsOn(caller: Caller, setup: LoadedSetup): FindingView[] {
  const known = knownFindings(caller.db);
  const findings = known.get(setup) ?? runChecks(caller, setup).map(({ row, ...view }) => view);

  known.set(setup, findings);
  return findings;
}

export const getFindings = defineQuery((caller): FindingView[] =>
  findingsOn(caller, loadDraft(caller)),
);
