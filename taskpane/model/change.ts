import { type Cells, type Content, isFormula, keptAs, sameContent } from "./cells";
import { counted } from "./numbers";

/** What a write would cost the user. */
export interface Loss {
  readonly values: number;
  readonly formulas: number;
}

function count(cells: Cells, isLost: (content: Content, row: number, column: number) => boolean): Loss {
  const loss = { values: 0, formulas: 0 };
  cells.contents.forEach((line, row) =>
    line.forEach((content, column) => {
      if (content === null || content === "" || !isLost(content, row, column)) return;
      loss[isFormula(content) ? "formulas" : "values"]++;
    }),
  );
  return loss;
}

/** The cells of `present` that hold something which `wanted` would replace. */
export const lossOf = (present: Cells, wanted: Cells): Loss =>
  count(present, (content, row, column) => {
    const next = wanted.contents[row][column];
    return next !== null && !sameContent(content, next);
  });

/** The cells that were edited after `written` replaced `before`, and that putting `before` back would replace. */
export const editedSince = (present: Cells, written: Cells, before: Cells): Loss =>
  count(present, (content, row, column) => {
    const ours = written.contents[row][column];
    return ours !== null && !keptAs(ours, content) && !keptAs(before.contents[row][column], content);
  });

/** What to write in order to undo `written`: `before`, but only where it was written over. */
export function undoing(written: Cells, before: Cells): Cells {
  const touched = (row: number, column: number): boolean => written.contents[row][column] !== null;
  const mask = <T>(lines: readonly (readonly T[])[]): (T | null)[][] =>
    lines.map((line, row) => line.map((item, column) => (touched(row, column) ? item : null)));
  return { contents: mask(before.contents), formats: mask(before.formats) };
}

export const sameCells = (a: Cells, b: Cells): boolean =>
  a.contents.every((line, row) => line.every((content, column) => sameContent(content, b.contents[row][column])));

/** "9 values and 1 formula"; "" if nothing is lost. */
export const lossInWords = ({ values, formulas }: Loss): string =>
  [counted(values, "value"), counted(formulas, "formula")].filter((_, k) => [values, formulas][k] > 0).join(" and ");
