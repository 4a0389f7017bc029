import { addScaled, dot } from "../../minimise/vectors";

/** Solves Mx = b for a positive definite M, one product with M at a time. `diagonal` is near M's, and 0 where M is empty. */
export class ConjugateGradients {
  readonly x: Float64Array;
  private readonly residual: Float64Array;
  private readonly direction: Float64Array;
  private readonly goal: number;
  private size = Infinity;
  private stepsLeft: number;

  constructor(
    private readonly times: (x: Float64Array) => Float64Array,
    private readonly diagonal: Float64Array,
    b: Float64Array,
    tolerance: number,
  ) {
    this.x = new Float64Array(b.length);
    this.residual = b.slice();
    this.direction = new Float64Array(b.length);
    this.stepsLeft = 10 * b.length + 20;
    this.turn();
    this.goal = tolerance ** 2 * this.size;
  }

  /** Takes a step, unless none is needed or possible. */
  step(): boolean {
    if (!(this.size > this.goal) || this.stepsLeft-- === 0) return false;
    const product = this.times(this.direction);
    const distance = this.size / dot(this.direction, product);
    if (!(distance > 0 && distance < Infinity)) return false;
    addScaled(this.x, distance, this.direction);
    addScaled(this.residual, -distance, product);
    this.turn();
    return true;
  }

  private turn(): void {
    const { residual, diagonal, direction } = this;
    const scaled = (i: number): number => (diagonal[i] > 0 ? residual[i] / diagonal[i] : 0);
    let size = 0;
    for (let i = 0; i < residual.length; i++) size += residual[i] * scaled(i);
    for (let i = 0; i < residual.length; i++) direction[i] = scaled(i) + (size / this.size) * direction[i];
    this.size = size;
  }
}
