import { z } from "zod";
import { currencyRates } from "@/db/schema/data";
import { unitFactors } from "@/db/schema/pricing-data";
import { deedOf, recordAudit } from "../../core/audit";
import { countRows } from "../../core/paging";
import { refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import {
  factorSchema,
  isFactor,
  isRate,
  putFactor,
  putRate,
  rateSchema,
  type Factor,
  type Rate,
} from "./conversions";

/** A row has no id, so an edit names the row as it was. Without `after`, it deletes. */
function revisionOf<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodObject<{ before: z.ZodOptional<Schema>; after: z.ZodOptional<Schema> }> {
  return z.object({ before: schema.optional(), after: schema.optional() });
}

function requireAsItWas(isAsItWas: boolean): void {
  if (!isAsItWas)
    refuse("CONFLICT", "", "Someone changed this after you opened it. Reload the page.");
}

function requireFree(taken: unknown): void {
  if (taken) refuse("DUPLICATE_CODE", "", "This is listed already. Edit that one instead.");
}

function audit(caller: Caller, what: string, before?: Rate | Factor, after?: Rate | Factor): null {
  const { from, to } = after ?? before ?? {};
  recordAudit(caller, {
    subject: `${what}:${from}.${to}`,
    summary: `${deedOf(before, after)} the ${what} from ${from} to ${to}`,
    before,
    after,
  });
  return null;
}

export const reviseRate = defineService(
  "edit",
  revisionOf(rateSchema),
  (caller, { before, after }): null => {
    const { db } = caller;

    if (before)
      requireAsItWas(
        db.delete(currencyRates).where(isRate(before)).returning().get()?.rate === before.rate,
      );
    if (after) {
      requireFree(countRows(db, currencyRates, isRate(after)));
      putRate(db, after);
    }

    return audit(caller, "rate", before, after);
  },
);

export const reviseFactor = defineService(
  "edit",
  revisionOf(factorSchema),
  (caller, { before, after }): null => {
    const { db } = caller;

    if (before)
      requireAsItWas(
        db.delete(unitFactors).where(isFactor(before)).returning().get()?.factor === before.factor,
      );
    if (after) {
      requireFree(countRows(db, unitFactors, isFactor(after)));
      putFactor(db, after);
    }

    return audit(caller, "factor", before, after);
  },
);
