// How the form's ranges follow rows and columns that are inserted or deleted.
import { fullAddress, parseAddress } from "./address";
import { type Area, columnAfter, rowAfter, SHEET_COLUMNS, SHEET_ROWS } from "./area";
import { withRanges } from "./fields";
import { type Form, LOST_RANGE } from "./form";
import { withoutMarks } from "./marks";
import { parseSpill, spillReference } from "./references";

/** Cells that came or went, and so moved those below them or to their right. */
export interface Shift {
  readonly area: Area;
  readonly moves: "rows" | "columns";
  readonly isInsertion: boolean;
}

const flipped = ({ sheet, row, column, rows, columns }: Area): Area => ({
  sheet,
  row: column,
  column: row,
  rows: columns,
  columns: rows,
});

/** As in Excel, a range moves only if all of its width does, and grows only by what is inserted inside it. */
function shiftedDown(area: Area, band: Area, isInsertion: boolean, all: number): Area | null {
  if (area.rows === all || band.column > area.column || columnAfter(band) < columnAfter(area)) return area;
  const moved = (row: number, ifDeleted: number): number =>
    row < band.row ? row : isInsertion ? Math.min(row + band.rows, all - 1) : Math.max(row - band.rows, ifDeleted);
  const [first, last] = [moved(area.row, band.row), moved(rowAfter(area) - 1, band.row - 1)];
  return first <= last ? { ...area, row: first, rows: last - first + 1 } : null;
}

/** Null if all its cells were deleted. */
function shifted(area: Area, { area: band, moves, isInsertion }: Shift): Area | null {
  if (area.sheet.toLowerCase() !== band.sheet.toLowerCase()) return area;
  if (moves === "rows") return shiftedDown(area, band, isInsertion, SHEET_ROWS);
  const found = shiftedDown(flipped(area), flipped(band), isInsertion, SHEET_COLUMNS);
  return found && flipped(found);
}

/** A field's text after a shift. Names and tables follow their cells by themselves. */
export function shiftedText(text: string, shift: Shift): string {
  const spill = parseSpill(text);
  const area = spill ?? parseAddress(text);
  const now = area && shifted(area, shift);
  if (!area || (now && fullAddress(now) === fullAddress(area))) return text;
  return !now ? LOST_RANGE : spill ? spillReference(now) : fullAddress(now);
}

/** The same form if nothing in it moves. A mark goes with its cells. */
export function shiftedForm(form: Form, shift: Shift): Form {
  const isDeleted = (cells: string): boolean => cells !== LOST_RANGE && shiftedText(cells, shift) === LOST_RANGE;
  const now = withRanges(
    withoutMarks(form, ({ cells }) => isDeleted(cells)),
    (text) => shiftedText(text, shift),
  );
  return JSON.stringify(now) === JSON.stringify(form) ? form : now;
}
