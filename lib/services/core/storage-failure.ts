import { storageTrouble } from "@/db/trouble";
import { logError } from "./log";
import type { Failure } from "./result";

/**
 * Trouble with the disk as a failure to show. Any other error is thrown on. Call it outside every
 * transaction: SQLite may have rolled all of one back, so no part of it may be reported as done.
 */
export function storageFailure(error: unknown): Failure {
  const text = storageTrouble(error);
  if (!text) throw error;

  logError(error);
  return { ok: false, problems: [{ code: "STORAGE_FAILED", path: "", text }] };
}

/** Why something failed, for a person. */
export function causeOf(error: unknown): string {
  return storageTrouble(error) ?? (error instanceof Error ? error.message : String(error));
}
