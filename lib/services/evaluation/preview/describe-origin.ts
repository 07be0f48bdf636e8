import type { Origin } from "@/lib/engine/defaulting/result";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import { definitionOf, describeSource, type Source } from "@/lib/engine/model/sources";
import { describePath, describeValue } from "@/lib/engine/model/wording";
import type { NamedSetup } from "../../setup/named-setup";

/** A source in words, as a rule of the given entity and attribute has it. */
export function sourceText(
  named: NamedSetup,
  entityCode: string,
  attribute: string,
  source: Source,
): string {
  const entity = named.catalog.entities.get(entityCode);
  const target = entity?.attributesByCode.get(attribute);
  return entity && target ? describeSource(source, { entity, target }, named) : "";
}

/** Where a value came from, in a few words. */
export function describeOrigin(
  named: NamedSetup,
  entity: CatalogEntity,
  attribute: string,
  origin: Origin,
): string {
  switch (origin.kind) {
    case "entered":
      return "Entered";
    case "empty":
      return "No default found";
    case "kept":
      return `Kept${origin.was === "entered" ? " as entered" : ""}, as no new default was found`;
    case "computed":
      return "Worked out from the lines";
    case "opportunity":
      return "From the opportunity, and locked";
    case "substituted": {
      const before = describeValue(
        named,
        entity.attributesByCode.get(attribute),
        origin.before.value,
      );
      return `Substituted by the modifier ${origin.name}, in place of ${before}`;
    }
    case "cascaded":
      return `Followed ${describePath(named.catalog, entity, origin.from)}`;
    case "defaulted":
      return definitionOf(origin.source).origin(
        sourceText(named, origin.rule.entity, attribute, origin.source),
      );
  }
}
