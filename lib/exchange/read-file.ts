import type { Separator } from "./choices";
import { readCsv } from "./csv";
import { decode } from "./decode";
import { FileError } from "./errors";
import { checkFileSize } from "./limits";
import { joinLongCells } from "./long-cells";
import type { Sheet } from "./sheet";
import { readWorkbook } from "./workbook";

/** How a file turned out to be saved. */
export interface FileFacts {
  format: "csv" | "xlsx" | "json";
  encoding?: string;
  separator?: Separator;
}

export interface ReadFile extends FileFacts {
  sheets: Sheet[];
  json?: unknown;
  /** What was read in the likeliest way, and may be meant in another. */
  doubts: string[];
}

const ZIP = "504b";
/** The container of .xls, and of an .xlsx that has a password. */
const COMPOUND_FILE = "d0cf11e0";

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position && ` on line ${text.slice(0, Number(position)).split("\n").length}`;

    throw new FileError(`The file is not valid JSON${line ?? ""}. ${message}`);
  }
}

/** Goes by what is in the file, as its name may say anything. */
export async function readFile(
  bytes: Buffer,
  chosen: { encoding?: string; separator?: Separator } = {},
): Promise<ReadFile> {
  checkFileSize(bytes.length);
  const start = bytes.toString("hex", 0, 4);

  if (start.startsWith(`${ZIP}0`)) {
    const sheets = await readWorkbook(bytes);
    for (const { rows } of sheets) joinLongCells(rows);

    return { format: "xlsx", sheets, doubts: [] };
  }

  if (start === COMPOUND_FILE) {
    throw new FileError(
      "This is an old .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV.",
    );
  }

  const { text, encoding, doubt } = decode(bytes, chosen.encoding);
  const doubts = doubt ? [doubt] : [];

  if (!/\S/.test(text)) throw new FileError("The file is empty.");
  if (/^\s*(\{|\[\s*[{\]])/.test(text))
    return { format: "json", encoding, doubts, sheets: [], json: readJson(text) };
  if (/^\s*(<[?!a-z]|%PDF)/i.test(text))
    throw new FileError(
      "This is a web page, XML or a PDF. Open it in Excel, and save it as .xlsx or as CSV.",
    );

  const { rows, separator, firstShortRow } = readCsv(text, chosen.separator);
  joinLongCells(rows);

  if (firstShortRow)
    doubts.push(
      `Some rows, from row ${firstShortRow} on, have fewer cells than there are headings. Their last columns are read as empty.`,
    );

  return { format: "csv", encoding, separator, doubts, sheets: [{ name: "", rows }] };
}
