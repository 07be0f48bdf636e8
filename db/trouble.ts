export const DAMAGED =
  "The database file is damaged. Put a backup in its place with orderwright restore.";

const FULL = "The disk is full, so nothing was written. Free some space, and try again.";
const READ_ONLY = "The disk is read-only, or this user may not write there. Nothing was written.";

const TEXTS: Record<string, string> = {
  SQLITE_FULL: FULL,
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: FULL,
  SQLITE_READONLY: READ_ONLY,
  EROFS: READ_ONLY,
  EACCES: READ_ONLY,
  EPERM: READ_ONLY,
  SQLITE_CORRUPT: DAMAGED,
  SQLITE_NOTADB: DAMAGED,
  SQLITE_IOERR:
    "The disk refused a read or a write, so nothing was written. It may be full or failing.",
  SQLITE_CANTOPEN:
    "The database file cannot be opened. The disk may be read-only, or this user may not write there.",
  SQLITE_BUSY:
    "Another program is holding the database, so nothing was written. Try again in a moment.",
};

/** A plain message for an error of the disk or the database file. Any other error gives nothing. */
export function storageTrouble(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;

  // SQLite adds detail after a second underscore: SQLITE_IOERR_WRITE.
  const code = "code" in error ? String(error.code).split("_", 2).join("_") : "";

  // Node tells of a folder that cannot be made on a read-only disk as if it were missing.
  if (code === "ENOENT" && "syscall" in error && error.syscall === "mkdir") return READ_ONLY;

  return TEXTS[code] ?? storageTrouble(error.cause);
}
