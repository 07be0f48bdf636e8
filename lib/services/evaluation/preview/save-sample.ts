import { eq } from "drizzle-orm";
import { z } from "zod";
import { sampleDocuments, type SampleContent } from "@/db/schema/data";
import { descriptionSchema, nameSchema } from "@/lib/engine/model/common";
import { recordAudit } from "../../core/audit";
import { requireFreeName } from "../../core/naming";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { enteredOn } from "./entered";
import { replayPreview } from "./replay";
import { previewSchema } from "./request";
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

  const { type, state } = replayPreview(caller, input);
  const header = enteredOn(state.header);

  // Once a quote is made from an opportunity, it is the quote that is kept.
  const content: SampleContent = {
    fromOpportunity: false,
    header,
    lines: state.lines.map((line) => ({
      ...enteredOn(line),
      payments: line.payments.map(enteredOn),
    })),
    payments: state.payments.map(enteredOn),
  };

  const row = { type: type.code, name, description, content, sample: false };
  const { id } = caller.db.insert(sampleDocuments).values(row).returning().get();

  recordAudit(caller, { subject: `sample:${id}`, summary: `Added the sample ${name}`, after: row });
  return { id };
});
