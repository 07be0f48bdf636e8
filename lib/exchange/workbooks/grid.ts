import { checkExtent, LIMITS } from "../limits";
import { isBlankRow, type Cell, type Sheet } from "../sheet";

/** A merged cell: its first row and column, from 0, and how many rows it covers. */
interface Merge {
  row: number;
  column: number;
  height: number;
}

/** The sheets of a workbook as they are filled. A cell beyond a limit is refused before it takes memory. */
export class Grid {
  readonly sheets: Sheet[] = [];

  private rows: Cell[][] = [];
  private merges: Merge[] = [];
  private width = 0;
  private cellsBefore = 0;
  private writes = 0;

  put(row: number, column: number, cell: Cell): void {
    if (cell === "") return;
    if (!(row >= 0 && column >= 0)) throw new Error("A cell has no place.");

    if (row >= this.rows.length || column >= this.width) {
      const rows = Math.max(this.rows.length, row + 1);

      this.width = Math.max(this.width, column + 1);
      checkExtent({ rows, columns: this.width, cells: this.cellsBefore + rows * this.width });
    }

    this.countWrite();
    this.rowAt(row)[column] = cell;
  }

  merge(merge: Merge): void {
    if (merge.height > 1) this.merges.push(merge);
  }

  /** Makes a sheet of what has been put since the last one. Its rows are all as wide. */
  finishSheet(name: string, isHidden = false): void {
    const { rows, width } = this;

    for (let row = 0; row < rows.length; row++) this.rowAt(row);
    for (const merge of this.merges) this.fillDown(merge);

    this.sheets.push({ name, rows, ...(isHidden && { isHidden }) });
    this.cellsBefore += rows.length * width;
    [this.rows, this.merges, this.width] = [[], [], 0];
  }

  /** A row, made as wide as the sheet is so far. */
  private rowAt(row: number): Cell[] {
    const cells = this.rows[row] ?? [];
    if (cells.length === this.width) return cells;

    return (this.rows[row] = cells.concat(new Array<Cell>(this.width - cells.length).fill("")));
  }

  /** A merged value is each of its rows' own. It is not spread sideways, where columns mean other things. */
  private fillDown({ row, column, height }: Merge): void {
    const cell = this.rows[row]?.[column] ?? "";
    if (cell === "") return;

    for (const cells of this.rows.slice(row + 1, row + height)) {
      this.countWrite();
      if (!isBlankRow(cells)) cells[column] = cell;
    }
  }

  /** Ranges that overlap could keep a small file writing for hours. */
  private countWrite(): void {
    if (++this.writes > 2 * LIMITS.cells) throw new Error("Cells are written over and over.");
  }
}
