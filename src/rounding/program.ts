import { solveLinear } from "../numerics/highs";
import type { Pace } from "../support/pace";
import { missOf, type Attempt, type Choices } from "./choices";

/** HiGHS holds its thread until it ends, so this is also how long a cancellation may wait. */
const SECONDS = 2;

/** The choices as a program in 0 and 1. */
export async function roundByProgram(choices: Choices, pace: Pace): Promise<Attempt> {
  await pace.rest();
  const { cost, quotas } = choices;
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
    options: { time_limit: SECONDS },
  });
  if (status === "infeasible") return "none";
  const up = Uint8Array.from(values, Math.round);
  return status !== "undecided" && missOf(choices, up).total === 0 ? up : "unknown";
}
