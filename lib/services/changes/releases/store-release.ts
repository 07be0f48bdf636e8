import { createHash } from "node:crypto";
import {
  generations,
  releases,
  releaseSections,
  sectionDocuments,
  type LogLine,
  type Section,
} from "@/db/schema/releases";
import type { Setup } from "@/lib/engine/model/setup";
import { recordAudit } from "../../core/audit";
import { now } from "../../core/environment";
import type { Caller } from "../../core/service";
import { publishLines } from "../../setup/price-lines/write-lines";
import { inStableOrder } from "../../setup/setup-items";

function sectionsOf(setup: Setup): [Section, string][] {
  const { pricing, promising, ...defaulting } = inStableOrder(setup);

  return [
    ["defaulting", JSON.stringify(defaulting)],
    ["pricing", JSON.stringify(pricing)],
    ["promising", JSON.stringify(promising)],
  ];
}

/**
 * Stores a setup as the newest release, with the pending lines of the named price lists.
 * It is live when the transaction commits.
 */
export function storeRelease(
  caller: Caller,
  setup: Setup,
  note: string,
  priceLists: string[],
): number {
  const { db, actor } = caller;

  const { number } = db
    .insert(releases)
    .values({ at: now(), by: actor.name, note })
    .returning()
    .get();

  for (const [section, document] of sectionsOf(setup)) {
    const hash = createHash("sha256").update(document).digest("hex");

    db.insert(sectionDocuments).values({ hash, document }).onConflictDoNothing().run();
    db.insert(releaseSections).values({ release: number, section, hash }).run();
  }

  for (const list of priceLists) publishLines(db, list, number);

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
