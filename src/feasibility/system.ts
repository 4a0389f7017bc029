import { capOf, floorOf } from "../problem/bounds";
import { combinations } from "../problem/lines";
import type { Model } from "../problem/model";
import { offsetsOf } from "./certificate";

/** The totals as equations in bounded unknowns. An unknown is the sum of some cells of one sign that share their lines. */
export interface System {
  /** One for each total of the model; NaN for a free line and for a margin left out. */
  readonly target: Float64Array;
  /** What the gap in each equation is measured against. */
  readonly size: Float64Array;
  /** For each margin taken, the equation that each unknown is in. */
  readonly equations: readonly Int32Array[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** For each cell; -1 for a zero. */
  readonly unknownOf: Int32Array;
}

/** The end of a range that is nearest to zero. */
export const nearEnd = (lower: number, upper: number): number => (lower >= 0 ? lower : upper);

export function systemOf(model: Model, margins: readonly number[] = model.margins.map((_, margin) => margin)): System {
  const offsets = offsetsOf(model);
  const target = new Float64Array(offsets[model.margins.length]).fill(NaN);
  const size = new Float64Array(target.length);
  for (const margin of margins) {
    const totals = model.margins[margin];
    target.set(totals.target, offsets[margin]);
    size.set(
      totals.magnitude.map((magnitude, line) => magnitude || Math.abs(totals.target[line]) || 0),
      offsets[margin],
    );
  }
  const { unknownOf, count } = unknownsOf(model, margins);
  const lower = new Float64Array(count);
  const upper = new Float64Array(count);
  for (let cell = 0; cell < unknownOf.length; cell++) {
    if (unknownOf[cell] < 0) continue;
    lower[unknownOf[cell]] += floorOf(model, cell);
    upper[unknownOf[cell]] += capOf(model, cell);
  }
  const equations = margins.map((margin) => {
    const lines = model.margins[margin].lines();
    const own = new Int32Array(count);
    for (let cell = 0; cell < lines.length; cell++)
      if (unknownOf[cell] >= 0) own[unknownOf[cell]] = offsets[margin] + lines[cell];
    return own;
  });
  return { target, size, equations, lower, upper, unknownOf };
}

function unknownsOf(model: Model, margins: readonly number[]): { unknownOf: Int32Array; count: number } {
  const { values } = model;
  const axes = new Set(margins.flatMap((margin) => model.margins[margin].axes));
  const allDistinct = !model.coordinates && axes.size === model.shape.length;
  const columns = margins.map((margin) => model.margins[margin].lines());
  if (model.hasNegatives) columns.push(Int32Array.from(values, (value) => Number(value < 0)));
  const alike = allDistinct ? null : combinations(columns, values.length);
  const numbered = new Int32Array(alike?.count ?? 0);
  const unknownOf = new Int32Array(values.length);
  let count = 0;
  for (let cell = 0; cell < values.length; cell++) {
    unknownOf[cell] = values[cell] === 0 ? -1 : alike ? (numbered[alike.ids[cell]] ||= ++count) - 1 : count++;
  }
  return { unknownOf, count };
}

/** Shares each unknown's amount among its cells, so that a cell is at its near end only if the unknown is. */
export function tableOf(amounts: Float64Array, system: System, model: Model): Float64Array {
  const { unknownOf } = system;
  const beyond = amounts.map((amount, k) => Math.abs(amount - nearEnd(system.lower[k], system.upper[k])));
  const reach = (cell: number): number => {
    const whole = beyond[unknownOf[cell]];
    return whole === 0 ? 0 : Math.min((capOf(model, cell) - floorOf(model, cell)) / whole, 1);
  };
  const reaches = new Float64Array(amounts.length);
  for (let cell = 0; cell < unknownOf.length; cell++) if (unknownOf[cell] >= 0) reaches[unknownOf[cell]] += reach(cell);
  return model.values.map((value, cell) => {
    if (value === 0) return 0;
    const own = reach(cell);
    const share = own && Math.max((own / reaches[unknownOf[cell]]) * beyond[unknownOf[cell]], Number.MIN_VALUE);
    const [floor, cap] = [floorOf(model, cell), capOf(model, cell)];
    return (value > 0 ? Math.min(floor + share, cap) : Math.max(cap - share, floor)) + 0;
  });
}
