import { FileError } from "../errors";
import type { Sheet } from "../sheet";
import { openArchive } from "./archive";
import { readExcelXml } from "./excel-xml";
import { readOds } from "./ods";
import { readWebPage } from "./web-page";
import { readXls } from "./xls";
import { readXlsx } from "./xlsx";

export interface Workbook {
  format: "xlsx" | "xls" | "ods" | "xml" | "html";
  sheets: Sheet[];
}

const ZIP = /^504b0/;

/** The container of .xls, and of an .xlsx that has a password, or else the bare records of Excel 2 to 5. */
const XLS = /^(d0cf11e0a1b11ae1|09(0004|0206|0406|0808)00)/;

const EXCEL_XML = /<(\w+:)?Workbook\b/;

async function readArchive(bytes: Buffer): Promise<Workbook> {
  const archive = await openArchive(bytes);
  if (archive.has("xl/workbook.xml")) return { format: "xlsx", sheets: await readXlsx(archive) };

  const sheets = archive.has("content.xml") ? await readOds(archive) : [];
  if (sheets.length > 0) return { format: "ods", sheets };

  throw new FileError(
    "This is not an Excel workbook or an .ods file, or it has a password. Save it as .xlsx, or as CSV.",
  );
}

function refuseDamaged(error: unknown): never {
  if (error instanceof FileError) throw error;
  throw new FileError("This workbook is damaged. Open it in Excel, and save it again.", {
    cause: error,
  });
}

/** Nothing, if the bytes are not those of a workbook. */
export async function readBinaryWorkbook(bytes: Buffer): Promise<Workbook | undefined> {
  const start = bytes.toString("hex", 0, 8);

  if (ZIP.test(start)) return readArchive(bytes).catch(refuseDamaged);
  if (XLS.test(start)) return { format: "xls", sheets: await readXls(bytes).catch(refuseDamaged) };
  return undefined;
}

export async function readMarkupWorkbook(text: string): Promise<Workbook> {
  const isXml = EXCEL_XML.test(text.slice(0, 2000)) && !/<html/i.test(text.slice(0, 2000));
  const sheets = await (isXml ? readExcelXml : readWebPage)(text).catch(refuseDamaged);

  return { format: isXml ? "xml" : "html", sheets };
}
