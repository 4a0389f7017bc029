/** The cells of one line. Each is sign · clamp(exp(log + sign · δ), least, most) when the line's log factor moves by δ. */
export interface LineCells {
  readonly sign: Float64Array;
  readonly log: Float64Array;
  /** The bounds on each cell's size. */
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** Below the logarithm of the smallest double: a cell sent here is exactly 0. */
const LOG_OF_NOTHING = -800;
/** The product of two numbers whose logarithms are within this is an ordinary double. */
const MILD_LOG = 350;

/**
 * The δ at which a line sums to its target, or comes nearest. The sum rises with δ, and is smooth between the corners
 * at which a cell meets a bound: bisect on the corners, then solve in the piece that is left. It works in logarithms,
 * so no size of cell or total is too great or too small.
 */
export function solveLine(cells: LineCells, target: number): number {
  const { sign, log, least, most } = cells;
  const logLeast = least.map(Math.log);
  const logMost = most.map(Math.log);
  let corners: number[] = [];
  for (let k = 0; k < log.length; k++) {
    if (least[k] > 0) corners.push(sign[k] * (logLeast[k] - log[k]));
    if (most[k] > 0 && most[k] < Infinity) corners.push(sign[k] * (logMost[k] - log[k]));
  }

  const sumAt = summer(cells);
  let [from, to] = [-Infinity, Infinity];
  for (let probe = 0; ; probe = corners[corners.length >> 1]) {
    if (sumAt(probe) < target) from = probe;
    else to = probe;
    corners = corners.filter((corner) => corner > from && corner < to);
    if (corners.length === 0) break;
  }

  const inside = from === -Infinity ? to - 1 : to === Infinity ? from + 1 : (from + to) / 2;
  const positive: number[] = [];
  const negative: number[] = [];
  let held = 0;
  for (let k = 0; k < log.length; k++) {
    const size = log[k] + sign[k] * inside;
    if (size <= logLeast[k]) held += sign[k] * least[k];
    else if (size >= logMost[k]) held += sign[k] * most[k];
    else (sign[k] > 0 ? positive : negative).push(log[k]);
  }
  return Math.max(from, Math.min(solvePiece(logOfSum(positive), logOfSum(negative), target, held), to));
}

/** The line's sum as a function of δ, which multiplies where that is safe, because exp is slow. */
function summer({ sign, log, least, most }: LineCells): (change: number) => number {
  const sizes = log.map(Math.exp);
  return (change) => {
    const [up, down] = [Math.exp(change), Math.exp(-change)];
    const isMild = Math.abs(change) < MILD_LOG;
    let total = 0;
    for (let k = 0; k < log.length; k++) {
      const size =
        isMild && Math.abs(log[k]) < MILD_LOG
          ? sizes[k] * (sign[k] > 0 ? up : down)
          : Math.exp(log[k] + sign[k] * change);
      total += sign[k] * (size < least[k] ? least[k] : size > most[k] ? most[k] : size);
    }
    return total;
  };
}

function logOfSum(logs: readonly number[]): number {
  const largest = logs.reduce((a, b) => Math.max(a, b), -Infinity);
  return largest + Math.log(logs.reduce((total, log) => total + Math.exp(log - largest), 0));
}

/** Solves exp(positive + δ) − exp(negative − δ) + held = target. */
function solvePiece(positive: number, negative: number, target: number, held: number): number {
  const wanted = target - held;
  if (positive === -Infinity) return negative === -Infinity ? 0 : -solvePiece(negative, positive, -target, -held);
  if (negative === -Infinity) {
    if (wanted > 0) return Math.log(wanted) - positive;
    // No factor is small enough, so make the cells too small to count.
    const negligible = Math.max(Math.log(Math.abs(held) * Number.EPSILON), LOG_OF_NOTHING);
    return Math.min(negligible - positive, 0);
  }
  const excess = Math.log(Math.abs(wanted)) - (positive + negative) / 2;
  return (negative - positive) / 2 + Math.sign(wanted) * (excess > 40 ? excess : Math.asinh(Math.exp(excess) / 2));
}
