import { added, largestSize } from "../../numerics/vectors";
import { capOf, floorOf } from "../../problem/bounds";
import { spreadAll } from "../../problem/constraints";
import { largestCoefficient, type Model, modelWith, type Totals, totalsWith } from "../../problem/model";
import { byMargin, perTotal, zeroPerTotal } from "../../problem/numbering";
import { grossSums, sum } from "../../problem/sums";
import type { Pace } from "../../support/pace";
import { boundToward, sizesOf } from "../certificate";
import { type Scales, scalesOf } from "../scales";
import { solveOnWorkingSet } from "./workingSet";

const MOST_STAGES = 40;
const MOST_STEPS = 200;
const FIRST_STRENGTH = 30;
const MOST_GROWTH = 100;
/** Beyond this, rounding error in the multipliers would swamp the cells' exponents. */
const MOST_STRENGTH = 1e11;
/** A cell is never moved further than e to this power in one stage, so that it stays within floating point's range. */
const MOST_EXPONENT = 300;

export interface Stage {
  /** An allowed table. If `converged`, it meets the exact totals. */
  readonly table: Float64Array;
  readonly converged: boolean;
  /** The stage's multipliers y, with which the table is the last one times exp(Aᵀy). */
  readonly multipliers: Float64Array;
  /** y ÷ strength. For a soft total b with sum s, that is penalty · ln(b/s). They tend to a certificate. */
  readonly prices: Float64Array;
  /** How far from the limit: the run's error, or the most of min(index sum, relative room to follow it) over cells. */
  readonly residual: number;
}

/**
 * Tables whose sums come ever nearer to the best that the soft totals allow, by the proximal point method: each stage
 * minimises strength · Σ penalty · (s ln(s/b) − s + b), plus the relative entropy from the last stage's table, and the
 * strength grows. The limit depends on the pattern of the model's cells and not on their sizes, none of which may be 0.
 */
export async function* penaltyPath(given: Model, pace: Pace): AsyncGenerator<Stage> {
  // A set pulls on its cells in proportion to its penalty and its coefficients. The weakest pull is made 1.
  const pulls = given.margins.flatMap((totals) => (totals.penalty ? totals.penalty * largestCoefficient(totals) : []));
  const [weakest, strongest] = [Math.min(...pulls), Math.max(...pulls) / Math.min(...pulls)];
  const margins = given.margins.map((totals) =>
    totalsWith(totals, { penalty: totals.penalty && totals.penalty / weakest }),
  );
  const model = modelWith(given, { margins });
  const scales = scalesOf(model);
  let table = startOf(model, scales);
  let guess = zeroPerTotal(model);
  let strength = FIRST_STRENGTH / strongest;
  let [residual, lastPrice, isFalling] = [1, 10 / strength, false];
  // The longer a sum, the greater its rounding error.
  const finest = Math.min(1e-13 + 1e-17 * table.length, 5e-12);
  for (let count = 0; count < MOST_STAGES && residual > 2 * finest; count++) {
    // A relative gap g leaves an error of g · strength · pull in an exponent. The next guess multiplies that, unless
    // the prices are falling: there is then no guess.
    const tolerance = Math.max((isFalling ? 1 : 0.01) * Math.min(1 / (strength * strongest), residual), finest);
    const { values, mayMove } = movedCells(model, table, guess, scales);
    const stage = modelWith(model, { values, margins: movedTotals(model, guess, strength) });
    const settings = { tolerance, maxSteps: MOST_STEPS, method: "auto", start: [] } as const;
    const run = await solveOnWorkingSet(stage, mayMove, settings, pace);
    const multipliers = added(
      guess,
      1,
      perTotal(model, (_, set) => run.multipliers[set]),
    );
    if (!multipliers.every(Number.isFinite)) return;
    table = run.table;
    const prices = multipliers.map((multiplier) => multiplier / strength);
    residual = Math.max(run.error, residualOf(model, table, prices, scales));
    yield { table, converged: run.converged, multipliers, prices, residual };

    // Where totals conflict, the multipliers grow with the strength. Where they do not, the prices fall instead.
    isFalling = largestSize(prices) < lastPrice / 2;
    lastPrice = largestSize(prices);
    const growth = Math.min(isFalling ? 30 : safeGrowth(model, table, multipliers, scales), MOST_STRENGTH / strength);
    guess = multipliers.map((multiplier) => (isFalling ? 0 : growth * multiplier));
    strength *= growth;
  }
}

/** The cells, on the scale of the totals, and none of them far from an even share. */
function startOf(model: Model, { full, even }: Scales): Float64Array {
  const gross = sum(
    perTotal(model, (totals) => grossSums(model.values, totals).map((own, l) => own + 0 * totals.target[l])),
  );
  const ratio = sum(sizesOf(model)) / gross;
  return model.values.map((value, cell) => {
    const size = Math.min(Math.max(Math.abs(value) * ratio || 0, even[cell] / 100), full[cell]);
    return Math.min(Math.max(Math.sign(value) * size, floorOf(model, cell)), capOf(model, cell));
  });
}

/** One stage's totals. The guessed multipliers are absorbed into them and the cells, so that its run starts from 0. */
function movedTotals(model: Model, guess: Float64Array, strength: number): Totals[] {
  const guesses = byMargin(guess, model);
  return model.margins.map((totals, set): Totals => {
    if (!totals.penalty) return totals;
    const penalty = strength * totals.penalty;
    const factors = totals.target.map((total, line) => Math.exp((-Math.sign(total) * guesses[set][line]) / penalty));
    const moved = (numbers: Float64Array): Float64Array => numbers.map((number, line) => number * factors[line]);
    return totalsWith(totals, { penalty, target: moved(totals.target), magnitude: moved(totals.magnitude) });
  });
}

/**
 * table · exp(±Aᵀy), before any bound. A cell that has all but vanished is kept large enough to come back. One that is
 * at a bound, and pressed against it as hard as can be, will not move in this stage.
 */
function movedCells(
  model: Model,
  table: Float64Array,
  y: Float64Array,
  { full }: Scales,
): { values: Float64Array; mayMove: Float64Array } {
  const indices = spreadAll(model, y, new Float64Array(table.length));
  const [values, mayMove] = [0, 0].map(() => new Float64Array(table.length));
  for (let cell = 0; cell < table.length; cell++) {
    const [sign, index] = [Math.sign(model.values[cell]), indices[cell]];
    const exponent = Math.min(Math.max(sign * index, -MOST_EXPONENT), MOST_EXPONENT);
    const size = Math.max(Math.abs(table[cell]), 1e-30 * full[cell]) * Math.exp(exponent);
    values[cell] = sign * Math.min(Math.max(size, 1e-300), 1e300);
    mayMove[cell] = Number(
      Math.abs(index) < MOST_EXPONENT || !isAt(boundToward(model, cell, index), table[cell], full[cell]),
    );
  }
  return { values, mayMove };
}

/** A cell never reaches a bound of 0, but it comes near. */
const isAt = (bound: number, value: number, full: number): boolean =>
  value === bound || (bound === 0 && Math.abs(value) < 1e-9 * full);

/**
 * By how much the strength can grow. The multipliers grow alike, and with them any error in the index sum of a cell
 * that is still inside its bounds. That must not take the cell out of the next stage's reach, or far above its totals.
 */
function safeGrowth(model: Model, table: Float64Array, multipliers: Float64Array, { full }: Scales): number {
  const indices = spreadAll(model, multipliers, new Float64Array(table.length));
  let growth = MOST_GROWTH;
  for (let cell = 0; cell < table.length; cell++) {
    const [size, index] = [Math.abs(table[cell]), indices[cell]];
    const bound = boundToward(model, cell, index);
    if (index === 0 || isAt(bound, table[cell], full[cell])) continue;
    growth = Math.min(growth, MOST_EXPONENT / 2 / Math.abs(index));
    if (Math.abs(bound) > full[cell])
      growth = Math.min(growth, Math.max((2 + Math.log(full[cell] / size)) / Math.abs(index), 3));
  }
  return growth;
}

function residualOf(model: Model, table: Float64Array, prices: Float64Array, { full }: Scales): number {
  const indices = spreadAll(model, prices, new Float64Array(table.length));
  let largest = 0;
  for (let cell = 0; cell < table.length; cell++) {
    const room = Math.abs(boundToward(model, cell, indices[cell]) - table[cell]) / full[cell];
    largest = Math.max(largest, Math.min(Math.abs(indices[cell]), room));
  }
  return largest;
}
