import { formatAddress } from "../grid/address";
import { areaAt } from "../grid/area";
import { calculated, recalculate, recalculateAll } from "../grid/calculation";
import { onEdit, onShift } from "../grid/changes";
import { BUSY, formulaAt } from "../grid/read";
import { findSheet, grow } from "../grid/sheets";
import { api, type Sheet } from "../grid/univer";
import { onSwitch } from "../switches";
import type { Payload } from "./arguments";
import { invoke } from "./invocations";
import type { Declaration } from "./metadata";
import type { Result } from "./results";

/*
 * The grid calculates one formula at a time and Excel does not wait for an add-in. So a formula's first calculation
 * starts its call and shows #BUSY!, and the result's arrival has the cell calculated again.
 */

interface Call {
  result: Result | null;
  cancel(): void;
}

interface Caller {
  readonly sheetId: string;
  readonly row: number;
  readonly column: number;
  /** By function and arguments. A formula may make several calls. */
  readonly calls: Map<string, Call>;
  /** The calls that the cell's latest calculation asked for, and that calculation's number. */
  wanted: Set<Call>;
  calculation: number;
  formula: string | null;
}

const callers = new Map<string, Caller>();
let calculation = 0;

const keyOf = (sheetId: string, row: number, column: number): string => `${sheetId} ${row} ${column}`;

function callerAt(sheet: Sheet, row: number, column: number): Caller {
  const sheetId = sheet.getSheetId();
  const key = keyOf(sheetId, row, column);
  const caller = callers.get(key) ?? {
    sheetId,
    row,
    column,
    calls: new Map(),
    wanted: new Set(),
    calculation,
    formula: null,
  };
  callers.set(key, caller);
  if (caller.calculation !== calculation) caller.wanted = new Set();
  return Object.assign(caller, { calculation, formula: formulaAt(sheet, row, column) });
}

function start(declaration: Declaration, payload: Payload, sheet: Sheet, row: number, column: number): Call {
  const call: Call = {
    result: null,
    cancel: invoke(declaration, payload, formatAddress(sheet.getSheetName(), areaAt(row, column)), (result) => {
      call.result = result;
      if (!findSheet(sheet.getSheetId())) return;
      grow({ sheet, area: areaAt(row, column, result.cells.length, result.cells[0].length) });
      recalculate([{ sheet, area: areaAt(row, column) }]);
    }),
  };
  return call;
}

/** What a cell's formula gets from a function now. `shaped` is a result if the function need not be called. */
export function resultFor(
  declaration: Declaration,
  shaped: Payload | Result,
  sheet: Sheet,
  row: number,
  column: number,
): Result {
  const caller = callerAt(sheet, row, column);
  if ("cells" in shaped) return shaped;
  const key = JSON.stringify([declaration.id, shaped]);
  const call = caller.calls.get(key) ?? start(declaration, shaped, sheet, row, column);
  caller.calls.set(key, call);
  caller.wanted.add(call);
  return call.result ?? { cells: [[{ error: BUSY }]] };
}

/** Cancels the calls that no formula wants any more. As in Excel, their successors have started by then. */
function dropUnwanted(): void {
  for (const [key, caller] of callers) {
    const sheet = findSheet(caller.sheetId);
    const isGone = !sheet || formulaAt(sheet, caller.row, caller.column) !== caller.formula;
    if (isGone) callers.delete(key);
    for (const [name, call] of caller.calls) {
      if (!isGone && caller.wanted.has(call)) continue;
      call.cancel();
      caller.calls.delete(name);
    }
  }
}

/** Calls every function afresh, like Ctrl+Alt+F9. */
export function callAgain(): void {
  for (const { calls } of callers.values()) for (const call of calls.values()) call.cancel();
  callers.clear();
  recalculateAll();
}

export function watchCalculations(): void {
  const tidy = (): void => void calculated().then(dropUnwanted);
  api.getFormula().calculationStart(() => calculation++);
  api.getFormula().calculationEnd(tidy);
  api.addEvent(api.Event.SheetDeleted, tidy);
  onEdit(tidy);
  onShift(() => callers.size > 0 && recalculateAll());
  onSwitch(
    ["blanks", "parameterAddresses", "functions", "formulaCellLimit", "payloadLimit", "decimalSeparator"],
    callAgain,
  );
}

export const isBusy = (): boolean =>
  [...callers.values()].some(({ wanted }) => [...wanted].some((call) => !call.result));

export const callsAddin = (sheetId: string, row: number, column: number): boolean =>
  callers.has(keyOf(sheetId, row, column));

/** The message that came with the error of a call in this cell. */
export function messageAt(sheetId: string, row: number, column: number): string | null {
  const wanted = callers.get(keyOf(sheetId, row, column))?.wanted ?? [];
  return [...wanted].find((call) => call.result?.message)?.result?.message ?? null;
}
