import { requireEntity } from "../defaulting/apply-defaults";
import { byAttribute } from "../defaulting/by-attribute";
import type { CompiledEntity } from "../defaulting/compile/compiled";
import { originOf, toResult, type DefaultedRecord } from "../defaulting/default-record";
import { readChange, type RecordChange } from "../defaulting/request";
import type { Origin } from "../defaulting/result";
import type { SlottedAttribute } from "../model/catalog";
import { findAttribute } from "../model/find";
import type { Report } from "../model/problems";
import type { Value } from "../model/values";
import type { Subject } from "../pricing/order";
import { readEntered } from "../pricing/request";
import type { CompiledSetup } from "../runtime";
import { keptFrom } from "./origins";
import type { PartRequest, PartResult } from "./request";
import { restoreTerms } from "./substitute-terms";

/** A header, a line or a payment, checked and waiting to be defaulted. */
export interface Part {
  compiled: CompiledEntity;
  change: RecordChange;
  previousOrigins: Map<SlottedAttribute, Origin>;
  /** The values of user-entered pricing attributes. */
  entered: Subject["entered"];
}

/** Keeps what came from an opportunity from being cleared, and refuses a change to it. */
function lockCarriedValues({ change, previousOrigins }: Part, report: Report): void {
  for (const [attribute, origin] of previousOrigins) {
    if (origin.kind !== "opportunity") continue;

    const given = change.given[attribute.slot];

    if (given !== undefined && given !== change.previous?.[attribute.slot]) {
      const text = `${attribute.name} came from the opportunity, and cannot be changed.`;
      report.at("values", attribute.code).add("LOCKED_VALUE", text);
    }

    change.given[attribute.slot] = undefined;
    change.pinned.push(attribute);
  }
}

export function readPart(
  setup: CompiledSetup,
  entityCode: string,
  request: PartRequest,
  report: Report,
): Part {
  const compiled = requireEntity(setup, entityCode);
  const change = readChange(setup.catalog, compiled.entity, request, report);
  const entered = readEntered(
    setup.pricing.book.attributes,
    request.attributes,
    report.at("attributes"),
  );
  const part: Part = { compiled, change, entered, previousOrigins: new Map() };

  for (const [code, origin] of Object.entries(request.origins)) {
    const attribute =
      compiled.entity.attributesByCode.get(code) ??
      findAttribute(compiled.entity, code, report.at("origins", code));
    if (attribute && change.previous) part.previousOrigins.set(attribute, origin);
  }

  restoreTerms(part);
  lockCarriedValues(part, report);
  return part;
}

/** A value that this call left alone keeps the origin that it came with. */
export function restoreOrigins(record: DefaultedRecord, { change, previousOrigins }: Part): void {
  for (const [attribute, origin] of previousOrigins) {
    const { slot } = attribute;
    if (change.given[slot] !== undefined) continue;

    if (!record.cleared?.has(attribute)) record.origins[slot] = origin;
    else if (record.origins[slot]?.kind === "kept") record.origins[slot] = keptFrom(origin);
  }
}

/** The value of an attribute that the engine knows by code, if the entity has it. */
export function valueOf({ entity, row }: DefaultedRecord, code: string): Value {
  const attribute = entity.attributesByCode.get(code);
  return (attribute && row[attribute.slot]) ?? null;
}

export function toPartResult(record: DefaultedRecord, brief: boolean): PartResult {
  if (brief) return Object.assign(toResult(record), { origins: {} });

  const origins = record.entity.attributes.map((attribute) => originOf(record, attribute));
  return Object.assign(toResult(record), { origins: byAttribute(record.entity, origins) });
}
