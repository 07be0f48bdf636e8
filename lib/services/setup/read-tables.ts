import { inArray, sql } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { conditions, conditionTests } from "@/db/schema/conditions";
import { dependencies } from "@/db/schema/dependencies";
import { functions } from "@/db/schema/functions";
import { lookupTables } from "@/db/schema/lookup-tables";
import { profiles, profileValues } from "@/db/schema/profiles";
import { rules, ruleSources } from "@/db/schema/rules";
import { groupBy } from "@/lib/engine/model/collections";
import { ruleSchema, type Rule } from "@/lib/engine/model/rules";
import { setupSchema, type Setup } from "@/lib/engine/model/setup";
import { keyOf } from "./items";
import { readDictionary } from "./kinds/dictionary-tables";
import { fieldsOf, inOrder, noteVersionsIn, type SectionRead } from "./rows";

/** Rules are by far the most items, so one whose version is as in `before` is not read again. */
function readRules(
  db: Database,
  versions: Map<string, number>,
  before?: SectionRead<Setup>,
): Rule[] {
  const known = new Map(before?.document.rules.map((rule) => [rule.id, rule]));
  const all = db
    .select({ id: rules.id, version: rules.version })
    .from(rules)
    .orderBy(sql`rowid`)
    .all();

  const changed = all.filter(
    ({ id, version }) => before?.versions.get(keyOf("rule", id)) !== version,
  );
  const ids = sql`(select value from json_each(${JSON.stringify(changed.map(({ id }) => id))}))`;
  const sources = groupBy(
    db.select().from(ruleSources).where(inArray(ruleSources.rule, ids)).all(),
    (row) => row.rule,
  );

  for (const row of db.select().from(rules).where(inArray(rules.id, ids)).all()) {
    const own = inOrder(sources.get(row.id)).map(({ source }) => source);
    known.set(row.id, ruleSchema.parse({ ...fieldsOf(row, "version"), sources: own }));
  }

  for (const { id, version } of all) versions.set(keyOf("rule", id), version);
  return all.flatMap(({ id }) => known.get(id) ?? []);
}

/** All of the draft but its pricing and promising. */
export function readTables(db: Database, before?: SectionRead<Setup>): SectionRead<Setup> {
  const versions = new Map<string, number>();
  const versioned = noteVersionsIn(versions);

  const values = groupBy(db.select().from(profileValues).all(), (row) => row.profile);
  const tests = groupBy(db.select().from(conditionTests).all(), (row) =>
    keyOf("condition", row.entity, row.condition),
  );

  const rows = {
    profiles: db.select().from(profiles).all(),
    functions: db.select().from(functions).all(),
    lookupTables: db.select().from(lookupTables).all(),
    conditions: db.select().from(conditions).all(),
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

    dependencies: rows.dependencies.map((row) =>
      versioned(keyOf("dependency", row.entity, row.trigger, row.dependent), row),
    ),
  });

  return { document: { ...setup, rules: readRules(db, versions, before) }, versions };
}
