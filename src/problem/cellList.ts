// Models made from another's cells, as lists with one variable for each set of totals.
import { picked } from "../numerics/vectors";
import { capOf, floorOf } from "./bounds";
import { type Model, modelWith, type TotalIndex, type Totals, totalsWith } from "./model";

const asList = (model: Model): Model =>
  modelWith(model, {
    shape: model.margins.map(({ target }) => target.length),
    coordinates: model.margins.map((totals) => totals.lines()),
    margins: model.margins.map((totals, axis) =>
      totalsWith(totals, { axes: [axis], coordinates: null, isGrouped: false }),
    ),
  });

/** Some of a model's cells, with the same totals. */
export function withOnlyCells(model: Model, cells: Int32Array): Model {
  const { bounds, flexibility } = model;
  const values = picked(model.values, cells);
  const margins = model.margins.map((totals): Totals => {
    const lines = picked(totals.lines(), cells);
    return totalsWith(totals, {
      lines: () => lines,
      coefficients: totals.coefficients && picked(totals.coefficients, cells),
    });
  });
  return asList(
    modelWith(model, {
      values,
      margins,
      bounds: bounds && { lower: picked(bounds.lower, cells), upper: picked(bounds.upper, cells) },
      flexibility: flexibility && picked(flexibility, cells),
      mayHaveZeros: values.includes(0),
    }),
  );
}

/** A cell that adds to one total alone. Unless it is fixed, only its sign bounds it. */
export interface ExtraCell extends TotalIndex {
  readonly value: number;
  readonly isFixed: boolean;
}

/** Appends cells to a model without flexibility. Each set gains a last, free line, for those of the other sets. */
export function withExtraCells(model: Model, extras: readonly ExtraCell[]): Model {
  if (extras.length === 0) return model;
  const size = model.values.length;
  const longer = (own: ArrayLike<number>, more: (extra: ExtraCell) => number): Float64Array => {
    const all = new Float64Array(size + extras.length);
    all.set(own);
    all.set(extras.map(more), size);
    return all;
  };
  const margins = model.margins.map((totals, margin): Totals => {
    const free = totals.target.length;
    const lines = new Int32Array(longer(totals.lines(), (extra) => (extra.margin === margin ? extra.line : free)));
    const [target, magnitude] = [totals.target, totals.magnitude].map((own) => Float64Array.from([...own, NaN]));
    const coefficients = totals.coefficients && longer(totals.coefficients, () => 1);
    return totalsWith(totals, { target, magnitude, lines: () => lines, coefficients });
  });
  const bound = (of: typeof floorOf, side: number): Float64Array =>
    longer(
      model.values.map((_, cell) => of(model, cell)),
      ({ value, isFixed }) => (isFixed ? value : side * value > 0 ? side * Infinity : 0),
    );
  const isBounded = model.bounds || extras.some(({ isFixed }) => isFixed);
  return asList(
    modelWith(model, {
      values: longer(model.values, ({ value }) => value),
      margins,
      bounds: isBounded ? { lower: bound(floorOf, -1), upper: bound(capOf, 1) } : null,
      hasNegatives: model.hasNegatives || extras.some(({ value }) => value < 0),
    }),
  );
}
