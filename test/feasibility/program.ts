// Linear programs over a problem's allowed tables, written out as text for HiGHS with none of the product's code.
import loadHighs from "highs";
import { linesOf, rangeOf } from "./verify";

const loading = loadHighs();
const term = (factor, name) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`;
const finite = (bound) => (Number.isFinite(bound) ? bound : bound > 0 ? "inf" : "-inf");

async function optimum(objective, rows, bounds) {
  const text = `Minimize\n obj: 0 one ${objective.join(" ")}\nSubject To\n one = 1\n${rows.join("\n")}\nBounds\n${bounds.join("\n")}\nEnd`;
  return (await loading).solve(text, { output_flag: false, presolve: "off" });
}

/** Each total's terms, with `names(cell)` for each of its non-zero cells. */
function rowsOf(problem, names) {
  return linesOf(problem).map((lines, margin) => {
    const { target, coefficients } = problem.margins[margin];
    const rows = Array.from(target, () => ["0 one"]);
    lines.forEach((line, cell) => {
      if (problem.values[cell]) rows[line].push(...names(cell).map((name) => term(coefficients?.[cell] ?? 1, name)));
    });
    return rows.map((terms) => terms.join(" "));
  });
}

/**
 * The least of Σ cost · cell over the tables whose sums lie within `limits(margin, line)`, a pair or null.
 * Returns null if there is no such table.
 */
export async function leastCost(problem, cost, limits) {
  const rows = rowsOf(problem, (cell) => [`x${cell}`]).flatMap((own, margin) =>
    own.flatMap((row, line) => {
      const [least, most] = limits(margin, line) ?? [-Infinity, Infinity];
      return [least > -Infinity && `${row} >= ${least}`, most < Infinity && `${row} <= ${most}`].filter(Boolean);
    }),
  );
  const cells = [...problem.values.keys()];
  const bounds = cells.map((cell) => rangeOf(problem, cell).map(finite).join(` <= x${cell} <= `));
  const { Status, ObjectiveValue } = await optimum(
    cells.map((cell) => term(cost[cell], `x${cell}`)),
    rows,
    bounds,
  );
  return Status === "Optimal" ? ObjectiveValue : Status === "Infeasible" ? null : -Infinity;
}

export const canBeMet = async (problem) =>
  (await leastCost(problem, Array.from(problem.values).fill(0), (margin, line) => {
    const total = problem.margins[margin].target[line];
    return total === null ? null : [total, total];
  })) !== null;

/**
 * The cells that are 0 in every table that meets the totals, for positive cells without bounds; null if none does.
 * Freund, Roundy and Todd's program: the most of Σ z, with A(z + u) = θb, 0 ≤ z ≤ 1, u ≥ 0 and θ ≥ 1.
 */
export async function alwaysZero(problem) {
  const cells = [...problem.values.keys()].filter((cell) => problem.values[cell]);
  const rows = rowsOf(problem, (cell) => [`z${cell}`, `u${cell}`]).flatMap((own, margin) =>
    own.map((row, line) => `${row} ${term(-problem.margins[margin].target[line], "theta")} = 0`),
  );
  const bounds = ["theta >= 1", ...cells.map((cell) => `z${cell} <= 1`)];
  const { Status, Columns } = await optimum(
    cells.map((cell) => `- z${cell}`),
    rows,
    bounds,
  );
  return Status === "Optimal" ? cells.filter((cell) => Columns[`z${cell}`]["Primal"] < 0.5) : null;
}
