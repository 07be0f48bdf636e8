import type { Cell, Sheet } from "../sheet";
import { uncalculated } from "../spelling";
import type { Archive } from "./archive";
import { errorCell, flagCell, isoDateCell, numberCell, textCell } from "./cells";
import { Grid } from "./grid";
import { countOf, isTrue, readMarkup, type Attributes, type Listener } from "./markup";

// SheetJS reads this format too, but copies a repeated cell as often as a file says, without limit.

/** A number that its format shows as a code: 00731, or 000-731. */
const CODE = /^0\d[^.,%]*$|^[^.,%]*[\p{L}\d]-\d[^.,%]*$/u;

/** Comments and drawings, which have text that is not the cell's. */
const ASIDES = ["annotation", "frame", "custom-shape", "shapes"];

const MOST_SPACES = 100;

function cellOf(attributes: Attributes, shown: string): Cell {
  const { "office:value": value, "office:date-value": date } = attributes;
  const type = attributes["office:value-type"];

  if (attributes["calcext:value-type"] === "error") return errorCell(shown);
  if (type === "boolean") return flagCell(isTrue(attributes["office:boolean-value"]));
  if (type === "date" && date) return isoDateCell(date);
  if (type === "string" || value === undefined)
    return textCell(attributes["office:string-value"] || shown);

  const isCode = /^\d{1,15}$/.test(value) && shown.length < 60 && CODE.test(shown);
  return isCode ? textCell(shown) : numberCell(Number(value));
}

class OdsListener implements Listener {
  readonly grid = new Grid();
  isSpreadsheet = false;

  private readonly hiddenStyles = new Set<string | undefined>();
  private style: string | undefined;
  private table: Attributes = {};
  private cell: Attributes = {};
  private paragraphs: string[] = [];
  private isInParagraph = false;
  private asides = 0;
  private row = 0;
  private column = 0;
  private rowCount = 1;

  open(name: string, attributes: Attributes): void {
    if (ASIDES.includes(name)) this.asides++;
    if (this.asides > 0) return;

    switch (name) {
      case "spreadsheet":
        this.isSpreadsheet = true;
        break;
      case "style":
        this.style = attributes["style:name"];
        break;
      case "table-properties":
        if (attributes["table:display"] === "false") this.hiddenStyles.add(this.style);
        break;
      case "table":
        [this.table, this.row] = [attributes, 0];
        break;
      case "table-row":
        [this.rowCount, this.column] = [countOf(attributes["table:number-rows-repeated"]), 0];
        break;
      case "table-cell":
      case "covered-table-cell":
        [this.cell, this.paragraphs] = [attributes, []];
        break;
      case "p":
        this.isInParagraph = true;
        this.paragraphs.push("");
        break;
      case "s":
        return this.text(" ".repeat(Math.min(countOf(attributes["text:c"]), MOST_SPACES)));
      case "tab":
        return this.text("\t");
      case "line-break":
        return this.text("\n");
    }
  }

  text(text: string): void {
    if (this.isInParagraph && this.asides === 0)
      this.paragraphs.push(`${this.paragraphs.pop() ?? ""}${text}`);
  }

  close(name: string): void {
    if (ASIDES.includes(name)) this.asides--;
    if (this.asides > 0) return;

    if (name === "p") this.isInParagraph = false;
    if (name === "table-row") this.row += this.rowCount;
    if (name === "table-cell") this.putCell();
    if (name === "table-cell" || name === "covered-table-cell") this.column += this.columnCount;

    if (name === "table") {
      const isHidden = this.hiddenStyles.has(this.table["table:style-name"]);
      this.grid.finishSheet(this.table["table:name"] ?? "", isHidden);
    }
  }

  private get columnCount(): number {
    return countOf(this.cell["table:number-columns-repeated"]);
  }

  private putCell(): void {
    const { cell: attributes, paragraphs, row, column, rowCount, columnCount } = this;

    const isMissing =
      attributes["table:formula"] && !attributes["office:value-type"] && paragraphs.length === 0;
    const cell = isMissing ? uncalculated(row, column) : cellOf(attributes, paragraphs.join("\n"));

    // An empty cell is often repeated to the end of the sheet.
    if (cell === "") return;

    for (let down = 0; down < rowCount; down++)
      for (let across = 0; across < columnCount; across++)
        this.grid.put(row + down, column + across, cell);

    this.grid.merge({ row, column, height: countOf(attributes["table:number-rows-spanned"]) });
  }
}

/** The workbook of LibreOffice. Its text documents have the same parts, and give no sheets. */
export async function readOds(archive: Archive): Promise<Sheet[]> {
  const listener = new OdsListener();
  await readMarkup(archive.take("content.xml"), listener);

  return listener.isSpreadsheet ? listener.grid.sheets : [];
}
