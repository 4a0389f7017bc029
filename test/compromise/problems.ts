import { randomFrom, sparseProblem } from "../feasibility/problems";

export const withTotals = (problem, totals) => ({
  ...problem,
  margins: problem.margins.map((margin, k) => ({
    ...margin,
    target: Array.from(totals[k], (total) => (Number.isNaN(total) ? null : total)),
  })),
});

/** A sparse problem with some of its totals disturbed, and a weight or `exact` for each set. */
export function conflicting(seed, variables, kind) {
  const random = randomFrom(seed + 1);
  const problem = sparseProblem(seed, variables, kind);
  const weights = problem.margins.map(() => ["exact", 1, 1, 0.3, 7][Math.floor(5 * random())]);
  const share = random();
  problem.margins.forEach((margin, k) => {
    const disturbed = (total) => total && Math.round(10 * total * (0.5 + random())) / 10;
    if (weights[k] !== "exact")
      margin.target = margin.target.map((total) => (random() < share ? disturbed(total) : total));
  });
  return { problem, weights };
}
