import { createHash, randomBytes } from "node:crypto";
import { and, eq, isNull, sql } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { writeIfFree } from "@/db/locks";
import { apiKeys } from "@/db/schema/access";
import { perDatabase } from "@/db/statements";
import { nameSchema } from "@/lib/engine/model/common";
import { quote } from "@/lib/engine/model/values";
import { KEY_SCOPES, type Actor } from "../../core/actor";
import { recordAudit } from "../../core/audit";
import { now } from "../../core/environment";
import { requireFreeName } from "../../core/naming";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";

export const KEY_PREFIX = "ow_";

/** A key is 256 random bits, so a fast hash protects it as well as a slow one would. */
const hashOf = (key: string): string => createHash("sha256").update(key).digest("hex");

const isActive = isNull(apiKeys.revokedAt);

const keyByHash = perDatabase((db) =>
  db
    .select()
    .from(apiKeys)
    .where(and(eq(apiKeys.hash, sql.placeholder("hash")), isActive))
    .prepare(),
);

export function actorOfKey(db: Database, key: string): Actor | undefined {
  const row = keyByHash(db).get({ hash: hashOf(key) });
  if (!row) return undefined;

  // Only the day is kept, so that a call hardly ever has to write.
  const lastUsedOn = now().slice(0, 10);
  if (row.lastUsedOn !== lastUsedOn)
    writeIfFree(db, () =>
      db.update(apiKeys).set({ lastUsedOn }).where(eq(apiKeys.id, row.id)).run(),
    );

  return { id: `key:${row.name}`, name: `${row.name} (key)`, scopes: row.scopes };
}

const keySchema = z.object({
  name: nameSchema,
  scopes: z.array(z.enum(KEY_SCOPES)).min(1, "Choose at least one thing that it may do."),
});

/** The key is in the answer, and nowhere else ever again. */
export const createKey = defineService(
  "administer",
  keySchema,
  (caller, { name, ...input }): { key: string } => {
    const { db, actor } = caller;
    requireFreeName(name, db.select().from(apiKeys).where(isActive).all());

    const key = KEY_PREFIX + randomBytes(32).toString("base64url");
    const scopes = KEY_SCOPES.filter((scope) => input.scopes.includes(scope));

    const { id } = db
      .insert(apiKeys)
      .values({
        name,
        scopes,
        hash: hashOf(key),
        start: key.slice(0, 8),
        at: now(),
        by: actor.name,
      })
      .returning()
      .get();

    recordAudit(caller, {
      subject: `key:${id}`,
      summary: `Made the API key ${name}: ${scopes.join(", ")}`,
    });
    return { key };
  },
);

export const revokeKey = defineService(
  "administer",
  z.object({ name: z.string() }),
  (caller, { name }): null => {
    const [key] = caller.db
      .update(apiKeys)
      .set({ revokedAt: now() })
      .where(and(eq(apiKeys.name, name), isActive))
      .returning()
      .all();
    if (!key) refuse("NOT_FOUND", "", `There is no key in use named ${quote(name)}.`);

    recordAudit(caller, { subject: `key:${key.id}`, summary: `Revoked the API key ${name}` });
    return null;
  },
);
