import { added } from "../numerics/vectors";
import { capOf, floorOf } from "../problem/bounds";
import { isPlainEntropy, type Model, type Totals } from "../problem/model";
import { lineSums, sum } from "../problem/sums";
import { distanceOf } from "./distances";
import type { Distance } from "./distances/types";
import type { Curvature } from "./fast/curvature";
import { hessianOf, lineSlopes } from "./hessianProduct";
import { grossOf, type Hessian, type LineSums, type ScaledTable } from "./table";

/** The table that suits every model and every size of number: it works out each cell from its own level. */
export class CellwiseTable implements ScaledTable {
  private readonly distance: Distance;
  private readonly levels: Float64Array;
  private readonly cells: Float64Array;
  /** How fast each cell rises with Aᵀx; 0 while a bound holds it. */
  private readonly cellSlopes: Float64Array;
  private isCurrent = false;
  private knownSums: LineSums[] = [];

  /** With a `curvature`, products with the Hessian run on the kernels. */
  constructor(
    private readonly model: Model,
    private readonly curvature: Curvature | null,
  ) {
    this.distance = distanceOf(model);
    [this.levels, this.cells, this.cellSlopes] = [0, 0, 0].map(() => new Float64Array(model.values.length));
    this.levels.fill(this.distance.restLevel);
  }

  sums(margin: number): LineSums {
    this.update();
    return (this.knownSums[margin] ??= signedSums(this.cells, this.model.margins[margin], this.model.hasNegatives));
  }

  slopes(margin: number): Float64Array {
    this.update();
    return lineSlopes(this.model.margins[margin], this.cellSlopes);
  }

  /** The slope that each line would have without bounds, over its gross sum. */
  rates(margin: number): Float64Array | null {
    const { model, distance, cells } = this;
    const { values, flexibility } = model;
    const totals = model.margins[margin];
    if (isPlainEntropy(model) && !totals.coefficients) return null;
    const [sums, lines, rates] = [this.sums(margin), totals.lines(), new Float64Array(totals.target.length)];
    for (let cell = 0; cell < cells.length; cell++) {
      const weight = (flexibility ? flexibility[cell] : 1) * (totals.coefficients ? totals.coefficients[cell] ** 2 : 1);
      rates[lines[cell]] += weight * distance.slope(Math.abs(values[cell]), Math.abs(cells[cell]));
    }
    for (let line = 0; line < rates.length; line++) {
      const rate = rates[line] / (grossOf(sums, line) || Math.abs(totals.target[line]));
      rates[line] = rate > 0 && rate < Infinity ? rate : 1;
    }
    return rates;
  }

  conjugate(): number {
    this.update();
    const { model, distance, levels, cells } = this;
    const { values, flexibility } = model;
    if (isPlainEntropy(model) && !model.bounds && !model.hasNegatives) return sum(cells);
    const terms = new Float64Array(cells.length);
    for (let cell = 0; cell < cells.length; cell++) {
      if (values[cell] === 0) continue;
      const term = distance.conjugate(Math.abs(values[cell]), levels[cell], Math.abs(cells[cell]));
      terms[cell] = flexibility ? term / flexibility[cell] : term;
    }
    return sum(terms);
  }

  hessian(eliminated: Totals | null): Hessian {
    this.update();
    if (this.curvature && eliminated) return this.curvature.ofSlopes(this.cellSlopes, eliminated);
    const { times, diagonal } = hessianOf(this.model, this.cellSlopes);
    return { times, diagonal, accuracy: 0, reducedDiagonal: () => diagonal, refine: () => undefined };
  }

  move(margin: number, change: Float64Array): boolean {
    const { levels } = this;
    const { values, flexibility, margins } = this.model;
    const [lines, { coefficients }] = [margins[margin].lines(), margins[margin]];
    for (let cell = 0; cell < levels.length; cell++) {
      const pull =
        change[lines[cell]] * (coefficients ? coefficients[cell] : 1) * (flexibility ? flexibility[cell] : 1);
      levels[cell] += values[cell] < 0 ? -pull : pull;
    }
    this.isCurrent = false;
    return true;
  }

  isInRange(): boolean {
    return true;
  }

  finish(): Float64Array {
    this.update();
    return this.cells;
  }

  private update(): void {
    if (this.isCurrent) return;
    const { model, distance, levels, cells, cellSlopes } = this;
    const { values, flexibility } = model;
    for (let cell = 0; cell < cells.length; cell++) {
      const value = values[cell];
      if (value === 0) continue;
      const size = distance.size(Math.abs(value), levels[cell]);
      const unbounded = value < 0 ? -size : size;
      const floor = floorOf(model, cell);
      const cap = capOf(model, cell);
      cells[cell] = (unbounded < floor ? floor : unbounded > cap ? cap : unbounded) + 0;
      const slope = cells[cell] === unbounded ? distance.slope(Math.abs(value), size) : 0;
      cellSlopes[cell] = flexibility ? slope * flexibility[cell] : slope;
    }
    this.knownSums = [];
    this.isCurrent = true;
  }
}

function signedSums(cells: Float64Array, totals: Totals, hasNegatives: boolean): LineSums {
  const { coefficients } = totals;
  if (!hasNegatives && !coefficients) {
    const net = lineSums(cells, totals);
    return { net, positive: net, negative: null };
  }
  const lines = totals.lines();
  const [positive, negative] = [0, 0].map(() => new Float64Array(totals.target.length));
  for (let cell = 0; cell < cells.length; cell++) {
    const term = coefficients ? coefficients[cell] * cells[cell] : cells[cell];
    if (term < 0) negative[lines[cell]] -= term;
    else positive[lines[cell]] += term;
  }
  return { net: added(positive, -1, negative), positive, negative };
}
