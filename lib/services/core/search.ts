import { and, or, sql, type SQL } from "drizzle-orm";
import type { SQLiteColumn } from "drizzle-orm/sqlite-core";
import type { Database } from "@/db/connection";
import { perDatabase } from "@/db/statements";
import { PLAIN_LETTERS, searchTerms, searchText } from "@/lib/engine/model/search";

// `matchesSearch` in SQL. `instr`, unlike `LIKE`, gives no meaning to any character that is typed.

/** Somewhere to look for one word of a search. */
export type SearchPlace = (word: string) => SQL | undefined;

const addSearchText = perDatabase((db) =>
  db.$client.function("search_text", { deterministic: true }, (text) => searchText(String(text))),
);

/** SQLite's own `lower` knows only ASCII, but is many times quicker where that is enough. */
export function inText(db: Database, column: SQLiteColumn): SearchPlace {
  addSearchText(db);

  const hasMoreThanAscii = sql`length(${column}) < octet_length(${column})`;
  const text = sql`iif(${hasMoreThanAscii}, search_text(${column}), lower(${column}))`;

  return (word) => sql`instr(${text}, ${word}) > 0`;
}

/** For a column that holds `foldText`. Only letters that could be part of the word are replaced. */
export function inFolded(column: SQLiteColumn): SearchPlace {
  return (word) => {
    const text = Object.entries(PLAIN_LETTERS)
      .filter(([, plain]) => [...plain].some((letter) => word.includes(letter)))
      .reduce((inner, [from, to]) => sql`replace(${inner}, ${from}, ${to})`, sql`${column}`);

    return sql`instr(${text}, ${word}) > 0`;
  };
}

/** Rows that have each word of a search in one of the places. */
export function matching(search: string | undefined, ...places: SearchPlace[]): SQL | undefined {
  return and(...searchTerms(search).map((word) => or(...places.map((place) => place(word)))));
}
