import { listWording } from "@/lib/engine/model/wording";
import { deedOf, recordAudit } from "../core/audit";
import { refuse } from "../core/result";
import type { Caller } from "../core/service";
import { requireVersion } from "../core/versions";
import { itemChanges } from "./changed-details";
import { compileWithChanges } from "./check-change";
import type { Item, ItemChanges } from "./items";
import { describeItem, itemKey, kindOf } from "./kinds";
import { loadDraft } from "./load-draft";
import { withNames, type NamedSetup } from "./named-setup";
import { protectSeeded } from "./protect-seeded";
import { attributesNamedBy, requireMappable } from "./require-mappable";
import { usesOf } from "./uses";
import { realChanges, writeChanges, type RealChange } from "./write-changes";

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

/** Refuses while anything that `counts` uses the item. `subject` starts the sentence that says so. */
export function requireUnused(
  named: NamedSetup,
  key: string,
  subject: string,
  counts?: (user: string) => boolean,
): void {
  const users = usesOf(named, key, counts);
  const titles = [
    ...new Set(users.map(({ title, place }) => `the ${kindOf(place).label} ${title}`)),
  ];

  if (titles.length > 0)
    refuse("IN_USE", "", `${subject} is used by ${listWording(titles)}. Change that first.`);
}

/** Writes checked changes, with an audit entry for each. `named` has the draft before and after them. */
export function writeAndAudit(
  caller: Caller,
  changes: RealChange[],
  named: { before: NamedSetup; after: NamedSetup },
): number {
  const version = writeChanges(caller, changes);

  for (const { key, item, before, after } of changes) {
    const { title } = describeItem(after ? named.after : named.before, item);
    const summary = `${deedOf(before?.value, after?.value)} the ${kindOf(item).label} ${title}`;
    recordAudit(caller, {
      subject: key,
      summary,
      before: before?.value,
      after: after?.value,
      changes: itemChanges(named, before, after),
    });
  }

  return version;
}

/**
 * The way for a form to change the draft. It checks versions, seeded items, uses and that the result
 * compiles, then writes and audits. Returns the version that the edited items now have.
 */
export function reviseDraft(caller: Caller, edits: Edit[]): number {
  const draft = loadDraft(caller);
  const named = withNames(caller, draft);
  const changes: ItemChanges = new Map(edits.map(({ key, item }) => [key, item]));

  for (const { key, version, item } of edits) {
    const before = draft.items.get(key);
    const theirs = before && describeItem(named, before).detail;

    requireVersion(caller.db, key, version, { version: draft.versions.get(key), theirs });
    protectSeeded(before, changes);

    // A user that is itself being changed does not count: whether it compiles is seen next.
    if (before && !item)
      requireUnused(named, key, `This ${kindOf(before).label}`, (user) => !changes.has(user));
  }

  const revised = withNames(caller, compileWithChanges(draft, changes, caller.sandbox));
  const real = realChanges(draft, changes);
  if (real.length === 0) return edits.at(-1)?.version ?? draft.revision;

  for (const { before, after } of real)
    requireMappable(caller, attributesNamedBy(after), attributesNamedBy(before));

  return writeAndAudit(caller, real, { before: named, after: revised });
}
