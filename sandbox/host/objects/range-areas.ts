import type { Range } from "./range";
import { Keepable } from "./references";

export class RangeAreas extends Keepable {
  readonly kind = "RangeAreas";

  constructor(private readonly ranges: Range[]) {
    super();
  }

  get Address(): string {
    return this.ranges.map((range) => range.Address).join(",");
  }

  get AreaCount(): number {
    return this.ranges.length;
  }
}
