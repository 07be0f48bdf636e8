import { eq, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { draftRevisions } from "@/db/schema/releases";
import { compileSetup } from "@/lib/engine/defaulting/compile";
import type { CompiledSetup } from "@/lib/engine/defaulting/compile/compiled";
import type { Caller } from "../core/service";
import { itemsOf, type Items } from "./items";
import { readTables } from "./read-tables";

/** A setup that is ready to run and to compare: the draft, or a release. */
export interface LoadedSetup extends CompiledSetup {
  items: Items;
}

export interface Draft extends LoadedSetup {
  revision: number;
  versions: Map<string, number>;
}

/** A row with the version that an edit to it must name. */
export type Versioned<Row> = Row & { version: number };

const cache = new WeakMap<Database, Draft>();

function currentRevision(db: Database): number {
  const section = eq(draftRevisions.section, "defaulting");
  return db.select().from(draftRevisions).where(section).get()?.revision ?? 0;
}

/** Marks the draft as changed, in every process, and gives its new revision. */
export function nextRevision(db: Database): number {
  return db
    .insert(draftRevisions)
    .values({ section: "defaulting", revision: 1 })
    .onConflictDoUpdate({ target: draftRevisions.section, set: { revision: sql`revision + 1` } })
    .returning()
    .get().revision;
}

/**
 * The draft always compiles, as no write that would break it is accepted.
 * Load it before writing, not after: a transaction that rolls back must leave nothing cached.
 */
export function loadDraft({ db, sandbox }: Caller): Draft {
  const revision = currentRevision(db);
  const cached = cache.get(db);
  if (cached?.revision === revision) return cached;

  const { setup, versions } = readTables(db);
  const draft = { ...compileSetup(setup, sandbox), items: itemsOf(setup), revision, versions };

  cache.set(db, draft);
  return draft;
}

export function withVersion<Row>(draft: Draft, key: string, row: Row): Versioned<Row> {
  return { ...row, version: draft.versions.get(key) ?? 0 };
}
