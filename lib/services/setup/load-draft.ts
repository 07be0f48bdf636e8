import type { Database } from "@/db/connection";
import { draftRevisions, type Section } from "@/db/schema/releases";
import { perDatabase } from "@/db/statements";
import { compileSetup } from "@/lib/engine/compile-setup";
import type { Sandbox } from "@/lib/engine/model/sandbox";
import { setupSchema, type Setup } from "@/lib/engine/model/setup";
import type { PriceLines } from "@/lib/engine/pricing/price-lines";
import type { CompiledSetup } from "@/lib/engine/runtime";
import type { Caller } from "../core/service";
import type { Items } from "./items";
import { itemKey } from "./kinds";
import { storedLines } from "./price-lines/stored-lines";
import { readSection, type StoredItems } from "./read-tables";
import { itemsOf, SECTIONS, withSection } from "./setup-items";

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
  sections: Partial<Record<Section, { revision: number; items: StoredItems }>>;
}

const NO_SETUP = setupSchema.parse({});

const cache = new WeakMap<Database, Cached>();

export function loadSetup(
  setup: Setup,
  sandbox: Sandbox,
  lines?: PriceLines,
  earlier?: CompiledSetup,
): LoadedSetup {
  return { ...compileSetup(setup, sandbox, lines, earlier), items: itemsOf(setup) };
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

  const sections = { ...cached?.sections };
  let setup = cached?.draft.setup ?? NO_SETUP;

  for (const section of SECTIONS) {
    if (sections[section]?.revision === revisions[section]) continue;

    const items = readSection(db, section, sections[section]?.items);
    sections[section] = { revision: revisions[section], items };
    setup = withSection(
      setup,
      section,
      [...items.values()].map(({ item }) => item),
    );
  }

  const stored = Object.values(sections).flatMap(({ items }) => [...items.values()]);
  const lines =
    setup.pricing === cached?.draft.setup.pricing ? cached.draft.pricing.lines : storedLines(db);

  const draft = {
    ...loadSetup(setup, sandbox, lines, cached?.draft),
    revision,
    versions: new Map(stored.map(({ item, version }) => [itemKey(item), version])),
  };

  cache.set(db, { draft, sections });
  return draft;
}

/** For a draft that was loaded after a write which may have been taken back. */
export function forgetDraft(db: Database): void {
  cache.delete(db);
}

export function withVersion<Row>(draft: Draft, key: string, row: Row): Versioned<Row> {
  return { ...row, version: draft.versions.get(key) ?? 0 };
}
