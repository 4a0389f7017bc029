import type { None, Say } from "./say";

/** A vector, or one row of a matrix, counted from 0. */
export interface VectorName {
  readonly name: string;
  readonly row?: number;
}

const vector = ({ name, row }: VectorName): string => (row === undefined ? name : `row ${row + 1} of ${name}`);

const REFUSAL = "A must be symmetric and positive definite";
const NO_MINIMUM = "so x'Ax + b'x has no single minimum. Check A, or add to its diagonal.";

/** QUADMIN and `minimiseQuadratic`. Rows, columns and entries count from 0. */
export const quadratic = {
  vectorLength: (facts: VectorName & { size: number; found: number }): string =>
    `${vector(facts)} must have ${facts.size} numbers, one for each row of A, but has ${facts.found}. Give 0 where there is none.`,

  entryNotFinite: (facts: VectorName & { entry: number }): string =>
    `Entry ${facts.entry + 1} of ${vector(facts)} is not a finite number.`,

  constantNotFinite: (_: None): string => "c is not a finite number.",

  matrixEmpty: ({ name }: { name: string }): string => `${name} is empty. Give a square matrix.`,

  matrixNotSquare: ({ name, rows, columns }: { name: string; rows: number; columns: number }): string =>
    `${name} is ${rows} × ${columns}; it must be square, with a row and a column for each variable.`,

  notSymmetric: ({ i, j, above, below }: { i: number; j: number; above: number; below: number }, say: Say): string =>
    `${REFUSAL}, but row ${j + 1}, column ${i + 1} is ${say.number(above)} and row ${i + 1}, column ${j + 1} is ${say.number(below)}. Put their mean in both: x'Ax stays the same.`,

  notPositiveDefinite: ({ row, diagonal }: { row: number; diagonal: number }, say: Say): string =>
    diagonal > 0
      ? `${REFUSAL}, but its first ${row + 1} rows and columns are not positive definite, ${NO_MINIMUM}`
      : `${REFUSAL}, but row ${row + 1}, column ${row + 1} is ${say.number(diagonal)}, which is not above 0, ${NO_MINIMUM}`,

  badBlockSize: ({ size }: { size: number }, say: Say): string =>
    `"blocks" holds ${say.number(size)}. Each size must be a whole number, 1 or more.`,

  blocksDoNotAddUp: ({ total, variables }: { total: number; variables: number }): string =>
    `The sizes in "blocks" add up to ${total}, but there are ${variables} variables. Give a size for every block.`,

  badCoordinates: (_: None): string => 'coordinates must be "conjugate", "standard" or the rows of a square matrix.',

  coordinatesDependent: (_: None): string =>
    "The rows of P depend on one another, or nearly so. Give a change of coordinates that can be undone.",

  minimumOutOfRange: (_: None): string =>
    "The minimum lies beyond 1E308, the largest number that a cell can hold. Scale b down or A up.",

  quadraticOutOfSteps: (
    facts: { steps: number; error: number; tolerance: number; isGreedy: boolean },
    say: Say,
  ): string =>
    `Out of steps after ${facts.steps}: the error is ${say.number(facts.error, 2)}, and the tolerance is ${say.number(facts.tolerance, 2)}. Raise "maxSteps" or "tolerance"${facts.isGreedy ? ', or set "method" to "conjugate"' : ""}.`,
};
