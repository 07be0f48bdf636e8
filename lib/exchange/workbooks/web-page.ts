import { FileError } from "../errors";
import { LIMITS } from "../limits";
import type { Sheet } from "../sheet";
import { textCell } from "./cells";
import { Grid } from "./grid";
import { countOf, readMarkup, type Attributes, type Listener } from "./markup";

const UNSEEN = ["script", "style"];
const LINE_BREAKS = ["br", "p", "div"];

/** Puts the rows of all tables under one another, as Excel does: a report starts a table on each page. */
class PageListener implements Listener {
  readonly grid = new Grid();
  isInRow = false;

  /** For each column, the first row that no cell from above reaches. */
  private freeFrom: number[] = [];
  private cell: { attributes: Attributes; text: string } | undefined;
  private isUnseen = false;
  private row = -1;
  private column = 0;

  open(name: string, attributes: Attributes): void {
    this.isUnseen = UNSEEN.includes(name);

    // End tags may be left out, so a cell also ends where the next thing starts.
    if (["table", "tr", "td", "th"].includes(name)) this.putCell();

    if (name === "table") this.freeFrom = [];
    if (name === "tr") [this.row, this.column, this.isInRow] = [this.row + 1, 0, true];
    if (name === "td" || name === "th") this.cell = { attributes, text: "" };
    if (this.cell && LINE_BREAKS.includes(name)) this.cell.text += "\n";
  }

  text(text: string): void {
    if (this.cell && !this.isUnseen) this.cell.text += text.replace(/[ \t\r\n]+/g, " ");
  }

  close(name: string): void {
    this.isUnseen = false;

    if (["td", "th"].includes(name)) this.putCell();
    if (["table", "tr"].includes(name)) this.isInRow = false;
  }

  private putCell(): void {
    if (!this.cell) return;
    const { attributes, text } = this.cell;
    const [row, height] = [Math.max(this.row, 0), countOf(attributes.rowspan)];

    while ((this.freeFrom[this.column] ?? 0) > row) this.column++;
    const end = this.column + countOf(attributes.colspan);

    this.grid.put(
      row,
      this.column,
      textCell(text.replace(/ ?\n ?/g, "\n").replaceAll("\u00A0", " ")),
    );
    this.grid.merge({ row, column: this.column, height });

    for (let at = this.column; at < Math.min(end, LIMITS.columns); at++)
      this.freeFrom[at] = row + height;
    [this.column, this.cell] = [end, undefined];
  }
}

/** The tables of a web page, which reports write and name .xls. Its cells are all text, as in CSV. */
export async function readWebPage(html: string): Promise<Sheet[]> {
  const listener = new PageListener();
  await readMarkup([html], listener, "html");

  if (listener.isInRow)
    throw new FileError("This web page seems cut off: it ends in the middle of a row.");

  listener.grid.finishSheet("Table");
  if (listener.grid.sheets[0]?.rows.length) return listener.grid.sheets;

  throw new FileError(
    "This is a web page or XML without a table. Open it in Excel, and save it as .xlsx or as CSV.",
  );
}
