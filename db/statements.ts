import { sql, type Placeholder, type SQL } from "drizzle-orm";
import type { Database } from "./connection";

// For statements that are prepared once and run for many rows.

export function placeholders<Name extends string>(...names: Name[]): Record<Name, Placeholder> {
  return Object.fromEntries(names.map((name) => [name, sql.placeholder<string>(name)])) as Record<
    Name,
    Placeholder
  >;
}

/** In an upsert: these columns as the new row has them. */
export function incoming<Name extends string>(...names: Name[]): Record<Name, SQL> {
  return Object.fromEntries(
    names.map((name) => [name, sql`excluded.${sql.identifier(name)}`]),
  ) as Record<Name, SQL>;
}

/** Makes something once for each connection, such as a statement that every request needs. */
export function perDatabase<Made>(make: (db: Database) => Made): (db: Database) => Made {
  const made = new WeakMap<Database, Made>();

  return (db) => {
    if (!made.has(db)) made.set(db, make(db));
    return made.get(db) as Made;
  };
}
