import { z } from "zod";
import type { Database } from "@/db/connection";
import { movements, stockedItems } from "@/db/schema/inventory";
import { joinKeys } from "@/lib/engine/model/collections";
import { stockedSchema } from "@/lib/engine/model/promising/inventory";
import { deedOf, recordAudit } from "../../core/audit";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { requireVersion, versionSchema } from "../../core/versions";
import { loadLive } from "../../setup/load-live";
import { describePlace } from "../../setup/stocked-items";
import { findStocked, isAt, type StockPlace } from "./stored-inventory";

const subjectOf = ({ item, warehouse }: StockPlace): string =>
  `stocked:${joinKeys(item, warehouse)}`;

function hasMovements(db: Database, place: StockPlace): boolean {
  return (
    db.select({ id: movements.id }).from(movements).where(isAt(movements, place)).get() !==
    undefined
  );
}

export const saveStocked = defineService(
  "edit",
  stockedSchema.extend({ version: versionSchema.optional() }),
  (caller, { version, ...fields }): StockPlace => {
    const { db } = caller;
    const before = findStocked(db, fields);
    const name = describePlace(db, fields);

    if (before && version === undefined)
      refuse("DUPLICATE_CODE", "warehouse", `${name} is stocked already.`);
    requireVersion(db, subjectOf(fields), version, {
      version: before?.version,
      theirs: before && name,
    });

    if (before && before.uom !== fields.uom && hasMovements(db, fields))
      refuse(
        "IN_USE",
        "uom",
        "Its supply and demand are counted in this unit, so it cannot change.",
      );
    if (fields.rule && !loadLive(caller).promising.rules.has(fields.rule))
      refuse("UNKNOWN_ATP_RULE", "rule", "This rule is not live. Generate it first.");

    const after = {
      ...fields,
      rule: fields.rule ?? null,
      sample: before?.sample ?? false,
      version: (before?.version ?? 0) + 1,
    };
    db.insert(stockedItems)
      .values(after)
      .onConflictDoUpdate({ target: [stockedItems.item, stockedItems.warehouse], set: after })
      .run();

    recordAudit(caller, {
      subject: subjectOf(fields),
      summary: `${deedOf(before, after)} the stocked item ${name}`,
      before,
      after,
    });
    return { item: fields.item, warehouse: fields.warehouse };
  },
);

export const deleteStocked = defineService(
  "edit",
  z.object({ item: z.string(), warehouse: z.string(), version: versionSchema }),
  (caller, { version, ...place }): null => {
    const { db } = caller;
    const before = findStocked(db, place);

    requireVersion(db, subjectOf(place), version, { version: before?.version });
    if (hasMovements(db, place))
      refuse("IN_USE", "", "It still has supply or demand. Remove that first.");

    db.delete(stockedItems).where(isAt(stockedItems, place)).run();
    recordAudit(caller, {
      subject: subjectOf(place),
      summary: `Deleted the stocked item ${describePlace(db, place)}`,
      before,
    });
    return null;
  },
);
