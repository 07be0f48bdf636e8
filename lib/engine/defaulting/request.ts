import { z } from "zod";
import {
  parentOf,
  type Catalog,
  type CatalogEntity,
  type SlottedAttribute,
} from "../model/catalog";
import { contextSchema } from "../model/context";
import { findAttribute, fitsHolder, mismatchWording } from "../model/find";
import type { Call, Frame, Row } from "../model/frame";
import { PARENT } from "../model/paths";
import type { Report } from "../model/problems";
import { perObject } from "../model/remembering";
import { isEmpty, type Value } from "../model/values";

type RawValues = Record<string, unknown>;

const VALUES_HELP = "Give an object with attribute codes as its keys.";

function isRawValues(input: unknown): input is RawValues {
  return typeof input === "object" && input !== null && !Array.isArray(input);
}

/** Only the outline: each value is checked against its attribute, which says more. */
export const rawValuesSchema = z
  .custom<RawValues>(isRawValues, VALUES_HELP)
  .meta({ type: "object", additionalProperties: true });

/** One record in a request, alone or as part of a document. */
export const recordSchema = z.strictObject({
  values: rawValuesSchema
    .default({})
    .describe(
      "What was entered, by attribute. One that is left out is defaulted, and null stays empty.",
    ),
  previous: rawValuesSchema
    .optional()
    .describe("Makes it an update: values then holds only what was set now."),
  pinned: z.array(z.string()).default([]).describe("In an update: attributes never to clear."),
  redefault: z.array(z.string()).default([]).describe("In an update: attributes to default again."),
});

export const callShape = {
  context: contextSchema,
  trace: z.boolean().default(false).describe("Adds why each value is what it is."),
  commit: z
    .boolean()
    .default(false)
    .describe(
      "Draws sequence numbers and uses up limits, for good. Otherwise the call is a preview.",
    ),
};

export const defaultingRequestSchema = z.strictObject({
  entity: z.string().describe("Its code, such as QUOTE_HEADER, HEADER or LINE."),
  ...recordSchema.shape,
  parent: rawValuesSchema
    .optional()
    .describe("The parent's values, with its own parent's under PARENT."),
  ...callShape,
});

export type DefaultingRequest = z.input<typeof defaultingRequestSchema>;

/** By slot. An attribute that was left out is `undefined`. */
type Given = (Value | undefined)[];

/** What is asked of one record, checked against its entity. */
export interface RecordChange {
  given: Given;
  previous?: Row;
  pinned: SlottedAttribute[];
  redefault: SlottedAttribute[];
}

const takesAnyText = ({ type, maxLength }: SlottedAttribute): boolean =>
  (type === "text" || type === "reference") && maxLength === undefined;

/** A caller sends its values in the same order each time, so most need not be looked up by code. */
const usualOrder = perObject((entity: CatalogEntity) => ({
  codes: entity.attributes.map((): string | undefined => undefined),
  slots: entity.attributes.map(() => 0),
}));

/** Puts values in their slots of `into`. */
function readValues<Slots extends Given>(
  catalog: Catalog,
  entity: CatalogEntity,
  values: RawValues,
  into: Slots,
  report: Report,
): Slots {
  const usual = usualOrder(entity);
  let position = 0;

  for (const code in values) {
    const value = values[code];
    const here = position++;

    if (usual.codes[here] === code && typeof value === "string" && value !== "") {
      into[usual.slots[here] as number] = value;
      continue;
    }

    const attribute =
      entity.attributesByCode.get(code) ?? findAttribute(entity, code, report.at(code));
    if (!attribute || value === undefined) continue;

    if (here < usual.codes.length) {
      usual.codes[here] = takesAnyText(attribute) ? code : undefined;
      usual.slots[here] = attribute.slot;
    }

    if (isEmpty(value)) into[attribute.slot] = null;
    else if (fitsHolder(attribute, value)) into[attribute.slot] = value;
    else report.at(code).add("INVALID_VALUE", mismatchWording(catalog, attribute, value));
  }

  return into;
}

export function readRow(
  catalog: Catalog,
  entity: CatalogEntity,
  values: RawValues,
  report: Report,
): Row {
  return readValues(catalog, entity, values, entity.blankRow.slice(), report);
}

function readAttributes(
  entity: CatalogEntity,
  codes: string[],
  report: Report,
  list: string,
): SlottedAttribute[] {
  return codes.length === 0
    ? []
    : [
        ...new Set(
          codes.flatMap((code, index) => findAttribute(entity, code, report.at(list, index)) ?? []),
        ),
      ];
}

export function readChange(
  catalog: Catalog,
  entity: CatalogEntity,
  record: z.output<typeof recordSchema>,
  report: Report,
): RecordChange {
  const nothingGiven: Given = new Array<undefined>(entity.attributes.length);

  return {
    given: readValues(catalog, entity, record.values, nothingGiven, report.at("values")),
    previous: record.previous && readRow(catalog, entity, record.previous, report.at("previous")),
    pinned: readAttributes(entity, record.pinned, report, "pinned"),
    redefault: readAttributes(entity, record.redefault, report, "redefault"),
  };
}

export function readParent(
  catalog: Catalog,
  child: CatalogEntity,
  input: unknown,
  call: Call,
  report: Report,
): Frame | undefined {
  if (input === undefined) return undefined;
  if (!isRawValues(input)) return report.add("INVALID_VALUE", VALUES_HELP);

  const entity = parentOf(catalog, child);
  if (!entity) return report.add("INVALID_VALUE", `${child.name} has no parent: leave this out.`);

  const { [PARENT]: grandparent, ...values } = input;

  return {
    row: readRow(catalog, entity, values, report),
    parent: readParent(catalog, entity, grandparent, call, report.at(PARENT)),
    call,
  };
}
