import { typeWording } from "@/lib/engine/model/catalog";
import type { Attribute } from "@/lib/engine/model/dictionary";
import { isEmpty } from "@/lib/engine/model/values";
import { describeValue, listWording } from "@/lib/engine/model/wording";
import type { ItemDescription } from "../describe-item";
import type { DictionaryItem } from "../items";
import type { NamedSetup } from "../named-setup";

const sentence = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(", ");

function describeAttribute(named: NamedSetup, attribute: Attribute): string {
  return sentence(
    `Defaulting sequence ${attribute.sequence}`,
    `takes ${typeWording(named.catalog, attribute)}`,
    attribute.maxLength !== undefined && `at most ${attribute.maxLength} characters`,
    !isEmpty(attribute.default) && `default ${describeValue(named, attribute, attribute.default)}`,
    !attribute.defaultable && "no rules",
    !attribute.inConditions && "not in conditions",
    attribute.keepPrevious && "keeps its previous value",
    attribute.section && `under ${attribute.section}`,
    attribute.column && `column ${attribute.column}`,
  );
}

export function describeDictionaryItem(
  named: NamedSetup,
  { kind, owner = "", value }: DictionaryItem,
): ItemDescription {
  const { catalog } = named;
  const { code, name } = value;
  const entityName = (entity: string): string => catalog.entities.get(entity)?.name ?? entity;

  switch (kind) {
    case "attribute":
      return {
        place: { kind, entity: owner, attribute: code },
        title: `${entityName(owner)} › ${name}`,
        detail: describeAttribute(named, value),
      };
    case "field":
      return {
        place: { kind, owner, code },
        title: `${catalog.objects.get(owner)?.name} › ${name}`,
        detail: `${name}: ${typeWording(catalog, value)}`,
      };
    case "entity": {
      const application = named.setup.applications.find((each) => each.code === value.application);
      const detail = sentence(
        name,
        application && `in ${application.name}`,
        value.parent && `under ${entityName(value.parent)}`,
        value.databaseObject && `view ${value.databaseObject}`,
      );
      return { place: { kind, code }, title: name, detail };
    }
    case "documentType": {
      const parts = [value.header, value.line, value.payment, value.linePayment, value.opportunity];
      const detail = `${name} is made of ${listWording(parts.flatMap((each) => (each ? entityName(each) : [])))}`;
      return { place: { kind, code: value.header }, title: name, detail };
    }
    default:
      return { place: { kind, code }, title: name, detail: name };
  }
}
