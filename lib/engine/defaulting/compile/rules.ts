import type { Catalog, CatalogEntity, SlottedAttribute } from "../../model/catalog";
import { repeats } from "../../model/collections";
import { ALWAYS } from "../../model/conditions";
import { findAttribute, findEntity } from "../../model/find";
import { checkPeriod } from "../../model/periods";
import type { Report } from "../../model/problems";
import { ruleSchema, type Rule } from "../../model/rules";
import { compileSource } from "../../model/sources";
import { isEmpty, quote } from "../../model/values";
import type { CompiledCondition, CompiledRule } from "./compiled";
import { conditionKey } from "./conditions";
import { compiledOnce } from "./reuse";

interface RuleScope {
  catalog: Catalog;
  conditions: Map<string, CompiledCondition>;
}

function compileRule(
  { catalog, conditions }: RuleScope,
  entity: CatalogEntity,
  target: SlottedAttribute,
  rule: Rule,
  report: Report,
): CompiledRule | undefined {
  const sources = rule.sources.flatMap((source, index) => {
    const scope = { catalog, entity, target, report: report.at("sources", index) };
    const compiled = compileSource(source, scope);
    return compiled ? Object.assign(compiled, { source }) : [];
  });

  const condition = conditions.get(conditionKey(entity.code, rule.condition));

  if (!condition) {
    const text = `${entity.name} has no condition ${quote(rule.condition)}.`;
    return report.at("condition").add("UNKNOWN_CONDITION", text);
  }

  return {
    rule,
    condition,
    sources,
    active: rule.enabled && condition.condition.enabled,
    reads: [
      ...condition.groups.flat().flatMap(({ path, other }) => (other ? [path, other] : path)),
      ...sources.flatMap((source) => source.reads),
    ],
  };
}

function checkUniqueness(rules: Rule[], catalog: Catalog, report: Report): void {
  const rankOf = (rule: Rule): string | undefined =>
    rule.enabled ? `${rule.entity} ${rule.attribute} ${rule.precedence}` : undefined;

  for (const { item, index } of repeats(rules, rankOf)) {
    const attribute = catalog.entities.get(item.entity)?.attributesByCode.get(item.attribute);
    const text =
      `Another enabled rule for ${attribute?.name ?? item.attribute} has precedence ` +
      `${item.precedence}. Use another number, or disable that rule.`;
    report.at(index, "precedence").add("DUPLICATE_PRECEDENCE", text);
  }

  for (const { item, index } of repeats(rules, (rule) => rule.id)) {
    report.at(index, "id").add("DUPLICATE_CODE", `The id ${quote(item.id)} is used twice.`);
  }
}

const once = compiledOnce<CompiledRule | undefined>();

export function compileRules(rules: Rule[], scope: RuleScope, report: Report): CompiledRule[] {
  checkUniqueness(rules, scope.catalog, report);

  return rules.flatMap((rule, index) => {
    const here = report.at(index);
    const entity = findEntity(scope.catalog, rule.entity, here.at("entity"));
    const target = entity && findAttribute(entity, rule.attribute, here.at("attribute"));
    if (!entity || !target) return [];

    if (entity.fixedDefaults) {
      here.at("entity").add("NOT_DEFAULTABLE", `${entity.name} has fixed defaults, and no rules.`);
    } else if (!target.defaultable) {
      here.at("attribute").add("NOT_DEFAULTABLE", `${target.name} takes no defaulting rules.`);
    }

    checkPeriod(rule, here);

    const compile = (): CompiledRule | undefined => compileRule(scope, entity, target, rule, here);
    const condition = scope.conditions.get(conditionKey(entity.code, rule.condition));

    return (condition ? once(condition, rule, here, compile) : compile()) ?? [];
  });
}

/** An entity with fixed defaults runs as if each had one rule: always, the dictionary default. */
export function fixedRules(
  entity: CatalogEntity,
  scope: RuleScope,
  report: Report,
): CompiledRule[] {
  const fixed = entity.fixedDefaults ? entity.attributes : [];

  return fixed.flatMap((target) => {
    if (isEmpty(target.default)) return [];

    const rule = ruleSchema.parse({
      entity: entity.code,
      attribute: target.code,
      precedence: 0,
      condition: ALWAYS,
      sources: [{ type: "dictionary" }],
    });
    return compileRule(scope, entity, target, rule, report) ?? [];
  });
}
