import { desc, eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { releases, releaseSections, sectionDocuments, type Section } from "@/db/schema/releases";
import { perDatabase } from "@/db/statements";
import { pricingSchema, type Pricing } from "@/lib/engine/model/pricing";
import { promisingSchema, type Promising } from "@/lib/engine/model/promising";
import { setupSchema, type Setup } from "@/lib/engine/model/setup";
import { refuse } from "../core/result";
import type { Caller } from "../core/service";
import { loadSetup, type LoadedSetup } from "./load-draft";
import { storedLines } from "./price-lines/stored-lines";

export type Release = typeof releases.$inferSelect;

export interface LiveSetup extends LoadedSetup {
  release: Release;
}

interface Stored<Document> {
  hash: string;
  document: Document;
}

interface Read {
  setup: LiveSetup;
  defaulting: Stored<Setup>;
  pricing: Stored<Pricing>;
  promising: Stored<Promising>;
}

/** Beside the live release, the one that was live before it or was last asked for by number. */
const cacheOf = perDatabase((): { live?: Read; other?: Read } => ({}));

/** A section that it shares with the live release, as last read, is not read or compiled again. */
function readRelease({ db, sandbox }: Caller, release: Release): Read {
  const { live: cached, other } = cacheOf(db);

  for (const each of [cached, other])
    if (each?.setup.release.number === release.number) return each;

  const sections = db
    .select()
    .from(releaseSections)
    .where(eq(releaseSections.release, release.number))
    .all();

  function read<Document>(
    name: Section,
    known: Stored<Document> | undefined,
    parse: (json: unknown) => Document,
  ): Stored<Document> {
    const hash = sections.find(({ section }) => section === name)?.hash ?? "";
    if (known?.hash === hash) return known;

    const stored = db.select().from(sectionDocuments).where(eq(sectionDocuments.hash, hash)).get();
    return { hash, document: parse(JSON.parse(stored?.document ?? "null")) };
  }

  const defaulting = read("defaulting", cached?.defaulting, setupSchema.parse);
  const pricing = read("pricing", cached?.pricing, pricingSchema.parse);
  const promising = read("promising", cached?.promising, promisingSchema.parse);

  const setup = {
    ...loadSetup(
      { ...defaulting.document, pricing: pricing.document, promising: promising.document },
      sandbox,
      storedLines(db, release.number),
    ),
    release,
  };

  return { setup, defaulting, pricing, promising };
}

const newest = perDatabase((db) =>
  db.select().from(releases).orderBy(desc(releases.number)).limit(1).prepare(),
);

/** Loads nothing, and so is quick whatever the size of the setup. */
export function liveNumber(db: Database): number | undefined {
  return newest(db).get()?.number;
}

/** The newest release. */
export function loadLive(caller: Caller): LiveSetup {
  const release = newest(caller.db).get();
  if (!release) throw new Error("The database has no release. Start it with orderwright serve.");

  const cache = cacheOf(caller.db);
  const read = readRelease(caller, release);

  if (read !== cache.live) [cache.live, cache.other] = [read, cache.live];
  return read.setup;
}

export function loadRelease(caller: Caller, number: number): LiveSetup | undefined {
  const release = caller.db.select().from(releases).where(eq(releases.number, number)).get();
  if (!release) return undefined;

  const cache = cacheOf(caller.db);
  const read = readRelease(caller, release);

  if (read !== cache.live) cache.other = read;
  return read.setup;
}

/** The one with this number, or without one the live one. */
export function requireRelease(caller: Caller, number: number | undefined): LiveSetup {
  if (number === undefined) return loadLive(caller);
  return (
    loadRelease(caller, number) ??
    refuse(
      "NOT_FOUND",
      "release",
      `There is no release ${number}. The live one is ${liveNumber(caller.db)}.`,
    )
  );
}
