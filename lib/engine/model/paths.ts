import { parentOf, type Catalog, type CatalogEntity, type SlottedAttribute } from "./catalog";
import { fieldValue, findRecord } from "./data";
import type { Field } from "./dictionary";
import { findAttribute } from "./find";
import type { Frame } from "./frame";
import type { Report } from "./problems";
import { quote, type Typed } from "./values";

export const PARENT = "PARENT";

/** Every record has a name, though no object lists it as a field. */
export const NAME_FIELD: Field = { code: "name", name: "Name", type: "text", seeded: true };

/** A path such as `PARENT.ORDER_TYPE.WAREHOUSE`, checked against the dictionary. */
export interface Path {
  /** How many parents up it starts. */
  depth: number;
  attribute: SlottedAttribute;
  links: { object: string; field: string }[];
  /** The type of the value at its end. */
  end: Typed;
  /** The name of each step. */
  names: string[];
}

export function resolvePath(
  catalog: Catalog,
  entity: CatalogEntity,
  text: string,
  report: Report,
): Path | undefined {
  const [first = "", ...rest] = text.split(".");

  if (first === PARENT && rest.length > 0) {
    const parent = parentOf(catalog, entity);
    if (!parent) return report.add("UNKNOWN_ATTRIBUTE", `${entity.name} has no parent.`);

    const path = resolvePath(catalog, parent, rest.join("."), report);
    return path && { ...path, depth: path.depth + 1, names: [parent.name, ...path.names] };
  }

  const attribute = findAttribute(entity, first, report);
  if (!attribute) return undefined;

  const path: Path = { depth: 0, attribute, links: [], end: attribute, names: [attribute.name] };

  for (const code of rest) {
    const object = catalog.objects.get(path.end.object ?? "");
    const field =
      code === NAME_FIELD.code ? NAME_FIELD : object?.fields.find((each) => each.code === code);

    if (!object || !field) {
      const holder = object?.name ?? path.names.at(-1);
      return report.add("UNKNOWN_ATTRIBUTE", `${holder} has no field ${quote(code)}.`);
    }

    path.links.push({ object: object.code, field: code });
    path.names.push(field.name);
    path.end = field;
  }

  return path;
}

/** The attribute a path starts at, as a function would declare it: `PARENT.ORDER_TYPE`. */
export function pathStart(path: Path): string {
  return `${PARENT}.`.repeat(path.depth) + path.attribute.code;
}

/** The value at a path, or `null` if a link on the way is empty or unknown. */
export function readPath(path: Path, frame: Frame): unknown {
  let holder: Frame | undefined = frame;
  for (let level = 0; level < path.depth; level++) holder = holder?.parent;

  let value: unknown = holder?.row[path.attribute.slot] ?? null;

  for (const { object, field } of path.links) {
    const record = typeof value === "string" && findRecord(frame.call.records, object, value);
    if (!record) return null;
    value = fieldValue(record, field);
  }

  return value;
}
