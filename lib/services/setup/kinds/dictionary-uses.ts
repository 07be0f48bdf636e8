import { lineageOf } from "@/lib/engine/documents/document-types";
import type { Catalog } from "@/lib/engine/model/catalog";
import { tryPath } from "@/lib/engine/model/wording";
import { keyOf, type DictionaryItem, type ItemKind } from "../items";

export function keysOfNamed(kind: ItemKind, ...codes: (string | undefined)[]): string[] {
  return codes.flatMap((code) => (code === undefined ? [] : keyOf(kind, code)));
}

/** The keys of the attributes and fields that some paths pass through. */
export function keysOfPaths(
  catalog: Catalog,
  entityCode: string | undefined,
  paths: (string | undefined)[],
): string[] {
  const entity = catalog.entities.get(entityCode ?? "");

  return paths.flatMap((text) => {
    const path = entity && text !== undefined && tryPath(catalog, entity, text);
    if (!path) return [];

    const holder = lineageOf(catalog, entity).at(-1 - path.depth) ?? entity;
    return [
      keyOf("attribute", holder.code, path.attribute.code),
      ...path.links.map(({ object, field }) => keyOf("field", object, field)),
    ];
  });
}

export function keysUsedByDictionaryItem({ kind, owner, value }: DictionaryItem): string[] {
  switch (kind) {
    case "field":
      return keysOfNamed("object", owner, value.object);
    case "attribute":
      return [...keysOfNamed("entity", owner), ...keysOfNamed("object", value.object)];
    case "entity":
      return [
        ...keysOfNamed("entity", value.parent),
        ...keysOfNamed("application", value.application),
      ];
    case "documentType":
      return keysOfNamed(
        "entity",
        value.header,
        value.line,
        value.payment,
        value.linePayment,
        value.opportunity,
      );
    default:
      return [];
  }
}
