import type { Model, Totals } from "../problem/model";

type Sets = Pick<Model, "margins">;

/**
 * Remembers what `make` works out from the lines of a model's sets. Models made
 * from one another with other values, bounds or targets share their lines, and so share the result.
 */
export function perStructure<M extends Sets, Result>(make: (model: M) => Result): (model: M) => Result {
  const known = new WeakMap<Totals["lines"], { lines: Totals["lines"][]; result: Result }>();
  return (model) => {
    const lines = model.margins.map((totals) => totals.lines);
    if (lines.length === 0) return make(model);
    const last = known.get(lines[0]);
    if (last?.lines.length === lines.length && last.lines.every((own, set) => own === lines[set])) return last.result;
    const result = make(model);
    known.set(lines[0], { lines, result });
    return result;
  };
}
