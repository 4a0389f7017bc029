import type { Grid } from "../../src/cells/grid";
import { contentAt } from "./cells";
import { shownFigure, shownNumber } from "./numbers";

/** The rows of LOGLINEAR.STATS, which keep their places in every release. */
const ROWS = { status: 0, g2: 2, chiSquare: 3, degrees: 4, p: 5 };

const SIGNIFICANT = 0.05;

/** A test's figures, and what they say. */
export function testInWords(
  stats: Grid,
  model: string,
  mark: string,
): { figures: [string, string][]; finding: string } {
  const at = (row: number): unknown => contentAt(stats, row, 1);
  const shown = (row: number): string => (typeof at(row) === "number" ? shownFigure(at(row) as number, mark) : "–");
  const p = at(ROWS.p);
  const against = model ? `the model ${model}` : "independence";
  const shownP = typeof p !== "number" ? "–" : p < 0.001 ? `< ${shownNumber(0.001, mark)}` : shownNumber(p, mark, 2);
  const finding =
    at(ROWS.status) !== "converged"
      ? "The fit stopped before it met the tolerance, so these figures are rough."
      : typeof p !== "number"
        ? "No degrees of freedom are left, so there is nothing to test."
        : p < SIGNIFICANT
          ? `At the 5% level, the counts are further from ${against} than chance would explain.`
          : `At the 5% level, the counts are consistent with ${against}.`;
  return {
    figures: [
      ["p", shownP],
      ["G²", shown(ROWS.g2)],
      ["Degrees of freedom", shown(ROWS.degrees)],
      ["Chi-square", shown(ROWS.chiSquare)],
    ],
    finding,
  };
}
