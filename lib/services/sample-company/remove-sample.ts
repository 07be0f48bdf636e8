import { eq } from "drizzle-orm";
import { z } from "zod";
import { stockedItems } from "@/db/schema/inventory";
import { countWording } from "@/lib/engine/model/wording";
import { recordAudit } from "../audit/record-audit";
import { defineQuery, defineService, type Caller } from "../core/service";
import { compileWithChanges } from "../draft/check-change";
import { describeItem, KIND_NAMES } from "../draft/describe-item";
import { keyOf } from "../draft/items";
import { loadDraft } from "../draft/load-draft";
import { ownershipOf } from "../draft/revise-draft";
import { realChanges, writeChanges } from "../draft/write-changes";
import { wordsFor } from "../records/words";
import { compiledLine } from "../releases/generate-release";
import { loadLive, type LiveSetup } from "../releases/load-live";
import { storeGeneration, storeRelease } from "../releases/store-release";
import { adoptReferred, adoptStock, deleteSampleData, hasSampleData } from "./sample-data";
import { withoutSample } from "./without-sample";

export interface SampleRemoval {
  /** What stays, because the company's own setup or data uses it. */
  kept: string[];
}

export const hasSample = defineQuery(
  (caller): boolean =>
    hasSampleData(caller.db) ||
    [...loadDraft(caller).items.values()].some((item) => ownershipOf(item).sample),
);

function rulesOfOwnStock({ db }: Caller): string[] {
  const rows = db
    .selectDistinct({ rule: stockedItems.rule })
    .from(stockedItems)
    .where(eq(stockedItems.sample, false))
    .all();
  return rows.flatMap(({ rule }) => (rule ? keyOf("atpRule", rule) : []));
}

/** A release that is the live one less the sample, so that other changes in the draft stay there. */
function releaseWithoutSample(caller: Caller, live: LiveSetup, needed: string[]): void {
  const changes = withoutSample(live, needed);
  const real = realChanges(live, changes);
  if (real.length === 0) return;

  const { setup } = compileWithChanges(live, changes, caller.sandbox);
  const lists = real.flatMap(({ item, after }) =>
    item.kind === "priceList" && !after ? item.value.code : [],
  );
  const release = storeRelease(caller, setup, "Without the sample company", lists);

  storeGeneration(caller, { scope: "The sample company", release, log: [compiledLine(setup)] });
}

/** Takes the sample company out of the data, the draft and what is live, in one step. */
export const removeSample = defineService("administer", z.object({}), (caller): SampleRemoval => {
  const { db } = caller;
  const [draft, live] = [loadDraft(caller), loadLive(caller)];
  const words = wordsFor(caller, draft);

  adoptStock(db);
  const keptRecords = adoptReferred(db, draft.setup);
  deleteSampleData(db);

  const changes = withoutSample(draft, rulesOfOwnStock(caller));
  const real = realChanges(draft, changes);
  const revised = compileWithChanges(draft, changes, caller.sandbox);

  writeChanges(caller, real);
  releaseWithoutSample(caller, live, [...revised.items.keys()]);
  recordAudit(caller, { subject: "sample", summary: "Removed the sample company" });

  const keptItems = real
    .filter(({ before, after }) => after && ownershipOf(before).sample)
    .map(({ item }) => `the ${KIND_NAMES[item.kind]} ${describeItem(words, item).title}`);

  return {
    kept: [...keptItems, ...(keptRecords > 0 ? [countWording(keptRecords, "record")] : [])],
  };
});
