import { eq, sql } from "drizzle-orm";
import { records } from "@/db/schema/data";
import type { Field } from "@/lib/engine/model/dictionary";
import { fitsHolder } from "@/lib/engine/model/find";
import { refuse } from "../../core/result";
import type { Caller } from "../../core/service";

/** Refuses a field that the values which records already hold under its code would not fit. */
export function requireValuesFit(
  { db }: Caller,
  object: string,
  field: Pick<Field, "code" | "name" | "type" | "maxLength">,
): void {
  const stored = db
    .select({
      key: sql<string>`min(${records.key})`,
      json: sql<string | null>`${records.fields} -> ${field.code} as json`,
    })
    .from(records)
    .where(eq(records.object, object))
    .groupBy(sql`json`)
    .all();

  const misfit = stored.find(({ json }) => json !== null && !fitsHolder(field, JSON.parse(json)));

  if (misfit)
    refuse(
      "IN_USE",
      "",
      `The record ${misfit.key} holds a value that ${field.name} would no longer take. Change the records first.`,
    );
}
