import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { conditions, conditionTests } from "@/db/schema/conditions";
import { dependencies } from "@/db/schema/dependencies";
import { functions } from "@/db/schema/functions";
import { lookupTables } from "@/db/schema/lookup-tables";
import { profiles, profileValues } from "@/db/schema/profiles";
import { rules, ruleSources } from "@/db/schema/rules";
import {
  isDictionaryItem,
  isPricingItem,
  isPromisingItem,
  itemKey,
  type DefaultingItem,
  type Item,
} from "./items";
import { deleteDictionaryRow, writeDictionaryRow } from "./kinds/dictionary-tables";
import { deletePromisingRow, writePromisingRow } from "./kinds/promising-tables";
import { deletePricingRows, writePricingRows } from "./kinds/write-pricing";

/** Removes an item's row, and the rows that it owns with it. */
function deleteRows(db: Database, { kind, value }: DefaultingItem): void {
  if (kind === "profile") db.delete(profiles).where(eq(profiles.code, value.code)).run();
  if (kind === "function") db.delete(functions).where(eq(functions.code, value.code)).run();
  if (kind === "lookupTable")
    db.delete(lookupTables).where(eq(lookupTables.code, value.code)).run();
  if (kind === "rule") db.delete(rules).where(eq(rules.id, value.id)).run();

  if (kind === "condition") {
    const { entity, code } = conditions;
    db.delete(conditions)
      .where(and(eq(entity, value.entity), eq(code, value.code)))
      .run();
  }

  if (kind === "dependency") {
    const { entity, trigger, dependent } = dependencies;
    db.delete(dependencies)
      .where(
        and(eq(entity, value.entity), eq(trigger, value.trigger), eq(dependent, value.dependent)),
      )
      .run();
  }
}

function writeRows(db: Database, item: DefaultingItem, version: number): void {
  switch (item.kind) {
    case "profile": {
      const { values, ...row } = item.value;
      db.insert(profiles)
        .values({ ...row, version })
        .run();

      for (const [position, value] of values.entries()) {
        db.insert(profileValues)
          .values({ ...value, profile: row.code, position })
          .run();
      }
      return;
    }

    case "function":
      db.insert(functions)
        .values({ ...item.value, version })
        .run();
      return;

    case "lookupTable":
      db.insert(lookupTables)
        .values({ ...item.value, version })
        .run();
      return;

    case "condition": {
      const { tests, ...row } = item.value;
      db.insert(conditions)
        .values({ ...row, version })
        .run();

      for (const [position, test] of tests.entries()) {
        db.insert(conditionTests)
          .values({ ...test, entity: row.entity, condition: row.code, position })
          .run();
      }
      return;
    }

    case "rule": {
      const { sources, ...row } = item.value;
      db.insert(rules)
        .values({ ...row, version })
        .run();

      for (const [position, source] of sources.entries()) {
        const named = {
          function: source.type === "function" ? source.function : null,
          profile: source.type === "profile" ? source.profile : null,
          lookupTable: source.type === "lookupTable" ? source.table : null,
        };
        db.insert(ruleSources)
          .values({ rule: row.id, position, source, ...named })
          .run();
      }
      return;
    }

    case "dependency":
      db.insert(dependencies)
        .values({ ...item.value, version })
        .run();
  }
}

/**
 * Takes the old items out, then puts the new ones in, so that two rules can swap precedences.
 * A row that others refer to is missing in between, so foreign keys are checked at the commit.
 */
export function replaceItems(db: Database, old: Item[], fresh: Item[], version: number): void {
  db.run(sql`PRAGMA defer_foreign_keys = ON`);

  const positions = new Map<string, number | undefined>();

  for (const item of old) {
    if (isDictionaryItem(item)) positions.set(itemKey(item), deleteDictionaryRow(db, item));
    else if (isPricingItem(item)) deletePricingRows(db, item);
    else if (isPromisingItem(item)) deletePromisingRow(db, item);
    else deleteRows(db, item);
  }

  for (const item of fresh) {
    if (isDictionaryItem(item)) writeDictionaryRow(db, item, version, positions.get(itemKey(item)));
    else if (isPricingItem(item)) writePricingRows(db, item, version);
    else if (isPromisingItem(item)) writePromisingRow(db, item, version);
    else writeRows(db, item, version);
  }
}
