import { solveLinear, type LinearProgram } from "../numerics/highs";
import type { Pace } from "../support/pace";
import { missOf, type Attempt, type Choices } from "./choices";

/** Simplex steps times the program's entries, and branches of its search: a few seconds at most. */
const WORK = 4e7;
const MOST_NODES = 10_000;

/** A row slows a step as much as this many entries do. */
const ENTRIES_PER_ROW = 14;

/** The choices as an integer program in 0 and 1. */
export async function roundByProgram(choices: Choices, pace: Pace): Promise<Attempt> {
  await pace.rest();
  const { cost, quotas } = choices;
  const size = cost.length;
  const rows = new Int32Array(size * quotas.length);
  let rowCount = 0;
  quotas.forEach(({ lines, least }, set) => {
    for (let k = 0; k < size; k++) rows[k * quotas.length + set] = rowCount + lines[k];
    rowCount += least.length;
  });
  const program: LinearProgram = {
    cost,
    lower: new Float64Array(size),
    upper: new Float64Array(size).fill(1),
    starts: Int32Array.from({ length: size + 1 }, (_, k) => k * quotas.length),
    rows,
    coefficients: new Float64Array(rows.length).fill(1),
    rowLower: Float64Array.from(quotas.flatMap(({ least }) => [...least])),
    rowUpper: Float64Array.from(quotas.flatMap(({ most }) => [...most])),
    integer: new Int32Array(size).fill(1),
    mostSteps: WORK / (rows.length + ENTRIES_PER_ROW * rowCount),
    options: { mip_max_nodes: MOST_NODES },
  };
  const { status, values } = await solveLinear(program, pace);
  if (status === "infeasible") return "none";
  const up = Uint8Array.from(values, Math.round);
  return status !== "undecided" && missOf(quotas, up).total === 0 ? up : "unknown";
}
