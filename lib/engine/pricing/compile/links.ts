import type { Catalog } from "../../model/catalog";
import { repeats } from "../../model/collections";
import { checkFunctionExists } from "../../model/find";
import type { CatalogAttribute } from "../../model/pricing/catalog";
import {
  ENGINE_ATTRIBUTES,
  levelsOf,
  type Link,
  type MappingRule,
} from "../../model/pricing/links";
import { Report } from "../../model/problems";
import { compileSource } from "../../model/sources";
import { quote } from "../../model/values";
import { sourceOfValueString } from "../value-string";
import type { PriceBook } from "./book";
import { findPricingAttribute } from "./check-parts";
import type { CompiledLink, CompiledRequestType } from "./request-types";

interface LinkScope {
  catalog: Catalog;
  book: PriceBook;
  requestTypes: Map<string, CompiledRequestType>;
}

function compileRule(
  catalog: Catalog,
  { type, entities }: CompiledRequestType,
  target: CatalogAttribute,
  rule: MappingRule,
  report: Report,
): CompiledLink["rules"]["order"] {
  const entity = entities[rule.level];

  const alias =
    rule.source.type === "sameRecord" &&
    !entity.attributesByCode.has(rule.source.attribute) &&
    rule.source.attribute;
  const source = (alias && sourceOfValueString(catalog, entity, type, alias)) || rule.source;

  const faults = new Report();
  const compiled = compileSource(source, { catalog, entity, target, report: faults });

  for (const { code, path, text } of faults.problems) {
    report
      .at("source", path)
      .add(code, `${target.name}, at ${rule.level} level for ${type.code}: ${text}`);
  }
  return compiled && { ...compiled, source };
}

function checkLink({ catalog, book }: LinkScope, link: Link, report: Report): void {
  const owner = book.pricing.transactionEntities.find(
    ({ code }) => code === link.transactionEntity,
  );

  if (!owner) {
    report
      .at("transactionEntity")
      .add(
        "UNKNOWN_TRANSACTION_ENTITY",
        `There is no transaction entity ${quote(link.transactionEntity)}.`,
      );
  }
  if (link.method === "engine" && !ENGINE_ATTRIBUTES.includes(link.attribute)) {
    report
      .at("method")
      .add("INVALID_VALUE", "The engine supplies only Order Amount and Net Order Amount.");
  }
  if (link.method === "runtime" && link.function === undefined) {
    report
      .at("function")
      .add("UNKNOWN_FUNCTION", "Choose the function that gives the starting point.");
  }
  checkFunctionExists(catalog, link.function, report.at("function"));

  link.rules.forEach(({ requestType }, index) => {
    if (!owner || owner.requestTypes.some(({ code }) => code === requestType)) return;

    const name = book.attributes.get(link.attribute)?.name ?? link.attribute;
    const text = `${name} has a mapping rule for ${requestType}, which is no request type of ${owner.name}.`;
    report.at("rules", index, "requestType").add("UNKNOWN_REQUEST_TYPE", text);
  });

  const enabledKey = (rule: MappingRule): string | undefined =>
    rule.enabled ? `${rule.requestType} ${rule.level}` : undefined;

  for (const { item, index } of repeats(link.rules, enabledKey)) {
    report
      .at("rules", index)
      .add(
        "DUPLICATE_CODE",
        `${item.requestType} already has an enabled rule at ${item.level} level.`,
      );
  }
}

/** Checks every link, and adds it to the request types of its transaction entity. */
export function compileLinks(scope: LinkScope, report: Report): void {
  const { links } = scope.book.pricing;

  for (const { item, index } of repeats(
    links,
    (link) => `${link.transactionEntity} ${link.attribute}`,
  )) {
    report
      .at(index, "attribute")
      .add("DUPLICATE_CODE", `${item.attribute} is linked to ${item.transactionEntity} twice.`);
  }

  links.forEach((link, index) => {
    const here = report.at(index);
    const target = findPricingAttribute(
      scope.book.attributes,
      link.attribute,
      here.at("attribute"),
    );
    checkLink(scope, link, here);

    for (const type of scope.requestTypes.values()) {
      if (!target || type.owner.code !== link.transactionEntity) continue;

      const compiled: CompiledLink = { link, rules: {} };
      type.links.set(link.attribute, compiled);

      link.rules.forEach((rule, position) => {
        const counts =
          link.method === "mapping" &&
          rule.enabled &&
          rule.requestType === type.type.code &&
          levelsOf(link).includes(rule.level);
        if (counts)
          compiled.rules[rule.level] = compileRule(
            scope.catalog,
            type,
            target,
            rule,
            here.at("rules", position),
          );
      });
    }
  });
}
