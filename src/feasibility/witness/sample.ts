import { withOnlyCells } from "../../problem/cellList";
import { hasFreeLine, type Model, modelWith, sharesNoVariable, type Totals, totalsWith } from "../../problem/model";
import { lineSums, sum, TIE } from "../../problem/sums";
import type { Run } from "../../solver/types";
import type { Pace } from "../../support/pace";
import { correctedWitness } from "./corrected";

const CELLS_PER_LINE = 16;
const MAGNIFIED = 1000;
/** A prime above the limit on cells, so that its multiples visit every cell, scattered. */
const STRIDE = 15_485_863;

/**
 * Whether a run proves that its totals can be met exactly, at the cost of a sample of its cells: it does if those alone
 * can close gaps of no particular pattern, and far larger than the run's own.
 */
export async function sampleClosesGaps(model: Model, { table, error }: Run, pace: Pace): Promise<boolean> {
  const lineCount = sum(model.margins.map(({ target }) => target.length));
  // Groups may tie totals together in further ways. The sample then fails to close its gaps, and proves nothing.
  const byVariables = modelWith(model, {
    margins: model.margins.filter(({ isGrouped, coefficients }) => coefficients || !isGrouped),
  });
  if (!sharesNoVariable(byVariables) || table.length < 4 * CELLS_PER_LINE * lineCount) return false;
  for (let cell = 0; cell < table.length; cell++) if (table[cell] === 0 && model.values[cell] !== 0) return false;
  const sample = withOnlyCells(modelWith(model, { values: table }), sampleOf(model));
  const size = MAGNIFIED * (error + TIE);
  const margins = sample.margins.map((totals, margin) => withGaps(totals, sample.values, size, margin));
  return (await correctedWitness(modelWith(sample, { margins }), sample.values, size / 1e5 + TIE, pace)) !== null;
}

/** Some non-zero cells of every line that has any. */
function sampleOf({ values, margins }: Model): Int32Array {
  const cells = new Set<number>();
  for (const totals of margins) {
    const lines = totals.lines();
    const taken = new Uint8Array(totals.target.length);
    const stride = STRIDE % values.length;
    for (let i = 0, cell = 0, wanted = CELLS_PER_LINE * taken.length; i < values.length && wanted > 0; i++) {
      cell = (cell + stride) % values.length;
      if (values[cell] === 0 || taken[lines[cell]] === CELLS_PER_LINE) continue;
      taken[lines[cell]]++;
      wanted--;
      cells.add(cell);
    }
  }
  return Int32Array.from(cells);
}

/** The sample's own sums, each moved by up to `size` of the whole line's total, but with the grand total kept. */
function withGaps(totals: Totals, values: Float64Array, size: number, seed: number): Totals {
  const gross = lineSums(values.map(Math.abs), totals);
  const scale = gross.map((own, line) => own && Math.max(own, totals.magnitude[line]));
  const gaps = scale.map((own, line) => size * own * Math.sin(1 + 977 * seed + line * line));
  const drift = hasFreeLine(totals) ? 0 : sum(gaps) / sum(scale);
  return totalsWith(totals, {
    magnitude: scale,
    target: lineSums(values, totals).map((own, line) => own + gaps[line] - drift * scale[line]),
  });
}
