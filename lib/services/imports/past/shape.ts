import type { Figure } from "@/db/schema/scenarios";
import type { Catalog } from "@/lib/engine/model/catalog";
import type { Attribute, DocumentType } from "@/lib/engine/model/dictionary";
import { isFigure } from "@/lib/engine/model/figures";
import { withDistinctNames, type Column } from "@/lib/exchange/columns";
import { NUMBERS } from "../../evaluation/past/entered-attributes";

export const NUMBER = "document";
export const ENTERED_ONLY = "document entered only";

/** The columns of a header or of a line. */
export interface PartShape {
  attributes: (Attribute & { at: string })[];
  figures: { code: Figure; name: string; aliases: string[]; at: string }[];
}

/** How one type of document is laid out as a table. `at` is the code of a column. */
export interface Shape {
  type: DocumentType;
  /** "order" */
  noun: string;
  /** The attribute that holds the document's number, if it has one. */
  number?: string;
  header: PartShape;
  line: PartShape;
  columns: Column[];
}

/** What other systems call an attribute, by its code. */
const ALIASES: Record<string, string[]> = {
  CUSTOMER: ["Customer Id"],
  ORDERED_DATE: ["Order Date"],
  PO_NUMBER: ["Purchase Order Number"],
  SALESPERSON: ["Salesperson Id"],
  ITEM: ["Product Id"],
  QUANTITY: ["Qty", "Order Qty", "Order Quantity"],
};

const LINE_FIGURES: [Figure, name: string, ...aliases: string[]][] = [
  ["unitPrice", "Unit Price"],
  ["discount", "Discount Percent", "Discount", "Unit Price Discount"],
  ["sellingPrice", "Selling Price", "Unit Selling Price", "Net Price"],
  ["lineTotal", "Line Total", "Line Amount", "Extended Price"],
];

function columnsOf({ type, header, line }: Omit<Shape, "columns">): Column[] {
  const numbers = ["Number", "No", "Id"].map((word) => `${type.name} ${word}`);
  const isOnHeader = (name: string): boolean =>
    header.attributes.some((each) => each.name === name);
  const aliasesOf = ({ code, column = code }: Attribute): string[] => [
    code,
    column,
    ...(ALIASES[code] ?? []),
  ];

  // An attribute comes before a figure, and so keeps a heading that both could have.
  return withDistinctNames([
    {
      code: NUMBER,
      name: `${type.name} Number`,
      aliases: [type.name, ...numbers, "Document", `Sales ${type.name} Id`],
      required: true,
    },
    ...header.attributes.map((each) => ({
      code: each.at,
      name: each.name,
      type: each.type,
      aliases: aliasesOf(each),
    })),
    ...line.attributes.map((each) => ({
      code: each.at,
      type: each.type,
      ...(isOnHeader(each.name)
        ? { name: `Line ${each.name}` }
        : { name: each.name, aliases: [`Line ${each.name}`, ...aliasesOf(each)] }),
    })),
    ...[...line.figures, ...header.figures].map(({ at, name, aliases }): Column => ({
      code: at,
      name,
      aliases,
      type: "number",
    })),
    { code: ENTERED_ONLY, name: "Entered Values Only", type: "boolean" },
  ]);
}

export function shapeOf(catalog: Catalog, type: DocumentType): Shape {
  const number = catalog.entities
    .get(type.header)
    ?.attributes.find(({ code }) => NUMBERS.includes(code))?.code;

  const partOf = (part: string, entity = "", figures: typeof LINE_FIGURES): PartShape => ({
    attributes: (catalog.entities.get(entity)?.attributes ?? [])
      .filter((each) => !isFigure(each))
      .filter(({ code }) => part !== "header" || code !== number)
      .map((each) => ({ ...each, at: `${part} ${each.code}` })),
    figures: (type.requestType ? figures : []).map(([code, name, ...aliases]) => ({
      code,
      name,
      aliases,
      at: `figure ${code}`,
    })),
  });

  const shape = {
    type,
    noun: type.name.toLowerCase(),
    number,
    header: partOf("header", type.header, [["total", `${type.name} Total`, "Subtotal"]]),
    line: partOf("line", type.line, LINE_FIGURES),
  };

  return { ...shape, columns: columnsOf(shape) };
}
