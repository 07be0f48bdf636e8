import { listWording } from "@/lib/engine/model/wording";
import { deedOf, recordAudit } from "../audit/record-audit";
import { refuse } from "../core/result";
import { isSameJson } from "../core/same-json";
import type { Caller } from "../core/service";
import { requireVersion } from "../core/versions";
import { attributesNamedBy, requireMappable } from "../pricing/setup/require-mappable";
import { wordsFor, type Words } from "../records/words";
import { compileWithChanges } from "./check-change";
import { describeItem, KIND_NAMES } from "./describe-item";
import { itemKey, sectionOf, type Item, type ItemChanges } from "./items";
import { loadDraft, nextRevision } from "./load-draft";
import { protectSeeded } from "./protect-seeded";
import { usesOf } from "./uses";
import { replaceItems } from "./write-tables";

export interface Edit {
  key: string;
  /** The version that the edit started from. Without one, the item is new. */
  version?: number;
  /** Without an item, the edit deletes. */
  item?: Item;
}

/** What a save gives back: the item's code or id, and the version that the next edit must name. */
export interface Saved {
  code: string;
  version: number;
}

export function saving(item: Item, version: number | undefined): Edit {
  return { key: itemKey(item), version, item };
}

/** Only the installer makes seeded items, so an edit keeps what the row had. */
export function ownershipOf(existing: Item | undefined): { seeded: boolean; sample: boolean } {
  const value = existing?.value ?? {};

  return {
    seeded: "seeded" in value && value.seeded === true,
    sample: "sample" in value && value.sample === true,
  };
}

function requireUnused(words: Words, item: Item): void {
  const titles = [
    ...new Set(
      usesOf(words, item).map(({ title, place }) => `the ${KIND_NAMES[place.kind]} ${title}`),
    ),
  ];
  if (titles.length === 0) return;

  refuse(
    "IN_USE",
    "",
    `This ${KIND_NAMES[item.kind]} is used by ${listWording(titles)}. Change that first.`,
  );
}

/**
 * The one way to change the draft. It checks versions, seeded items, uses and that the result
 * compiles, then writes and audits. Returns the version that the edited items now have.
 */
export function reviseDraft(caller: Caller, edits: Edit[]): number {
  const draft = loadDraft(caller);
  const words = wordsFor(caller, draft);

  for (const { key, version, item } of edits) {
    const before = draft.items.get(key);
    const theirs = before && describeItem(words, before).detail;

    requireVersion(caller.db, key, version, { version: draft.versions.get(key), theirs });
    protectSeeded(before, item);
    if (before && !item) requireUnused(words, before);
  }

  const changes: ItemChanges = new Map(edits.map(({ key, item }) => [key, item]));
  const revised = wordsFor(caller, compileWithChanges(draft, changes, caller.sandbox));

  const real = [...changes]
    .map(([key, after]) => ({ key, before: draft.items.get(key), after }))
    .filter(({ before, after }) => !isSameJson(before, after));

  if (real.length === 0) return edits.at(-1)?.version ?? draft.revision;

  for (const { before, after } of real)
    requireMappable(caller, attributesNamedBy(after), attributesNamedBy(before));

  const sections = new Set(real.map(({ key }) => sectionOf(key)));
  const version = nextRevision(caller.db, [...sections]);
  const old = real.flatMap(({ before }) => before ?? []);
  replaceItems(
    caller.db,
    old,
    real.flatMap(({ after }) => after ?? []),
    version,
  );

  for (const { key, before, after } of real) {
    const item = after ?? before;
    if (!item) continue;

    const { title } = describeItem(after ? revised : words, item);
    const summary = `${deedOf(before?.value, after?.value)} the ${KIND_NAMES[item.kind]} ${title}`;
    recordAudit(caller, { subject: key, summary, before: before?.value, after: after?.value });
  }

  return version;
}
