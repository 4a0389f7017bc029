import { factorsOf } from "../../analysis/factors";
import type { Grid } from "../../cells/grid";
import { span } from "../../cells/range";
import type { TotalIndex } from "../../problem/model";
import { sayFor } from "../../messages/word";
import { totalName } from "../../problem/names";
import type { Reading, Solved } from "../family";
import { resultGrid } from "./finite";
import { notBalanced } from "./table";

/** Every total, in the order in which results list them. */
export function totalsOf({ problem, totals }: Reading): TotalIndex[] {
  return problem.margins.flatMap(({ target }, margin) =>
    (totals[margin]?.order ?? span(0, target.length)).map((line) => ({ margin, line })),
  );
}

export function factorTableOf(solved: Solved): Grid {
  const { reading, outcome } = solved;
  if (!outcome.run?.converged) throw notBalanced(solved);
  const { names } = reading;
  const say = sayFor();
  const factors = factorsOf(outcome);
  const rows = totalsOf(reading).map(({ margin, line }) => [
    say.variables(names.variables(margin)),
    reading.totals[margin]?.typedLabel?.(line) ?? say.label(totalName(names, { margin, line })),
    factors[margin][line],
  ]);
  return resultGrid([["Variable", "Label", "Factor"], ...rows]);
}
