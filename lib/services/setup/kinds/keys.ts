import { lineageOf } from "@/lib/engine/documents/document-types";
import type { Catalog } from "@/lib/engine/model/catalog";
import type { CustomFunction } from "@/lib/engine/model/functions";
import { definitionOf, type Source } from "@/lib/engine/model/sources";
import type { Target } from "@/lib/engine/model/sources/definition";
import { tryPath } from "@/lib/engine/model/wording";
import { keyOf, type ItemKind } from "../items";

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

/** A body names a profile or a sequence in quotes, which is as much as can be told without running it. */
export function mentions({ body }: CustomFunction, code: string): boolean {
  return ['"', "'", "`"].some((mark) => body.includes(mark + code + mark));
}

export function keysOfSource(
  catalog: Catalog,
  source: Source,
  entity: string | undefined,
  target: Target | undefined,
): string[] {
  const uses = definitionOf(source).uses(source);
  const reads = definitionOf(source).reads(source, catalog, target?.code);
  const isPriceList = target?.object === "PRICE_LIST" && uses.constant !== undefined;

  return [
    ...keysOfNamed("function", uses.function),
    ...keysOfNamed("profile", uses.profile),
    ...keysOfNamed("lookupTable", uses.lookupTable),
    ...keysOfNamed("calendar", uses.calendar),
    ...(isPriceList ? [keyOf("priceList", String(uses.constant))] : []),
    ...keysOfPaths(catalog, reads.entity ?? entity, reads.paths),
  ];
}
