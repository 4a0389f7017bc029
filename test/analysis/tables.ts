import type { Problem } from "../../src";
import { prepare } from "../../src/problem/prepare";
import { lineSums } from "../../src/problem/sums";

export function generator(seed: number) {
  let state = seed * 7919 + 13;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let i = 0; i < 5; i++) next();
  return next;
}

export const oneWay = (count: number) => Array.from({ length: count }, (_, axis) => [axis]);

export const PAIRS = [
  [0, 1],
  [1, 2],
  [0, 2],
];

export const linesOf = (problem: Problem) =>
  prepare(problem, { negatives: "gras" }).margins.map((totals) => totals.lines());

export const sumsOf = (problem: Problem, table: ArrayLike<number>) =>
  prepare(problem, { negatives: "gras" }).margins.map((totals) => lineSums(Float64Array.from(table), totals));

/** A problem whose totals are the sums of `truth`, so that it can be solved. */
export function withTotalsOf(table: Omit<Problem, "margins">, axes: number[][], truth: ArrayLike<number>): Problem {
  const blank = axes.map((own) => ({
    axes: own,
    target: new Float64Array(own.reduce((n, axis) => n * table.shape[axis], 1)),
  }));
  const sums = sumsOf({ ...table, margins: blank }, truth);
  return { ...table, margins: axes.map((own, margin) => ({ axes: own, target: sums[margin] })) };
}

/** Whole-number cells and totals. `keeps` says which cells may be above 0. */
export function randomProblem(
  seed: number,
  shape: number[],
  axes: number[][],
  zeros = 0,
  keeps = (cell: number) => cell >= 0,
) {
  const random = generator(seed);
  const draw = () => 1 + Math.floor(60 * random());
  const values = Array.from({ length: shape.reduce((a, b) => a * b) }, (_, cell) =>
    random() >= zeros && keeps(cell) ? draw() : 0,
  );
  return withTotalsOf(
    { shape, values },
    axes,
    values.map((value) => value && draw()),
  );
}

/** Respondents, each starting at 1, with whole-number totals. */
export function randomSurvey(seed: number, size: number, shape: number[]) {
  const random = generator(seed);
  const coordinates = shape.map((count) => Int32Array.from({ length: size }, () => count * random() ** 1.5));
  const truth = Array.from({ length: size }, () => 1 + Math.floor(50 * random()));
  return withTotalsOf({ shape, coordinates, values: truth.map(() => 1) }, oneWay(shape.length), truth);
}

export function withFree(problem: Problem, free: [margin: number, line: number][]): Problem {
  const margins = problem.margins.map((margin, j) => ({
    ...margin,
    target: Array.from(margin.target, (total, i) => (free.some(([m, line]) => m === j && line === i) ? null : total)),
  }));
  return { ...problem, margins };
}

export function expectClose(got: ArrayLike<number> | null | undefined, want: ArrayLike<number>, relative = 1e-7) {
  expect(got).toHaveLength(want.length);
  const gaps = Array.from(want, (value, i) => (got![i] === value ? 0 : Math.abs(got![i] / value - 1)));
  expect(gaps.reduce((a, b) => Math.max(a, b), 0)).toBeLessThan(relative);
}

/** Every kind of V_0: none, parts, a kernel within one part, and that of joint margins. */
export const PLAIN_PROBLEMS: [string, (seed: number) => Problem][] = [
  ["a positive matrix", (seed) => randomProblem(seed, [4, 6], oneWay(2))],
  [
    "a matrix in three parts",
    (seed) => randomProblem(seed, [6, 6], oneWay(2), 0, (cell) => Math.floor(cell / 6) % 3 === cell % 3),
  ],
  ["four variables with zeros", (seed) => randomProblem(seed, [3, 2, 4, 3], oneWay(4), 0.3)],
  [
    "a tensor in two parts",
    (seed) => randomProblem(seed, [4, 4, 4], oneWay(3), 0, (cell) => [0, 42].includes(cell & 42)),
  ],
  [
    "two variables that are nearly one",
    (seed) =>
      randomProblem(seed, [4, 4, 3], oneWay(3), 0, (cell) => Math.floor(cell / 24) === Math.floor((cell % 12) / 6)),
  ],
  ["a very sparse tensor", (seed) => randomProblem(seed, [5, 5, 5], oneWay(3), 0.88)],
  ["joint margins", (seed) => randomProblem(seed, [3, 4, 3], PAIRS)],
  ["joint margins with zeros", (seed) => randomProblem(seed, [4, 4, 3], PAIRS, 0.2)],
  ["a list", (seed) => randomSurvey(seed, 40, [3, 4, 2])],
];
