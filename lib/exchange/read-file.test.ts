import { strToU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { readFile } from "./read-file";

const ROWS = [
  ["Key", "Name"],
  ["007", "Café, Müller & Söhne €"],
  ["8", "Plain"],
];
const CLEAN = 'Key,Name\n007,"Café, Müller & Söhne €"\n8,Plain\n';

async function rowsOf(content, chosen?) {
  return (await readFile(Buffer.from(content), chosen)).sheets[0].rows;
}

test.each([
  ["a byte-order mark", `\uFEFF${CLEAN}`],
  ["UTF-16", iconv.encode(CLEAN, "utf-16le", { addBOM: true })],
  ["UTF-16 without its mark", iconv.encode(CLEAN, "utf-16le")],
  ["big-endian UTF-16", iconv.encode(CLEAN, "utf-16be", { addBOM: true })],
  ["Windows-1252", iconv.encode(CLEAN, "windows-1252")],
  ["decomposed accents", CLEAN.normalize("NFD")],
  ["Windows line ends", CLEAN.replaceAll("\n", "\r\n")],
  ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
  ["semicolons", "Key;Name\n007;Café, Müller & Söhne €\n8;Plain"],
  ["tabs", "Key\tName\n007\tCafé, Müller & Söhne €\n8\tPlain"],
  ["a sep= line", "sep=|\nKey|Name\n007|Café, Müller & Söhne €\n8|Plain"],
  [
    "padding and empty columns",
    ' Key , Name ,,\n="007", "Café, Müller & Söhne €" ,,\n8,Plain\u00A0,,\n,,,\n\x1A',
  ],
])("a file with %s reads like a clean one", async (_, content) => {
  expect(await rowsOf(content)).toEqual(ROWS);
});

test("separators inside quoted values do not decide the file's", async () => {
  expect((await rowsOf('Key,Name\nA1,"a;b;c;d"\nA2,"e;f;g;h"\n'))[1]).toEqual(["A1", "a;b;c;d"]);
});

test("a title of uneven lines neither makes a file doubtful, nor hides that it is cut off", async () => {
  const titled = "Customers,Acme\nPrinted today\nKey,Name,Active\nA1,Alpha,Yes\n";

  expect((await readFile(Buffer.from(titled))).doubts).toEqual([]);
  await expect(rowsOf(`${titled}A2,Bet`)).rejects.toThrow("cut off");
});

test("a row with a separator too many does not make the others short", async () => {
  const doubtsOf = async (text) => (await readFile(Buffer.from(text))).doubts;

  expect(await doubtsOf("Key,Name\nA,One\nB,Two, Inc\nC,Three")).toEqual([]);
  expect(await doubtsOf("Key,Name\nB,Two, Inc\nC,Three\n")).toEqual([]);
  expect(await doubtsOf("Key,Name,City\nA,One\nB,Two, Inc,Ayr\nC,Three,Ely\n")).toEqual([
    expect.stringContaining("from row 2 on"),
  ]);
});

test("a code page is never chosen in silence", async () => {
  const western = await readFile(iconv.encode(CLEAN, "windows-1252"));
  expect(western.doubts[0]).toContain('read as windows-1252. If "Café Müller Söhne"');

  const polish = iconv.encode("Key,Name\n1,Małgorzata\n", "windows-1250");
  await expect(rowsOf(polish)).rejects.toMatchObject({
    option: "encoding",
    choices: { "windows-1250": '"Małgorzata"' },
  });
  expect((await rowsOf(polish, { encoding: "windows-1250" }))[1]).toEqual(["1", "Małgorzata"]);
});

test.each([
  ["nothing", " \n", "The file is empty."],
  ["an open quote", 'Key,Name\n1,A\n2,"B\n3,C\n', "Row 3 has a quotation mark that is not closed"],
  [
    "two encodings",
    Buffer.concat([Buffer.from("Name\nZoë\nRené\n"), Buffer.from("Café", "latin1")]),
    "line 4",
  ],
  ["a picture", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), "This is not text"],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), "old .xls workbook"],
  ["a web page", "<html><table>", "web page"],
  ["broken JSON", '{\n"rules": [,]\n', "not valid JSON"],
  ["another archive", zipSync({ "a.txt": strToU8("a") }), "not an Excel workbook"],
  ["half a workbook", zipSync({ "xl/workbook.xml": strToU8("<a/>") }).slice(0, 60), "damaged"],
  ["too many rows", `Key\n${"1\n".repeat(250_100)}`, "at most 250,000 rows"],
  ["too many columns", `${"a,".repeat(251)}a`, "at most 250 columns"],
  ["too many bytes", Buffer.alloc(51 * 2 ** 20, "a"), "at most 50 MB"],
])("a file of %s is refused with the cause", async (_, content, cause) => {
  await expect(rowsOf(content)).rejects.toThrow(cause);
});

describe("a workbook", () => {
  const workbookOf = (rows) => writeExcelFile(rows).toBuffer();

  async function withSheet(change) {
    const parts = unzipSync(await workbookOf([[1, 2]]));
    const name = "xl/worksheets/sheet1.xml";

    return Buffer.from(
      zipSync(
        { ...parts, [name]: strToU8(change(Buffer.from(parts[name]).toString())) },
        { level: 1 },
      ),
    );
  }

  test("gives dates as days, and numbers as they are shown", async () => {
    const cells = [
      { value: new Date("2027-03-04"), format: "dd/mm/yyyy" },
      { value: 42, format: "00000" },
      0.1 + 0.2,
      true,
    ];
    expect(await rowsOf(await workbookOf([cells]))).toEqual([["2027-03-04", "00042", 0.3, "TRUE"]]);
  });

  test("does not pass a formula's error off as an empty cell", async () => {
    const bytes = await withSheet((xml) =>
      xml.replace(/<c r="B1"[^>]*><v>2/, '<c r="B1" t="e"><f>NA()</f><v>#N/A'),
    );
    expect(await rowsOf(bytes)).toEqual([[1, "#N/A"]]);
  });

  test("is refused if one far cell would make it huge", async () => {
    const bytes = await withSheet((xml) =>
      xml.replace("</sheetData>", '<row r="200000"><c r="HZ200000"><v>1</v></c></row></sheetData>'),
    );
    await expect(rowsOf(bytes)).rejects.toThrow("at most 5,000,000 cells");
  });

  test("is refused if it unpacks to too much, whatever size it claims", async () => {
    const bytes = await withSheet((xml) => xml + " ".repeat(101 * 2 ** 20));
    await expect(rowsOf(bytes)).rejects.toThrow("unpacks to 102 MB, and the limit is 100 MB");

    // In the archive's directory, the size stands 22 bytes before the name.
    bytes.writeUInt32LE(500, bytes.lastIndexOf("xl/worksheets/sheet1.xml") - 22);
    await expect(rowsOf(bytes)).rejects.toThrow("damaged");
  }, 60_000);
});
