import { eq } from "drizzle-orm";
import { z } from "zod";
import { sequences } from "@/db/schema/data";
import { listWording } from "@/lib/engine/model/wording";
import { recordAudit } from "../../core/audit";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { requireVersion, versionSchema } from "../../core/versions";
import { listSequences } from "./queries";

const deleteSchema = z.object({ code: z.string(), version: versionSchema });

export const deleteSequence = defineService(
  "edit",
  deleteSchema,
  (caller, { code, version }): null => {
    const found = listSequences(caller).find((each) => each.code === code);
    if (!found) refuse("NOT_FOUND", "", "This sequence has already been deleted.");

    const { uses, ...before } = found;
    const subject = `sequence:${code}`;
    requireVersion(caller.db, subject, version, { version: before.version });

    if (uses.length > 0) {
      const titles = listWording(uses.map(({ title }) => title));
      refuse("IN_USE", "", `This sequence is used by ${titles}, in the draft or live.`);
    }

    caller.db.delete(sequences).where(eq(sequences.code, code)).run();
    recordAudit(caller, { subject, summary: `Deleted the sequence ${before.name}`, before });
    return null;
  },
);
