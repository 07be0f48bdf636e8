import {
  applications,
  attributes,
  documentTypes,
  entities,
  objectFields,
  objects,
} from "@/db/schema/dictionary";
import { typeWording } from "@/lib/engine/model/catalog";
import {
  applicationSchema,
  attributeSchema,
  documentTypeSchema,
  entitySchema,
  fieldSchema,
  objectSchema,
  type Application,
  type Attribute,
  type DataObject,
  type DocumentType,
  type Entity,
  type Field,
} from "@/lib/engine/model/dictionary";
import { isEmpty } from "@/lib/engine/model/values";
import { describeValue, listWording } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import { keyOf } from "../items";
import type { NamedSetup } from "../named-setup";
import { keysOfNamed } from "./keys";
import { CODED, joined, selectedOn, type Kinds } from "./kind";

export interface DictionaryValues {
  application: Application;
  object: DataObject;
  field: Field;
  entity: Entity;
  attribute: Attribute;
  documentType: DocumentType;
}

function describeAttribute(named: NamedSetup, attribute: Attribute): string {
  return joined(
    ", ",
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

function entityName({ catalog }: NamedSetup, code: string): string {
  return catalog.entities.get(code)?.name ?? code;
}

function describeEntity(named: NamedSetup, entity: Entity): string {
  const application = named.setup.applications.find(({ code }) => code === entity.application);

  return joined(
    ", ",
    entity.name,
    application && `in ${application.name}`,
    entity.parent && `under ${entityName(named, entity.parent)}`,
    entity.databaseObject && `view ${entity.databaseObject}`,
  );
}

function entitiesOf({ header, line, payment, linePayment, opportunity }: DocumentType): string[] {
  return [header, line, payment, linePayment, opportunity].flatMap((each) => each || []);
}

export const DICTIONARY_KINDS: Kinds<DictionaryValues> = {
  application: {
    ...CODED,
    label: "application",
    schema: applicationSchema,
    list: "applications",
    table: applications,
    wording: ({ name }) => [name, name],
    uses: () => [],
    screen: selectedOn("/data", "entities"),
  },

  object: {
    ...CODED,
    label: "object",
    schema: objectSchema,
    list: "objects",
    members: "fields",
    table: objects,
    wording: ({ name }) => [name, name],
    uses: () => [],
    protection: {
      mayChange: ["name"],
      text: "A seeded object can only be renamed, or given more fields.",
    },
    screen: selectedOn("/data", "objects"),
    jumpGroup: "Objects",
  },

  field: {
    ...CODED,
    label: "field",
    schema: fieldSchema,
    list: "fields",
    owner: { kind: "object", column: "owner" },
    table: objectFields,
    wording: (field, { catalog }, owner) => [
      `${catalog.objects.get(owner)?.name} › ${field.name}`,
      `${field.name}: ${typeWording(catalog, field)}`,
    ],
    uses: ({ object }, _, owner) => keysOfNamed("object", owner, object),
    partOf: (_, owner) => keyOf("object", owner),
    protection: { mayChange: ["name"], text: "A seeded field can only be renamed." },
    screen: selectedOn("/data", "objects"),
  },

  entity: {
    ...CODED,
    label: "entity",
    schema: entitySchema,
    list: "entities",
    members: "attributes",
    table: entities,
    wording: (entity, named) => [entity.name, describeEntity(named, entity)],
    uses: ({ parent, application }) => [
      ...keysOfNamed("entity", parent),
      ...keysOfNamed("application", application),
    ],
    protection: {
      mayChange: ["name", "databaseObject"],
      text: "A seeded entity can only be renamed, or given more attributes.",
    },
    screen: selectedOn("/data", "entities"),
    jumpGroup: "Entities",
  },

  attribute: {
    ...CODED,
    label: "attribute",
    schema: attributeSchema,
    list: "attributes",
    owner: { kind: "entity", column: "entity" },
    table: attributes,
    wording: (attribute, named, owner) => [
      `${entityName(named, owner)} › ${attribute.name}`,
      describeAttribute(named, attribute),
    ],
    uses: ({ object }, _, owner) => [keyOf("entity", owner), ...keysOfNamed("object", object)],
    partOf: (_, owner) => keyOf("entity", owner),
    protection: {
      mayChange: [
        "name",
        "sequence",
        "inConditions",
        "keepPrevious",
        "default",
        "column",
        "section",
      ],
      text: "A seeded attribute keeps its type, its length and whether it takes rules, and cannot be deleted.",
    },
    place: ({ code }, owner) => ({ entity: owner, attribute: code }),
    screen: ({ entity, attribute }) => hrefOf("/attributes", { entity, attribute }),
    jumpGroup: "Defaulting Rules",
  },

  documentType: {
    ...CODED,
    label: "document type",
    schema: documentTypeSchema,
    list: "documentTypes",
    table: documentTypes,
    wording: (type, named) => [
      type.name,
      `${type.name} is made of ${listWording(entitiesOf(type).map((each) => entityName(named, each)))}`,
    ],
    uses: (type) => keysOfNamed("entity", ...entitiesOf(type)),
    protection: { mayChange: [], text: "A seeded document type stays as it is." },
    place: ({ header }) => ({ code: header }),
    screen: selectedOn("/data", "entities"),
  },
};
