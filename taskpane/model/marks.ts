// The cells and lines that the user picks out on the sheet: adding them to the form, and removing them.
import { namesIn, OPTION_OF, positionsIn } from "../../src/cells/positions";
import type { Role } from "../../src/cells/reading";
import type { Preview } from "../../src/formulas/types";
import { fullAddress, localAddress, parseAddress } from "./address";
import { type Area, cellOf, contains, intersection, SHEET_COLUMNS, SHEET_ROWS } from "./area";
import { Refusal } from "./fault";
import type { Form, Mark } from "./form";

/** A row (side 0) or a column (side 1) of the table, from 0. */
export interface Line {
  readonly side: 0 | 1;
  readonly index: number;
}

/** Past this, a range of values is easier to keep than a field for each. */
const MOST_KNOWN = 50;

export const isLineOption = (option: string): boolean => Object.values<string>(OPTION_OF).includes(option);

export const isCellOption = (option: string): boolean => option === "fixed" || option === "known";

/** The roles that the user can give a line. A survey's columns get theirs from its totals and options. */
export const rolesOffered = ({ kind }: Form, { side }: Line): Role[] =>
  kind !== "survey" ? ["data", "label", "sum", "skipped"] : side === 0 ? ["skipped"] : [];

/** The whole row or column of the sheet in which a line of the table lies. */
const sheetLine = (table: Area, { side, index }: Line): Area =>
  side === 0
    ? { sheet: table.sheet, row: table.row + index, rows: 1, column: 0, columns: SHEET_COLUMNS }
    : { sheet: table.sheet, row: 0, rows: SHEET_ROWS, column: table.column + index, columns: 1 };

const lineMark = (option: string, table: Area, line: Line): Mark => ({
  option,
  cells: fullAddress(sheetLine(table, line)),
  value: "",
});

export const withoutMarks = (form: Form, isUnwanted: (mark: Mark) => boolean): Form => ({
  ...form,
  marks: form.marks.filter((mark) => !isUnwanted(mark)),
});

function replacing(form: Form, isReplaced: (mark: Mark) => boolean, marks: readonly Mark[]): Form {
  return { ...form, marks: [...withoutMarks(form, isReplaced).marks, ...marks] };
}

/** The marks that give a line its role: its own, and those that name one of its `labels`. */
export function isAbout(table: Area, line: Line, labels: readonly string[]): (mark: Mark) => boolean {
  const address = fullAddress(sheetLine(table, line));
  const plain = (text: string): string => text.trim().toLowerCase();
  return ({ option, cells, value }) =>
    isLineOption(option) && (cells ? cells === address : labels.some((label) => plain(label) === plain(value)));
}

/** Gives a line a role or, with null, leaves it to the reader. */
export function withRole(form: Form, table: Area, line: Line, labels: readonly string[], role: Role | null): Form {
  return replacing(form, isAbout(table, line, labels), role ? [lineMark(OPTION_OF[role], table, line)] : []);
}

/** Takes an answer to the reader's question, which names all the lines of its option, by label or by position. */
export function withLines(form: Form, table: Area, option: string, named: string): Form {
  const marks = namesIn(named).flatMap((name) => {
    const placed = positionsIn(name, table).flatMap((indexes, side) =>
      indexes.map((index) => lineMark(option, table, { side: side as 0 | 1, index })),
    );
    return placed.length > 0 ? placed : [{ option, cells: "", value: name }];
  });
  const isSameLine = (mark: Mark): boolean =>
    isLineOption(mark.option) && marks.some(({ cells, value }) => cells === mark.cells && value === mark.value);
  return replacing(form, (mark) => mark.option === option || isSameLine(mark), marks);
}

/** The lines of data that an area covers, on each side. In a list, any cell of a row stands for that row's value. */
function dataLinesIn(area: Area, table: Area, { rows, columns, layout }: Preview): [number[], number[]] {
  const part = intersection(area, table);
  if (!part) return [[], []];
  const among = (roles: Preview["rows"], first: number, count: number): number[] =>
    Array.from({ length: count }, (_, k) => first + k).filter((line) => roles[line] === "data");
  return [
    among(rows, part.row - table.row, part.rows),
    layout === "list" ? [0] : among(columns, part.column - table.column, part.columns),
  ];
}

/** A list's cells are marked by their whole rows, since its column of values may not exist yet. */
function spanning(table: Area, { layout }: Preview, rows: readonly number[], columns: readonly number[]): Area {
  const corner = cellOf(table, rows[0], columns[0]);
  const [height, width] = [rows, columns].map((lines) => lines[lines.length - 1] - lines[0] + 1);
  return {
    ...corner,
    rows: height,
    ...(layout === "list" ? { column: 0, columns: SHEET_COLUMNS } : { columns: width }),
  };
}

function selectedLines(selection: readonly Area[], table: Area, preview: Preview): [number[], number[]][] {
  const inReadingOrder = [...selection].sort((a, b) => a.row - b.row || a.column - b.column);
  return inReadingOrder.map((area) => {
    const lines = dataLinesIn(area, table, preview);
    if (lines.every(({ length }) => length > 0)) return lines;
    throw new Refusal(`${localAddress(area)} holds none of the table’s data. Select numbers in ${fullAddress(table)}.`);
  });
}

const isWithin =
  (areas: readonly Area[]) =>
  (mark: Mark): boolean => {
    const area = isCellOption(mark.option) && parseAddress(mark.cells);
    return Boolean(area && areas.some((outer) => contains(outer, area)));
  };

/** Keeps the data cells of a selection as they are. */
export function withKept(form: Form, selection: readonly Area[], table: Area, preview: Preview): Form {
  const areas = selectedLines(selection, table, preview).map((lines) => spanning(table, preview, ...lines));
  const marks = areas.map((area) => ({ option: "fixed", cells: fullAddress(area), value: "" }));
  return replacing(form, isWithin(areas), marks);
}

/** Gives each data cell of a selection a field for its value, unless it has one. */
export function withKnown(form: Form, selection: readonly Area[], table: Area, preview: Preview): Form {
  const lines = selectedLines(selection, table, preview);
  if (lines.reduce((count, [rows, columns]) => count + rows.length * columns.length, 0) > MOST_KNOWN)
    throw new Refusal(
      `Select at most ${MOST_KNOWN} cells. For more, list them on a sheet and choose that as “Known cells”, under More options.`,
    );
  const cells = lines.flatMap(([rows, columns]) =>
    rows.flatMap((row) => columns.map((column) => fullAddress(spanning(table, preview, [row], [column])))),
  );
  const isKnown = (address: string): boolean =>
    form.marks.some((mark) => mark.option === "known" && mark.cells === address);
  const marks = [...new Set(cells)].filter((address) => !isKnown(address));
  return replacing(
    form,
    (mark) => mark.option === "fixed" && marks.includes(mark.cells),
    marks.map((address) => ({ option: "known", cells: address, value: "" })),
  );
}

/** Refuses kept or known cells that are not data, as they may stop being when a line is given another role. */
export function checkCellsAreData({ marks }: Form, table: Area, preview: Preview): void {
  for (const mark of marks) {
    const area = isCellOption(mark.option) && parseAddress(mark.cells);
    if (area && dataLinesIn(area, table, preview).some(({ length }) => length === 0))
      throw strayMark(mark, `${localAddress(area)} is to be held, but is not read as data.`);
  }
}

export const strayMark = (mark: Mark, why: string): Refusal =>
  new Refusal(why, parseAddress(mark.cells), [
    { label: "Forget it", edit: (form) => withoutMarks(form, (other) => other === mark) },
  ]);

/** A mark's cells as the sheet's headings name them: "B2:C3", "row 7", "rows 7–9", "column C". */
export function markName(cells: string): string {
  const area = parseAddress(cells);
  if (!area) return cells;
  const [first, last] = localAddress(area).split(":");
  const side = area.columns === SHEET_COLUMNS ? "row" : area.rows === SHEET_ROWS ? "column" : null;
  return !side ? localAddress(area) : first === last ? `${side} ${first}` : `${side}s ${first}–${last}`;
}
