import { zip } from "../../sandbox/files/xlsx/archive";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const relationships = (targets: string[][]) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
    .map(([type, target], i) => `<Relationship Id="r${i}" Type="${OFFICE}/${type}" Target="${target}"/>`)
    .join("")}</Relationships>`;

/** A number, text, or the XML of a cell from its first attribute after the address. */
type Written = number | string | { xml: string } | null;

export interface SheetXml {
  name: string;
  rows: Written[][];
  before?: string;
  after?: string;
  table?: string;
  hidden?: boolean;
}

export const formula = (text: string, saved: number, attributes = "") => ({
  xml: `><f${attributes}>${text}</f><v>${saved}</v>`,
});

export const styled = (style: number, value: number) => ({ xml: `s="${style}"><v>${value}</v>` });

export const table = (name: string, ref: string, columns: string[], attributes = "") =>
  `<table ${MAIN} id="1" name="${name}" displayName="${name}" ref="${ref}" ${attributes}><tableColumns>${columns
    .map((column, i) => `<tableColumn id="${i + 1}" name="${column}"/>`)
    .join("")}</tableColumns></table>`;

function cellXml(cell: Written, address: string) {
  if (cell === null) return "";
  if (typeof cell === "string") return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  return `<c r="${address}" ${typeof cell === "number" ? `><v>${cell}</v>` : cell.xml}</c>`;
}

function sheetXml({ rows, before = "", after = "" }: SheetXml) {
  const lines = rows.map(
    (row, i) =>
      `<row r="${i + 1}">${row.map((cell, j) => cellXml(cell, String.fromCharCode(65 + j) + (i + 1))).join("")}</row>`,
  );
  return `<worksheet ${MAIN}>${before}<sheetData>${lines.join("")}</sheetData>${after}</worksheet>`;
}

/** Style 1 is bold on yellow with the format 0.0%, and style 2 is a date. */
const STYLES = `<styleSheet ${MAIN}>
  <numFmts><numFmt numFmtId="164" formatCode="0.0%"/><numFmt numFmtId="165" formatCode="yyyy-mm-dd"/></numFmts>
  <fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
  <fills><fill><patternFill patternType="none"/></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFFFFF00"/></patternFill></fill></fills>
  <borders><border/></borders>
  <cellXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/><xf numFmtId="164" fontId="1" fillId="1" borderId="0"/>
    <xf numFmtId="165" fontId="0" fillId="0" borderId="0"/></cellXfs></styleSheet>`;

/** An .xlsx file from XML written here, so that the reader is not tested against the writer. */
export function makeXlsx(sheets: SheetXml[], inWorkbook = "", otherParts: Record<string, string> = {}) {
  const list = sheets.map(
    ({ name, hidden }, i) =>
      `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"${hidden ? ' state="hidden"' : ""}/>`,
  );
  const parts = new Map([
    ["_rels/.rels", relationships([["officeDocument", "xl/workbook.xml"]])],
    [
      "xl/workbook.xml",
      `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets>${list.join("")}</sheets>${inWorkbook}</workbook>`,
    ],
    [
      "xl/_rels/workbook.xml.rels",
      relationships([...sheets.map((_, i) => ["worksheet", `worksheets/sheet${i}.xml`]), ["styles", "styles.xml"]]),
    ],
    ["xl/styles.xml", STYLES],
  ]);
  sheets.forEach((sheet, i) => {
    parts.set(`xl/worksheets/sheet${i}.xml`, sheetXml(sheet));
    if (!sheet.table) return;
    parts.set(`xl/tables/table${i}.xml`, sheet.table);
    parts.set(`xl/worksheets/_rels/sheet${i}.xml.rels`, relationships([["table", `../tables/table${i}.xml`]]));
  });
  return zip(new Map([...parts, ...Object.entries(otherParts)]));
}

/** The start of an encrypted workbook: a compound file whose directory names the encrypted package. */
export const ENCRYPTED = Buffer.concat([
  Buffer.from("d0cf11e0a1b11ae1", "hex"),
  Buffer.alloc(1016),
  Buffer.from("EncryptedPackage", "utf16le"),
]);

/** A sheet's contents as rows. */
export function rowsOf(sheet: { cells: { row: number; column: number; content: unknown }[] }) {
  const rows: unknown[][] = [];
  for (const { row, column, content } of sheet.cells) (rows[row] ??= [])[column] = content;
  return Array.from(rows, (row = []) => Array.from(row, (content) => content ?? null));
}
