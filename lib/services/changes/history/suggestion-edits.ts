import { randomUUID } from "node:crypto";
import { ALWAYS, conditionSchema } from "@/lib/engine/model/conditions";
import { dependencySchema } from "@/lib/engine/model/dependencies";
import { lookupTableSchema } from "@/lib/engine/model/lookup-tables";
import { PARENT } from "@/lib/engine/model/paths";
import { byPrecedence, ruleSchema } from "@/lib/engine/model/rules";
import { definitionOf, type Source } from "@/lib/engine/model/sources";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { describeTests, listWording, type Named } from "@/lib/engine/model/wording";
import { codeFor } from "../../core/naming";
import { findItem, storedRules, type Item, type StoredRule } from "../../setup/items";
import type { NamedSetup } from "../../setup/named-setup";
import type { Suggestion } from "./find-suggestions";
import { keyNames, splitSteps } from "./suggestion-wording";

const DESCRIPTION = "Learned from past orders.";
const LONGEST_NAME = 110;

/** A name and a code that none of the others has. It joins them. */
function claimName(wanted: string, others: Named[]): Named {
  const isTaken = (name: string): boolean =>
    others.some((each) => each.name.toLowerCase() === name.toLowerCase());
  const base = wanted.slice(0, LONGEST_NAME).trim();

  let name = base;
  for (let number = 2; isTaken(name); number++) name = `${base} ${number}`;

  others.push({ code: codeFor(name, others), name });
  return others.at(-1) as Named;
}

/** The rules in this order, with their own precedences where there is room between them. */
function ranked(ahead: StoredRule[], fresh: StoredRule[], behind: StoredRule[]): StoredRule[] {
  const floor = ahead.at(-1)?.precedence ?? 0;
  const step = Math.min(
    10,
    Math.floor(((behind[0]?.precedence ?? Infinity) - floor) / (fresh.length + 1)),
  );

  return step > 0
    ? fresh.map((rule, index) => ({ ...rule, precedence: floor + step * (index + 1) }))
    : [...ahead, ...fresh, ...behind].map((rule, index) => ({
        ...rule,
        precedence: 10 * (index + 1),
      }));
}

/** An enabled dependency on each attribute of its own record that the new rules read. */
function dependenciesFor(
  { items }: NamedSetup,
  { entity, attribute }: Suggestion,
  paths: (string | undefined)[],
): Item[] {
  const triggers = new Set(paths.flatMap((path) => path?.split(".")[0] ?? []));

  return [...triggers]
    .filter((trigger) => trigger !== PARENT)
    .map((trigger) => {
      const listed = findItem(items, "dependency", entity, trigger, attribute)?.value;
      return {
        kind: "dependency",
        value: dependencySchema.parse({
          entity,
          trigger,
          dependent: attribute,
          ...listed,
          enabled: true,
        }),
      };
    });
}

/** A suggestion as ordinary conditions, tables, rules and dependencies, with the rules that it makes needless disabled. */
export function suggestionItems(
  named: NamedSetup,
  place: SourcePlace,
  suggestion: Suggestion,
): Item[] {
  const { entity, attribute, steps, fallsThrough, exceptions } = suggestion;
  const { cases, rest } = splitSteps(named, place, steps);
  const { type, object } = place.target;

  const items: Item[] = [];
  const conditions: Named[] = named.setup.conditions.filter((each) => each.entity === entity);
  const tables: Named[] = [...named.setup.lookupTables];

  const ruleOf = (condition: string, sources: Source[]): StoredRule => ({
    ...ruleSchema.parse({ entity, attribute, precedence: 0, condition, sources }),
    id: randomUUID(),
  });

  const fresh = cases.map(({ tests, value }) => {
    const identity = claimName(describeTests(named, place.entity, tests), conditions);

    items.push({
      kind: "condition",
      value: conditionSchema.parse({ ...identity, entity, tests, description: DESCRIPTION }),
    });
    return ruleOf(identity.code, [{ type: "constant", value }]);
  });

  const sources = rest.map((step): Source => {
    if (step.type !== "table") return step;

    const { keys, rows } = step;
    const identity = claimName(
      `${place.target.name} by ${listWording(keyNames(named, place, keys))}`,
      tables,
    );

    items.push({
      kind: "lookupTable",
      value: lookupTableSchema.parse({
        ...identity,
        entity,
        keys,
        type,
        object,
        rows,
        description: DESCRIPTION,
      }),
    });
    return { type: "lookupTable", table: identity.code };
  });
  if (sources.length > 0) fresh.push(ruleOf(ALWAYS, sources));

  const present = storedRules(named.setup)
    .filter((rule) => rule.entity === entity && rule.attribute === attribute && rule.enabled)
    .sort(byPrecedence);

  // One whose condition is disabled may be switched on again, and must then be reached.
  const isAhead = (rule: StoredRule): boolean =>
    exceptions.includes(rule.precedence) ||
    findItem(named.items, "condition", entity, rule.condition)?.value.enabled === false;
  const others = present.filter((rule) => !isAhead(rule));

  const rules = [
    ...(fallsThrough ? [] : others.map((rule) => ({ ...rule, enabled: false }))),
    ...ranked(present.filter(isAhead), fresh, fallsThrough ? others : []),
  ];

  const paths = steps.flatMap((step) =>
    step.type === "table"
      ? step.keys
      : definitionOf(step).reads(step, named.catalog, attribute).paths,
  );

  return [
    ...items,
    ...rules.map((value): Item => ({ kind: "rule", value })),
    ...dependenciesFor(named, suggestion, paths),
  ];
}
