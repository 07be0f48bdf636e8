import { randomBytes } from "node:crypto";
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

/** What session cookies are signed with. It is kept out of the database, so that a backup cannot forge one. */
export function authSecret(directory: string): string {
  const file = path.join(/* turbopackIgnore: true */ directory, "session-secret");

  if (!existsSync(file)) {
    // A hard link is atomic: nobody reads half a secret, and if two servers start at once only one
    // link succeeds.
    const draft = `${file}.${process.pid}`;
    writeFileSync(draft, randomBytes(32).toString("base64url"), { mode: 0o600, flush: true });

    try {
      linkSync(draft, file);
    } catch (error) {
      if (!existsSync(file)) throw error;
    } finally {
      rmSync(draft);
    }
  }

  return readFileSync(file, "utf8").trim();
}
