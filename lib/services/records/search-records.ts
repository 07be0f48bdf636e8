import { and, desc, eq, or, sql, type SQL } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import { records } from "@/db/schema/data";
import { defineService } from "../core/service";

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

/** `instr`, unlike `LIKE`, gives no meaning to any character that a user may type. */
function contains(column: SQLiteColumn, word: string): SQL {
  return sql`instr(lower(${column}), lower(${word})) > 0`;
}

/** The active records of an object whose name or key has every word of the search. */
export const searchRecords = defineService("read", searchSchema, ({ db }, input): RecordMatches => {
  const words = input.search.split(/\s+/).filter(Boolean);
  const matches = words.map((word) =>
    or(contains(records.name, word), contains(records.key, word)),
  );
  const ofCustomer = sql`coalesce(${records.fields} ->> 'CUSTOMER' = ${input.customer ?? null}, 0)`;

  const rows = db
    .select({ key: records.key, name: records.name, ofCustomer: ofCustomer.mapWith(Boolean) })
    .from(records)
    .where(and(eq(records.object, input.object), eq(records.active, true), ...matches))
    .orderBy(...(input.customer ? [desc(ofCustomer)] : []), records.name)
    .limit(PAGE + 1)
    .all();

  return { records: rows.slice(0, PAGE), more: rows.length > PAGE };
});
