import type { Frame } from "../frame/edges";
import { bodyOf, sidesOf, usualLines } from "../frame/sides";
import { positionIn } from "../amounts";
import { selectLines, type Level } from "../levels";
import type { Sheet } from "../sheet";
import { candidateOf, pairWith, unmatched, type Candidate, type Pairing } from "../totals/pairing";
import { stackedTotals } from "../totals/stacked";
import { settleTies } from "../totals/ties";
import type { TotalsRange } from "../totals/vector";
import { cellNamer, cellsOf, readCells } from "./crosstab";
import { sumNotes } from "./doubts";
import { labelledProblem, type Given } from "./labelled";

/** A crosstab with any number of label columns and header rows, each of which is a variable. */
export function readPivot(frame: Frame, totals: readonly TotalsRange[]): Sheet {
  const sides = sidesOf(frame);
  const lines = sides.map(usualLines);
  const body = bodyOf(frame, sides, lines[0], lines[1]);
  const values = readCells(frame, body, sides);
  // The header of a lone column of values is no variable.
  const levels = sides.flatMap((side, k) =>
    k === 1 && lines[k].length === 1 ? [] : side.levels.map((level) => selectLines(level, lines[k])),
  );
  const candidates = levels.map(candidateOf);

  const perCell = new Map<Candidate, Level>();
  const spread = (candidate: Candidate): Level => {
    const level = candidate.level();
    const lineOf = (cell: number): number =>
      level.range.isFlipped ? cell % lines[1].length : Math.floor(cell / lines[1].length);
    if (!perCell.has(candidate))
      perCell.set(candidate, { ...level, of: new Int32Array(values.length).map((_, cell) => level.of[lineOf(cell)]) });
    return perCell.get(candidate) as Level;
  };
  const isBare = (cell: number): boolean => positionIn(body, cell).some((line, k) => sides[k].roles[line] === "bare");
  const { by, ...parts } = labelledProblem(
    { values, name: cellNamer(body, sides), isBare },
    assign(totals, candidates, spread),
  );
  return {
    ...cellsOf(body),
    ...parts,
    notes: sumNotes(body, sides),
    preview: {
      layout: "pivot",
      valueColumns: [],
      description: `${lines[0].length} × ${lines[1].length} pivot table, totals by ${by}`,
    },
  };
}

/** Labelled totals go by their labels, and the others to the remaining variables in order. */
function assign(
  totals: readonly TotalsRange[],
  candidates: readonly Candidate[],
  spread: (candidate: Candidate) => Level,
): Given[] {
  const paired = totals.map(({ range, vector }): Pairing[] => {
    const pairings = vector ? [] : (stackedTotals(range, candidates) ?? [pairWith(range, candidates)]);
    if (pairings.every((pairing) => pairing !== null)) return pairings;
    throw unmatched(
      range,
      candidates,
      'Include the labels in the table\'s range, with "labels", "both" if they are numbers.',
    );
  });
  const chosen = settleTies(paired.flat());
  const remaining = candidates.filter((candidate) => !chosen.flat().includes(candidate));
  const unlabelled = totals.filter(({ vector }) => vector);
  const unclear =
    unlabelled.length !== remaining.length || !remaining.every((candidate) => isRegular(candidate.level()));
  if (unlabelled.length > 0 && unclear)
    throw unlabelled[0].range.fault(
      `It is not clear which labels the numbers in ${unlabelled[0].range.title} belong to. Put the labels beside the totals.`,
    );

  return totals.flatMap(({ vector }, k): Given[] =>
    vector
      ? [{ vector, variables: [spread(remaining.shift() as Candidate)] }]
      : paired[k].map(({ listing }) => ({ listing, variables: (chosen.shift() as Candidate[]).map(spread) })),
  );
}

/** Whether labels come in one evident order: in runs that never return, or in a cycle that repeats. */
function isRegular({ of, labels }: Level): boolean {
  const run = of.findIndex((label) => label !== 0);
  const neverReturns = of.every((label, line) => line === 0 || label >= of[line - 1]);
  return neverReturns || of.every((label, line) => label === Math.floor(line / run) % labels.length);
}
