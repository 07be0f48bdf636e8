import { integer, text } from "drizzle-orm/sqlite-core";
import type { Qualifier } from "@/lib/engine/model/pricing/qualifiers";

// Drizzle infers each table's row type from these builders, so their own types stay inferred too.
/* eslint-disable @typescript-eslint/explicit-function-return-type */

export const flag = () => integer({ mode: "boolean" }).notNull();

/** Changes with each write, so that a save based on an older row can be told from a fresh one. */
export const version = () => integer().notNull().default(1);

export const ownership = () => ({ seeded: flag(), sample: flag() });

export const identity = () => ({
  code: text().primaryKey(),
  name: text().notNull(),
  description: text().notNull(),
});

export const dates = () => ({ startDate: text(), endDate: text() });

/** What decides whether a list or a modifier applies. */
export const eligibility = () => ({
  ...dates(),
  qualifiers: text({ mode: "json" }).$type<Qualifier[]>().notNull(),
  qualifierGroups: text({ mode: "json" }).$type<string[]>().notNull(),
});

/** What every row of the dictionary has. Its position is where it stands on a screen. */
export const entry = () => ({
  position: integer().notNull(),
  name: text().notNull(),
  version: version(),
});
