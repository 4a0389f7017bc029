import { unbalanced, unreadable } from "../messages/errors";
import { Pace } from "../support/pace";
import { cholesky, solveFactored, times, type Rows } from "../numerics/dense";
import { conjugateCoordinates, givenCoordinates, standardCoordinates, type Coordinates } from "./coordinates";
import { descend, type BlockFunction, type MinimiseOptions, type Minimum } from "./minimise";
import { blockEdges, checkedFactor, checkedSquare, checkedVector } from "./quadraticInput";
import { addScaled, dot, largestSize } from "../numerics/vectors";
import { finite } from "../support/finite";

/** f(x) = x'Ax + b'x + c, where A is symmetric and positive definite. */
export interface Quadratic {
  readonly A: readonly ArrayLike<number>[];
  readonly b: ArrayLike<number>;
  readonly c?: number;
}

export interface QuadraticOptions extends Omit<MinimiseOptions, "accuracy"> {
  /** The sizes of the blocks, in order; all 1 by default. */
  readonly blocks?: ArrayLike<number>;
  /**
   * What the blocks divide: "conjugate" (the default) for A-conjugate directions, which end in one step a block;
   * "standard" for x itself; or the rows of a matrix P, for Px.
   */
  readonly coordinates?: "conjugate" | "standard" | readonly ArrayLike<number>[];
}

/** A point in the chosen coordinates, with the gradient that each step keeps up to date. */
interface Point {
  readonly y: Float64Array;
  gradient: Float64Array;
}

/** Minimises a quadratic by greedy partial minimisation from x = 0. */
export async function minimiseQuadratic(
  quadratic: Quadratic,
  options: QuadraticOptions = {},
): Promise<Minimum<Float64Array>> {
  const pace = new Pace(options);
  const A = checkedSquare("A", quadratic.A, quadratic.A?.length ?? 0);
  const b = checkedVector("b", quadratic.b, A.length);
  const { c = 0 } = quadratic;
  if (!Number.isFinite(c)) throw unreadable("constantNotFinite", {});
  const edges = blockEdges(options.blocks ?? b.map(() => 1), A.length);
  const coordinates = chosenCoordinates(A, options.coordinates ?? "conjugate");
  const f = inBlocks({ A, b, c }, coordinates, edges, options.tolerance ?? 1e-10);
  const minimum = await descend(
    f,
    { y: new Float64Array(A.length), gradient: coordinates.gradient(b.slice()) },
    options,
    pace,
  );
  return { ...minimum, x: inRange(coordinates.point(minimum.x.y)) };
}

function chosenCoordinates(A: Float64Array[], choice: Required<QuadraticOptions>["coordinates"]): Coordinates {
  const L = checkedFactor(A);
  if (choice === "conjugate") return conjugateCoordinates(L);
  if (choice === "standard") return standardCoordinates(A);
  if (Array.isArray(choice)) return givenCoordinates(L, checkedSquare("P", choice, A.length));
  throw unreadable("badCoordinates", {});
}

function inRange(numbers: Float64Array): Float64Array {
  if (numbers.every(Number.isFinite)) return numbers;
  throw unbalanced("minimumOutOfRange", {});
}

function inBlocks(
  { A, b, c }: { A: Rows; b: Float64Array; c: number },
  coordinates: Coordinates,
  edges: number[],
  tolerance: number,
): BlockFunction<Point> {
  const { matrix } = coordinates;
  const linear = inRange(coordinates.gradient(b));
  const part = (vector: Float64Array, block: number): Float64Array => vector.subarray(edges[block], edges[block + 1]);
  // A block on the diagonal of a positive definite matrix is positive definite.
  const factors = edges
    .slice(1)
    .map((end, block) => cholesky(matrix.slice(edges[block], end).map((row) => part(row, block))) as Rows);
  return {
    blocks: factors.length,
    value: ({ y, gradient }) => valueAt(y, gradient, linear, c),
    gradient: ({ gradient }, block) => part(gradient, block),
    minimiseBlock(point, block) {
      const twice = inRange(solveFactored(factors[block], part(point.gradient, block)));
      addScaled(part(point.y, block), -0.5, twice);
      twice.forEach((change, i) => addScaled(point.gradient, -change, matrix[edges[block] + i]));
      return point;
    },
    error(point) {
      const running = relativeSize(inRange(point.gradient), linear, matrix);
      if (running > tolerance) return running;
      // The running gradient drifts, so convergence is judged on A, b and x themselves.
      const x = inRange(coordinates.point(point.y));
      const gradient = inRange(times(A, x).map((product, i) => 2 * product + b[i]));
      point.gradient = coordinates.gradient(gradient);
      return relativeSize(gradient, magnitudeOf(A, b, x), A);
    },
  };
}

/** f = y'(gradient + b)/2 + c, summed at a scale where no product overflows. */
function valueAt(y: Float64Array, gradient: Float64Array, b: Float64Array, c: number): number {
  const scale = largestSize(y) || 1;
  const mean = gradient.map((slope, i) => slope / 2 + b[i] / 2);
  return finite(
    scale *
      dot(
        y.map((value) => value / scale),
        mean,
      ) +
      c,
  );
}

/** The size of b, unless the terms of Ax cancel so far that floating point cannot resolve it. */
function magnitudeOf(A: Rows, b: Float64Array, x: Float64Array): Float64Array {
  const sizes = x.map((value) => 1e-4 * Math.abs(value));
  return b.map((value, i) => Math.max(Math.abs(value), dot(A[i].map(Math.abs), sizes)));
}

/** Each entry counts in units of the root of its diagonal cell, so that the units of the variables do not matter. */
function relativeSize(gradient: Float64Array, magnitude: Float64Array, matrix: Rows): number {
  const size = (vector: Float64Array): number => largestSize(vector.map((value, i) => value / Math.sqrt(matrix[i][i])));
  const above = size(gradient);
  return above === 0 ? 0 : finite(finite(above) / finite(size(magnitude)));
}
