import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { z } from "zod";
import { records } from "@/db/schema/data";
import { choiceSchema } from "@/lib/engine/model/common";
import { findRecord } from "@/lib/engine/model/data";
import type { PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { countWording, nameOrKey } from "@/lib/engine/model/wording";
import { withSetupRecords } from "@/lib/engine/pricing/setup-records";
import { recordAudit } from "../../core/audit";
import { refuse, toResult } from "../../core/result";
import { isSameJson } from "../../core/same-json";
import { defineService, type Caller } from "../../core/service";
import { compileWithChanges } from "../../setup/check-change";
import { keyOf, type Item, type ItemChanges } from "../../setup/items";
import { describeItem, itemKey, recordsOf } from "../../setup/kinds";
import { describePriceLine } from "../../setup/kinds/pricing-wording";
import { loadDraft, nextRevision } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { withNames, type NamedSetup } from "../../setup/named-setup";
import { putLine } from "../../setup/price-lines/write-lines";
import { seededObjection } from "../../setup/protect-seeded";
import { recordLookup } from "../../setup/record-lookup";
import { itemsNaming, linesNaming, recordsOfLine, withReplaced } from "../../setup/record-mentions";
import { reviseDraft } from "../../setup/revise-draft";
import {
  fieldsReferringTo,
  recordKeySchema,
  recordsUsing,
  refersTo,
  type Use,
} from "./record-uses";

const MOST_SHOWN = 50;

const replaceSchema = recordKeySchema.extend({ replacement: choiceSchema("its replacement") });

type Replacing = z.output<typeof replaceSchema>;

export interface ReplacementReview {
  revision: number;
  /** The first of the changes to the draft, and how many there are. */
  draft: { title: string; before: string; after: string }[];
  draftCount: number;
  data: Use[];
  /** What names it and stays as it is, each with the reason. */
  left: Use[];
}

interface Plan extends Pick<ReplacementReview, "draft" | "left"> {
  changes: ItemChanges;
  lines: { id: string; list: string; line: PriceLine }[];
}

/** Records change at once, so the replacement must already be good for live orders. */
function requireUsable(caller: Caller, { object, key, replacement }: Replacing): void {
  const live = withSetupRecords(loadLive(caller).setup.pricing, {
    lookup: recordLookup(caller.db),
  });
  const record = findRecord(live, object, replacement);

  if (replacement === key) refuse("INVALID_VALUE", "replacement", "Choose another record.");
  if (!record || record.active === false)
    refuse(
      "INVALID_VALUE",
      "replacement",
      "Choose an active replacement. If it is a new price list, generate first.",
    );
}

/** A seeded rule cannot be edited, so a copy takes its place, as it would on the screen. */
function changesFor(before: Item, after: Item): ItemChanges {
  if (
    before.kind !== "rule" ||
    after.kind !== "rule" ||
    !before.value.seeded ||
    !before.value.enabled
  )
    return new Map([[itemKey(before), after]]);

  const copy = {
    ...after,
    value: { ...after.value, id: randomUUID(), seeded: false, sample: false },
  };

  return new Map<string, Item>([
    [itemKey(before), { ...before, value: { ...before.value, enabled: false } }],
    [itemKey(copy), copy],
  ]);
}

function planItems(caller: Caller, named: NamedSetup, input: Replacing, plan: Plan): void {
  const edits = itemsNaming(named, input).flatMap((before) => {
    const value = withReplaced(before.value, input, input.replacement, (each) =>
      recordsOf(named, { ...before, value: each } as Item),
    );
    const after = { ...before, value } as Item;

    return isSameJson(before.value, value)
      ? []
      : { before, after, changes: changesFor(before, after) };
  });

  const faultOf = (changes: ItemChanges): string | undefined => {
    const result = toResult(() => compileWithChanges(named, changes, caller.sandbox));
    return result.ok ? undefined : result.problems[0]?.text;
  };

  // An item's own bill or a warehouse's own lanes are about that record, and do not lead to it.
  const objectionTo = ({ before, after, changes }: (typeof edits)[number]): string | undefined =>
    itemKey(before) === itemKey(after)
      ? seededObjection(before, changes)
      : "This setup belongs to the record itself, so it cannot move to another.";

  const allowed = edits.filter((edit) => !objectionTo(edit));
  const allCompile = !faultOf(new Map(allowed.flatMap(({ changes }) => [...changes])));

  for (const edit of edits) {
    const was = describeItem(named, edit.before);
    const reason = objectionTo(edit) ?? (allCompile ? undefined : faultOf(edit.changes));

    if (reason) {
      plan.left.push({ title: was.title, href: was.href, detail: reason });
    } else {
      edit.changes.forEach((item, key) => plan.changes.set(key, item));
      plan.draft.push({
        title: was.title,
        before: was.detail,
        after: describeItem(named, edit.after).detail,
      });
    }
  }
}

function planLines(caller: Caller, named: NamedSetup, input: Replacing, plan: Plan): void {
  let ownPrices = 0;

  for (const { id, list, line: before } of linesNaming(caller.db, named, input)) {
    const line = withReplaced(before, input, input.replacement, (each) =>
      recordsOfLine(named, list, each),
    );

    if (line.product.value !== before.product.value) {
      ownPrices++;
      continue;
    }

    plan.lines.push({ id, list, line });
    plan.draft.push({
      title: named.pricing.book.priceLists.get(list)?.name ?? list,
      before: describePriceLine(named, list, before),
      after: describePriceLine(named, list, line),
    });
  }

  if (ownPrices > 0)
    plan.left.push({
      title: countWording(ownPrices, "price line"),
      detail: "An item’s prices stay with that item.",
      href: "/pricing/lists",
    });
}

function planReplacement(caller: Caller, input: Replacing): Plan {
  const named = withNames(caller, loadDraft(caller));
  const plan: Plan = { changes: new Map(), lines: [], draft: [], left: [] };

  requireUsable(caller, input);
  planItems(caller, named, input, plan);
  planLines(caller, named, input, plan);

  return plan;
}

export const reviewReplacement = defineService(
  "read",
  replaceSchema,
  (caller, input): ReplacementReview => {
    const draft = loadDraft(caller);
    const plan = planReplacement(caller, input);

    return {
      revision: draft.revision,
      draft: plan.draft.slice(0, MOST_SHOWN),
      draftCount: plan.draft.length,
      data: recordsUsing(caller.db, draft, input),
      left: plan.left.slice(0, MOST_SHOWN),
    };
  },
);

/** Puts another record wherever the draft and other records name this one. */
export const replaceRecord = defineService(
  "edit",
  replaceSchema.extend({ revision: z.int() }),
  (caller, input): null => {
    const { db } = caller;
    const { object, key, replacement } = input;
    const draft = loadDraft(caller);

    if (draft.revision !== input.revision)
      refuse("CONFLICT", "", "The draft changed after this review. Choose the replacement again.");

    const { changes, lines } = planReplacement(caller, input);
    const named = withNames(caller, draft);
    const [before, after] = [key, replacement].map((each) => nameOrKey(named, object, each));
    const summary = `Replaced the ${draft.catalog.objects.get(object)?.name} ${before} with ${after}`;

    recordAudit(caller, {
      subject: `replacement:${object}.${key}`,
      summary,
      changes: recordsUsing(db, draft, input).map(({ title: label }) => ({ label, before, after })),
    });

    for (const reference of fieldsReferringTo(draft, object)) {
      const fields = sql`json_set(${records.fields}, ${`$.${reference.field.code}`}, ${replacement})`;
      db.update(records)
        .set({ fields, version: sql`version + 1` })
        .where(refersTo(reference, key))
        .run();
    }

    reviseDraft(
      caller,
      [...changes].map(([each, item]) => ({ key: each, item, version: draft.versions.get(each) })),
    );

    const version = lines.length > 0 ? nextRevision(db, ["pricing"]) : 0;
    for (const { list, id, line } of lines) putLine(db, list, id, line, version);
    for (const list of new Set(lines.map((each) => each.list)))
      recordAudit(caller, {
        subject: keyOf("priceList", list),
        summary: `${summary} in price lines`,
      });

    return null;
  },
);
