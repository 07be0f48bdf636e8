import type { Catalog, CatalogEntity } from "../../model/catalog";
import { checkCodes } from "../../model/check-codes";
import { checkFunctionExists, findEntity } from "../../model/find";
import type { Level, Link } from "../../model/pricing/links";
import type { RequestType, TransactionEntity } from "../../model/pricing/transaction-entities";
import type { Report } from "../../model/problems";
import type { Source } from "../../model/sources";
import type { CompiledSource } from "../../model/sources/definition";

export interface CompiledLink {
  link: Link;
  /** The enabled mapping rule of each level. */
  rules: Partial<Record<Level, CompiledSource & { source: Source }>>;
}

/** An enabled request type, with all that decides where its attributes come from. */
export interface CompiledRequestType {
  type: RequestType;
  owner: TransactionEntity;
  entities: Record<Level, CatalogEntity>;
  sourceSystems: Set<string>;
  /** By attribute. */
  links: Map<string, CompiledLink>;
}

function findEntities(
  catalog: Catalog,
  type: RequestType,
  report: Report,
): Record<Level, CatalogEntity> | undefined {
  const [order, line] = (["headerEntity", "lineEntity"] as const).map((field) => {
    const code = type[field];
    if (code) return findEntity(catalog, code, report.at(field));
    return report
      .at(field)
      .add("UNKNOWN_ENTITY", "An enabled request type needs this. Choose one, or disable it.");
  });

  if (!order || !line) return undefined;
  if (line.parent === order.code) return { order, line };
  return report
    .at("lineEntity")
    .add("INVALID_VALUE", `${line.name} is not a line of ${order.name}.`);
}

/** The enabled request types by code, each still without its links. Disabled ones are not checked. */
export function compileRequestTypes(
  owners: TransactionEntity[],
  catalog: Catalog,
  report: Report,
): Map<string, CompiledRequestType> {
  const compiled = new Map<string, CompiledRequestType>();
  const ownerOf = new Map<string, TransactionEntity>();

  checkCodes(owners, report);

  owners.forEach((owner, index) => {
    const sourceSystems = new Set(
      owner.sourceSystems.filter((each) => each.enabled).map((each) => each.code),
    );

    checkCodes(owner.sourceSystems, report.at(index, "sourceSystems"));
    checkFunctionExists(catalog, owner.customFunction, report.at(index, "customFunction"));

    owner.requestTypes.forEach((type, position) => {
      const here = report.at(index, "requestTypes", position);
      const first = ownerOf.get(type.code);

      if (first) {
        const text = `${first.name} already has the request type ${type.code}. Use another code.`;
        return here.at("code").add("DUPLICATE_REQUEST_TYPE", text);
      }

      ownerOf.set(type.code, owner);
      const entities = type.enabled ? findEntities(catalog, type, here) : undefined;
      if (entities)
        compiled.set(type.code, { type, owner, entities, sourceSystems, links: new Map() });
    });
  });

  return compiled;
}
