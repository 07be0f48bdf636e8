import { and, lte } from "drizzle-orm";
import { z } from "zod";
import { pricingRequests } from "@/db/schema/pricing-data";
import { countWording } from "@/lib/engine/model/wording";
import { recordAudit } from "../../core/audit";
import { daysAgo } from "../../core/environment";
import { inText, matching } from "../../core/search";
import { defineService } from "../../core/service";

const DAYS_HELP = "Enter a whole number of days. 0 purges all.";

const purgeSchema = z.object({
  days: z.int(DAYS_HELP).min(0, DAYS_HELP).max(36_500, DAYS_HELP),
  search: z.string().optional(),
});

/** Deletes the kept pricing calls that are older than so many days, and match the search. */
export const purgeRequests = defineService(
  "edit",
  purgeSchema,
  (caller, { days, search }): { purged: number } => {
    const found = matching(search, inText(caller.db, pricingRequests.name));
    const purged = caller.db
      .delete(pricingRequests)
      .where(and(found, lte(pricingRequests.at, daysAgo(days))))
      .run().changes;

    recordAudit(caller, {
      subject: "pricingRequests",
      summary: `Purged ${countWording(purged, "pricing request")}`,
    });
    return { purged };
  },
);
