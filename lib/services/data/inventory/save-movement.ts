import { eq } from "drizzle-orm";
import { z } from "zod";
import { movements } from "@/db/schema/inventory";
import { Decimal, toText } from "@/lib/engine/model/decimal";
import { movementSchema } from "@/lib/engine/model/promising/inventory";
import { amountSchema } from "@/lib/engine/model/promising/shapes";
import { deedOf, recordAudit } from "../../core/audit";
import { refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { requireVersion, versionSchema } from "../../core/versions";
import { describePlace } from "../../setup/stocked-items";
import { findStocked } from "./stored-inventory";

type Stored = typeof movements.$inferSelect;

/** The row that an edit started from, if nobody has changed it since. */
function requireRow({ db }: Caller, id: number, version: number | undefined): Stored | undefined {
  const row = db.select().from(movements).where(eq(movements.id, id)).get();
  const theirs = row && `${row.quantity}, ${row.date ?? "on hand"}`;

  requireVersion(db, `movement:${id}`, version, { version: row?.version, theirs });
  if (row?.identifier)
    refuse("IN_USE", "", "This demand is a booking. Reschedule or unschedule it instead.");
  return row;
}

function audit(
  caller: Caller,
  row: Stored,
  before: Stored | undefined,
  after: Stored | undefined,
): void {
  const summary = `${deedOf(before, after)} a ${row.side} of ${row.quantity} ${describePlace(caller.db, row)}`;
  recordAudit(caller, { subject: `movement:${row.id}`, summary, before, after });
}

const saveSchema = movementSchema.omit({ identifier: true, planned: true }).extend({
  side: z.enum(["supply", "demand"]),
  quantity: amountSchema,
  reference: z.string().trim().max(120, "Shorten this to 120 characters or fewer.").nullish(),
  id: z.int().optional(),
  version: versionSchema.optional(),
});

/** Supply and demand are live: the next inquiry sees the change. */
export const saveMovement = defineService(
  "edit",
  saveSchema,
  (caller, { id, version, ...fields }): null => {
    const { db } = caller;
    const before = id === undefined ? undefined : requireRow(caller, id, version);

    if (!findStocked(db, fields)) refuse("NOT_FOUND", "", "This item is no longer stocked here.");
    if (fields.side === "demand" && !fields.date)
      refuse("INVALID_VALUE", "date", "Enter the day it is due.");

    const row = {
      ...fields,
      id: before?.id,
      date: fields.date ?? null,
      quantity: toText(Decimal(fields.quantity)),
      demandClass: fields.side === "demand" ? (fields.demandClass ?? null) : null,
      reference: fields.reference || null,
      sample: before?.sample ?? false,
      version: (before?.version ?? 0) + 1,
    };

    const after = db
      .insert(movements)
      .values(row)
      .onConflictDoUpdate({ target: movements.id, set: row })
      .returning()
      .get();
    audit(caller, after, before, after);
    return null;
  },
);

export const deleteMovement = defineService(
  "edit",
  z.object({ id: z.int(), version: versionSchema }),
  (caller, { id, version }): null => {
    const before = requireRow(caller, id, version);

    caller.db.delete(movements).where(eq(movements.id, id)).run();
    if (before) audit(caller, before, before, undefined);
    return null;
  },
);
