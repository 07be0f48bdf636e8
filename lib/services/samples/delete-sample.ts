import { eq } from "drizzle-orm";
import { z } from "zod";
import { sampleDocuments } from "@/db/schema/data";
import { recordAudit } from "../audit/record-audit";
import { refuse } from "../core/result";
import { defineService } from "../core/service";
import { findSample } from "./queries";

export const deleteSample = defineService(
  "edit",
  z.object({ id: z.int() }),
  (caller, { id }): null => {
    const before = findSample(caller.db, id);
    if (before.sample)
      refuse("SEEDED", "", "This sample belongs to the sample company, and stays with it.");

    caller.db.delete(sampleDocuments).where(eq(sampleDocuments.id, id)).run();
    recordAudit(caller, {
      subject: `sample:${id}`,
      summary: `Deleted the sample ${before.name}`,
      before,
    });
    return null;
  },
);
