import { sampleDocuments, type SampleContent } from "@/db/schema/data";
import { descriptionSchema, nameSchema } from "@/lib/engine/model/common";
import { recordAudit } from "../audit/record-audit";
import { requireFreeName } from "../core/naming";
import { defineService } from "../core/service";
import { replay } from "../preview/replay";
import { previewSchema } from "../preview/request";
import { enteredOn } from "./entered";
import { listSamples } from "./queries";

const sampleSchema = previewSchema.extend({ name: nameSchema, description: descriptionSchema });

/** Keeps a preview as a new sample. */
export const saveSample = defineService("edit", sampleSchema, (caller, input): { id: number } => {
  const { name, description } = input;
  requireFreeName(name, listSamples(caller.db));

  const { type, state } = replay(caller, input);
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
