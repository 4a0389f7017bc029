import { looksSwapped } from "../../analysis/swapped";
import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import type { VariableName } from "../../messages/subjects";
import type { Margin } from "../../problem/types";
import type { Task } from "../family";

/** What can be said of a table and its totals before they are balanced. */
export interface Outline {
  /** Each set of totals that was given. One with a free line, or for a numeric column, has no sum. */
  readonly sets: readonly { variables: readonly VariableName[]; totals: number; sum: number | null }[];
  /** In a two-way table, the total of each row and of each column, by its line in the range. A free one is null. */
  readonly lineTotals: readonly (ReadonlyMap<number, number | null> | null)[];
  /** Whether the cells are whole numbers, none of them negative. */
  readonly holdsCounts: boolean;
  /** What reads well enough, but may not be what was meant. */
  readonly doubts: readonly Diagnostic[];
}

export function outlineOf(task: Task): Outline {
  const { problem, names, body } = task;
  const given = problem.margins.flatMap((set, margin) => (isGiven(task, margin) ? { set, margin } : []));
  const lines = [body.rows, body.columns];
  const sides = [0, 1].map((axis) =>
    isPlainTwoWay(task) ? given.find(({ set }) => set.axes.length === 1 && set.axes[0] === axis) : undefined,
  );
  const [rows, columns] = sides;
  const mayBeSwapped =
    rows && columns && body.rows.length === body.columns.length && !areToldApart(task, rows.margin, columns.margin);
  return {
    sets: given.map(({ set, margin }) => ({
      variables: names.variables(margin),
      totals: set.target.length,
      sum: set.coefficients ? null : sumOf(task.totals[margin].wanted ?? set.target),
    })),
    lineTotals: sides.map((side, k) => (side ? new Map(lines[k].map((line, i) => [line, side.set.target[i]])) : null)),
    holdsCounts: !body.added && holdsCounts(task.original ?? problem.values),
    doubts:
      mayBeSwapped && looksSwapped(sumsOf(task), [amountsOf(rows.set), amountsOf(columns.set)])
        ? [diagnostic("totalsLookSwapped", {})]
        : [],
  };
}

/** A default total has no place. */
function isGiven({ problem, totals }: Task, margin: number): boolean {
  for (let line = 0; line < problem.margins[margin].target.length; line++) if (totals[margin]?.place(line)) return true;
  return false;
}

/** One whose cells are the problem's, with a total for each line. */
const isPlainTwoWay = ({ layout, problem }: Task): boolean => layout === "two-way" && !problem.coordinates;

/** Totals that were matched by label cannot be on the wrong side, unless both sides have the same labels. */
const areToldApart = ({ totals, names, body }: Task, rows: number, columns: number): boolean =>
  [rows, columns].some((margin) => totals[margin].isByLabel) &&
  body.rows.some((_, line) => names.label(rows, line) !== names.label(columns, line));

/** NaN for a free line. */
const amountsOf = ({ target }: Pick<Margin, "target">): Float64Array =>
  Float64Array.from(target, (total) => total ?? NaN);

function sumOf(target: Margin["target"]): number | null {
  const sum = amountsOf({ target }).reduce((a, b) => a + b, 0);
  return Number.isNaN(sum) ? null : sum;
}

function sumsOf({ problem: { values }, body }: Task): [rows: Float64Array, columns: Float64Array] {
  const [rows, columns] = [body.rows, body.columns].map(({ length }) => new Float64Array(length));
  for (let row = 0, cell = 0; row < rows.length; row++)
    for (let column = 0; column < columns.length; column++, cell++) {
      rows[row] += values[cell];
      columns[column] += values[cell];
    }
  return [rows, columns];
}

function holdsCounts(values: ArrayLike<number>): boolean {
  for (let cell = 0; cell < values.length; cell++)
    if (!Number.isInteger(values[cell]) || values[cell] < 0) return false;
  return true;
}
