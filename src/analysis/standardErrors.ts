// The sampling error of a balanced table (Little and Wu, 1991). The table t holds the counts of a simple random sample,
// and the totals are exact. With A the totals' coefficients, R = diag(r) for the result r, and G = (ARAᵀ)⁺, the
// covariance of the result is H diag(1/t) H, where H = R − RAᵀGAR. That matrix is never formed: a sum uᵀr has the variance
//   Σ u²q − 2 (ARu)ᵀ G (AQu) + (ARu)ᵀ G (AQAᵀ) G (ARu),   where q = r²/t and Q = diag(q),
// which needs only two matrices with a row and a column for each total.
import { unreadable } from "../messages/errors";
import type { Rows } from "../numerics/dense";
import { generalisedInverse, sandwich } from "../numerics/generalisedInverse";
import { largestSize } from "../numerics/vectors";
import type { Model } from "../problem/model";
import { offsetsOf } from "../problem/numbering";
import { sum } from "../problem/sums";
import type { Pace } from "../support/pace";

/** The work grows with the cube of the number of totals. */
const MOST_TOTALS = 2000;

/** A variance this small beside its terms is rounding error: the totals settle that cell. */
const NOISE = 1e-12;

/** The standard error of the sum of some cells, or of one. */
export type StandardError = (cells: ArrayLike<number>) => number;

export function checkTotalsForErrors(totals: number): void {
  if (totals > MOST_TOTALS) throw unreadable("tooManyTotalsForErrors", { totals, limit: MOST_TOTALS });
}

/** `sampleSize` is what the table is first rescaled to sum to. */
export async function standardErrorsOf(
  model: Model,
  result: Float64Array,
  sampleSize: number | undefined,
  pace: Pace,
): Promise<StandardError> {
  // In units of their largest cells, squares stay in range.
  const [resultUnit, tableUnit] = [largestSize(result) || 1, largestSize(model.values) || 1];
  const r = result.map((value) => value / resultUnit);
  const t = model.values.map((value) => value / tableUnit);
  const q = r.map((value, cell) => value && value * (value / t[cell]));
  const unit = resultUnit / Math.sqrt(sampleSize === undefined ? tableUnit : sampleSize / sum(t));

  const A = new BindingTotals(model);
  const G = await generalisedInverse(await A.gram(r, pace), pace);
  const K = await sandwich(G, await A.gram(q, pace), pace);

  const [ARu, AQu] = [new Float64Array(A.count), new Float64Array(A.count)];
  return (cells) => {
    const touched: number[] = [];
    let [own, cross, through] = [0, 0, 0];
    for (let k = 0; k < cells.length; k++) {
      const cell = cells[k];
      own += q[cell];
      for (const totalOf of r[cell] > 0 ? A.totalsByCell : []) {
        const total = totalOf[cell];
        if (total < 0) continue;
        if (ARu[total] === 0) touched.push(total);
        ARu[total] += r[cell];
        AQu[total] += q[cell];
      }
    }
    for (const i of touched)
      for (const j of touched) {
        cross += ARu[i] * G[i][j] * AQu[j];
        through += ARu[i] * K[i][j] * ARu[j];
      }
    for (const i of touched) ARu[i] = AQu[i] = 0;
    const variance = own - 2 * cross + through;
    return variance > NOISE * (own + through) ? unit * Math.sqrt(variance) : 0;
  };
}

/** The matrix A, without the free lines. */
class BindingTotals {
  readonly count: number;
  /** For each set, the row of A that each cell adds to; −1 for a free line. */
  readonly totalsByCell: readonly Int32Array[];

  constructor({ margins }: Model) {
    const offsets = offsetsOf({ margins });
    this.count = offsets[margins.length];
    this.totalsByCell = margins.map(({ target, lines }, margin) =>
      lines().map((line) => (Number.isNaN(target[line]) ? -1 : offsets[margin] + line)),
    );
  }

  /** A diag(weights) Aᵀ */
  async gram(weights: Float64Array, pace: Pace): Promise<Rows> {
    const rows = Array.from({ length: this.count }, () => new Float64Array(this.count));
    for (const first of this.totalsByCell)
      for (const second of this.totalsByCell) {
        for (let cell = 0; cell < weights.length; cell++)
          if (first[cell] >= 0 && second[cell] >= 0) rows[first[cell]][second[cell]] += weights[cell];
        if (pace.due) await pace.rest();
      }
    return rows;
  }
}
