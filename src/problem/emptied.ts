import { capOf, floorOf } from "./bounds";
import { withZeros } from "./fixed";
import type { Model, TotalIndex } from "./model";

const POSITIVE = 1;
const NEGATIVE = 2;

/**
 * Sets to zero the cells of each line whose total is 0. Not so a line whose cells can cancel, or one that bounds keep
 * from zero: the first is scaled like any other, and the second is a conflict.
 */
export function emptyZeroLines(model: Model): { rest: Model; emptied: TotalIndex[] } {
  const emptied: TotalIndex[] = [];
  const doomed: { lines: Int32Array; isEmptied: Uint8Array }[] = [];
  model.margins.forEach((totals, margin) => {
    if (!totals.basis.includes(0)) return;
    const lines = totals.lines();
    const isEmptied = signsByLine(model, lines, totals.target.length).map((signs, line) =>
      Number(totals.basis[line] === 0 && totals.target[line] === 0 && (signs === POSITIVE || signs === NEGATIVE)),
    );
    isEmptied.forEach((yes, line) => yes && emptied.push({ margin, line }));
    doomed.push({ lines, isEmptied });
  });
  if (emptied.length === 0) return { rest: model, emptied };
  return { rest: withZeros(model, (cell) => doomed.some(({ lines, isEmptied }) => isEmptied[lines[cell]])), emptied };
}

/** A cell that cannot be zero counts as both signs. */
function signsByLine(model: Model, lines: Int32Array, count: number): Uint8Array {
  const signs = new Uint8Array(count);
  for (let cell = 0; cell < lines.length; cell++) {
    const value = model.values[cell];
    if (value === 0) continue;
    const kept = floorOf(model, cell) > 0 || capOf(model, cell) < 0;
    signs[lines[cell]] |= kept ? POSITIVE | NEGATIVE : value > 0 ? POSITIVE : NEGATIVE;
  }
  return signs;
}
