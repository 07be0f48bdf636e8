import { integer } from "drizzle-orm/sqlite-core";

// Drizzle infers each table's row type from these builders, so their own types stay inferred too.
/* eslint-disable @typescript-eslint/explicit-function-return-type */

export const flag = () => integer({ mode: "boolean" }).notNull();

/** Changes with each write, so that a save based on an older row can be told from a fresh one. */
export const version = () => integer().notNull().default(1);

export const ownership = () => ({ seeded: flag(), sample: flag() });
