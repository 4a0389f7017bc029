import { columnLetters, columnNumber } from "../../src/cells/address";
import { type Area, cellCount, columnAfter, rowAfter, SHEET_COLUMNS, SHEET_ROWS } from "./area";

const SHEET = /^(?:'((?:[^']|'')+)'|([^']+))!([^!]+)$/;
const CORNER = /^\$?([A-Z]{1,3})?\$?([1-9]\d{0,6})?$/;
const PLAIN_NAME = /^[A-Za-z_][A-Za-z0-9_]*$/;
const LIKE_A_REFERENCE = /^([A-Z]{1,3}\d+|R\d*C?\d*|C\d*|TRUE|FALSE)$/i;

/** The first line, from 0, and the number of lines; every line where the address names none. */
function span(ends: (number | null)[], all: number): [number, number] | null {
  if (ends.every((end) => end === null)) return [0, all];
  const known = ends.filter((end) => end !== null);
  if (known.length < ends.length || Math.max(...known) > all) return null;
  return [Math.min(...known) - 1, Math.max(...known) - Math.min(...known) + 1];
}

/** Reads "B2:E5", "'Tom''s'!$B$2", "A:C" or "3:4". The sheet is "" if the text names none. */
export function parseAddress(text: string): Area | null {
  const address = text.trim().replace(/^=/, "");
  const [, quoted, bare, cells = address] = SHEET.exec(address) ?? [];
  const corners = cells.split(":").map((corner) => CORNER.exec(corner.trim().toUpperCase()));
  if (corners.length > 2 || !corners.every((corner) => corner !== null)) return null;
  const named = corners.flatMap(([, letters, digits]) => [letters, digits]).filter(Boolean);
  if (named.length < 2) return null;
  const rows = span(
    corners.map(([, , digits]) => (digits ? Number(digits) : null)),
    SHEET_ROWS,
  );
  const columns = span(
    corners.map(([, letters]) => (letters ? columnNumber(letters) : null)),
    SHEET_COLUMNS,
  );
  if (!rows || !columns) return null;
  const sheet = quoted?.replaceAll("''", "'") ?? bare ?? "";
  return { sheet, row: rows[0], rows: rows[1], column: columns[0], columns: columns[1] };
}

/** The address without its sheet. `anchor` is "$" for an absolute reference. */
export function localAddress(area: Area, anchor = ""): string {
  const [left, right] = [area.column + 1, columnAfter(area)].map((n) => anchor + columnLetters(n));
  const [top, bottom] = [area.row + 1, rowAfter(area)].map((n) => anchor + n);
  if (area.columns === SHEET_COLUMNS) return `${top}:${bottom}`;
  if (area.rows === SHEET_ROWS) return `${left}:${right}`;
  return cellCount(area) === 1 ? left + top : `${left}${top}:${right}${bottom}`;
}

/** The address as a formula would hold it, with the sheet's name in quotes where it needs them. */
export function fullAddress(area: Area, anchor = ""): string {
  const { sheet } = area;
  const name = PLAIN_NAME.test(sheet) && !LIKE_A_REFERENCE.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
  return `${name}!${localAddress(area, anchor)}`;
}
