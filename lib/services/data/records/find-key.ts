import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { records } from "@/db/schema/data";
import { placeholders } from "@/db/statements";
import { own } from "@/lib/engine/model/data";
import { foldText } from "@/lib/engine/model/wording";
import { setupRecords } from "@/lib/engine/pricing/setup-records";
import type { LoadedSetup } from "../../setup/load-draft";
import { isRecord } from "../../setup/record-lookup";

interface Candidate {
  key: string;
  name: string;
  active?: boolean;
}

/** The keys of the records that a text could mean. One is an answer, and more are a question. */
export type FindKeys = (object: string, text: string) => string[];

/** A name that is spelled exactly so goes before one that is not, and an active record before an inactive. */
function likeliest(candidates: Candidate[], text: string): string[] {
  const narrow = (among: Candidate[], fits: (each: Candidate) => boolean): Candidate[] =>
    among.some(fits) ? among.filter(fits) : among;

  const exact = narrow(candidates, ({ name }) => name === text);
  return narrow(exact, ({ active }) => active !== false).map(({ key }) => key);
}

export function keysByName(db: Database): FindKeys {
  const { object, folded } = placeholders("object", "folded");
  const query = db
    .select({ key: records.key, name: records.name, active: records.active })
    .from(records)
    .where(and(eq(records.object, object), eq(records.folded, folded)))
    .limit(20)
    .prepare();

  return (code, text) => likeliest(query.all({ object: code, folded: foldText(text) }), text);
}

/** By key, then by name, then by key in another letter case. Make a new one for each request. */
export function keyFinder(db: Database, { setup }: LoadedSetup): FindKeys {
  const { object, key } = placeholders("object", "key");
  const byKey = db
    .select({ key: records.key })
    .from(records)
    .where(isRecord(object, key))
    .prepare();
  const byName = keysByName(db);

  return (code, text) => {
    const fromSetup = setupRecords(setup.pricing, code);
    const has = (each: string): boolean =>
      Boolean(fromSetup ? own(fromSetup, each) : byKey.get({ object: code, key: each }));
    if (has(text)) return [text];

    const namesakes = Object.entries(fromSetup ?? {}).flatMap(([each, record]) =>
      foldText(record.name) === foldText(text) ? { ...record, key: each } : [],
    );
    const named = fromSetup ? likeliest(namesakes, text) : byName(code, text);

    return named.length > 0
      ? named
      : [...new Set([text.toUpperCase(), text.toLowerCase()])].filter(has);
  };
}
