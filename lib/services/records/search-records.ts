import { and, desc, eq, or, sql, type SQL } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { records } from "@/db/schema/data";
import { byName } from "@/lib/engine/model/wording";
import { setupRecords } from "@/lib/engine/pricing/setup-records";
import { defineService } from "../core/service";
import { loadDraft } from "../draft/load-draft";

const PAGE = 50;

const searchSchema = z.object({
  object: z.string(),
  search: z.string().trim().max(200).default(""),
  /** Records that belong to this customer come first. */
  customer: z.string().optional(),
});

export interface RecordMatches {
  records: { key: string; name: string; ofCustomer: boolean }[];
  /** Whether there are more than were returned. */
  more: boolean;
}

export function searchTerms(search = ""): string[] {
  return search.split(/\s+/).filter(Boolean).slice(0, 5);
}

/** `instr`, unlike `LIKE`, gives no meaning to any character that a user may type. */
export function contains(column: SQLiteColumn, word: string): SQL {
  return sql`instr(lower(${column}), lower(${word})) > 0`;
}

function searchAmong(
  all: Record<string, { name: string; active?: boolean }>,
  words: string[],
): RecordMatches {
  const found = Object.entries(all)
    .filter(
      ([key, { name, active }]) =>
        active !== false &&
        words.every((word) => `${key} ${name}`.toLowerCase().includes(word.toLowerCase())),
    )
    .map(([key, { name }]) => ({ key, name, ofCustomer: false }))
    .sort(byName);

  return { records: found.slice(0, PAGE), more: found.length > PAGE };
}

/** The active records of an object whose name or key has every word of the search. */
export const searchRecords = defineService("read", searchSchema, (caller, input): RecordMatches => {
  const words = input.search.split(/\s+/).filter(Boolean);

  const fromSetup = setupRecords(loadDraft(caller).setup.pricing, input.object);
  if (fromSetup) return searchAmong(fromSetup, words);

  const matches = words.map((word) =>
    or(contains(records.name, word), contains(records.key, word)),
  );
  const ofCustomer = sql`coalesce(${records.fields} ->> 'CUSTOMER' = ${input.customer ?? null}, 0)`;

  const rows = caller.db
    .select({ key: records.key, name: records.name, ofCustomer: ofCustomer.mapWith(Boolean) })
    .from(records)
    .where(and(eq(records.object, input.object), eq(records.active, true), ...matches))
    .orderBy(...(input.customer ? [desc(ofCustomer)] : []), records.name)
    .limit(PAGE + 1)
    .all();

  return { records: rows.slice(0, PAGE), more: rows.length > PAGE };
});
