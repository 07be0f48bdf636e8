import type { Figure } from "@/db/schema/scenarios";
import { Decimal, toText } from "@/lib/engine/model/decimal";
import type { Values } from "@/lib/engine/model/values";
import { describeValue } from "@/lib/engine/model/wording";
import { RowError } from "@/lib/exchange/errors";
import type { Table } from "@/lib/exchange/table";
import type { TableRow } from "@/lib/exchange/table-row";
import type { ImportPlanner } from "../planner";
import { ENTERED_ONLY, type PartShape, type Shape } from "./shape";

/** Only what the sheet has columns for. An empty cell is `null`. */
export interface ReadPart {
  values: Values;
  figures: Partial<Record<Figure, string | null>>;
}

/** What one sheet says of one document. */
export interface ReadDocument {
  header: ReadPart;
  lines: ReadPart[];
  enteredOnly?: boolean;
  /** Header values that a later row gave differently, and that are not kept. */
  dropped: { row: number; name: string; text: string }[];
  /** Any one of these refuses the whole document. */
  refusals: { row: number; error: RowError }[];
}

const isFilled = ({ values, figures }: ReadPart): boolean =>
  [...Object.values(values), ...Object.values(figures)].some((value) => value !== null);

function readFigure(row: TableRow, { code, at }: PartShape["figures"][number]): string | null {
  const digits = row.decimal(at);
  if (digits === undefined) return null;

  if (code === "discount" && Decimal(digits).gt(100))
    row.refuse(at, "A discount is a percent, and so at most 100.");
  return toText(Decimal(digits));
}

/** Makes the reader of a document's rows in one sheet. */
export function documentReader(
  planner: ImportPlanner,
  shape: Shape,
  table: Table,
): (rows: TableRow[]) => ReadDocument {
  const inSheet = ({ attributes, figures }: PartShape): PartShape => ({
    attributes: attributes.filter(({ at }) => table.has(at)),
    figures: figures.filter(({ at }) => table.has(at)),
  });
  const [header, line] = [inSheet(shape.header), inSheet(shape.line)];

  const readPart = (row: TableRow, { attributes, figures }: PartShape): ReadPart => ({
    values: Object.fromEntries(
      attributes.map((each) => [each.code, planner.value(row, each.at, each)]),
    ),
    figures: Object.fromEntries(figures.map((each) => [each.code, readFigure(row, each)])),
  });

  /** The attributes that a line has too, and no column of its own for. */
  const shared = header.attributes.filter(({ code, type, object }) =>
    shape.line.attributes.some(
      (each) =>
        each.code === code && each.type === type && each.object === object && !table.has(each.at),
    ),
  );

  /** The header takes the first value of each column. */
  function addHeader(document: ReadDocument, row: TableRow, read: ReadPart, isLine: boolean): void {
    const { values, figures } = document.header;

    const drop = (name: string, value: string, first: string): void =>
      void document.dropped.push({
        row: row.number,
        name,
        text: `${name} is ${value} here, but ${first} in an earlier row, which is kept.`,
      });

    for (const attribute of header.attributes) {
      const { code, name, at } = attribute;
      const value = read.values[code] ?? null;
      const first = (values[code] ??= value);
      if (value === null || value === first || (isLine && shared.includes(attribute))) continue;

      // These are two documents with one number.
      if (code === "CUSTOMER")
        row.refuse(at, `An earlier row gives this ${shape.noun} another ${name}.`);

      const say = (each: unknown): string => describeValue(planner.named, attribute, each);
      drop(name, say(value), say(first));
    }

    for (const { code, name } of header.figures) {
      const amount = read.figures[code] ?? null;
      const first = (figures[code] ??= amount);
      if (amount && first && amount !== first) drop(name, amount, first);
    }
  }

  return (rows) => {
    const document: ReadDocument = {
      header: { values: {}, figures: {} },
      lines: [],
      dropped: [],
      refusals: [],
    };
    const headersOfLines: Values[] = [];

    for (const row of rows) {
      try {
        row.checkWidth();
        const [ofHeader, ofLine] = [readPart(row, header), readPart(row, line)];
        const isLine = isFilled(ofLine);

        document.enteredOnly ??= row.flag(ENTERED_ONLY);
        addHeader(document, row, ofHeader, isLine);

        if (isLine) {
          document.lines.push(ofLine);
          headersOfLines.push(ofHeader.values);
        }
      } catch (error) {
        if (!(error instanceof RowError)) throw error;
        document.refusals.push({ row: row.number, error });
      }
    }

    // A Warehouse that differs from row to row is each line's own.
    for (const { code } of shared) {
      const first = document.header.values[code];
      if (headersOfLines.every((values) => (values[code] ?? first) === first)) continue;

      document.lines.forEach(
        ({ values }, index) => (values[code] = headersOfLines[index]?.[code] ?? null),
      );
    }

    return document;
  };
}
