import { solveLinear, type LinearSolution } from "../support/highs";
import { countUp, type Choices } from "./choices";

/** The choices among `cells` alone, with every other cell held as it is in `up`. */
export function narrowed({ cost, quotas }: Choices, cells: Int32Array, up: Uint8Array): Choices {
  const held = up.slice();
  for (const k of cells) held[k] = 0;
  return {
    cells,
    cost: Float64Array.from(cells, (k) => cost[k]),
    quotas: quotas.map((quota) => {
      const counts = countUp(quota, held);
      const less = (limits: Float64Array): Float64Array => limits.map((limit, line) => limit - counts[line]);
      return { lines: cells.map((k) => quota.lines[k]), least: less(quota.least), most: less(quota.most) };
    }),
  };
}

/** The choices as a program in 0 and 1. It searches a fixed number of nodes, and the time limit is a safeguard. */
export async function roundByProgram(
  { cost, quotas }: Choices,
  seconds: number,
): Promise<{ status: LinearSolution["status"]; up: Uint8Array }> {
  const size = cost.length;
  const rows = new Int32Array(size * quotas.length);
  let firstRow = 0;
  quotas.forEach(({ lines, least }, margin) => {
    for (let k = 0; k < size; k++) rows[k * quotas.length + margin] = firstRow + lines[k];
    firstRow += least.length;
  });
  const { status, values } = await solveLinear({
    cost,
    lower: new Float64Array(size),
    upper: new Float64Array(size).fill(1),
    starts: Int32Array.from({ length: size + 1 }, (_, k) => k * quotas.length),
    rows,
    coefficients: new Float64Array(rows.length).fill(1),
    rowLower: Float64Array.from(quotas.flatMap(({ least }) => [...least])),
    rowUpper: Float64Array.from(quotas.flatMap(({ most }) => [...most])),
    integer: new Int32Array(size).fill(1),
    options: { time_limit: seconds },
  });
  return { status, up: Uint8Array.from(values, Math.round) };
}
