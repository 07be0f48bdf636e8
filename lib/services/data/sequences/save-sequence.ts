import { z } from "zod";
import { sequences } from "@/db/schema/data";
import { codeSchema, nameSchema } from "@/lib/engine/model/common";
import { deedOf, recordAudit } from "../../core/audit";
import { claimCode } from "../../core/naming";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { requireVersion, versionSchema } from "../../core/versions";
import type { Saved } from "../../setup/revise-draft";

const NEXT_HELP = "Enter a whole number from 0, of at most 15 digits.";

const sequenceSchema = z.object({
  code: codeSchema.optional(),
  name: nameSchema,
  next: z.int(NEXT_HELP).min(0, NEXT_HELP).lt(1e15, NEXT_HELP),
  version: versionSchema.optional(),
});

export const saveSequence = defineService("edit", sequenceSchema, (caller, input): Saved => {
  const all = caller.db.select().from(sequences).all();
  const code = claimCode(input, all);
  const before = all.find((each) => each.code === code);
  const subject = `sequence:${code}`;

  const theirs = before && `${before.name}, next number ${before.next}`;
  requireVersion(caller.db, subject, input.version, { version: before?.version, theirs });

  if (input.next <= (before?.lastDrawn ?? -1)) {
    refuse(
      "INVALID_VALUE",
      "next",
      `${before?.lastDrawn} has been given out. Enter a higher number.`,
    );
  }

  const after = { code, name: input.name, next: input.next, version: (before?.version ?? 0) + 1 };
  caller.db
    .insert(sequences)
    .values(after)
    .onConflictDoUpdate({ target: sequences.code, set: after })
    .run();

  const summary = `${deedOf(before, after)} the sequence ${input.name}`;
  recordAudit(caller, { subject, summary, before, after });
  return { code, version: after.version };
});
