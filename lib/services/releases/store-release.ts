import { createHash } from "node:crypto";
import {
  generations,
  releases,
  releaseSections,
  sectionDocuments,
  type LogLine,
} from "@/db/schema/releases";
import type { Setup } from "@/lib/engine/model/setup";
import { recordAudit } from "../audit/record-audit";
import { now } from "../core/environment";
import type { Caller } from "../core/service";
import { itemsOf, withChanges } from "../draft/items";

/** The same setup gives the same text, in whatever order it was edited. */
function canonicalJson(setup: Setup): string {
  const sorted = [...itemsOf(setup)].sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(withChanges(setup, new Map(sorted)));
}

/** Stores a setup as the newest release, which makes it live when the transaction commits. */
export function storeRelease(caller: Caller, setup: Setup, note: string): number {
  const { db, actor } = caller;
  const document = canonicalJson(setup);
  const hash = createHash("sha256").update(document).digest("hex");

  const { number } = db
    .insert(releases)
    .values({ at: now(), by: actor.name, note })
    .returning()
    .get();
  db.insert(sectionDocuments).values({ hash, document }).onConflictDoNothing().run();
  db.insert(releaseSections).values({ release: number, section: "defaulting", hash }).run();

  recordAudit(caller, { subject: `release:${number}`, summary: `Generated release ${number}` });
  return number;
}

export function storeGeneration(
  { db, actor }: Caller,
  run: { scope: string; release?: number; log: LogLine[] },
): void {
  db.insert(generations)
    .values({ ...run, at: now(), by: actor.name })
    .run();
}
