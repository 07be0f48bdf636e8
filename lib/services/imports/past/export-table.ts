import type { PastPart } from "@/db/schema/scenarios";
import { isEmpty } from "@/lib/engine/model/values";
import { cellOf, decimalCell, type Cell } from "@/lib/exchange/sheet";
import { ENTERED_ONLY, NUMBER, type PartShape, type Shape } from "./shape";
import type { StoredDocuments } from "./stored-documents";

/** The filled cells, by the code of their column. */
type Cells = [at: string, cell: Cell][];

function cellsOf({ values, figures = {} }: PastPart, shape: PartShape): Cells {
  const cells: Cells = [];

  for (const { code, at } of shape.attributes)
    if (!isEmpty(values[code])) cells.push([at, cellOf(values[code])]);
  for (const { code, at } of shape.figures)
    if (figures[code]) cells.push([at, decimalCell(figures[code])]);

  return cells;
}

/** One for each line, with its header repeated. A document without lines has one too. */
function* rowsOf(shape: Shape, stored: StoredDocuments): Generator<Map<string, Cell>> {
  for (const { name, content, enteredOnly } of stored.all()) {
    const header: Cells = [
      [NUMBER, stored.numberOf(name)],
      ...cellsOf(content.header, shape.header),
    ];
    if (enteredOnly) header.push([ENTERED_ONLY, cellOf(true)]);

    if (content.lines.length === 0) yield new Map(header);
    for (const line of content.lines) yield new Map([...header, ...cellsOf(line, shape.line)]);
  }
}

/** Columns that no document fills are left out. They are most, and would make a file too large to read back. */
export function exportTable(shape: Shape, stored: StoredDocuments): Cell[][] {
  const used = new Set([NUMBER]);
  for (const row of rowsOf(shape, stored)) for (const at of row.keys()) used.add(at);

  const columns = shape.columns.filter(({ code }) => used.has(code));

  return [
    columns.map(({ name }) => name),
    ...Array.from(rowsOf(shape, stored), (row) => columns.map(({ code }) => row.get(code) ?? "")),
  ];
}
