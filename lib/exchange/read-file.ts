import { quote } from "@/lib/engine/model/values";
import type { Separator } from "./choices";
import { headingKey } from "./columns";
import { readCsv } from "./csv";
import { decode } from "./decode";
import { FileError } from "./errors";
import { checkFileSize } from "./limits";
import { joinLongCells } from "./long-cells";
import type { Sheet } from "./sheet";
import { readBinaryWorkbook, readMarkupWorkbook, type Workbook } from "./workbooks";
import { unwrapWebArchive } from "./workbooks/web-archive";

/** How a file turned out to be saved. */
export interface FileFacts {
  format: "csv" | "json" | Workbook["format"];
  encoding?: string;
  separator?: Separator;
}

export interface ReadFile extends FileFacts {
  sheets: Sheet[];
  json?: unknown;
  /** What was read in the likeliest way, and may be meant in another. */
  doubts: string[];
}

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

/** A hidden sheet is most often an old copy, so it is read only if it is asked for by name. */
function fromWorkbook({ format, sheets: all }: Workbook, chosen = ""): ReadFile {
  const isChosen = ({ name }: Sheet): boolean => headingKey(name) === headingKey(chosen);
  const hidden = all.filter((sheet) => sheet.isHidden && !isChosen(sheet));
  const sheets = all.filter((sheet) => !hidden.includes(sheet));
  const names = hidden.filter(({ rows }) => rows.length > 0).map(({ name }) => quote(name));

  for (const { rows } of sheets) joinLongCells(rows);

  const doubts = names.length > 0 ? [`Hidden sheets are not imported: ${names.join(", ")}.`] : [];
  return { format, sheets, doubts };
}

/** Goes by what is in the file, as its name may say anything. */
export async function readFile(
  bytes: Buffer,
  chosen: { encoding?: string; separator?: Separator; sheet?: string } = {},
): Promise<ReadFile> {
  checkFileSize(bytes.length);

  const workbook = await readBinaryWorkbook(bytes);
  if (workbook) return fromWorkbook(workbook, chosen.sheet);

  if (bytes.toString("latin1", 0, 4) === "%PDF")
    throw new FileError("This is a PDF. Export the report again, as Excel or as CSV.");

  const content = unwrapWebArchive(bytes);
  const { text, encoding, doubt } = decode(content, chosen.encoding);
  const doubts = doubt ? [doubt] : [];

  if (!/\S/.test(text)) throw new FileError("The file is empty.");
  if (/^\s*(\{|\[\s*[{\]])/.test(text))
    return { format: "json", encoding, doubts, sheets: [], json: readJson(text) };

  if (/^\s*<[?!a-z]/i.test(text)) {
    const file = fromWorkbook(await readMarkupWorkbook(text), chosen.sheet);
    return { ...file, encoding, doubts: [...doubts, ...file.doubts] };
  }

  const { rows, separator, firstShortRow } = readCsv(text, chosen.separator);
  joinLongCells(rows);

  if (firstShortRow)
    doubts.push(
      `Some rows, from row ${firstShortRow} on, have fewer cells than there are headings. Their last columns are read as empty.`,
    );

  return { format: "csv", encoding, separator, doubts, sheets: [{ name: "", rows }] };
}
