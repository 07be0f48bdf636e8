import { createHash } from "node:crypto";
import { and, eq, lt } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { idempotencyKeys } from "@/db/schema/calls";
import { daysAgo, now } from "../core/environment";
import { refuse } from "../core/result";
import { canonicalJson } from "../core/same-json";
import type { Caller } from "../core/service";

export const IDEMPOTENCY_DAYS = 7;

export interface Repeatable {
  key: string;
  /** All that was asked. */
  request: unknown;
}

function fingerprintOf({ request }: Repeatable): string {
  return createHash("sha256")
    .update(canonicalJson([request]))
    .digest("hex");
}

/** The answer that this call got before, if it has been made before. */
export function earlierAnswer({ db, actor }: Caller, call: Repeatable): unknown {
  const isSame = and(eq(idempotencyKeys.actorId, actor.id), eq(idempotencyKeys.key, call.key));
  const row = db.select().from(idempotencyKeys).where(isSame).get();

  if (row && row.fingerprint !== fingerprintOf(call)) {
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
