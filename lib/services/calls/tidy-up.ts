import { writeTransaction } from "@/db/connection";
import type { Caller } from "../core/service";
import { forgetOldAnswers } from "./idempotency";
import { forgetOldCalls } from "./recording";

/** Drops what has been kept for as long as it should be. */
export function tidyUp({ db }: Caller): void {
  writeTransaction(db, () => {
    forgetOldAnswers(db);
    forgetOldCalls(db);
  });
}
