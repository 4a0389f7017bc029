import { checkTotalsForErrors, standardErrorsOf } from "../analysis/standardErrors";
import type { SumLine } from "../cells/compile/body";
import type { Grid } from "../cells/grid";
import { unreadable } from "../messages/errors";
import { finite } from "../support/finite";
import type { Pace } from "../support/pace";
import { readArguments } from "./arguments";
import { refuseNegativeCounts } from "./counts";
import type { FamilyName } from "./declarations";
import type { Family, Solved, Task } from "./family";
import { optionsInUse } from "./read-options";
import { notBalanced, tableOf } from "./results/table";

/** The options that the covariance knows nothing of. */
const UNSUPPORTED = ["fixed", "known", "lower", "upper", "minRatio", "maxRatio", "flexibility", "distance"];

/** A family that refuses, before it balances anything, a table whose standard errors cannot be worked out. */
export const forStandardErrors = (family: Family, name: FamilyName): Family => ({
  async read(call, pace) {
    const { options } = readArguments(call, name);
    const unsupported = optionsInUse(options, name).find((option) => UNSUPPORTED.includes(option.name));
    if (unsupported) throw unreadable("errorsWithOption", { option: unsupported.name });
    const task = await family.read(call, pace);
    checkTotalsForErrors(task.problem.margins.reduce((count, { target }) => count + target.length, 0));
    refuseNegativeCounts(task.problem.values, task);
    return { ...task, sampleSize: options.sampleSize };
  },
});

/** Shaped like the result. A line of sums has the standard errors of those sums. */
export async function standardErrorTableOf(solved: Solved, pace: Pace): Promise<Grid> {
  const { reading, outcome } = solved;
  if (outcome.feasibility.verdict === "compromise") throw unreadable("errorsWithOption", { option: "compromise" });
  if (!outcome.reached || !outcome.run?.converged) throw notBalanced(solved);
  const errorOf = await standardErrorsOf(outcome.given, outcome.reached, reading.sampleSize, pace);
  const values = new Float64Array(outcome.reached.length);
  for (let cell = 0; cell < values.length; cell++) {
    values[cell] = finite(errorOf([cell]));
    if (cell % 4096 === 0 && pace.due) await pace.rest();
  }
  const grid = tableOf({ ...solved, outcome: { ...outcome, values } });
  for (const { row, column, cells } of sumCellsOf(reading)) {
    grid.numbers[row * grid.columns + column - (reading.onlyColumn ?? 0)] = finite(errorOf(cells));
    if (pace.due) await pace.rest();
  }
  return grid;
}

/** Each cell of the table's range that holds a sum, with the data cells that it adds. */
function* sumCellsOf({ body }: Task): Generator<{ row: number; column: number; cells: number[] }> {
  const linesOf = (data: readonly number[], sums: readonly SumLine[]): (SumLine & { isSum: boolean })[] => {
    const positions = new Map(data.map((line, position) => [line, position]));
    return [
      ...data.map((index, position) => ({ index, members: [position], isSum: false })),
      ...sums.map(({ index, members }) => ({
        index,
        members: members.flatMap((line) => positions.get(line) ?? []),
        isSum: true,
      })),
    ];
  };
  const columns = linesOf(body.columns, body.sumColumns);
  const sumColumns = columns.filter(({ isSum }) => isSum);
  for (const row of linesOf(body.rows, body.sumRows))
    for (const column of row.isSum ? columns : sumColumns) {
      const cells = row.members.flatMap((i) => column.members.map((j) => i * body.columns.length + j));
      yield { row: row.index, column: column.index, cells };
    }
}
