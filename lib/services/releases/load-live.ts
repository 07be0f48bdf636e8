import { and, desc, eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { releases, releaseSections, sectionDocuments } from "@/db/schema/releases";
import { compileSetup } from "@/lib/engine/defaulting/compile";
import { setupSchema } from "@/lib/engine/model/setup";
import type { Caller } from "../core/service";
import { itemsOf } from "../draft/items";
import type { LoadedSetup } from "../draft/load-draft";

export type Release = typeof releases.$inferSelect;

export interface LiveSetup extends LoadedSetup {
  release: Release;
}

const cache = new WeakMap<Database, { hash: string; loaded: LoadedSetup }>();

function liveSection(db: Database): { release: Release; hash: string } {
  const section = db
    .select({ release: releases, hash: releaseSections.hash })
    .from(releases)
    .innerJoin(
      releaseSections,
      and(eq(releaseSections.release, releases.number), eq(releaseSections.section, "defaulting")),
    )
    .orderBy(desc(releases.number))
    .limit(1)
    .get();

  if (!section) throw new Error("The database has no release. Start it with orderwright serve.");
  return section;
}

/** The newest release, compiled once for as long as its content stays the same. */
export function loadLive({ db, sandbox }: Caller): LiveSetup {
  const { release, hash } = liveSection(db);
  const cached = cache.get(db);
  if (cached?.hash === hash) return { ...cached.loaded, release };

  const stored = db.select().from(sectionDocuments).where(eq(sectionDocuments.hash, hash)).get();
  const setup = setupSchema.parse(JSON.parse(stored?.document ?? "null"));
  const loaded = { ...compileSetup(setup, sandbox), items: itemsOf(setup) };

  cache.set(db, { hash, loaded });
  return { ...loaded, release };
}

/** Needs no permission: it answers the health check, which proves that the release loads. */
export function liveReleaseNumber(caller: Caller): number {
  return loadLive(caller).release.number;
}
