import type { Database } from "@/db/connection";
import { sequences } from "@/db/schema/data";
import { shippedKeys } from "@/db/schema/settings";
import { SEQUENCES, SHIPPED_RECORDS } from "@/db/seed/shipped/lists";
import { placeholders } from "@/db/statements";
import { writeTransaction } from "@/db/transactions";
import type { Setup } from "@/lib/engine/model/setup";
import { countWording } from "@/lib/engine/model/wording";
import { recordAudit } from "../../core/audit";
import { toResult } from "../../core/result";
import type { Caller } from "../../core/service";
import { recordStore, recordSubject } from "../../data/records/stored-records";
import { compileWithChanges } from "../../setup/check-change";
import { storedRules, type Item, type ItemChanges } from "../../setup/items";
import { loadDraft, loadSetup, type LoadedSetup } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import { writeAndAudit } from "../../setup/revise-draft";
import { seedSetup } from "../../setup/seed-setup";
import { itemsOf } from "../../setup/setup-items";
import { realChanges } from "../../setup/write-changes";
import { withoutSample } from "../sample-company/without-sample";
import { insertRecords } from "./seed-database";

// A later version may ship more setup. Each piece is offered to a database once, and only ever
// added, so what analysts have disabled, re-ranked or deleted stays as they left it.

const sequenceKey = (code: string): string => `sequence:${code}`;

function keysOf(setup: Setup): string[] {
  return [
    ...itemsOf(setup).keys(),
    ...SEQUENCES.map(({ code }) => sequenceKey(code)),
    ...Object.entries(SHIPPED_RECORDS).flatMap(([object, byKey]) =>
      Object.keys(byKey).map((key) => recordSubject(object, key)),
    ),
  ];
}

export function markOffered(db: Database, setup = seedSetup()): void {
  const insert = db.insert(shippedKeys).values(placeholders("key")).onConflictDoNothing().prepare();
  for (const key of keysOf(setup)) insert.run({ key });
}

/** Where an attribute has rules already, a new one comes disabled: its place among them is for an analyst to choose. */
function asOffered(draft: LoadedSetup, item: Item): Item {
  if (item.kind !== "rule") return item;

  const { entity, attribute } = item.value;
  const hasRules = storedRules(draft.setup).some(
    (rule) => rule.entity === entity && rule.attribute === attribute,
  );

  return hasRules ? { ...item, value: { ...item.value, enabled: false } } : item;
}

/** As many of the items as go together with the draft. One may need another that comes later. */
function thoseThatFit({ sandbox }: Caller, draft: LoadedSetup, items: ItemChanges): ItemChanges {
  const fits = (changes: ItemChanges): boolean =>
    toResult(() => compileWithChanges(draft, changes, sandbox)).ok;
  if (fits(items)) return items;

  const fitting: ItemChanges = new Map();

  for (let before = -1; fitting.size > before;) {
    before = fitting.size;
    for (const [key, item] of items)
      if (!fitting.has(key) && fits(new Map(fitting).set(key, item))) fitting.set(key, item);
  }

  return fitting;
}

function addItems(caller: Caller, shipped: Setup, fresh: Set<string>): string[] {
  const draft = loadDraft(caller);
  const offered: ItemChanges = new Map();

  for (const [key, item] of withoutSample(loadSetup(shipped, caller.sandbox))) {
    if (item && fresh.has(key) && !draft.items.has(key)) offered.set(key, asOffered(draft, item));
  }

  const changes = thoseThatFit(caller, draft, offered);
  const texts = [...offered.keys()]
    .filter((key) => !changes.has(key))
    .map((key) => `The shipped ${key} was left out, as it does not fit your setup.`);

  for (const summary of texts) recordAudit(caller, { subject: "upgrade", summary });
  if (changes.size === 0) return texts;

  const after = withNames(caller, compileWithChanges(draft, changes, caller.sandbox));
  writeAndAudit(caller, realChanges(draft, changes), { before: withNames(caller, draft), after });

  return [
    ...texts,
    `This version ships ${countWording(changes.size, "new item")} of setup, now in the draft for review.`,
  ];
}

function addData(db: Database, fresh: Set<string>): void {
  for (const sequence of SEQUENCES)
    if (fresh.has(sequenceKey(sequence.code)))
      db.insert(sequences).values(sequence).onConflictDoNothing().run();

  const store = recordStore(db);

  for (const [object, byKey] of Object.entries(SHIPPED_RECORDS)) {
    const added = Object.entries(byKey).filter(
      ([key]) => fresh.has(recordSubject(object, key)) && !store.find(object, key),
    );
    insertRecords(db, { [object]: Object.fromEntries(added) }, false);
  }
}

/** Adds newly shipped setup to the draft. Returns the messages for the operator. */
export function addShipped(caller: Caller, shipped = seedSetup()): string[] {
  const { db } = caller;

  function freshKeys(): Set<string> {
    const known = new Set(
      db
        .select()
        .from(shippedKeys)
        .all()
        .map(({ key }) => key),
    );
    return new Set(keysOf(shipped).filter((key) => !known.has(key)));
  }

  if (freshKeys().size === 0) return [];

  return writeTransaction(db, () => {
    const fresh = freshKeys();
    const texts = addItems(caller, shipped, fresh);

    addData(db, fresh);
    markOffered(db, shipped);
    return texts;
  });
}
