import { lt } from "drizzle-orm";
import { writeIfFree } from "@/db/locks";
import { sessions, verifications } from "@/db/schema/access";
import type { Caller } from "../../core/service";
import { forgetOldChanges } from "../../data/feeds/data-changes";
import { forgetOldAnswers } from "./idempotency";
import { forgetOldCalls } from "./recording";

/** Drops what has been kept for as long as it should be. */
export function tidyUp({ db }: Caller): void {
  writeIfFree(db, () => {
    forgetOldAnswers(db);
    forgetOldCalls(db);
    forgetOldChanges(db);

    for (const table of [sessions, verifications])
      db.delete(table).where(lt(table.expiresAt, new Date())).run();
  });
}
