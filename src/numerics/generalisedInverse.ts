import type { Pace } from "../support/pace";
import type { Rows } from "./dense";
import { rowProducts } from "./rowProducts";
import { dot } from "./vectors";

/** A row depends on those before it once this little is left of its diagonal. */
const DEPENDENT = 1e-11;

/**
 * A matrix G with SGS = S, for a symmetric S with no negative eigenvalue: the inverse on a largest set of independent
 * rows, and 0 elsewhere. Between vectors in the range of S it acts as the pseudo-inverse does.
 */
export async function generalisedInverse(S: Rows, pace: Pace): Promise<Rows> {
  const { order, L } = await pivotedCholesky(S, pace);
  const rank = order.length;
  // Row j of U is column j of L⁻¹, and the inverse is UUᵀ.
  const U: Float64Array[] = [];
  for (let j = 0; j < rank; j++) {
    const column = new Float64Array(rank);
    for (let i = j; i < rank; i++)
      column[i] = ((i === j ? 1 : 0) - dot(L[i].subarray(j, i), column.subarray(j))) / L[i][i];
    U.push(column);
    if (pace.due) await pace.rest();
  }
  const G = S.map(() => new Float64Array(S.length));
  (await rowProducts(U, U, true, pace)).forEach((row, i) => row.forEach((entry, j) => (G[order[i]][order[j]] = entry)));
  return G;
}

/** Cholesky's factor of the rows in `order`. Each step takes the row with the largest share of its diagonal left. */
async function pivotedCholesky(S: Rows, pace: Pace): Promise<{ order: number[]; L: Rows }> {
  const factor = S.map(() => new Float64Array(S.length));
  const left = Float64Array.from(S, (row, i) => row[i]);
  const waiting = new Set([...S.keys()].filter((i) => left[i] > 0));
  const order: number[] = [];
  while (waiting.size > 0) {
    let [pivot, share] = [-1, DEPENDENT];
    for (const i of waiting) if (left[i] / S[i][i] > share) [pivot, share] = [i, left[i] / S[i][i]];
    if (pivot < 0) break;
    waiting.delete(pivot);
    const step = order.push(pivot) - 1;
    const known = factor[pivot].subarray(0, step);
    const root = (factor[pivot][step] = Math.sqrt(left[pivot]));
    for (const i of waiting) {
      factor[i][step] = (S[pivot][i] - dot(known, factor[i])) / root;
      left[i] -= factor[i][step] ** 2;
    }
    if (pace.due) await pace.rest();
  }
  return { order, L: order.map((i) => factor[i]) };
}

/** GMG, for symmetric G and M. */
export async function sandwich(G: Rows, M: Rows, pace: Pace): Promise<Rows> {
  return rowProducts(await rowProducts(G, M, false, pace), G, true, pace);
}
