import { randomFrom, sparseProblem } from "../feasibility/problems";

export const withTotals = (problem, totals) => ({
  ...problem,
  margins: problem.margins.map((margin, k) => ({
    ...margin,
    target: Array.from(totals[k], (total) => (Number.isNaN(total) ? null : total)),
  })),
});

/** A sparse problem with some of its totals disturbed, and a weight or `exact` for each set. */
export const conflicting = (seed, variables, kind) => disturbed(seed, sparseProblem(seed, variables, kind));

export function disturbed(seed, problem) {
  const random = randomFrom(seed + 1);
  const weights = problem.margins.map(() => ["exact", 1, 1, 0.3, 7][Math.floor(5 * random())]);
  const share = random();
  problem.margins.forEach((margin, k) => {
    const moved = (total) => total && Math.round(10 * total * (0.5 + random())) / 10;
    if (weights[k] !== "exact") margin.target = margin.target.map((total) => (random() < share ? moved(total) : total));
  });
  return { problem, weights };
}
