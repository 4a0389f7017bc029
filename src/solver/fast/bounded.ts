import type { Matrix } from "../../kernels/matrix";
import { Product, type Part } from "./product";

/** diag(u)·K·diag(v) with each cell held within its bounds. Any change of a factor calls for a new pass. */
export class BoundedProduct implements Part {
  private known: { sums: Float64Array[]; free: Product } | null = null;

  constructor(
    private readonly matrix: Matrix,
    readonly factors: Float64Array[],
  ) {}

  sums(side: number): Float64Array {
    return this.clamped().sums[side];
  }

  free(): Product {
    return this.clamped().free;
  }

  factorsChanged(): void {
    this.known = null;
  }

  private clamped(): NonNullable<BoundedProduct["known"]> {
    const { matrix, factors } = this;
    return (this.known ??= {
      sums: matrix.clamp(factors[0], factors[1]).map((sums) => sums.slice()),
      free: new Product(matrix, factors),
    });
  }
}
