import { and, between, eq, inArray, type SQL } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { records } from "@/db/schema/data";
import { matchesSearch } from "@/lib/engine/model/search";
import { byName, foldText } from "@/lib/engine/model/wording";
import { setupRecords } from "@/lib/engine/pricing/setup-records";
import { inFolded, inText, matching, type SearchPlace } from "../../core/search";
import { defineQuery, defineService } from "../../core/service";
import type { NamedPlace } from "../../setup/list-places";
import { loadDraft } from "../../setup/load-draft";
import { recordObjects } from "./objects";
import { recordHref } from "./stored-records";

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

/** Records whose name or key has every word of a search. */
export function matchesWords(db: Database, search: string | undefined): SQL | undefined {
  return matching(search, inFolded(records.folded), inText(db, records.key));
}

/** The name of the record whose key a column holds. */
export function inNameOf(db: Database, column: SQLiteColumn, object: string): SearchPlace {
  return (word) => {
    const isNamed = and(eq(records.object, object), inFolded(records.folded)(word));
    return inArray(column, db.select({ key: records.key }).from(records).where(isNamed));
  };
}

function searchAmong(
  all: Record<string, { name: string; active?: boolean }>,
  search: string,
): RecordMatches {
  const found = Object.entries(all)
    .filter(([key, { name, active }]) => active !== false && matchesSearch(search, key, name))
    .map(([key, { name }]) => ({ key, name, ofCustomer: false }))
    .sort(byName);

  return { records: found.slice(0, PAGE), more: found.length > PAGE };
}

/** The active records of an object whose name or key has every word of the search. */
export const searchRecords = defineService("read", searchSchema, (caller, input): RecordMatches => {
  const { object, search, customer } = input;

  const fromSetup = setupRecords(loadDraft(caller).setup.pricing, object);
  if (fromSetup) return searchAmong(fromSetup, search);

  const find = (among?: SQL): { key: string; name: string }[] =>
    caller.db
      .select({ key: records.key, name: records.name })
      .from(records)
      .where(
        and(
          eq(records.object, object),
          eq(records.active, true),
          matchesWords(caller.db, search),
          among,
        ),
      )
      .orderBy(records.folded)
      .limit(PAGE + 1)
      .all();

  // Each is found in an index, in order, where ranking all matches would mean reading them all.
  const typed = foldText(search);
  const closest = search
    ? [
        ...find(eq(records.key, search)),
        ...find(between(records.folded, typed, `${typed}\u{10FFFF}`)),
      ]
    : [];

  const own = customer ? find(eq(records.customer, customer)) : [];
  const others = [...new Map([...closest, ...find()].map((row) => [row.key, row])).values()].filter(
    ({ key }) => !own.some((each) => each.key === key),
  );
  const rows = [...own, ...others].map((row, index) => ({
    ...row,
    ofCustomer: index < own.length,
  }));

  return { records: rows.slice(0, PAGE), more: rows.length > PAGE };
});

const MOST_JUMPS = 12;

/** Records of any object, for Ctrl-K. One with that very key comes first. */
export const findRecords = defineQuery((caller, search: string): NamedPlace[] => {
  const names = new Map(recordObjects(loadDraft(caller)).map(({ code, name }) => [code, name]));
  const { object, key, name } = records;

  const find = (where: SQL | undefined): { object: string; key: string; name: string }[] =>
    caller.db
      .select({ object, key, name })
      .from(records)
      .where(and(inArray(object, [...names.keys()]), where))
      .limit(MOST_JUMPS)
      .all();

  const typed = foldText(search);
  const found = [
    ...find(eq(key, search.trim())),
    ...find(between(records.folded, typed, `${typed}\u{10FFFF}`)),
    ...find(matchesWords(caller.db, search)),
  ].map((row) => ({
    title: row.name,
    key: row.key,
    group: `Records: ${names.get(row.object)}`,
    href: recordHref(row.object, row.key),
  }));

  return [...new Map(found.map((place) => [place.href, place])).values()].slice(0, MOST_JUMPS);
});
