import { missing } from "../errors";
import type { HostObject } from "../members";

export abstract class Collection<Item extends HostObject> implements HostObject {
  abstract readonly kind: string;

  abstract items(): Item[];

  abstract GetItemOrNullObject(key: string): Item | null;

  GetItem(key: string): Item {
    return this.GetItemOrNullObject(key) ?? missing(`${key} in this ${this.kind}`);
  }

  GetCount(): number {
    return this.items().length;
  }
}
