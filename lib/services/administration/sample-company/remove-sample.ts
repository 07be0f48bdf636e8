import { z } from "zod";
import { countWording } from "@/lib/engine/model/wording";
import { approvalSetting } from "../../changes/releases/approvals";
import { compiledLine } from "../../changes/releases/generate-release";
import { storeGeneration, storeRelease } from "../../changes/releases/store-release";
import { recordAudit } from "../../core/audit";
import { refuse } from "../../core/result";
import { isSameJson } from "../../core/same-json";
import { defineQuery, defineService, type Caller } from "../../core/service";
import { compileWithChanges } from "../../setup/check-change";
import { keyOf, type ItemChanges } from "../../setup/items";
import { describeItem, kindOf, wholeOf } from "../../setup/kinds";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { loadLive, type LiveSetup } from "../../setup/load-live";
import { withNames } from "../../setup/named-setup";
import { ownershipOf } from "../../setup/revise-draft";
import { seedSetup } from "../../setup/seed-setup";
import { itemsOf } from "../../setup/setup-items";
import { realChanges, writeChanges } from "../../setup/write-changes";
import {
  adoptNamed,
  adoptReferred,
  adoptStock,
  deleteSampleData,
  hasSampleData,
  listsWithOwnItems,
  neededByData,
  textsOfOwnData,
} from "./sample-data";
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

/** Every text in a value, any of which may be the key of a record. */
function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/** What the company's own setup says. A sample list's own prices do not keep their items. */
function ownTexts(changes: ItemChanges): string[] {
  return [...changes.values()].flatMap((item) => {
    if (item?.kind === "profile") return textsIn(item.value.values);
    if (item?.kind === "link")
      return textsIn(
        item.value.rules.filter(({ seededSource, source }) => !isSameJson(seededSource, source)),
      );

    return item && kindOf(item).area !== "dictionary" && !ownershipOf(item).seeded
      ? textsIn(item.value)
      : [];
  });
}

/** A modifier has no mark of its own, so the company's are those that were not shipped. */
function listsWithOwnModifiers({ items }: LoadedSetup): string[] {
  const shipped = itemsOf(seedSetup());

  return [...items].flatMap(([key, item]) =>
    item.kind === "modifier" && !shipped.has(key) ? (wholeOf(item) ?? []) : [],
  );
}

/** Data keeps setup, and setup keeps data, so this goes on until nothing more is kept. */
function keepWhatIsUsed(
  { db }: Caller,
  draft: LoadedSetup,
  live: LoadedSetup,
): { changes: ItemChanges; keptRecords: number } {
  const ownLists = [draft, live].flatMap(({ setup }) =>
    setup.pricing.priceLists.flatMap(({ code, sample }) => (sample ? [] : code)),
  );
  const texts = textsOfOwnData(db, ownLists);

  const lists = [
    ...listsWithOwnItems(db),
    ...[draft, live].flatMap(listsWithOwnModifiers),
    ...texts.map((text) => keyOf("priceList", text)),
  ];
  adoptStock(db);

  for (let keptRecords = 0; ;) {
    const needed = [...lists, ...neededByData(db, draft.setup)];
    const changes = withoutSample(draft, needed);

    // The live release goes on running its own rules, whatever the draft has made of them.
    const mentioned = [...texts, ...ownTexts(changes), ...ownTexts(withoutSample(live, needed))];

    const more = adoptNamed(db, new Set(mentioned)) + adoptReferred(db, draft.setup);
    if (more === 0) return { changes, keptRecords };

    keptRecords += more;
  }
}

/**
 * Publishes the live release without the sample company. Other changes in the draft stay
 * unpublished.
 */
function releaseWithoutSample(caller: Caller, live: LiveSetup, needed: string[]): void {
  const changes = withoutSample(live, needed);
  const real = realChanges(live, changes);
  if (real.length === 0) return;

  if (approvalSetting.read(caller.db).required) {
    refuse(
      "NOT_APPROVED",
      "",
      "This makes a release that nobody has approved. Switch approval off under Settings first.",
    );
  }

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
  const named = withNames(caller, draft);

  const { changes, keptRecords } = keepWhatIsUsed(caller, draft, live);
  deleteSampleData(db);

  const real = realChanges(draft, changes);
  const revised = compileWithChanges(draft, changes, caller.sandbox);

  writeChanges(caller, real);
  releaseWithoutSample(caller, live, [...revised.items.keys()]);
  recordAudit(caller, { subject: "sample", summary: "Removed the sample company" });

  const keptItems = real
    .filter(({ before, after }) => after && ownershipOf(before).sample)
    .map(({ item }) => `the ${kindOf(item).label} ${describeItem(named, item).title}`);

  return {
    kept: [...keptItems, ...(keptRecords > 0 ? [countWording(keptRecords, "record")] : [])],
  };
});
