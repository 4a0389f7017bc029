import { factorsOf } from "../../analysis/factors";
import type { Grid, Value } from "../../cells/grid";
import { span } from "../../cells/range";
import type { TotalIndex } from "../../problem/model";
import { sayFor } from "../../messages/word";
import { totalName } from "../../problem/names";
import type { Task, Solved } from "../family";
import { resultGrid } from "./finite";
import { notBalanced } from "./table";

/** Every total, in the order in which results list them. */
export function totalsOf({ problem, totals }: Task): TotalIndex[] {
  return problem.margins.flatMap(({ target }, margin) =>
    (totals[margin]?.order ?? span(0, target.length)).map((line) => ({ margin, line })),
  );
}

/** The columns Variable and Label. */
export function labelsOf({ names, totals }: Task, total: TotalIndex): Value[] {
  const [say, name] = [sayFor(), totalName(names, total)];
  return [say.variables(name.variables), totals[total.margin]?.typedLabel?.(total.line) ?? say.label(name)];
}

export function factorTableOf(solved: Solved): Grid {
  const { reading, outcome } = solved;
  if (!outcome.run?.converged) throw notBalanced(solved);
  const factors = factorsOf(outcome);
  const rows = totalsOf(reading).map((total) => [...labelsOf(reading, total), factors[total.margin][total.line]]);
  return resultGrid([["Variable", "Label", "Factor"], ...rows]);
}
