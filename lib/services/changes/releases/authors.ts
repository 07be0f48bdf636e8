import { sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import type { Difference } from "../../setup/differences";

/** For each change by its key: who last touched it, as far as the audit log knows. */
export function authorsOf(db: Database, changes: Difference[]): Map<string, string> {
  const rows = db.all<{ key: string; name: string }>(sql`
    select wanted.value as key, entry.actor_name as name
    from json_each(${JSON.stringify(changes.map(({ key }) => key))}) wanted
    join audit_entries entry on entry.id = (
      select max(id) from audit_entries where subject = wanted.value or within = wanted.value
    )
  `);

  return new Map(rows.map(({ key, name }) => [key, name]));
}
