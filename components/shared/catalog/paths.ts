import { parentOf, type Catalog, type CatalogEntity } from "@/lib/engine/model/catalog";
import type { Attribute, Field } from "@/lib/engine/model/dictionary";
import { NAME_FIELD, PARENT, type Path } from "@/lib/engine/model/paths";
import { byName, tryPath } from "@/lib/engine/model/wording";
import type { Option } from "../../ui/option-list";

/** A record that can be reached from an entity: itself, a parent, or one that a reference names. */
export interface Holder {
  /** Empty for the entity's own record. */
  path: string;
  label: string;
  /** How many references lie on the way. */
  links: number;
  fields: Field[];
  /** The attribute that the way starts at, if it has links. */
  start?: Attribute;
}

export function joinPath(holder: Holder, field: Field): Option {
  return {
    value: holder.path ? `${holder.path}.${field.code}` : field.code,
    label: holder.label ? `${holder.label} › ${field.name}` : field.name,
  };
}

/** The entity's own record, then its parent's, and so on up. */
export function recordHolders(
  catalog: Catalog,
  entity: CatalogEntity,
): (Holder & { entity: CatalogEntity })[] {
  const holders = [];
  const steps: string[] = [];
  const names: string[] = [];

  for (let at: CatalogEntity | undefined = entity; at; at = parentOf(catalog, at)) {
    if (at !== entity) {
      steps.push(PARENT);
      names.push(at.name);
    }
    holders.push({
      entity: at,
      path: steps.join("."),
      label: names.join(" › "),
      links: 0,
      fields: at.attributes.toSorted(byName),
    });
  }

  return holders;
}

/** Every record within so many references of the entity and its parents, nearest first. */
export function reachableHolders(
  catalog: Catalog,
  entity: CatalogEntity,
  mostLinks: number,
): Holder[] {
  const holders: (Holder & { entity?: CatalogEntity })[] = recordHolders(catalog, entity);

  for (const holder of holders) {
    if (holder.links === mostLinks) continue;

    for (const field of holder.fields) {
      const object = catalog.objects.get(field.object ?? "");
      if (!object) continue;

      const { value, label } = joinPath(holder, field);
      const start = holder.start ?? holder.entity?.attributesByCode.get(field.code);
      const fields = [...object.fields.toSorted(byName), NAME_FIELD];
      holders.push({ path: value, label, links: holder.links + 1, fields, start });
    }
  }

  return holders;
}

/** The attributes of an entity and its parents, and their records' fields, as far as they suit. */
export function pathOptions(
  catalog: Catalog,
  entity: CatalogEntity,
  suits: (path: Path) => boolean,
): Option[] {
  return reachableHolders(catalog, entity, 1).flatMap((holder) =>
    holder.fields.flatMap((field) => {
      const option = joinPath(holder, field);
      const path = tryPath(catalog, entity, option.value);

      return path && suits(path)
        ? { ...option, group: holder.path ? "Related records" : entity.name }
        : [];
    }),
  );
}
