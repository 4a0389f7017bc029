import {
  InsertColMutation,
  InsertRowMutation,
  RemoveColMutation,
  RemoveRowMutation,
  SetRangeValuesMutation,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
} from "@univerjs/preset-sheets-core";
import { type ICellData, type IRange, ObjectMatrix } from "@univerjs/presets";
import { type Area, areaAt, bounding, contains, fromUniver, WHOLE_SHEET } from "./area";
import { onCommand } from "./univer";

/** Rows or columns that came or went. */
export interface Shift {
  readonly sheetId: string;
  readonly area: Area;
  readonly line: "Row" | "Column";
  readonly change: "Inserted" | "Deleted";
}

const SHIFTS: Record<string, Pick<Shift, "line" | "change">> = {
  [InsertRowMutation.id]: { line: "Row", change: "Inserted" },
  [InsertColMutation.id]: { line: "Column", change: "Inserted" },
  [RemoveRowMutation.id]: { line: "Row", change: "Deleted" },
  [RemoveColMutation.id]: { line: "Column", change: "Deleted" },
};

export function onShift(listener: (shift: Shift) => void): void {
  onCommand<{ subUnitId: string; range: IRange }>(Object.keys(SHIFTS), ({ subUnitId, range }, id) => {
    const { top, bottom, left, right } = fromUniver(range);
    const area = { ...WHOLE_SHEET, ...(SHIFTS[id].line === "Row" ? { top, bottom } : { left, right }) };
    listener({ sheetId: subUnitId, area, ...SHIFTS[id] });
  });
}

/** Where an area is after a shift on its sheet; null if it was deleted. */
export function shifted(area: Area, shift: Shift): Area | null {
  const [start, end] = shift.line === "Row" ? (["top", "bottom"] as const) : (["left", "right"] as const);
  if (area[start] === 0 && area[end] === WHOLE_SHEET[end]) return area;
  const at = shift.area[start];
  const count = shift.area[end] - at + 1;
  const move = (index: number, floor: number): number => {
    if (index < at) return index;
    return shift.change === "Inserted" ? index + count : Math.max(index - count, floor);
  };
  const [first, last] = [move(area[start], at), move(area[end], at - 1)];
  return first <= last ? { ...area, [start]: first, [end]: last } : null;
}

type EditListener = (sheetId: string, area: Area) => void;

const editListeners: EditListener[] = [];

/** Tells of contents that were typed or written, but not of calculated results or formats. */
export const onEdit = (listener: EditListener): void => void editListeners.push(listener);

export const tellOfEdit: EditListener = (sheetId, area) => editListeners.forEach((listener) => listener(sheetId, area));

/** Marks a change whose maker calls `tellOfEdit` itself. */
export const WRITING = "sandbox.writing";

interface Edit {
  readonly subUnitId: string;
  readonly cellValue: Record<number, Record<number, ICellData | null>>;
  readonly trigger?: string;
}

onCommand<Edit>([SetRangeValuesMutation.id], ({ subUnitId, cellValue, trigger }, _id, isLocal) => {
  if (isLocal || trigger === WRITING) return;
  let area: Area | null = null;
  new ObjectMatrix(cellValue).forValue((row, column, cell) => {
    if ((area && contains(area, row, column)) || (cell && !("v" in cell || "f" in cell))) return;
    area = bounding(area ?? areaAt(row, column), areaAt(row, column));
  });
  if (area) tellOfEdit(subUnitId, area);
});

/** Tells when the selection or the active sheet may have changed. */
export function onSelection(listener: () => void): void {
  onCommand([SetSelectionsOperation.id, SetWorksheetActiveOperation.id], () => setTimeout(listener));
}
