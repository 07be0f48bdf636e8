import { z } from "zod";
import { recordAudit } from "../../core/audit";
import { refuse } from "../../core/result";
import { authorize, defineService, type Caller } from "../../core/service";
import { itemChanges } from "../../setup/changed-details";
import { compileWithChanges } from "../../setup/check-change";
import { differences, type Difference } from "../../setup/differences";
import type { ItemChanges } from "../../setup/items";
import { describeItem, itemKey, keysUsedBy, kindOf, wholeOf } from "../../setup/kinds";
import { loadDraft, type Draft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { withNames } from "../../setup/named-setup";
import { permissionFor } from "../../setup/permission-for";
import { discardLines } from "../../setup/price-lines/release-lines";
import { usersOf } from "../../setup/uses";
import { writeChanges } from "../../setup/write-changes";
import { planGeneration, scopeSchema } from "./plan";

/** A list, an object or an entity is added and deleted with its members, and so is discarded with them. */
function withMembers(all: Difference[], key: string): Difference[] {
  const isWhole = all.some((each) => each.key === key && !(each.live && each.draft));
  return all.filter((each) => each.key === key || (isWhole && wholeOf(each.item) === key));
}

/** Refuses a discard that would leave something naming what is not there. */
function requireWhole(caller: Caller, draft: Draft, chosen: Difference[]): void {
  const live = loadLive(caller);
  const keys = new Set(chosen.map(({ key }) => key));

  for (const { key, live: restored } of chosen) {
    const needed = restored ? [wholeOf(restored) ?? "", ...keysUsedBy(restored, live)] : [];

    const missing = needed.flatMap((each) =>
      draft.items.has(each) || keys.has(each) ? [] : (live.items.get(each) ?? []),
    );
    const users = restored ? [] : usersOf(draft, key).filter((user) => !keys.has(itemKey(user)));

    const [other] = [...missing, ...users];
    if (!other) continue;

    const { title } = describeItem(withNames(caller, restored ? live : draft), other);
    refuse(
      "IN_USE",
      "",
      `First discard the change to the ${kindOf(other).label} ${title}, which goes with this one.`,
    );
  }
}

const discardSchema = z.object({
  /** Left out, every change in the scope is discarded. */
  key: z.string().optional(),
  scope: scopeSchema.default({}),
  /** The draft's revision that was looked at, so that nobody's later work goes unseen. */
  revision: z.int(),
});

/** Puts items of the draft back as they are live. The audit log keeps what they were. */
export const discardChanges = defineService(
  "edit",
  discardSchema,
  (caller, { key, scope, revision }): null => {
    const { db } = caller;
    const draft = loadDraft(caller);
    if (draft.revision !== revision)
      refuse(
        "CONFLICT",
        "",
        "The draft changed after you opened this page. Look at the changes again.",
      );

    const chosen =
      key === undefined
        ? planGeneration(caller, scope).changes
        : withMembers(differences(caller), key);
    if (chosen.length === 0) return null;

    const changes: ItemChanges = new Map(chosen.map((each) => [each.key, each.live]));
    const named = { draft: withNames(caller, draft), live: withNames(caller, loadLive(caller)) };

    if (
      key !== undefined &&
      chosen.every(({ item }) => item.kind === "condition" && wholeOf(item))
    ) {
      refuse(
        "IN_USE",
        "",
        "The condition Always belongs to its entity. Discard the change to the entity instead.",
      );
    }

    const real = chosen.map((each) => ({ ...each, before: each.draft, after: each.live }));

    authorize(caller, permissionFor(real));
    requireWhole(caller, draft, chosen);
    compileWithChanges(draft, changes, caller.sandbox);

    const version = writeChanges(caller, real);

    for (const { key: subject, item, draft: before, live: after } of chosen) {
      if (item.kind === "priceList") discardLines(db, item.value.code, version);

      const { title } = describeItem(before ? named.draft : named.live, item);
      recordAudit(caller, {
        subject,
        summary: `Discarded the change to the ${kindOf(item).label} ${title}`,
        before: before?.value,
        after: after?.value,
        changes: itemChanges({ before: named.draft, after: named.live }, before, after),
      });
    }

    return null;
  },
);
