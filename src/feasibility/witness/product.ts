import { isPlain, type Model, sharesNoVariable } from "../../problem/model";
import { sum } from "../../problem/sums";

/** A full table without zeros can meet any totals that agree, if none is negative and no two sets share a variable. */
export function hasProductWitness(model: Model): boolean {
  const isWhole = !model.coordinates && model.margins.every((totals) => !totals.coordinates);
  const hasNegativeTotal = model.margins.some(({ target }) => target.some((total) => total < 0));
  return isWhole && !hasNegativeTotal && !model.mayHaveZeros && sharesNoVariable(model) && isPlain(model);
}

/** The paper's rank-one table: the grand total times each line's share of it, spread evenly over variables without totals. */
export function productWitness({ margins, values }: Model): Float64Array {
  const grand = margins.length > 0 ? sum(margins[0].target) : values.length;
  const alike = values.length / margins.reduce((count, { target }) => count * target.length, 1);
  const logs = new Float64Array(values.length).fill(Math.log(grand) - Math.log(alike));
  for (const totals of margins) {
    const shares = totals.target.map((total) => (total === 0 ? -Infinity : Math.log(total) - Math.log(grand)));
    totals.lines().forEach((line, cell) => (logs[cell] += shares[line]));
  }
  return logs.map((log) => (log === -Infinity ? 0 : Math.max(Math.exp(log), Number.MIN_VALUE)));
}
