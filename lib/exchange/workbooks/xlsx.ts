import { posix } from "node:path";
import { checkExtent } from "../limits";
import { columnPosition, type Cell, type Sheet } from "../sheet";
import { uncalculated } from "../spelling";
import type { Archive } from "./archive";
import { errorCell, flagCell, isoDateCell, numberCell, textCell } from "./cells";
import { Grid } from "./grid";
import { attribute, isTrue, readMarkup, type Attributes, type Listener } from "./markup";
import { loadNumberFormats, type NumberReader } from "./number-formats";

// SheetJS reads this format too, but holds a whole sheet as text and as objects: over 500 MB for
// 250,000 rows. So the cells are taken as they stream by.

/** What a sheet's cells refer to by number. */
interface Shared {
  texts: Cell[];
  styles: NumberReader[];
}

/** The attributes of every element of a small part, by the element's name. */
async function elementsOf(archive: Archive, part: string): Promise<Map<string, Attributes[]>> {
  const elements = new Map<string, Attributes[]>(
    ["sheet", "workbookPr", "Relationship"].map((name) => [name, []]),
  );

  await readMarkup(archive.take(part), {
    open: (name, attributes) => elements.get(name)?.push(attributes),
  });
  return elements;
}

/** Gathers the value of a cell or a shared text. A text may be in runs, and have a phonetic guide. */
class Content implements Listener {
  private gathered = "";
  private isInside = false;
  private isGuide = false;

  open(name: string): void {
    if (name === "rPh") this.isGuide = true;
    this.isInside = !this.isGuide && (name === "t" || name === "v");
  }

  text(text: string): void {
    if (this.isInside) this.gathered += text;
  }

  close(name: string): void {
    if (name === "rPh") this.isGuide = false;
    this.isInside = false;
  }

  take(): string {
    const { gathered } = this;
    this.gathered = "";
    return gathered;
  }
}

/** What XML cannot hold is spelled `_x000D_`. */
function spelledCell(text: string): Cell {
  return textCell(
    text.replace(/_x([\dA-Fa-f]{4})_/g, (_, digits: string) =>
      String.fromCharCode(parseInt(digits, 16)),
    ),
  );
}

async function readTexts(part: AsyncIterable<string>): Promise<Cell[]> {
  const content = new Content();
  const texts: Cell[] = [];

  await readMarkup(part, {
    open: (name) => content.open(name),
    text: (text) => content.text(text),
    close(name) {
      content.close(name);
      if (name === "si")
        checkExtent({ rows: 0, columns: 0, cells: texts.push(spelledCell(content.take())) });
    },
  });

  return texts;
}

async function readStyles(part: AsyncIterable<string>, is1904: boolean): Promise<NumberReader[]> {
  const formats = await loadNumberFormats(is1904);
  const codes = new Map<string, string | undefined>();
  const styles: NumberReader[] = [];
  let list = "";

  await readMarkup(part, {
    open(name, { numFmtId = "0", formatCode }) {
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(name)) list = name;

      if (name === "numFmt" && list === "numFmts") codes.set(numFmtId, formatCode);
      if (name === "xf" && list === "cellXfs")
        styles.push(formats(codes.get(numFmtId) ?? Number(numFmtId)));
    },
  });

  return styles;
}

function cellOf({ t: type = "n", s: style }: Attributes, value: string, shared: Shared): Cell {
  if (type === "e") return errorCell(value);
  if (type === "str" || type === "inlineStr") return spelledCell(value);
  if (value.trim() === "") return "";

  if (type === "b") return flagCell(isTrue(value));
  if (type === "d") return isoDateCell(value);
  if (type === "n") return (shared.styles[Number(style ?? 0)] ?? numberCell)(Number(value));

  const text = shared.texts[Number(value)];
  if (text === undefined) throw new Error(`There is no shared text ${value}.`);
  return text;
}

/** B7 is row 6 and column 1. */
function placeOf(address: string): [row: number, column: number] {
  const [, letters = "", number] = /^([A-Z]+)(\d+)$/.exec(address) ?? [];
  return [Number(number) - 1, columnPosition(letters)];
}

function sheetListener(grid: Grid, shared: Shared): Listener {
  const content = new Content();
  let [row, column] = [-1, -1];
  let [isFormula, hasValue] = [false, false];
  let cell: Attributes = {};

  return {
    open(name, attributes) {
      content.open(name);

      // A row or a cell without an address follows the one before it.
      if (name === "c") {
        cell = attributes;
        isFormula = hasValue = false;
        [row, column] = cell.r ? placeOf(cell.r) : [row, column + 1];
      } else if (name === "row") {
        [row, column] = [attributes.r ? Number(attributes.r) - 1 : row + 1, -1];
      } else if (name === "mergeCell") {
        const [first = "", last = first] = (attributes.ref ?? "").split(":");
        const [top, left] = placeOf(first);

        grid.merge({ row: top, column: left, height: placeOf(last)[0] - top + 1 });
      }

      isFormula ||= name === "f";
      hasValue ||= name === "v";
    },

    text: (text) => content.text(text),

    close(name) {
      content.close(name);
      if (name !== "c") return;

      // A formula may give an empty text, and then says so.
      const value = content.take();
      const isMissing = isFormula && value === "" && !(hasValue && cell.t === "str");

      grid.put(row, column, isMissing ? uncalculated(row, column) : cellOf(cell, value, shared));
    },
  };
}

export async function readXlsx(archive: Archive): Promise<Sheet[]> {
  const workbook = await elementsOf(archive, "xl/workbook.xml");
  const links = (await elementsOf(archive, "xl/_rels/workbook.xml.rels")).get("Relationship") ?? [];

  const partsOf = (type: string): Map<string | undefined, string> =>
    new Map(
      links
        .filter(({ Type }) => Type?.endsWith(`/${type}`))
        .map(({ Id, Target = "" }) => [Id, posix.resolve("/xl", Target).slice(1)]),
    );

  // Some programs link to a part that they had no need to write.
  const [texts] = [...partsOf("sharedStrings").values()].filter(archive.has);
  const [styles] = [...partsOf("styles").values()].filter(archive.has);
  const is1904 = workbook.get("workbookPr")?.some(({ date1904 }) => isTrue(date1904)) ?? false;

  const shared = {
    texts: texts ? await readTexts(archive.take(texts)) : [],
    styles: styles ? await readStyles(archive.take(styles), is1904) : [],
  };
  const worksheets = partsOf("worksheet");
  const grid = new Grid();

  for (const sheet of workbook.get("sheet") ?? []) {
    // A chart can be a sheet too.
    const part = worksheets.get(attribute(sheet, "id"));
    if (!part) continue;

    await readMarkup(archive.take(part), sheetListener(grid, shared));
    grid.finishSheet(sheet.name ?? "", (sheet.state ?? "visible") !== "visible");
  }

  return grid.sheets;
}
