import { isEqual } from "./collections";
import type { Attribute, DataObject, Entity } from "./dictionary";
import type { CustomFunction } from "./functions";
import type { LookupTable } from "./lookup-tables";
import type { Profile } from "./profiles";
import type { Calendar } from "./promising/shipping";
import type { Typed, Value } from "./values";

/** The parts of a setup that rules refer to by code. */
export interface CatalogLists {
  objects: DataObject[];
  entities: Entity[];
  profiles: Profile[];
  functions: CustomFunction[];
  lookupTables: LookupTable[];
  promising: { calendars: Calendar[] };
}

/** An attribute with its place in a row of values. */
export interface SlottedAttribute extends Attribute {
  slot: number;
}

export interface CatalogEntity extends Entity {
  attributes: SlottedAttribute[];
  attributesByCode: Map<string, SlottedAttribute>;
  /** The attributes that refer to records. */
  references: SlottedAttribute[];
  /** Null in every slot. Copying it is quicker than filling a new one. */
  blankRow: readonly Value[];
}

export interface Catalog {
  objects: Map<string, DataObject>;
  entities: Map<string, CatalogEntity>;
  profiles: Map<string, Profile>;
  functions: Map<string, CustomFunction>;
  lookupTables: Map<string, LookupTable>;
  calendars: Map<string, Calendar>;
}

export function byCode<Item extends { code: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.code, item]));
}

function indexEntity(entity: Entity): CatalogEntity {
  // After a leading spread, V8 would give each attribute a shape of its own, and read them all slowly.
  const attributes = entity.attributes.map((attribute, slot) =>
    Object.assign({}, attribute, { slot }),
  );

  return {
    ...entity,
    attributes,
    attributesByCode: byCode(attributes),
    references: attributes.filter(({ type }) => type === "reference"),
    blankRow: attributes.map(() => null),
  };
}

export function buildCatalog(lists: CatalogLists): Catalog {
  return {
    objects: byCode(lists.objects),
    entities: byCode(lists.entities.map(indexEntity)),
    profiles: byCode(lists.profiles),
    functions: byCode(lists.functions),
    lookupTables: byCode(lists.lookupTables),
    calendars: byCode(lists.promising.calendars),
  };
}

export function haveSameCatalog(a: CatalogLists, b: CatalogLists): boolean {
  const lists = ["objects", "entities", "profiles", "functions", "lookupTables"] as const;

  return (
    lists.every((list) => isEqual(a[list], b[list])) &&
    isEqual(a.promising.calendars, b.promising.calendars)
  );
}

export function parentOf(catalog: Catalog, entity: Entity): CatalogEntity | undefined {
  return entity.parent === undefined ? undefined : catalog.entities.get(entity.parent);
}

/** A type as it reads in a message: "a number", "a record of Customer". */
export function typeWording(catalog: Catalog, { type, object = "" }: Typed): string {
  switch (type) {
    case "text":
      return "text";
    case "number":
      return "a number";
    case "date":
      return "a date (YYYY-MM-DD)";
    case "boolean":
      return "yes or no";
    case "reference":
      return `a record of ${catalog.objects.get(object)?.name ?? object}`;
  }
}
