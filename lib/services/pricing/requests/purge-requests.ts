import { lte } from "drizzle-orm";
import { z } from "zod";
import { pricingRequests } from "@/db/schema/pricing-data";
import { countWording } from "@/lib/engine/model/wording";
import { recordAudit } from "../../audit/record-audit";
import { daysAgo } from "../../core/environment";
import { defineService } from "../../core/service";

const DAYS_HELP = "Enter a whole number of days. 0 purges all.";

const purgeSchema = z.object({ days: z.int(DAYS_HELP).min(0, DAYS_HELP).max(36_500, DAYS_HELP) });

/** Deletes the kept pricing calls that are older than so many days. */
export const purgeRequests = defineService(
  "edit",
  purgeSchema,
  (caller, { days }): { purged: number } => {
    const purged = caller.db
      .delete(pricingRequests)
      .where(lte(pricingRequests.at, daysAgo(days)))
      .run().changes;

    recordAudit(caller, {
      subject: "pricingRequests",
      summary: `Purged ${countWording(purged, "pricing request")}`,
    });
    return { purged };
  },
);
