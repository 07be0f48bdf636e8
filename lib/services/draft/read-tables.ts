import type { Database } from "@/db/connection";
import { conditions, conditionTests } from "@/db/schema/conditions";
import { dependencies } from "@/db/schema/dependencies";
import { functions } from "@/db/schema/functions";
import { lookupTables } from "@/db/schema/lookup-tables";
import { profiles, profileValues } from "@/db/schema/profiles";
import { rules, ruleSources } from "@/db/schema/rules";
import { groupBy } from "@/lib/engine/model/collections";
import { setupSchema, type Setup } from "@/lib/engine/model/setup";
import { readDictionary } from "../dictionary/tables";
import { keyOf } from "./items";
import { fieldsOf, inOrder, noteVersionsIn, type SectionRead } from "./rows";

/** All of the draft but its pricing and promising. */
export function readTables(db: Database): SectionRead<Setup> {
  const versions = new Map<string, number>();
  const versioned = noteVersionsIn(versions);

  const values = groupBy(db.select().from(profileValues).all(), (row) => row.profile);
  const sources = groupBy(db.select().from(ruleSources).all(), (row) => row.rule);
  const tests = groupBy(db.select().from(conditionTests).all(), (row) =>
    keyOf("condition", row.entity, row.condition),
  );

  const rows = {
    profiles: db.select().from(profiles).all(),
    functions: db.select().from(functions).all(),
    lookupTables: db.select().from(lookupTables).all(),
    conditions: db.select().from(conditions).all(),
    rules: db.select().from(rules).all(),
    dependencies: db.select().from(dependencies).all(),
  };

  const setup = setupSchema.parse({
    ...readDictionary(db, versions),

    profiles: rows.profiles.map((row) => ({
      ...versioned(keyOf("profile", row.code), row),
      values: inOrder(values.get(row.code)).map((each) => ({
        ...fieldsOf(each, "profile"),
        value: each.value,
      })),
    })),

    functions: rows.functions.map((row) => versioned(keyOf("function", row.code), row)),

    lookupTables: rows.lookupTables.map((row) => versioned(keyOf("lookupTable", row.code), row)),

    conditions: rows.conditions.map((row) => {
      const key = keyOf("condition", row.entity, row.code);
      const own = inOrder(tests.get(key)).map((test) => fieldsOf(test, "entity", "condition"));
      return { ...versioned(key, row), tests: own };
    }),

    rules: rows.rules.map((row) => ({
      ...versioned(keyOf("rule", row.id), row),
      sources: inOrder(sources.get(row.id)).map(({ source }) => source),
    })),

    dependencies: rows.dependencies.map((row) =>
      versioned(keyOf("dependency", row.entity, row.trigger, row.dependent), row),
    ),
  });

  return { document: setup, versions };
}
