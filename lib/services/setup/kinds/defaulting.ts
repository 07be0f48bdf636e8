import { conditions, conditionTests } from "@/db/schema/conditions";
import { dependencies } from "@/db/schema/dependencies";
import { functions } from "@/db/schema/functions";
import { lookupTables } from "@/db/schema/lookup-tables";
import { profiles, profileValues } from "@/db/schema/profiles";
import { rules, ruleSources } from "@/db/schema/rules";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import { ALWAYS, conditionSchema, type Condition } from "@/lib/engine/model/conditions";
import { dependencySchema, type Dependency } from "@/lib/engine/model/dependencies";
import { functionSchema, type CustomFunction } from "@/lib/engine/model/functions";
import { keyColumns, lookupTableSchema, type LookupTable } from "@/lib/engine/model/lookup-tables";
import { LEVEL_OBJECTS, profileSchema, type Profile } from "@/lib/engine/model/profiles";
import { ruleSchema } from "@/lib/engine/model/rules";
import { definitionOf, describeSource, type Source } from "@/lib/engine/model/sources";
import {
  countWording,
  describeDates,
  describePath,
  describeTests,
  describeValue,
  listWording,
} from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import { findItem, keyOf, type StoredRule } from "../items";
import type { LoadedSetup } from "../load-draft";
import { recordOf, type NamedSetup } from "../named-setup";
import { keysOfNamed, keysOfPaths, keysOfSource, mentions } from "./keys";
import { CODED, joined, orDisabled, selectedOn, type Kinds } from "./kind";

export interface DefaultingValues {
  profile: Profile;
  function: CustomFunction;
  lookupTable: LookupTable;
  condition: Condition;
  rule: StoredRule;
  dependency: Dependency;
}

export function conditionName(named: NamedSetup, entity: string, code: string): string {
  return findItem(named.items, "condition", entity, code)?.value.name ?? code;
}

function describeProfileValues(named: NamedSetup, profile: Profile): string {
  const sentences = profile.values.map(({ level, for: holder = "", value }) => {
    const text = describeValue(named, profile, value);
    if (level === "site") return `${text} for the site`;

    const name =
      level === "application"
        ? named.setup.applications.find(({ code }) => code === holder)?.name
        : named.recordName(LEVEL_OBJECTS[level], holder);
    return `${text} for ${name ?? holder}`;
  });

  return sentences.join("; ") || "No values";
}

function entityOf({ catalog }: LoadedSetup, code: string): CatalogEntity {
  const entity = catalog.entities.get(code);
  if (!entity) throw new Error(`An item of the unknown entity ${code} got into a setup.`);
  return entity;
}

function conditionWording(condition: Condition, named: NamedSetup): [string, string] {
  const entity = entityOf(named, condition.entity);
  const tests = describeTests(named, entity, condition.tests) || "Always true";

  return [
    `${entity.name} › ${condition.name}`,
    orDisabled(condition.unconfirmed ? `${tests} (to be confirmed)` : tests, condition),
  ];
}

function ruleWording(rule: StoredRule, named: NamedSetup): [string, string] {
  const entity = entityOf(named, rule.entity);
  const target = entity.attributesByCode.get(rule.attribute);

  const when = joined(", ", conditionName(named, entity.code, rule.condition), describeDates(rule));
  const sources = target
    ? rule.sources.map((each) => describeSource(each, { entity, target }, named))
    : [];

  return [
    `${entity.name} › ${describePath(named.catalog, entity, rule.attribute)}`,
    orDisabled(`Precedence ${rule.precedence}, ${when}: ${sources.join(", else ")}`, rule),
  ];
}

function dependencyWording(dependency: Dependency, named: NamedSetup): [string, string] {
  const entity = entityOf(named, dependency.entity);
  const [trigger, dependent, when] = [
    dependency.trigger,
    dependency.dependent,
    dependency.when,
  ].map((code) => code && describePath(named.catalog, entity, code));
  const proviso = when ? `, if ${when} has a value` : "";

  return [
    `${entity.name} › ${trigger} → ${dependent}`,
    orDisabled(`A change to ${trigger} defaults ${dependent} again${proviso}`, dependency),
  ];
}

/** The keys of an item's entity, and of what some paths from it pass through. */
function keysOn(
  { catalog }: LoadedSetup,
  entity: string | undefined,
  paths: (string | undefined)[],
): string[] {
  return [...keysOfNamed("entity", entity), ...keysOfPaths(catalog, entity, paths)];
}

export const DEFAULTING_KINDS: Kinds<DefaultingValues> = {
  profile: {
    ...CODED,
    label: "profile option",
    schema: profileSchema,
    list: "profiles",
    table: profiles,
    parts: { values: { table: profileValues, fromRow: (row) => ({ value: null, ...row }) } },
    wording: (profile, named) => [profile.name, describeProfileValues(named, profile)],
    uses: ({ object }) => keysOfNamed("object", object),
    protection: {
      mayChange: ["values"],
      text: "Only the values of a seeded profile option can change.",
    },
    screen: selectedOn("/profiles"),
    jumpGroup: "Profile Options",
  },

  function: {
    ...CODED,
    label: "function",
    schema: functionSchema,
    list: "functions",
    table: functions,
    wording: ({ name, body }) => [name, body || "Not written yet"],
    uses: (value, setup) => [
      ...setup.setup.profiles.flatMap(({ code }) =>
        mentions(value, code) ? keyOf("profile", code) : [],
      ),
      ...keysOn(setup, value.entity, value.reads),
    ],
    protection: {
      mayChange: [],
      text: "A seeded function stays as it is. Copy it, and change the copy.",
    },
    screen: selectedOn("/functions"),
    jumpGroup: "Functions",
  },

  lookupTable: {
    ...CODED,
    label: "lookup table",
    schema: lookupTableSchema,
    list: "lookupTables",
    table: lookupTables,
    wording(table, { catalog }) {
      const keys = keyColumns(catalog, table).map(({ name }) => name);
      return [table.name, `By ${listWording(keys)}: ${countWording(table.rows.length, "row")}`];
    },
    moreRecords(table, { catalog }) {
      const columns = [...keyColumns(catalog, table), table];
      return table.rows.flatMap(({ keys, value }) =>
        [...keys, value].map((cell, index) => recordOf(columns[index], cell)),
      );
    },
    uses: ({ object, entity, keys }, setup) => [
      ...keysOfNamed("object", object),
      ...keysOn(setup, entity, keys),
    ],
    screen: selectedOn("/lookups"),
    jumpGroup: "Lookup Tables",
  },

  condition: {
    label: "condition",
    schema: conditionSchema,
    identity: ({ entity, code }) => [entity, code],
    list: "conditions",
    table: conditions,
    parts: { tests: { table: conditionTests } },
    wording: conditionWording,
    uses: ({ entity, tests }, setup) =>
      keysOn(
        setup,
        entity,
        tests.flatMap(({ attribute, other }) => [attribute, other]),
      ),
    partOf: ({ entity, code }) => (code === ALWAYS ? keyOf("entity", entity) : undefined),
    protection: {
      mayChange: ["enabled"],
      text: "A seeded condition can only be disabled. Copy it, and change the copy.",
    },
    place: ({ entity, code }) => ({ entity, code }),
    screen: ({ entity, code }) => hrefOf("/conditions", { entity, selected: code }),
    jumpGroup: "Condition Templates",
  },

  rule: {
    label: "rule",
    schema: ruleSchema.required({ id: true }),
    identity: ({ id }) => [id],
    list: "rules",
    table: rules,
    parts: {
      sources: {
        table: ruleSources,
        toRow: (source: Source) => ({ source, ...definitionOf(source).uses(source) }),
        fromRow: ({ source }) => source,
      },
    },
    wording: ruleWording,
    uses({ entity, attribute, condition, sources }, setup) {
      const target = setup.catalog.entities.get(entity)?.attributesByCode.get(attribute);

      return [
        keyOf("condition", entity, condition),
        ...sources.flatMap((source) => keysOfSource(setup.catalog, source, entity, target)),
        ...keysOn(setup, entity, [attribute]),
      ];
    },
    protection: {
      mayChange: ["enabled", "precedence"],
      text: "A seeded rule can only be disabled or re-ranked. Copy it, and change the copy.",
    },
    place: ({ entity, attribute, id }) => ({ entity, attribute, code: id }),
    screen: ({ entity, attribute, code }) =>
      hrefOf("/rules", { entity, attribute, selected: code }),
  },

  dependency: {
    label: "dependency",
    schema: dependencySchema,
    identity: ({ entity, trigger, dependent }) => [entity, trigger, dependent],
    list: "dependencies",
    table: dependencies,
    wording: dependencyWording,
    uses: ({ entity, trigger, dependent, when }, setup) =>
      keysOn(setup, entity, [trigger, dependent, when]),
    protection: {
      mayChange: ["enabled"],
      text: "A seeded dependency can only be switched on or off.",
    },
    place: ({ entity, dependent }) => ({ entity, attribute: dependent }),
    screen: ({ entity, attribute }) => hrefOf("/dependencies", { entity, attribute }),
  },
};
