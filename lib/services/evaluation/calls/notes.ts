import type { Database } from "@/db/connection";
import { keepRequest, type KeptRequest } from "../pricing/keep-request";
import { recordCall, type RecordedCall } from "./recording";

/** What is kept of a call, for impact replay or for the Request Viewer. Another thread may write it. */
export type CallNote = { recorded: RecordedCall; release: number } | { priced: KeptRequest };

export function keepNotes(db: Database, notes: CallNote[]): void {
  for (const note of notes) {
    if ("priced" in note) keepRequest(db, note.priced);
    else recordCall(db, note.recorded, note.release);
  }
}
