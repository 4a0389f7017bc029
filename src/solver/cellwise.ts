import { added, gather, spread } from "../numerics/vectors";
import { capOf, floorOf } from "../problem/bounds";
import { isPlainEntropy, type Model, type Totals } from "../problem/model";
import { sum } from "../problem/sums";
import { type Bundle, bundlesOf, entrySlopes } from "./bundles";
import { distanceOf } from "./distances";
import type { Distance } from "./distances/types";
import type { KernelHessians } from "./fast/kernelHessians";
import { hessianOf } from "./hessianProduct";
import { grossOf, type Hessian, type LineSums, type ScaledTable } from "./table";

/** What is known of one bundle's entries since the cells last changed. */
interface Known {
  /** Of the positive terms and, if there can be any, of the sizes of the negative ones. */
  sums?: Float64Array[];
  slopes?: Float64Array;
  slopesWithoutBounds?: Float64Array;
}

/** The table that suits every model and every size of number: it works out each cell from its own level. */
export class CellwiseTable implements ScaledTable {
  private readonly distance: Distance;
  /** For each set of totals, its bundle and the line of each entry there. */
  private readonly homes: { bundle: Bundle; lines: Int32Array }[] = [];
  /** Changes are added to these, never the multipliers summed afresh, so a level near 0 keeps its digits. */
  private readonly levels: Float64Array;
  private readonly cells: Float64Array;
  /** How fast each cell rises with Aᵀx; 0 while a bound holds it. */
  private readonly cellSlopes: Float64Array;
  private scratch: Float64Array | undefined;
  /** The changes of the multipliers, on each entry, that the levels are yet to get. */
  private readonly pending = new Map<Bundle, Float64Array>();
  private readonly known = new Map<Bundle, Known>();
  private knownSums: LineSums[] = [];
  private knownConjugate: number | undefined;
  private isAnyHeld = false;

  /** Given `hessians`, products with the Hessian run on the kernels. */
  constructor(
    private readonly model: Model,
    private readonly hessians: KernelHessians | null,
  ) {
    this.distance = distanceOf(model);
    for (const bundle of bundlesOf(model))
      bundle.margins.forEach((margin, k) => (this.homes[margin] = { bundle, lines: bundle.lines[k] }));
    [this.levels, this.cells, this.cellSlopes] = [0, 0, 0].map(() => new Float64Array(model.values.length));
    this.levels.fill(this.distance.neutralLevel);
    this.computeCells();
  }

  sums(margin: number): LineSums {
    const known = this.knownOf(margin);
    if (this.knownSums[margin]) return this.knownSums[margin];
    known.sums ??= signedSums(this.homes[margin].bundle, this.cells, this.model.hasNegatives);
    const [positive, negative = null] = known.sums.map((sums) => this.byLine(margin, sums));
    return (this.knownSums[margin] = { net: negative ? added(positive, -1, negative) : positive, positive, negative });
  }

  slopes(margin: number): Float64Array {
    const known = this.knownOf(margin);
    return this.byLine(margin, (known.slopes ??= entrySlopes(this.homes[margin].bundle, this.cellSlopes)));
  }

  /** The slope that each line would have without bounds, over its gross sum. */
  rates(margin: number): Float64Array | null {
    const { target, coefficients } = this.model.margins[margin];
    if (isPlainEntropy(this.model) && !coefficients) return null;
    const [sums, rates] = [this.sums(margin), this.slopesWithoutBounds(margin)];
    for (let line = 0; line < rates.length; line++) {
      const rate = rates[line] / (grossOf(sums, line) || Math.abs(target[line]));
      rates[line] = rate > 0 && rate < Infinity ? rate : 1;
    }
    return rates;
  }

  conjugate(): number {
    this.update();
    if (this.knownConjugate !== undefined) return this.knownConjugate;
    const { model, distance, levels, cells, cellSlopes } = this;
    const { values, flexibility } = model;
    const terms = (this.scratch ??= new Float64Array(cells.length));
    for (let cell = 0; cell < cells.length; cell++) {
      if (values[cell] === 0) continue;
      const isHeld = cellSlopes[cell] === 0;
      const term = distance.conjugate(Math.abs(values[cell]), levels[cell], Math.abs(cells[cell]), isHeld);
      terms[cell] = flexibility ? term / flexibility[cell] : term;
    }
    return (this.knownConjugate = sum(terms));
  }

  hessian(eliminated: Totals | null): Hessian {
    this.update();
    if (this.hessians && eliminated) return this.hessians.ofSlopes(this.cellSlopes, eliminated);
    const { times, diagonal } = hessianOf(this.model, this.cellSlopes);
    return { times, diagonal, accuracy: 0, reducedDiagonal: () => diagonal, refine: () => undefined };
  }

  move(margin: number, change: Float64Array): boolean {
    const { bundle, lines } = this.homes[margin];
    this.pending.set(bundle, spread(change, lines, this.pending.get(bundle) ?? new Float64Array(bundle.size)));
    return true;
  }

  isInRange(): boolean {
    return true;
  }

  finish(): Float64Array {
    this.update();
    return this.cells;
  }

  private slopesWithoutBounds(margin: number): Float64Array {
    const known = this.knownOf(margin);
    if (!this.isAnyHeld) return this.slopes(margin);
    if (!known.slopesWithoutBounds) {
      const { distance, cells } = this;
      const { values, flexibility } = this.model;
      const slopes = (this.scratch ??= new Float64Array(cells.length));
      for (let cell = 0; cell < cells.length; cell++)
        slopes[cell] =
          distance.slope(Math.abs(values[cell]), Math.abs(cells[cell])) * (flexibility ? flexibility[cell] : 1);
      known.slopesWithoutBounds = entrySlopes(this.homes[margin].bundle, slopes);
    }
    return this.byLine(margin, known.slopesWithoutBounds);
  }

  private byLine(margin: number, byEntry: Float64Array): Float64Array {
    return gather(byEntry, this.homes[margin].lines, new Float64Array(this.model.margins[margin].target.length));
  }

  private knownOf(margin: number): Known {
    this.update();
    const { bundle } = this.homes[margin];
    const known = this.known.get(bundle) ?? {};
    this.known.set(bundle, known);
    return known;
  }

  private update(): void {
    if (this.pending.size === 0) return;
    for (const [bundle, change] of this.pending) addToLevels(this.levels, this.model, bundle, change);
    this.pending.clear();
    this.known.clear();
    [this.knownSums, this.knownConjugate] = [[], undefined];
    this.computeCells();
  }

  private computeCells(): void {
    const { model, distance, levels, cells, cellSlopes } = this;
    const { values, flexibility } = model;
    let isAnyHeld = false;
    for (let cell = 0; cell < cells.length; cell++) {
      const value = values[cell];
      if (value === 0) continue;
      const size = distance.size(Math.abs(value), levels[cell]);
      const unbounded = value < 0 ? -size : size;
      const floor = floorOf(model, cell);
      const cap = capOf(model, cell);
      const isHeld = unbounded < floor || unbounded > cap;
      cells[cell] = (!isHeld ? unbounded : unbounded < floor ? floor : cap) + 0;
      cellSlopes[cell] = isHeld ? 0 : distance.slope(Math.abs(value), size) * (flexibility ? flexibility[cell] : 1);
      isAnyHeld ||= isHeld;
    }
    this.isAnyHeld = isAnyHeld;
  }
}

function addToLevels(
  levels: Float64Array,
  model: Model,
  { entries, coefficients }: Bundle,
  change: Float64Array,
): void {
  const { values, flexibility, hasNegatives } = model;
  if (!coefficients && !flexibility && !hasNegatives) spread(change, entries, levels);
  else
    for (let cell = 0; cell < levels.length; cell++) {
      const amount =
        change[entries[cell]] * (coefficients ? coefficients[cell] : 1) * (flexibility ? flexibility[cell] : 1);
      levels[cell] += values[cell] < 0 ? -amount : amount;
    }
}

function signedSums(
  { size, entries, coefficients }: Bundle,
  cells: Float64Array,
  hasNegatives: boolean,
): Float64Array[] {
  if (!hasNegatives && !coefficients) return [gather(cells, entries, new Float64Array(size))];
  const [positive, negative] = [new Float64Array(size), new Float64Array(size)];
  for (let cell = 0; cell < cells.length; cell++) {
    const term = coefficients ? coefficients[cell] * cells[cell] : cells[cell];
    if (term < 0) negative[entries[cell]] -= term;
    else positive[entries[cell]] += term;
  }
  return [positive, negative];
}
