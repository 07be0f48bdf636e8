import { parentOf, type Catalog } from "../../model/catalog";
import { checkCodes } from "../../model/check-codes";
import { reachable } from "../../model/collections";
import type { DocumentType, Entity } from "../../model/dictionary";
import { checkValue, findEntity } from "../../model/find";
import { PARENT } from "../../model/paths";
import type { Report } from "../../model/problems";
import type { Setup } from "../../model/setup";
import { quote, type Typed } from "../../model/values";

const RESERVED_FIELDS = ["key", "name", "active"];

export function checkType(catalog: Catalog, { type, object }: Typed, report: Report): void {
  const refuse = (text: string): void => report.at("object").add("UNKNOWN_OBJECT", text);

  if (type !== "reference") {
    if (object !== undefined) refuse("Only a reference names an object.");
  } else if (!object) {
    refuse("Choose the object whose records it refers to.");
  } else if (!catalog.objects.has(object)) {
    refuse(`There is no object ${quote(object)}.`);
  }
}

function checkEntity(catalog: Catalog, entity: Entity, report: Report): void {
  checkCodes(entity.attributes, report.at("attributes"), [PARENT]);

  entity.attributes.forEach((attribute, index) => {
    const here = report.at("attributes", index);
    checkType(catalog, attribute, here);
    checkValue(catalog, attribute, attribute.default, here.at("default"));
  });

  if (entity.parent !== undefined) findEntity(catalog, entity.parent, report.at("parent"));

  const ancestors = reachable(entity, (each) => [parentOf(catalog, each) ?? []].flat());
  if ([...ancestors.keys()].some(({ code }) => code === entity.code)) {
    report.at("parent").add("INVALID_VALUE", `${entity.name} is among its own parents.`);
  }

  if (
    entity.enabledBy !== undefined &&
    catalog.profiles.get(entity.enabledBy)?.type !== "boolean"
  ) {
    const text = `There is no yes/no profile option ${quote(entity.enabledBy)}.`;
    report.at("enabledBy").add("UNKNOWN_PROFILE", text);
  }
}

function checkDocumentType(catalog: Catalog, type: DocumentType, report: Report): void {
  const parents = {
    header: undefined,
    opportunity: undefined,
    line: type.header,
    payment: type.header,
    linePayment: type.line,
  };

  for (const part of Object.keys(parents) as (keyof typeof parents)[]) {
    const code = type[part];
    const entity = code === undefined ? undefined : findEntity(catalog, code, report.at(part));

    if (entity && entity.parent !== parents[part]) {
      const needs = parents[part] ? `the parent ${parents[part]}` : "no parent";
      report.at(part).add("INVALID_VALUE", `To be the ${part}, ${entity.name} must have ${needs}.`);
    }
  }
}

export function checkDictionary(setup: Setup, catalog: Catalog, report: Report): void {
  for (const list of ["applications", "objects", "entities", "documentTypes"] as const) {
    checkCodes(setup[list], report.at(list));
  }

  setup.objects.forEach(({ fields }, index) => {
    const here = report.at("objects", index, "fields");
    checkCodes(fields, here, RESERVED_FIELDS);
    fields.forEach((field, position) => checkType(catalog, field, here.at(position)));
  });

  setup.entities.forEach((entity, index) => {
    checkEntity(catalog, entity, report.at("entities", index));
  });

  setup.documentTypes.forEach((type, index) => {
    checkDocumentType(catalog, type, report.at("documentTypes", index));
  });
}
