import type { Database } from "@/db/connection";
import { draftRevisions, type Section } from "@/db/schema/releases";
import { perDatabase } from "@/db/statements";
import { compileSetup } from "@/lib/engine/compile-setup";
import type { Pricing } from "@/lib/engine/model/pricing";
import type { Promising } from "@/lib/engine/model/promising";
import type { Sandbox } from "@/lib/engine/model/sandbox";
import type { Setup } from "@/lib/engine/model/setup";
import type { PriceLines } from "@/lib/engine/pricing/price-lines";
import type { CompiledSetup } from "@/lib/engine/runtime";
import type { Caller } from "../core/service";
import type { Items } from "./items";
import { readPromisingTables } from "./kinds/promising-tables";
import { readPricingTables } from "./kinds/read-pricing";
import { storedLines } from "./price-lines/stored-lines";
import { readTables } from "./read-tables";
import type { SectionRead } from "./rows";
import { itemsOf } from "./setup-items";

/** A setup that is ready to run and to compare: the draft, or a release. */
export interface LoadedSetup extends CompiledSetup {
  items: Items;
}

export interface Draft extends LoadedSetup {
  /** That of the section that changed last. */
  revision: number;
  versions: Map<string, number>;
}

/** A row with the version that an edit to it must name. */
export type Versioned<Row> = Row & { version: number };

interface Cached {
  draft: Draft;
  defaulting: SectionRead<Setup> & { revision: number };
  pricing: SectionRead<Pricing> & { revision: number; lines: PriceLines };
  promising: SectionRead<Promising> & { revision: number };
}

const cache = new WeakMap<Database, Cached>();

export function loadSetup(setup: Setup, sandbox: Sandbox, lines?: PriceLines): LoadedSetup {
  return { ...compileSetup(setup, sandbox, lines), items: itemsOf(setup) };
}

const revisionRows = perDatabase((db) => db.select().from(draftRevisions).prepare());

function currentRevisions(db: Database): Record<Section, number> {
  const rows = revisionRows(db).all();
  return {
    defaulting: 0,
    pricing: 0,
    promising: 0,
    ...Object.fromEntries(rows.map(({ section, revision }) => [section, revision])),
  };
}

/** Marks sections of the draft as changed, in every process, and gives the draft's new revision. */
export function nextRevision(db: Database, sections: Section[]): number {
  const revision = Math.max(...Object.values(currentRevisions(db))) + 1;

  for (const section of sections) {
    db.insert(draftRevisions)
      .values({ section, revision })
      .onConflictDoUpdate({ target: draftRevisions.section, set: { revision } })
      .run();
  }
  return revision;
}

/**
 * Reads only the sections that have changed. The draft always compiles, as no write that would
 * break it is accepted. Load it before writing, not after: a transaction that rolls back must leave
 * nothing cached.
 */
export function loadDraft({ db, sandbox }: Caller): Draft {
  const revisions = currentRevisions(db);
  const revision = Math.max(...Object.values(revisions));

  const cached = cache.get(db);
  if (cached?.draft.revision === revision) return cached.draft;

  const defaulting =
    cached?.defaulting.revision === revisions.defaulting
      ? cached.defaulting
      : { ...readTables(db, cached?.defaulting), revision: revisions.defaulting };
  const pricing =
    cached?.pricing.revision === revisions.pricing
      ? cached.pricing
      : { ...readPricingTables(db), revision: revisions.pricing, lines: storedLines(db) };
  const promising =
    cached?.promising.revision === revisions.promising
      ? cached.promising
      : { ...readPromisingTables(db), revision: revisions.promising };

  const setup = {
    ...defaulting.document,
    pricing: pricing.document,
    promising: promising.document,
  };
  const draft = {
    ...loadSetup(setup, sandbox, pricing.lines),
    revision,
    versions: new Map([...defaulting.versions, ...pricing.versions, ...promising.versions]),
  };

  cache.set(db, { draft, defaulting, pricing, promising });
  return draft;
}

export function withVersion<Row>(draft: Draft, key: string, row: Row): Versioned<Row> {
  return { ...row, version: draft.versions.get(key) ?? 0 };
}
