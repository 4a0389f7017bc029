import { unreadable } from "../messages/errors";
import { Pace, type Control } from "../support/pace";
import { length } from "../numerics/vectors";

/** A strictly convex function whose variables fall into blocks. `Point` is however the function holds its variables. */
export interface BlockFunction<Point> {
  /** The number of blocks. They count from 0. */
  readonly blocks: number;
  value(x: Point): number;
  /** The derivatives by the variables of one block. */
  gradient(x: Point, block: number): ArrayLike<number>;
  /**
   * The minimum over one block with the others held; `x` itself may be changed and returned.
   * An inexact minimiser may stop once the block's gradient is no longer than `accuracy`.
   */
  minimiseBlock(x: Point, block: number, accuracy: number): Point;
  /** What the tolerance is compared with. By default, the length of the whole gradient. */
  error?(x: Point): number;
}

export interface MinimiseOptions extends Control {
  /** The error at which to stop; 1E-10 by default. */
  readonly tolerance?: number;
  /** 10,000 by default. */
  readonly maxSteps?: number;
  /** The share of its length that a block's gradient may keep after a step on it; 0.001 by default. */
  readonly accuracy?: number;
}

export interface Minimum<Point> {
  readonly status: "converged" | "stopped";
  /** The last point reached, with its value and its error. */
  readonly x: Point;
  readonly value: number;
  readonly error: number;
  /** The start, whose block is null, then one entry for each step. */
  readonly log: readonly { readonly block: number | null; readonly value: number; readonly error: number }[];
}

/**
 * Greedy partial minimisation (Friedland 2019, §1): minimises again and again over the block whose gradient is longest.
 * With d blocks and a Hessian of condition κ, each exact step but the first leaves at most 1 − 1/((d−1)κ) of the gap
 * to the minimum.
 */
export async function minimise<Point>(
  f: BlockFunction<Point>,
  start: Point,
  options: MinimiseOptions = {},
): Promise<Minimum<Point>> {
  return descend(f, start, options, new Pace(options));
}

/** `minimise`, as part of longer work that has its own pace. */
export async function descend<Point>(
  f: BlockFunction<Point>,
  start: Point,
  { tolerance = 1e-10, maxSteps = 10_000, accuracy = 1e-3 }: MinimiseOptions,
  pace: Pace,
): Promise<Minimum<Point>> {
  checkSettings(f.blocks, tolerance, maxSteps, accuracy);
  const log: Minimum<Point>["log"][number][] = [];
  let x = start;
  let block: number | null = null;
  for (let step = 0; ; step++) {
    let lengths = f.error ? null : gradientLengths(f, x);
    const error = f.error?.(x) ?? length(lengths ?? []);
    const value = f.value(x);
    if (Number.isNaN(error) || Number.isNaN(value)) throw unreadable("functionNotANumber", { step });
    log.push({ block, value, error });
    if (error <= tolerance || step === maxSteps)
      return { status: error <= tolerance ? "converged" : "stopped", x, value, error, log };
    if (pace.due) await pace.rest({ step, error });
    lengths ??= gradientLengths(f, x);
    block = longest(lengths, block);
    x = f.minimiseBlock(x, block, accuracy * lengths[block]);
  }
}

function gradientLengths<Point>(f: BlockFunction<Point>, x: Point): Float64Array {
  const lengths = new Float64Array(f.blocks);
  for (let block = 0; block < f.blocks; block++) lengths[block] = length(f.gradient(x, block));
  return lengths;
}

/** The first of the longest. When every gradient is 0 and an error remains, the blocks take turns. */
function longest(lengths: Float64Array, previous: number | null): number {
  let best = 0;
  for (let block = 1; block < lengths.length; block++) if (lengths[block] > lengths[best]) best = block;
  return lengths[best] > 0 || previous === null ? best : (previous + 1) % lengths.length;
}

function checkSettings(blocks: number, tolerance: number, maxSteps: number, accuracy: number): void {
  const need = (name: string, value: number, min: number, whole = false): void => {
    if (value >= min && (!whole || Number.isInteger(value))) return;
    throw unreadable("badSetting", { name, value: String(value), rule: { number: { min, max: Infinity, whole } } });
  };
  need("blocks", blocks, 1, true);
  need("tolerance", tolerance, 0);
  need("maxSteps", maxSteps, 0, true);
  if (!(accuracy >= 0 && accuracy < 1)) throw unreadable("badAccuracy", { value: accuracy });
}
