import { UnionFind } from "../numerics/unionFind";
import type { Model } from "../problem/model";
import { activeLines, supportOf } from "../solver/friedland/support";

/** The number of independent sub-tables: groups of totals that share no non-zero cell. A free line links nothing. */
export function countParts(model: Model): number {
  const support = supportOf(model, model.values);
  const { starts, lines, cells, active } = support;
  const linked = new UnionFind(active.length);
  let parts = activeLines(support);
  for (let cell = 0; cell < cells.length && parts > 1; cell++) {
    if (cells[cell] === 0) continue;
    let first = -1;
    for (let margin = 0; margin < lines.length; margin++) {
      const line = starts[margin] + lines[margin][cell];
      if (!active[line] || model.margins[margin].coefficients?.[cell] === 0) continue;
      if (first < 0) first = line;
      else if (linked.union(first, line)) parts--;
    }
  }
  return parts;
}
