import type { Cell, Sheet } from "../sheet";
import { uncalculated } from "../spelling";
import { errorCell, flagCell, isoDateCell, numberCell, textCell } from "./cells";
import { Grid } from "./grid";
import { attribute, isTrue, readMarkup, type Attributes } from "./markup";
import { loadNumberFormats, type NumberReader } from "./number-formats";

/** Of the formats that have a name here, those of dates. No other changes what a number is. */
const NAMED_DATE = /^(General|Long|Medium|Short) Date$/;
const NAMED = /^[A-Z][a-z]+([ /][A-Z][a-z]+)?$/;

function cellOf(type: string | undefined, value: string, readNumber = numberCell): Cell {
  if (type === "Error") return errorCell(value);
  if (value.trim() === "") return "";

  if (type === "Boolean") return flagCell(isTrue(value));
  if (type === "DateTime") return isoDateCell(value);

  // Reports that write this format by hand call anything a number.
  const isNumber = type === "Number" && Number.isFinite(Number(value));
  return isNumber ? readNumber(Number(value)) : textCell(value);
}

/** A row or a cell without an index follows the one before it. */
function placeOf(attributes: Attributes, next: number): number {
  return Number(attribute(attributes, "Index") ?? next + 1) - 1;
}

/** The XML workbook of Excel 2003, which reports write and name .xls. */
export async function readExcelXml(xml: string): Promise<Sheet[]> {
  const formats = await loadNumberFormats(/<(\w+:)?Date1904\b/.test(xml));
  const styles = new Map<string | undefined, NumberReader>();
  const grid = new Grid();

  let [sheet, cell]: [Attributes, Attributes] = [{}, {}];
  let [style, type]: (string | undefined)[] = [];
  let [row, column, value] = [0, 0, ""];
  let [isGathering, isComment, isHidden] = [false, false, false];

  function putCell(): void {
    const span = (name: string): number => Number(attribute(cell, name) ?? 0) + 1;
    const isMissing = attribute(cell, "Formula") && value === "" && type !== "String";
    const read = cellOf(type, value, styles.get(attribute(cell, "StyleID")));

    grid.put(row, column, isMissing ? uncalculated(row, column) : read);
    grid.merge({ row, column, height: span("MergeDown") });
    column += span("MergeAcross");
  }

  await readMarkup([xml], {
    open(name, attributes) {
      if (name === "Style") style = attribute(attributes, "ID");
      if (name === "Worksheet") [sheet, row, isHidden] = [attributes, 0, false];
      if (name === "Row") [row, column] = [placeOf(attributes, row), 0];
      if (name === "Comment") isComment = true;
      if (name === "Visible") [value, isGathering] = ["", true];
      if (name === "Data" && !isComment)
        [type, isGathering] = [attribute(attributes, "Type"), true];

      if (name === "Cell")
        [cell, column, type, value] = [attributes, placeOf(attributes, column), undefined, ""];

      if (name === "NumberFormat") {
        const format = attribute(attributes, "Format") ?? "";
        styles.set(style, formats(format.replace(NAMED_DATE, "yyyy-mm-dd").replace(NAMED, "")));
      }
    },

    text(text) {
      if (isGathering) value += text;
    },

    close(name) {
      if (name === "Data" || name === "Visible") isGathering = false;
      if (name === "Visible") isHidden = value.includes("Hidden");
      if (name === "Comment") isComment = false;
      if (name === "Cell") putCell();
      if (name === "Row") row++;
      if (name === "Worksheet") grid.finishSheet(attribute(sheet, "Name") ?? "", isHidden);
    },
  });

  return grid.sheets;
}
