import { ALIASES } from "@/lib/engine/model/aliases";
import {
  parentOf,
  type Catalog,
  type CatalogEntity,
  type SlottedAttribute,
} from "@/lib/engine/model/catalog";
import type { Field } from "@/lib/engine/model/dictionary";
import { PARENT } from "@/lib/engine/model/paths";
import type { Value } from "@/lib/engine/model/values";
import { headingKey } from "@/lib/exchange/columns";
import type { Cell } from "@/lib/exchange/sheet";
import type { TableRow } from "@/lib/exchange/table-row";
import { findNamed } from "../names";
import type { Holder, ImportPlanner } from "../planner";

/** Finds what a listing's display names stand for. */
export class ListingNames {
  private readonly codes = new Map(
    Object.entries(ALIASES).flatMap(([code, names]) =>
      names.map((name) => [headingKey(name), code]),
    ),
  );

  constructor(private readonly catalog: Catalog) {}

  entity(row: TableRow): CatalogEntity | undefined {
    const entities = [...this.catalog.entities.values()];
    const view = row.text("databaseObject").toUpperCase();

    return (
      entities.find(({ databaseObject }) => databaseObject?.toUpperCase() === view) ??
      findNamed(entities, row.text("entity"))
    );
  }

  /** The attribute that a row is about. Its column says so best, and then teaches its display name. */
  target(row: TableRow, entity: CatalogEntity): SlottedAttribute | undefined {
    const [name, column] = [row.text("attribute"), row.text("attributeCode").toUpperCase()];

    const found =
      entity.attributes.find((each) => each.column?.toUpperCase() === column) ??
      this.among(entity.attributes, name) ??
      this.among(entity.attributes, column);

    if (found) this.codes.set(headingKey(name), found.code);
    return found;
  }

  among<Each extends Field>(fields: Each[], text: string): Each | undefined {
    const code = this.codes.get(headingKey(text));
    return findNamed(fields, text) ?? fields.find((each) => each.code === code);
  }

  /** The path of `Object.Attribute`. Either name may hold a point itself. */
  path(entity: CatalogEntity, text: string): string | undefined {
    const splits = [...text.matchAll(/\./g)].map(
      ({ index }) => [text.slice(0, index).trim(), text.slice(index + 1).trim()] as const,
    );
    return splits.map(([object, field]) => this.relatedPath(entity, object, field)).find(Boolean);
  }

  /** The object may be the entity itself, a record that it refers to, or either of those on a parent. */
  private relatedPath(
    entity: CatalogEntity,
    objectName: string,
    fieldName: string,
  ): string | undefined {
    const { catalog } = this;
    if (findNamed([entity], objectName)) return this.among(entity.attributes, fieldName)?.code;

    const object = findNamed(catalog.objects.values(), objectName);
    const [only, another] = entity.attributes.filter(
      (each) => object && each.object === object.code,
    );
    const link = this.among(entity.attributes, objectName) ?? (another ? undefined : only);

    if (link) {
      const field = this.among(catalog.objects.get(link.object ?? "")?.fields ?? [], fieldName);
      return field && `${link.code}.${field.code}`;
    }

    const parent = parentOf(catalog, entity);
    const above = parent && this.relatedPath(parent, objectName, fieldName);
    return above && `${PARENT}.${above}`;
  }
}

/** A constant or a test's value. One that names no record here is kept, for the checks to point out. */
export function listedValue(
  planner: ImportPlanner,
  row: TableRow,
  code: string,
  holder: Holder,
  cell: Cell,
): Value {
  const isUnknown = holder.object && planner.findKeys(holder.object, String(cell)).length === 0;
  return isUnknown ? String(cell) : planner.value(row, code, holder, cell);
}
