import { eq } from "drizzle-orm";
import { z } from "zod";
import { sampleDocuments } from "@/db/schema/data";
import { descriptionSchema, nameSchema } from "@/lib/engine/model/common";
import { recordAudit } from "../../core/audit";
import { requireFreeName } from "../../core/naming";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { replayPreview } from "./replay";
import { previewSchema } from "./request";
import { sampleContentOf } from "./sample-content";
import { findSample, listSamples } from "./samples";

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

const sampleSchema = previewSchema.extend({ name: nameSchema, description: descriptionSchema });

/** Keeps a preview as a new sample. */
export const saveSample = defineService("edit", sampleSchema, (caller, input): { id: number } => {
  const { name, description } = input;
  requireFreeName(name, listSamples(caller.db));

  const shown = replayPreview(caller, input);
  const content = sampleContentOf(caller, shown);

  const row = { type: shown.type.code, name, description, content, sample: false };
  const { id } = caller.db.insert(sampleDocuments).values(row).returning().get();

  recordAudit(caller, { subject: `sample:${id}`, summary: `Added the sample ${name}`, after: row });
  return { id };
});
