import { counted } from "../../src/support/words";
import { fullAddress } from "./address";
import { type Area, cellOf } from "./area";
import { byRow, type Cells, type Content, isFormula, keptAs, RICH_VALUE, sameContent } from "./cells";
import { Refusal } from "./fault";

/** What a write would cost the user. */
export interface Loss {
  readonly values: number;
  readonly formulas: number;
}

/** The cells of `present` that hold something which `wanted` would replace. */
export function lossOf(present: Cells, wanted: Cells): Loss {
  const loss = { values: 0, formulas: 0 };
  present.contents.forEach((line, row) =>
    line.forEach((content, column) => {
      const next = wanted.contents[row][column];
      if (content !== "" && next !== null && !sameContent(content, next))
        loss[isFormula(content) ? "formulas" : "values"]++;
    }),
  );
  return loss;
}

/** Refuses a write that would replace a picture or linked data. */
export function checkNoRichValueLost(area: Area, present: Cells, wanted: Cells): void {
  present.contents.forEach((line, row) => {
    const column = line.findIndex((content, k) => content === RICH_VALUE && wanted.contents[row][k] !== null);
    if (column < 0) return;
    const cell = cellOf(area, row, column);
    throw new Refusal(
      `${fullAddress(cell)} holds a picture or linked data, or an error that Excel reports in the same way, and could not be put back. Nothing was changed. Move it or clear it first.`,
      cell,
    );
  });
}

/** How many of the cells in which `written` replaced `before` now hold neither. */
export function editedSince(present: Cells, written: Cells, before: Cells): number {
  let edited = 0;
  present.contents.forEach((line, row) =>
    line.forEach((content, column) => {
      const ours = written.contents[row][column];
      if (ours !== null && !keptAs(ours, content) && !keptAs(before.contents[row][column], content)) edited++;
    }),
  );
  return edited;
}

/** The cells that pass a test, with null for the others. */
export function keeping(cells: Cells, test: (content: Content | null, row: number, column: number) => boolean): Cells {
  const mask = <T>(lines: readonly (readonly T[])[]): (T | null)[][] =>
    lines.map((line, row) => line.map((item, k) => (test(cells.contents[row][k], row, k) ? item : null)));
  return { contents: mask(cells.contents), formats: mask(cells.formats) };
}

/** What to write in order to undo `written`: `before`, but only where it was written over. */
export const undoing = (written: Cells, before: Cells): Cells =>
  keeping(before, (_, row, column) => written.contents[row][column] !== null);

/** `over`, and `under` wherever that is null. */
export const overlaid = (under: Cells, over: Cells): Cells => ({
  contents: over.contents.map((line, row) => line.map((item, k) => item ?? under.contents[row][k])),
  formats: over.formats.map((line, row) => line.map((item, k) => item ?? under.formats[row][k])),
});

/** The cells of an area as part of a larger one, with null around them. */
export function padded(cells: Cells, area: Area, outer: Area): Cells {
  if (area.rows === outer.rows && area.columns === outer.columns) return cells;
  const [down, across] = [area.row - outer.row, area.column - outer.column];
  const pad = <T>(lines: readonly (readonly T[])[]): (T | null)[][] =>
    byRow(outer.rows, outer.columns, (row, column) => lines[row - down]?.[column - across] ?? null);
  return { contents: pad(cells.contents), formats: pad(cells.formats) };
}

export const sameCells = (a: Cells, b: Cells): boolean =>
  a.contents.every((line, row) => line.every((content, column) => sameContent(content, b.contents[row][column])));

/** "9 values and 1 formula"; "" if nothing is lost. */
export const lossInWords = ({ values, formulas }: Loss): string =>
  [counted(values, "value"), counted(formulas, "formula")].filter((_, k) => [values, formulas][k] > 0).join(" and ");
