import type { Model, Totals } from "../problem/model";

type Sets = Pick<Model, "margins">;

/**
 * Remembers what `make` works out from the lines of a model's sets. Models made
 * from one another with other values, bounds or targets share their lines, and so share the result.
 */
export function perStructure<M extends Sets, Result>(make: (model: M) => Result): (model: M) => Result {
  // Kept on the first set's `lines`: a WeakMap would hold every model's until the next full garbage collection.
  const key = Symbol();
  type Lines = Totals["lines"] & { [key]?: { lines: readonly Lines[]; result: Result } };
  return (model) => {
    const lines = model.margins.map((totals): Lines => totals.lines);
    if (lines.length === 0) return make(model);
    const last = lines[0][key];
    if (last?.lines.length === lines.length && last.lines.every((own, set) => own === lines[set])) return last.result;
    const result = make(model);
    lines[0][key] = { lines, result };
    return result;
  };
}
