import { parentOf, type Catalog, type CatalogEntity } from "@/lib/engine/model/catalog";
import type { Field } from "@/lib/engine/model/dictionary";
import { NAME_FIELD, PARENT } from "@/lib/engine/model/paths";
import { describePath } from "@/lib/engine/model/wording";
import { findNamed, nameOrCode } from "../names";

const STEP = " › ";

/** A path from its steps in words or codes, or nothing if it leads nowhere. */
function pathOfSteps(
  catalog: Catalog,
  entity: CatalogEntity,
  [first = "", ...rest]: string[],
): string | undefined {
  const attribute = findNamed(entity.attributes, first);
  const parent = parentOf(catalog, entity);

  if (!attribute) {
    const isParent = parent && (first.toUpperCase() === PARENT || findNamed([parent], first));
    const above = isParent && pathOfSteps(catalog, parent, rest);
    return above ? `${PARENT}.${above}` : undefined;
  }

  const steps: Field[] = [attribute];

  for (const text of rest) {
    const object = catalog.objects.get(steps.at(-1)?.object ?? "");
    const field = object && findNamed([...object.fields, NAME_FIELD], text);
    if (!field) return undefined;

    steps.push(field);
  }

  return steps.map(({ code }) => code).join(".");
}

/** Reads "Order Header › Customer › Price List". A ">" or a point does for the arrow. */
export function readPathText(
  catalog: Catalog,
  entity: CatalogEntity,
  text: string,
): string | undefined {
  const attempt = (separator: RegExp): string | undefined =>
    pathOfSteps(
      catalog,
      entity,
      text.split(separator).map((step) => step.trim()),
    );

  return attempt(/[›>]/) ?? attempt(/\./);
}

/** A path in names, unless those would be read as another path. */
export function pathText(catalog: Catalog, entity: CatalogEntity, path: string): string {
  const text = describePath(catalog, entity, path);
  return readPathText(catalog, entity, text) === path ? text : path;
}

/** An attribute of any entity, as a source may name one. */
export function otherAttributeText(
  catalog: Catalog,
  entityCode: string,
  attribute: string,
): string {
  const attributes = catalog.entities.get(entityCode)?.attributes ?? [];
  return (
    nameOrCode(catalog.entities.values(), entityCode) + STEP + nameOrCode(attributes, attribute)
  );
}

export function readOtherAttribute(
  catalog: Catalog,
  text: string,
  separator = /[›>.]/,
): { entity: string; attribute: string } | undefined {
  const [first = "", ...rest] = text.split(separator);
  const entity = findNamed(catalog.entities.values(), first.trim());
  const attribute = entity && findNamed(entity.attributes, rest.join(" ").trim());

  return entity && attribute && { entity: entity.code, attribute: attribute.code };
}
