import { capOf, floorOf } from "./bounds";
import { withZeros } from "./fixed";
import type { Model, TotalIndex, Totals } from "./model";

const POSITIVE = 1;
const NEGATIVE = 2;

/**
 * Sets to zero the cells of each line whose total is 0. Not so a line whose cells can cancel, or one that bounds keep
 * from zero: the first is scaled like any other, and the second is a conflict.
 */
export function emptyZeroLines(model: Model): { rest: Model; emptied: TotalIndex[] } {
  const emptied: TotalIndex[] = [];
  const toEmpty: ((cell: number) => boolean)[] = [];
  model.margins.forEach((totals, margin) => {
    if (!totals.magnitude.includes(0)) return;
    const lines = totals.lines();
    const isEmptied = signsByLine(model, totals).map((signs, line) =>
      Number(totals.magnitude[line] === 0 && totals.target[line] === 0 && (signs === POSITIVE || signs === NEGATIVE)),
    );
    isEmptied.forEach((yes, line) => yes && emptied.push({ margin, line }));
    toEmpty.push((cell) => isEmptied[lines[cell]] === 1 && totals.coefficients?.[cell] !== 0);
  });
  if (emptied.length === 0) return { rest: model, emptied };
  return { rest: withZeros(model, (cell) => toEmpty.some((holds) => holds(cell))), emptied };
}

/** A cell that cannot be zero counts as both signs. */
function signsByLine(model: Model, totals: Totals): Uint8Array {
  const lines = totals.lines();
  const signs = new Uint8Array(totals.target.length);
  for (let cell = 0; cell < lines.length; cell++) {
    const value = Math.sign(model.values[cell]) * (totals.coefficients?.[cell] ?? 1);
    if (value === 0) continue;
    const kept = floorOf(model, cell) > 0 || capOf(model, cell) < 0;
    signs[lines[cell]] |= kept ? POSITIVE | NEGATIVE : value > 0 ? POSITIVE : NEGATIVE;
  }
  return signs;
}
