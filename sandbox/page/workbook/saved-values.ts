import { SetRangeValuesMutation } from "@univerjs/preset-sheets-core";
import type { ICellData } from "@univerjs/presets";
import type { Cell, Sheet as FileSheet } from "../../files/workbook";
import { callsAddin } from "../../formulas/calls";
import { formatAddress } from "../../grid/address";
import { type Area, areaAt, contains, heightOf, intersection, widthOf } from "../../grid/area";
import { calculated } from "../../grid/calculation";
import { WRITING } from "../../grid/changes";
import { claimedAreas, type Content, contentReader, formulaAt, isError } from "../../grid/read";
import { findRegion, findSheet } from "../../grid/sheets";
import { mutate, type Sheet } from "../../grid/univer";
import { cellOf } from "../../grid/write";

/** A formula that came from a file with a result saved beside it. */
interface Saved {
  readonly sheet: Sheet;
  readonly cell: Cell;
  /** All the cells that the file has on that sheet. */
  readonly neighbours: Cell[];
}

/** Past these, it takes too long to tell the formulas that fail from those that only pass an error on. */
const MOST = { rounds: 5, failures: 1000 };

const VOLATILE = /\b(RAND\w*|NOW|TODAY)\(/i;

const addressOf = ({ sheet, cell }: Saved): string =>
  formatAddress(sheet.getSheetName(), areaAt(cell.row, cell.column));

/** What the grid has made of a formula. */
interface Outcome {
  readonly content: Content;
  /** The cells that it fills, or would if nothing were in the way. */
  readonly spill?: Area;
  readonly callsAddin: boolean;
}

/** The formulas that pass the test. One that has been typed over is left out. */
function where(formulas: Saved[], test: (cell: Cell, now: Outcome) => boolean): Saved[] {
  return [...new Set(formulas.map(({ sheet }) => sheet))].flatMap((sheet) => {
    if (!findSheet(sheet.getSheetId())) return [];
    const read = contentReader(sheet);
    const claimed = new Map(claimedAreas(sheet).map((area) => [`${area.top} ${area.left}`, area]));
    return formulas.filter(({ sheet: home, cell }) => {
      const { row, column, formula } = cell;
      if (home !== sheet || formulaAt(sheet, row, column) !== formula) return false;
      return test(cell, {
        content: read(row, column),
        spill: claimed.get(`${row} ${column}`),
        callsAddin: callsAddin(sheet.getSheetId(), row, column),
      });
    });
  });
}

const shapeOf = (area = areaAt(0, 0)): string => `${heightOf(area)} by ${widthOf(area)}`;

/**
 * It gives an error where the file has a value, or it fills other cells than it did: the grid spills every array, where
 * Excel may cut one down or repeat it. An error of the add-in's is its answer, and stays.
 */
const fails = (cell: Cell, now: Outcome): boolean =>
  !now.callsAddin && ((isError(now.content) && !isError(cell.content)) || shapeOf(now.spill) !== shapeOf(cell.spill));

function differs({ content: saved, formula = "" }: Cell, { content: now }: Outcome): boolean {
  if (VOLATILE.test(formula) || (isError(saved) && isError(now))) return false;
  if (typeof saved !== "number" || typeof now !== "number") return saved !== (now ?? "");
  return Math.abs(saved - now) > 1e-9 * Math.max(1, Math.abs(saved));
}

/** Those that refer to none of the others. */
const firstCauses = (failures: Saved[]): Saved[] =>
  failures.filter(({ sheet, cell }) =>
    (cell.precedents ?? []).every((address) => {
      const region = findRegion(address, sheet);
      return !failures.some(
        (other) =>
          region?.sheet.getSheetId() === other.sheet.getSheetId() &&
          intersection(region.area, other.cell.spill ?? areaAt(other.cell.row, other.cell.column)),
      );
    }),
  );

function restore(failures: Saved[]): void {
  for (const sheet of new Set(failures.map((failure) => failure.sheet))) {
    const cellValue: Record<number, Record<number, ICellData>> = {};
    for (const { cell, neighbours } of failures.filter((failure) => failure.sheet === sheet)) {
      const { spill } = cell;
      const filled = spill ? neighbours.filter(({ row, column }) => contains(spill, row, column)) : [cell];
      for (const { row, column, content } of filled)
        (cellValue[row] ??= {})[column] = { f: null, ...cellOf({ content }) };
    }
    // Not an edit, which would extend a table beside it.
    mutate(SetRangeValuesMutation.id, sheet, { cellValue, trigger: WRITING });
  }
}

/**
 * Once the grid has calculated a file's formulas, puts the saved value in the place of each that failed. Returns the
 * addresses of those, and of the formulas whose results differ from the saved ones.
 */
export async function keepSavedValues(
  file: FileSheet[],
  sheets: Sheet[],
): Promise<{ kept: string[]; different: string[] }> {
  const formulas = file.flatMap(({ cells }, i) =>
    cells
      .filter(({ formula, content }) => formula && content !== null)
      .map((cell) => ({ sheet: sheets[i], cell, neighbours: cells })),
  );
  let kept: string[] = [];
  for (let round = 1, failures; (failures = where(formulas, fails)).length > 0 && round <= MOST.rounds; round++) {
    const causes = round < MOST.rounds && failures.length <= MOST.failures ? firstCauses(failures) : [];
    const chosen = causes.length > 0 ? causes : failures;
    restore(chosen);
    kept = kept.concat(chosen.map(addressOf));
    await calculated();
  }
  return { kept, different: where(formulas, differs).map(addressOf) };
}
