import { Keepable } from "./references";

export class RangeAreas extends Keepable {
  readonly kind = "RangeAreas";

  constructor(private readonly ranges: { readonly Address: string }[]) {
    super();
  }

  get Address(): string {
    return this.ranges.map((range) => range.Address).join(",");
  }

  get AreaCount(): number {
    return this.ranges.length;
  }
}
