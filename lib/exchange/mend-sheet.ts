import { checkExtent } from "./limits";
import { columnPosition } from "./sheet";

// read-excel-file gives an error cell as empty, drops the zeros that a format adds, and fills in
// every cell up to the farthest one. These look at a sheet's XML before it does.

/** The attributes of a cell that is not empty. */
const CELL = /<(?:\w+:)?c( [^<>]*[^<>/])>(?=<(?:\w+:)?(?:v|f|is)\b|\s)/g;
const ROW = /<(?:\w+:)?row\b[^<>]*?\sr=["']([^"']*)/g;
const RUN_BYTES = 60_000;
const LAST_ROW_OF_EXCEL = 1_048_576;

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}=["']([^"']*)`).exec(tag)?.[1];
}

/** For each cell style whose format is all zeros, how many digits it shows. */
export function paddedStyles(styles: string): Map<string, number> {
  const formats = new Map(
    [...styles.matchAll(/<(?:\w+:)?numFmt [^<>]*>/g)].map(([tag]) => [
      attribute(tag, "numFmtId"),
      attribute(tag, "formatCode") ?? "",
    ]),
  );
  const [, cellStyles = ""] = styles.split(/<\/?(?:\w+:)?cellXfs\b/, 2);

  return new Map(
    [...cellStyles.matchAll(/<(?:\w+:)?xf\b[^<>]*>/g)].flatMap(([tag], index) => {
      const format = formats.get(attribute(tag, "numFmtId")) ?? "";
      return /^0{2,40}$/.test(format) ? [[String(index), format.length]] : [];
    }),
  );
}

/** A sheet in runs of whole rows, so that a large one is never in memory as text. */
function* runsOf(sheet: Buffer): Generator<Buffer> {
  for (let start = 0; start < sheet.length;) {
    const found = sheet.indexOf("row>", start + RUN_BYTES);
    const end = found < 0 ? sheet.length : found + "row>".length;

    yield sheet.subarray(start, end);
    start = end;
  }
}

/** Refuses a sheet that is too large, and gives the number of cells that it spans. */
export function measureSheet(sheet: Buffer, cellsBefore: number): number {
  let [rows, columns] = [0, 0];

  for (const run of runsOf(sheet)) {
    const xml = run.toString();

    for (const [, number] of xml.matchAll(ROW)) {
      if (!(Number(number) <= LAST_ROW_OF_EXCEL)) throw new Error(`There is no row ${number}.`);
    }

    for (const [, attributes = ""] of xml.matchAll(CELL)) {
      const [, letters = "A", number = rows] = /\sr=["']([A-Z]+)(\d+)/.exec(attributes) ?? [];

      rows = Math.max(rows, Number(number));
      columns = Math.max(columns, columnPosition(letters) + 1);
      checkExtent({ rows, columns, cells: cellsBefore + rows * columns });
    }
  }

  return rows * columns;
}

function mendRun(xml: string, padded: Map<string, number>): string {
  const withErrors = xml.replace(/(<(?:\w+:)?c [^<>]*\bt=)["']e["']/g, '$1"str"');
  if (padded.size === 0) return withErrors;

  return withErrors.replace(/<c ([^<>]*)><v>(\d+)<\/v>/g, (cell, rest: string, digits: string) => {
    const attributes = ` ${rest}`;
    const width = padded.get(attribute(attributes, "s") ?? "");
    if (!width || (attribute(attributes, "t") ?? "n") !== "n") return cell;

    return `<c r="${attribute(attributes, "r")}" t="str"><v>${digits.padStart(width, "0")}</v>`;
  });
}

/** Turns errors such as #N/A, and numbers that are shown with leading zeros, into the text on screen. */
export function mendSheet(sheet: Buffer, padded: Map<string, number>): Buffer {
  const runs = [...runsOf(sheet)];

  const mended = runs.map((run) => {
    const xml = run.toString();
    const text = mendRun(xml, padded);
    return text === xml ? run : Buffer.from(text);
  });

  return mended.every((run, index) => run === runs[index]) ? sheet : Buffer.concat(mended);
}
