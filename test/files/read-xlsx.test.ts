import { readFile } from "../../sandbox/files/read";
import { unzip, zip } from "../../sandbox/files/xlsx/archive";
import { ENCRYPTED, formula, makeXlsx, relationships, rowsOf, styled, table } from "./make";

const open = async (data: Uint8Array | Promise<Uint8Array>, name = "book.xlsx") =>
  readFile({ name, bytes: new Uint8Array(await data), functions: ["SUM", "XLOOKUP", "SINKHORN.STATS"] });

test("sheets come with their values, formats, merges, widths, names and tables", async () => {
  const { workbook, leftOut } = await open(
    makeXlsx(
      [
        {
          name: "Data",
          rows: [
            ["Age", "Share"],
            ["01", styled(1, 0.25)],
            [{ xml: 't="b"><v>1</v>' }, { xml: 't="e"><v>#N/A</v>' }],
          ],
          before: '<cols><col min="1" max="1" width="20"/><col min="2" max="2" width="9" hidden="1"/></cols>',
          after: '<mergeCells><mergeCell ref="D1:E2"/></mergeCells>',
          table: table("People", "A1:B3", ["Age", "Share"], 'totalsRowCount="1"'),
        },
        { name: "Aside", rows: [], hidden: true },
      ],
      `<definedNames><definedName name="Seed" hidden="1">Data!$A$1:$B$2</definedName>
       <definedName name="Rate" localSheetId="1">0.5</definedName>
       <definedName name="_xlnm.Print_Area" localSheetId="0">Data!$A$1</definedName></definedNames>`,
    ),
  );
  const [data, aside] = workbook.sheets;
  expect(rowsOf(data)).toEqual([
    ["Age", "Share"],
    ["01", 0.25],
    [true, { error: "#N/A" }],
  ]);
  expect(workbook.styles[data.cells[3].style!]).toMatchObject({ format: "0.0%", bold: true, fill: "#ffff00" });
  expect(data).toMatchObject({
    merges: [{ top: 0, left: 3, bottom: 1, right: 4 }],
    widths: { 0: 160, 1: 0 },
    tables: [{ name: "People", area: { bottom: 2, right: 1 }, hasHeader: true, hasTotals: true }],
  });
  expect(aside).toMatchObject({ name: "Aside", hidden: true });
  expect(workbook.names).toEqual([
    { name: "Seed", formula: "Data!$A$1:$B$2", hidden: true },
    { name: "Rate", formula: "0.5", sheet: "Aside" },
  ]);
  expect(leftOut).toEqual([]);
});

const LINK = '<externalReferences><externalReference r:id="r2"/></externalReferences>';
const LINK_PARTS = {
  "xl/_rels/workbook.xml.rels": relationships([
    ["worksheet", "worksheets/sheet0.xml"],
    ["styles", "styles.xml"],
    ["externalLink", "externalLinks/link.xml"],
  ]),
  "xl/externalLinks/link.xml":
    '<externalLink><externalBook><sheetNames><sheetName val="Other"/></sheetNames></externalBook></externalLink>',
  "xl/externalLinks/_rels/link.xml.rels": relationships([["externalLinkPath", "other.xlsx"]]).replace("r0", "rId1"),
};

test("a sheet is read as other programs write it: with prefixes, without addresses, and with true for 1", async () => {
  const xml = `<x:worksheet xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><x:sheetData>
    <x:row><x:c><x:v>1</x:v></x:c><x:c/><x:c t="n"><x:v>2</x:v></x:c></x:row>
    <x:row r="3" hidden="true"><x:c r="B3"><x:v>3</x:v></x:c><x:c><x:v>4</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
  const { workbook } = await open(makeXlsx([{ name: "S", rows: [] }], "", { "xl/worksheets/sheet0.xml": xml }));
  expect(rowsOf(workbook.sheets[0])).toEqual([[1, null, 2], [], [null, 3, 4]]);
  expect(workbook.sheets[0].heights).toEqual({ 2: 0 });
});

test("a zip whose paths have backslashes is read", async () => {
  const parts = await unzip(await makeXlsx([{ name: "S", rows: [[1]] }]));
  const { workbook } = await open(zip(new Map([...parts].map(([path, xml]) => [path.replaceAll("/", "\\"), xml]))));
  expect(rowsOf(workbook.sheets[0])).toEqual([[1]]);
});

test("text has no phonetic guide, and a date written as text is the same in every time zone", async () => {
  const rich = 't="inlineStr"><is><r><t>東</t></r><r><t>京</t></r><rPh sb="0" eb="2"><t>トウキョウ</t></rPh></is>';
  const dates = ["2024-02-29", "2024-02-29T06:00:00Z"].map((date) => `t="d"><v>${date}</v>`);
  const rows = [[rich, ...dates].map((xml) => ({ xml }))];
  const { workbook } = await open(makeXlsx([{ name: "S", rows }]));
  expect(rowsOf(workbook.sheets[0])).toEqual([["東京", 45351, 45351.25]]);
});

test("formulas are read as they are typed, and those that cannot be calculated as their saved values", async () => {
  const rows = [
    formula("B1*2", 1, ' t="shared" si="0" ref="A1:A2"'),
    formula("", 2, ' t="shared" si="0"'),
    formula("_xlfn.XLOOKUP(1,B:B,C:C)", 3),
    formula("_xldudf_SINKHORN_STATS(_xlfn.ANCHORARRAY(D1))", 4, ' t="array" ref="A4:B4"'),
    formula("SUM(CUBEVALUE(1))", 5),
    formula("[1]Other!A1", 6),
  ].map((cell) => [cell]);
  const { workbook, uncalculated } = await open(makeXlsx([{ name: "S", rows }], LINK, LINK_PARTS));
  const cells = workbook.sheets[0].cells.filter(({ column }) => column === 0);
  expect(cells.map((cell) => [cell.formula, cell.content])).toEqual([
    ["=B1*2", 1],
    ["=B2*2", 2],
    ["=XLOOKUP(1,B:B,C:C)", 3],
    ["=SINKHORN.STATS(D1#)", 4],
    [undefined, 5],
    [undefined, 6],
  ]);
  expect(cells[3].spill).toEqual({ top: 3, left: 0, bottom: 3, right: 1 });
  expect(uncalculated).toEqual(["S!A5", "S!A6"]);
});

test("dates that count from 1904 stay the same dates", async () => {
  const { workbook } = await open(
    makeXlsx([{ name: "S", rows: [[styled(2, 0), styled(1, 7)]] }], '<workbookPr date1904="1"/>'),
  );
  expect(rowsOf(workbook.sheets[0])).toEqual([[1462, 7]]);
});

test("what is not carried over is named", async () => {
  const after = '<conditionalFormatting sqref="A1"></conditionalFormatting>';
  const parts = { "xl/charts/chart1.xml": "<chartSpace/>", "xl/media/image1.png": "x", "xl/vbaProject.bin": "x" };
  const { leftOut } = await open(makeXlsx([{ name: "S", rows: [[1]], after }], "", parts));
  expect(leftOut).toEqual(["charts", "pictures", "macros", "conditional formats"]);
});

test.each([
  ["<workbookProtection/>", []],
  ['<workbookProtection lockStructure="1"/>', ["protection"]],
])("%s leaves out %j", async (xml, leftOut) => {
  expect(await open(makeXlsx([{ name: "S", rows: [[1]] }], xml))).toMatchObject({ leftOut });
});

describe("refusals", () => {
  const sound = () => makeXlsx([{ name: "S", rows: [[1, 2, 3]] }]);
  const withSheet = (xml: string) => makeXlsx([{ name: "S", rows: [] }], "", { "xl/worksheets/sheet0.xml": xml });

  /** Changes a number in the zip's entry for the sheet: the checksum is at 16 and the unzipped size at 24. */
  async function misdeclared(offset: number, value: number) {
    const bytes = Buffer.from(await sound());
    bytes.writeUInt32LE(value, bytes.lastIndexOf("xl/worksheets/sheet0.xml") - 46 + offset);
    return bytes;
  }

  test.each([
    ["no bytes", () => new Uint8Array(), /empty/],
    ["half a file", async () => (await sound()).slice(0, 600), /damaged: its list of contents/],
    ["a wrong checksum", () => misdeclared(16, 1), /damaged: its part xl.worksheets.sheet0.xml/],
    ["a part that is larger than it says", () => misdeclared(24, 10), /damaged/],
    ["XML that breaks off", () => withSheet('<worksheet><sheetData><row r="1"><c r="A1"><v>1</v></c>'), /damaged/],
    ["a number that is none", () => makeXlsx([{ name: "S", rows: [[{ xml: "><v>x</v>" }]] }]), /damaged: S!A1/],
    [
      "text that is missing",
      () => makeXlsx([{ name: "S", rows: [[{ xml: 't="s"><v>0</v>' }]] }]),
      /text of some cells/,
    ],
    ["text under a workbook's name", () => Buffer.from("<html>Sign in</html>"), /damaged/],
    ["another zip", () => zip(new Map([["word/document.xml", "<document/>"]])), /no workbook in it/],
    ["encryption", () => ENCRYPTED, /^It is encrypted\. .*password/],
    ["too many bytes", () => new Uint8Array(26 * 2 ** 20), /26 MB, and the limit is 25 MB/],
    ["too many bytes once unzipped", () => misdeclared(24, 2 ** 30), /^Unzipped, .* limit is 100 MB/],
    ["too many cells", () => withSheet(`<sheetData>${"<c/>".repeat(1_000_001)}</sheetData>`), /1,000,000 cells/],
    [
      "a vast array formula",
      () => makeXlsx([{ name: "S", rows: [[formula("1", 1, ' t="array" ref="A1:Z999999"')]] }]),
      /1,000,000 cells/,
    ],
  ])("%s", (_, make, message) => expect(open(make())).rejects.toThrow(message));

  test("other formats", async () => {
    await expect(open(ENCRYPTED.subarray(0, 512), "old.xls")).rejects.toThrow(/old format/);
    await expect(open(Buffer.from("%PDF-1.7"), "table.pdf")).rejects.toThrow(/opens .xlsx, .csv and .tsv/);
  });
});
