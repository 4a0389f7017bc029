import { dot } from "../../numerics/vectors";
import type { Model } from "../../problem/model";
import { lineSums } from "../../problem/sums";
import type { Pace } from "../../support/pace";
import { byMargin, zeroWeights } from "../certificate";

const MOST_ITERATIONS = 400;

/** The equations A·W·Aᵀ·δ = gaps, where A is the matrix of sums and W a size for each cell. δ is 0 on free lines. */
export class Equations {
  constructor(
    private readonly model: Model,
    private readonly sizes: Float64Array,
  ) {}

  /** A·cells: every line's sum. */
  gather(cells: Float64Array): Float64Array {
    const { model } = this;
    const all = zeroWeights(model);
    byMargin(all, model).forEach((own, margin) => own.set(lineSums(cells, model.margins[margin])));
    return all;
  }

  /** W·Aᵀ·weights. */
  spread(weights: Float64Array): Float64Array {
    const { model, sizes } = this;
    const cells = new Float64Array(sizes.length);
    byMargin(weights, model).forEach((own, margin) => {
      const lines = model.margins[margin].lines();
      for (let cell = 0; cell < cells.length; cell++) cells[cell] += own[lines[cell]] * sizes[cell];
    });
    return cells;
  }

  /** By conjugate gradients, preconditioned by the diagonal, until each gap is within `accuracy` of its line's size. */
  async solve(given: Float64Array, accuracy: number, pace: Pace): Promise<Float64Array> {
    const target = allTargets(this.model);
    const diagonal = this.gather(this.sizes).map((own, l) => (Number.isNaN(target[l]) || own === 0 ? Infinity : own));
    const gaps = given.slice();
    const delta = new Float64Array(gaps.length);
    let direction = new Float64Array(gaps.length);
    let previous = Infinity;
    for (let i = 0; i < Math.min(MOST_ITERATIONS, 2 * gaps.length); i++) {
      const relative = gaps.map((gap, l) => gap / diagonal[l]);
      if (relative.every((own) => Math.abs(own) <= accuracy)) break;
      const progress = dot(gaps, relative);
      direction = direction.map((own, l) => relative[l] + (progress / previous) * own);
      const image = this.gather(this.spread(direction));
      const length = progress / dot(direction, image);
      if (!(length > 0 && length < 1e12)) break;
      for (let l = 0; l < gaps.length; l++) {
        delta[l] += length * direction[l];
        gaps[l] -= length * image[l];
      }
      previous = progress;
      if (pace.due) await pace.rest();
    }
    return delta;
  }
}

export const allTargets = ({ margins }: Model): Float64Array =>
  Float64Array.from(margins.flatMap(({ target }) => [...target]));
