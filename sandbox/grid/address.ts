import { type Area, bounding, isOnSheet, isWholeColumns, isWholeRows, sizeOf, WHOLE_SHEET } from "./area";

const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

const columnIndex = (letters: string): number =>
  [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** "B2", "B2:E5", "B:E" or "2:5"; `anchor` is "$" for an absolute address. */
export function formatArea(area: Area, anchor = ""): string {
  const [left, right] = [area.left, area.right].map((column) => anchor + columnLetters(column));
  const [top, bottom] = [area.top, area.bottom].map((row) => anchor + (row + 1));
  if (isWholeRows(area)) return `${top}:${bottom}`;
  if (isWholeColumns(area)) return `${left}:${right}`;
  return sizeOf(area) === 1 ? left + top : `${left}${top}:${right}${bottom}`;
}

export function formatAddress(sheetName: string, area: Area, anchor = ""): string {
  const isPlain = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheetName) && !/^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*)$/i.test(sheetName);
  return `${isPlain ? sheetName : `'${sheetName.replaceAll("'", "''")}'`}!${formatArea(area, anchor)}`;
}

function parseCorner(text: string): Area | null {
  const [, letters, digits] = /^(?:\$?([A-Z]{1,3}))?(?:\$?(\d+))?$/i.exec(text) ?? [];
  if (!letters && !digits) return null;
  return {
    ...WHOLE_SHEET,
    ...(letters && { left: columnIndex(letters), right: columnIndex(letters) }),
    ...(digits && { top: Number(digits) - 1, bottom: Number(digits) - 1 }),
  };
}

/** Null for anything but one area, with or without a sheet's name. */
export function parseAddress(address: string): { sheetName: string | null; area: Area } | null {
  const [, quoted, plain, cells] = /^(?:(?:'((?:[^']|'')+)'|([^'!\s]+))!)?([^!]+)$/.exec(address.trim()) ?? [];
  const corners = cells?.split(":").map(parseCorner) ?? [];
  const [first, last] = [corners[0], corners.at(-1)];
  if (!first || !last || corners.length > 2 || sizeOf(first) !== sizeOf(last)) return null;
  const area = bounding(first, last);
  if (!isOnSheet(area) || (corners.length === 1 && sizeOf(area) > 1)) return null;
  return { sheetName: quoted?.replaceAll("''", "'") ?? plain ?? null, area };
}

/** Quoted text and brackets, which are passed over, or a cell's address. */
const QUOTED_OR_CELL = /"[^"]*"|'[^']*'|\[[^\]]*]|(?<![\w.])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(![])/g;

/** A formula with its cells named relative to its own, so that copies of it read alike. */
export function inR1C1(formula: string, row: number, column: number): string {
  const line = (letter: string, anchor: string, index: number, own: number): string =>
    letter + (anchor ? index + 1 : index === own ? "" : `[${index - own}]`);
  return formula.replace(QUOTED_OR_CELL, (text, columnAnchor, letters, rowAnchor, digits) =>
    letters ? line("R", rowAnchor, digits - 1, row) + line("C", columnAnchor, columnIndex(letters), column) : text,
  );
}
