import { checkDictionary } from "./defaulting/compile/check-dictionary";
import { checkFunctions } from "./defaulting/compile/check-functions";
import { checkLookupTables } from "./defaulting/compile/check-lookup-tables";
import { checkProfiles } from "./defaulting/compile/check-profiles";
import type { CompiledEntity } from "./defaulting/compile/compiled";
import { compileConditions } from "./defaulting/compile/conditions";
import { compileDependencies } from "./defaulting/compile/dependencies";
import { defaultingOrder } from "./defaulting/compile/order";
import { compileRules, fixedRules } from "./defaulting/compile/rules";
import { documentTypesOf } from "./documents/document-types";
import { buildCatalog, haveSameCatalog, type CatalogEntity } from "./model/catalog";
import { groupBy } from "./model/collections";
import { Report } from "./model/problems";
import { byPrecedence } from "./model/rules";
import type { Sandbox } from "./model/sandbox";
import type { Setup } from "./model/setup";
import { compilePricing } from "./pricing/compile";
import type { PriceLines } from "./pricing/price-lines";
import { compilePromising } from "./promising/compile";
import type { CompiledSetup } from "./runtime";

/**
 * Checks a setup and makes it ready to run, or throws a `ProblemError` with all that is wrong.
 * What it shares with an `earlier` one is not compiled again.
 */
export function compileSetup(
  setup: Setup,
  sandbox: Sandbox,
  lines?: PriceLines,
  earlier?: CompiledSetup,
): CompiledSetup {
  const report = new Report();
  const catalog =
    earlier && haveSameCatalog(earlier.setup, setup) ? earlier.catalog : buildCatalog(setup);

  checkDictionary(setup, catalog, report);
  checkProfiles(setup.profiles, catalog, report.at("profiles"));
  checkFunctions(setup.functions, catalog, sandbox, report.at("functions"));
  checkLookupTables(setup.lookupTables, catalog, report.at("lookupTables"));

  const conditions = compileConditions(setup.conditions, catalog, report.at("conditions"));
  const scope = { catalog, conditions };
  const rules = compileRules(setup.rules, scope, report.at("rules"));
  const dependencies = compileDependencies(setup.dependencies, catalog, report.at("dependencies"));
  const pricing = compilePricing(setup, catalog, report, lines);
  const promising = compilePromising(setup.promising, catalog, report);
  report.throwIfAny();

  const rulesByEntity = groupBy(rules, ({ rule }) => rule.entity);

  function compileEntity(entity: CatalogEntity): CompiledEntity {
    const own = rulesByEntity.get(entity.code) ?? fixedRules(entity, scope, report);
    const ranked = own.toSorted((a, b) => byPrecedence(a.rule, b.rule));
    const byAttribute = groupBy(ranked, ({ rule }) => rule.attribute);

    const attributes = entity.attributes.map((attribute) => ({
      attribute,
      rules: byAttribute.get(attribute.code) ?? [],
    }));

    return {
      entity,
      order: defaultingOrder(attributes),
      dependencies: dependencies.get(entity.code) ?? new Map(),
    };
  }

  const entities = [...catalog.entities].map(
    ([code, each]) => [code, compileEntity(each)] as const,
  );
  return {
    setup,
    catalog,
    documentTypes: documentTypesOf(setup.documentTypes, catalog),
    pricing,
    promising,
    entities: new Map(entities),
  };
}
