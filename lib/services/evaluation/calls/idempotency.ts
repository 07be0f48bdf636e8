import { createHash } from "node:crypto";
import { and, eq, inArray, lt } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { idempotencyKeys } from "@/db/schema/calls";
import { daysAgo, now } from "../../core/environment";
import { refuse } from "../../core/result";
import { canonicalJson } from "../../core/same-json";
import type { Caller } from "../../core/service";

export const IDEMPOTENCY_DAYS = 7;

export interface Repeatable {
  key: string;
  /** All that was asked. */
  request: unknown;
}

/** The header's standard puts a key in quotation marks, and most clients do not. It is the same key. */
export function bareKey(key: string): string {
  return /^"((?:[^"\\]|\\["\\])+)"$/.exec(key)?.[1]?.replace(/\\(.)/g, "$1") ?? key;
}

/** A key is stored as it was first sent. */
function spellingsOf(key: string): string[] {
  const bare = bareKey(key);
  return [bare, `"${bare.replace(/["\\]/g, "\\$&")}"`].filter((each) => bareKey(each) === bare);
}

function fingerprintOf({ request }: Repeatable): string {
  return createHash("sha256")
    .update(canonicalJson([request]))
    .digest("hex");
}

/** The answer that this call got before, if it has been made before. */
export function earlierAnswer({ db, actor }: Caller, call: Repeatable): unknown {
  const isSame = and(
    eq(idempotencyKeys.actorId, actor.id),
    inArray(idempotencyKeys.key, spellingsOf(call.key)),
  );
  const rows = db.select().from(idempotencyKeys).where(isSame).all();

  // Version 0.1.0 may have stored both spellings, each with its own answer.
  const fitting = rows.filter(({ fingerprint }) => fingerprint === fingerprintOf(call));
  const row = fitting.find(({ key }) => key === call.key) ?? fitting[0];

  if (rows.length > 0 && !row) {
    refuse(
      "KEY_REUSED",
      "Idempotency-Key",
      "This key has been used for another request. Take a new key for each new request.",
    );
  }

  return row?.answer;
}

/** Call it in the transaction of the commit, so that neither is ever stored without the other. */
export function keepAnswer({ db, actor }: Caller, call: Repeatable, answer: unknown): void {
  db.insert(idempotencyKeys)
    .values({
      actorId: actor.id,
      key: call.key,
      fingerprint: fingerprintOf(call),
      answer,
      at: now(),
    })
    .run();
}

export function forgetOldAnswers(db: Database): void {
  db.delete(idempotencyKeys)
    .where(lt(idempotencyKeys.at, daysAgo(IDEMPOTENCY_DAYS)))
    .run();
}
