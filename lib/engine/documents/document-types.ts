import { parentOf, type Catalog } from "../model/catalog";
import type { DocumentType, Entity } from "../model/dictionary";

const ROLES = ["header", "line", "payment", "linePayment", "opportunity"] as const;

export type Role = (typeof ROLES)[number];

/** The first document type that an entity belongs to, and the part that it plays there. */
export function roleOf(
  types: DocumentType[],
  entity: string,
): { type: DocumentType; role: Role } | undefined {
  const pairs = types.flatMap((type) => ROLES.map((role) => ({ type, role })));
  return pairs.find(({ type, role }) => type[role] === entity);
}

/** An entity after its parents, from the topmost down. */
export function lineageOf(catalog: Catalog, entity: Entity): Entity[] {
  const parent = parentOf(catalog, entity);
  return parent ? [...lineageOf(catalog, parent), entity] : [entity];
}

/** A document has a header, its lines, and one level under those. */
export const MOST_LEVELS = 3;

/**
 * The setup's document types, and one for each entity that is in none of them, under its own code.
 * So any entity can be previewed: below its parents, or as a header with its first child as lines.
 */
export function documentTypesOf(listed: DocumentType[], catalog: Catalog): DocumentType[] {
  const types = [...listed];
  const entities = [...catalog.entities.values()].filter(({ fixedDefaults }) => !fixedDefaults);

  for (const entity of entities) {
    const { code, name } = entity;
    const lineage = lineageOf(catalog, entity);
    if (roleOf(types, code) || lineage.length > MOST_LEVELS) continue;

    const firstChild = entities.find(({ parent }) => parent === code);
    const [header = entity, line = firstChild, below] = lineage;
    types.push({
      code,
      name,
      seeded: false,
      header: header.code,
      line: line?.code,
      linePayment: below?.code,
    });
  }

  return types;
}
