import { CFB, utils, write } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, test, vi } from "vitest";
import { readFile } from "../read-file";
import { formulaTrouble } from "../spelling";

const read = (content, chosen?) => readFile(Buffer.from(content), chosen);
const rowsOf = async (content) => (await read(content)).sheets[0].rows;

const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));

describe.each([
  ["xlsx", "xlsx"],
  ["biff8", "xls"],
  ["ods", "ods"],
  ["xlml", "xml"],
])("a workbook saved as %s", (bookType, format) => {
  function saved(sheets, Workbook?) {
    const Sheets = Object.fromEntries(
      Object.entries(sheets).map(([name, { rows, merges = [] }]) => [
        name,
        { ...utils.aoa_to_sheet(rows), "!merges": merges.map(utils.decode_range) },
      ]),
    );
    return write(
      { SheetNames: Object.keys(sheets), Sheets, Workbook },
      { type: "buffer", bookType },
    );
  }

  test("gives each type of cell, in its place", async () => {
    const rows = [["Zoë & Søn 日本", "007", 0.1 + 0.2, true], [], [null, -5]];
    const file = await read(saved({ Items: { rows } }));

    expect(file.format).toBe(format);
    expect(file.sheets).toEqual([
      {
        name: "Items",
        rows: [
          ["Zoë & Søn 日本", "007", 0.3, "TRUE"],
          ["", "", "", ""],
          ["", -5, "", ""],
        ],
      },
    ]);
  });

  test("gives a merged value to each of its rows, but not to the next column", async () => {
    const rows = [["Title"], ["A", "Tools"], ["B"], ["C"]];

    expect(await rowsOf(saved({ Items: { rows, merges: ["A1:B1", "B2:B3"] } }))).toEqual([
      ["Title", ""],
      ["A", "Tools"],
      ["B", "Tools"],
      ["C", ""],
    ]);
  });

  // The writer gives .ods neither formats nor hidden sheets, so those are written out below.
  if (bookType === "ods") return;

  test("gives keys as they are shown, and amounts as they are", async () => {
    const formats = ["000\\-000", "00000;@", '"SO-"0000', "#,##0.00", '0" kg"', "0%", "0"];
    const rows = [formats.map((z) => ({ t: "n", v: 731, z }))];

    expect(await rowsOf(saved({ Items: { rows } }))).toEqual([
      ["000-731", "00731", "SO-0731", 731, 731, 731, 731],
    ]);
  });

  test.each([
    [false, 46460],
    [true, 44998],
  ])("counts its days from the right year (1904: %s)", async (date1904, v) => {
    const rows = [[{ t: "n", v, z: "dd/mm/yyyy" }]];
    const bytes = saved({ Rates: { rows } }, { WBProps: { date1904 } });

    expect(await rowsOf(bytes)).toEqual([["2027-03-14"]]);
  });

  test("leaves out a hidden sheet, unless it is asked for", async () => {
    const bytes = saved(
      { Old: { rows: [[1]] }, Current: { rows: [[11]] } },
      { Sheets: [{ Hidden: 1 }, { Hidden: 0 }] },
    );

    expect(await read(bytes)).toMatchObject({
      sheets: [{ name: "Current", rows: [[11]] }],
      doubts: ['Hidden sheets are not imported: "Old".'],
    });
    expect((await read(bytes, { sheet: "old" })).sheets[0].rows).toEqual([[1]]);
  });
});

describe("an .xlsx workbook", () => {
  const xlsxOf = (cells, properties = "") =>
    zipOf({
      "xl/workbook.xml": `<workbook>${properties}<sheet name="Chart" r:id="c"/><sheet name="Data" r:id="d"/></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>
        <Relationship Id="c" Type="a/chartsheet" Target="chartsheets/sheet1.xml"/>
        <Relationship Id="d" Type="a/worksheet" Target="/xl/worksheets/data.xml"/>
        <Relationship Id="s" Type="a/styles" Target="styles.xml"/></Relationships>`,
      "xl/styles.xml": '<styleSheet><cellXfs><xf/><xf numFmtId="14"/></cellXfs></styleSheet>',
      "xl/worksheets/data.xml": `<x:worksheet><x:row>${cells}</x:row></x:worksheet>`,
    });

  test("passes over a sheet that is a chart", async () => {
    expect((await read(xlsxOf("<c><v>12</v></c>"))).sheets).toEqual([
      { name: "Data", rows: [[12]] },
    ]);
  });

  test("counts from 1904 as LibreOffice says so", async () => {
    const bytes = xlsxOf('<c s="1"><v>44998</v></c>', '<workbookPr date1904="true"/>');
    expect(await rowsOf(bytes)).toEqual([["2027-03-14"]]);
  });

  test.each(["Pacific/Auckland", "America/Los_Angeles"])("keeps its days in %s", async (zone) => {
    vi.stubEnv("TZ", zone);
    const bytes = xlsxOf('<c t="d"><v>2027-03-14T00:00:00</v></c><c s="1"><v>46460</v></c>');

    expect(await rowsOf(bytes)).toEqual([["2027-03-14", "2027-03-14"]]);
  });

  test("joins the runs of a text, without its phonetic guide", async () => {
    const cell =
      '<c t="inlineStr"><is><r><t>東</t></r> <r><t>京</t></r><rPh><t>ト</t></rPh></is></c>';
    expect(await rowsOf(xlsxOf(cell))).toEqual([["東京"]]);
  });

  test.each([
    ["<c><f>9+1</f><v/></c>", "The formula in A1 was saved without its value"],
    ['<c t="str"><f>B1</f></c>', "The formula in A1 was saved without its value"],
    ['<c t="e"><v>#CALC!</v></c>', "the error of a formula"],
    ['<c t="e"><v>#GETTING_DATA</v></c>', "the error of a formula"],
    ['<c t="e"><v>#NOT_INVENTED_YET</v></c>', "the error of a formula"],
  ])("has no value in %s", async (cell, reason) => {
    expect(formulaTrouble((await rowsOf(xlsxOf(cell)))[0][0])).toContain(reason);
  });

  test("has the value of a formula, even an empty one", async () => {
    const cells = '<c t="str"><f>""</f><v></v></c><c><f>9+1</f><v>10</v></c>';
    expect(await rowsOf(xlsxOf(cells))).toEqual([["", 10]]);
  });
});

describe("an .xls workbook", () => {
  function containerOf(name, content) {
    const container = CFB.utils.cfb_new();

    CFB.utils.cfb_add(container, name, content);
    return CFB.write(container, { type: "buffer" });
  }

  test("is refused before it is read, if its values would take too much memory", async () => {
    const hundredNumbers = Buffer.concat([Buffer.from("bd005e02", "hex"), Buffer.alloc(606)]);
    const bytes = containerOf("Workbook", Buffer.concat(Array(5001).fill(hundredNumbers)));

    await expect(read(bytes)).rejects.toThrow("500,000 values. Save it as .xlsx");
  });

  test("is told from a newer one that has a password", async () => {
    await expect(read(containerOf("encryption", Buffer.alloc(8)))).rejects.toThrow("a password");
  });
});

describe("an .ods workbook", () => {
  const odsOf = (rows) =>
    zipOf({
      "content.xml": `<office:document-content>
        <style:style style:name="off"><style:table-properties table:display="false"/></style:style>
        <office:spreadsheet>
          <table:table table:name="Old" table:style-name="off"/>
          <table:table table:name="Data">${rows}</table:table>
        </office:spreadsheet></office:document-content>`,
    });
  const cell = (attributes, shown = "") =>
    `<table:table-cell ${attributes}><text:p>${shown}</text:p></table:table-cell>`;
  const row = (cells, count = 1) =>
    `<table:table-row table:number-rows-repeated="${count}">${cells}</table:table-row>`;

  test("gives days, keys as they are shown, and texts without their comments", async () => {
    const cells = [
      cell('office:value-type="date" office:date-value="2027-03-14"', "03/14/27"),
      cell('office:value-type="float" office:value="731"', "000-731"),
      cell('office:value-type="float" office:value="1731"', "1,731.00"),
      cell("", 'a<text:s text:c="2"/>b').replace(
        ">",
        "><office:annotation><text:p>Note</text:p></office:annotation>",
      ),
      cell('calcext:value-type="error" office:string-value=""', "Err:502"),
      '<table:table-cell table:formula="of:=9+1"/>',
    ];

    expect(await rowsOf(odsOf(row(cells.join(""))))).toEqual([
      ["2027-03-14", "000-731", 1731, "a  b", "#VALUE!", "#UNCALCULATED F1"],
    ]);
  });

  test("repeats cells and rows, but not beyond the limits", async () => {
    const repeated = (count, shown) => cell(`table:number-columns-repeated="${count}"`, shown);
    const blanks = row(repeated(16_384, ""), 1_000_000);

    expect(await rowsOf(odsOf(row(repeated(2, "a"), 2) + blanks))).toEqual([
      ["a", "a"],
      ["a", "a"],
    ]);
    await expect(read(odsOf(row(repeated(1e9, "a"), 1e9)))).rejects.toThrow("at most 250 columns");
  });
});

describe("a report that is only named .xls", () => {
  test("may be a web page, loosely written, with a table on each page", async () => {
    const page = `<html><style>td { color: red }</style><h1>Items</h1>
      <table><tr><th>Key<th>Name
      <tr><td>007<td><b>Caf&eacute;</b>
        &amp; Bar<br>Two</table>
      <table><tr><td>8</td><td rowspan=2>Zo&#235;</td><td>&nbsp;</td></tr><tr><td>9</td></tr></table>`;

    expect(await rowsOf(page)).toEqual([
      ["Key", "Name"],
      ["007", "Café & Bar\nTwo"],
      ["8", "Zoë"],
      ["9", "Zoë"],
    ]);
    await expect(read(page.slice(0, -20))).rejects.toThrow("cut off");
  });

  test("is read in the encoding that it declares", async () => {
    const page = '<meta charset="windows-1250"><table><tr><td>Małgorzata</table>';

    expect(await read(iconv.encode(page, "windows-1250"))).toMatchObject({
      sheets: [{ rows: [["Małgorzata"]] }],
      doubts: [],
    });
  });

  test("may be a web page wrapped like an email", async () => {
    const lines = [
      "MIME-Version: 1.0",
      'Content-Type: multipart/related; boundary="part"',
      "",
      "--part",
      "Content-Type: text/html",
      "Content-Transfer-Encoding: quoted-printable",
      "",
      "<table border=3D1><tr><td>Zo=C3=",
      "=AB</td></tr></table>",
      "--part--",
    ];
    expect(await rowsOf(lines.join("\r\n"))).toEqual([["Zoë"]]);
  });

  test("may be Excel's XML, with gaps and comments, and must be whole", async () => {
    const xml = `<?xml version="1.0"?><Workbook><Worksheet ss:Name="Data"><Table><Row>
      <Cell><Data ss:Type="String"><![CDATA[A <1>]]></Data><Comment><Data>Note</Data></Comment></Cell>
      <Cell ss:Index="3"><Data ss:Type="DateTime">2027-03-14T00:00:00.000</Data></Cell>
      </Row></Table></Worksheet></Workbook>`;

    expect(await rowsOf(xml)).toEqual([["A <1>", "", "2027-03-14"]]);
    await expect(read(xml.slice(0, -30))).rejects.toThrow("damaged");
  });
});
