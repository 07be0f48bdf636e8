import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { settings } from "@/db/schema/settings";
import { perDatabase } from "@/db/statements";
import { recordAudit } from "./audit";
import type { Caller } from "./service";

export interface Setting<Value> {
  read(db: Database): Value;
  /** `summary` is for the audit log. */
  write(caller: Caller, value: Value, summary: string): void;
}

/** The schema's defaults hold until the setting is first written. */
export function defineSetting<Schema extends z.ZodType>(
  name: string,
  schema: Schema,
): Setting<z.output<Schema>> {
  const query = perDatabase((db) =>
    db.select().from(settings).where(eq(settings.name, name)).prepare(),
  );
  const read = (db: Database): z.output<Schema> => schema.parse(query(db).get()?.value ?? {});

  return {
    read,

    write(caller, value, summary) {
      recordAudit(caller, {
        subject: `setting:${name}`,
        summary,
        before: read(caller.db),
        after: value,
      });
      caller.db
        .insert(settings)
        .values({ name, value })
        .onConflictDoUpdate({ target: settings.name, set: { value } })
        .run();
    },
  };
}
