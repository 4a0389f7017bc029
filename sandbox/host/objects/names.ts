import { parseAddress } from "../../grid/address";
import { onShift } from "../../grid/changes";
import { invalid, refuse } from "../errors";
import { Collection } from "./collection";
import { absoluteAddress, parseTarget, rangeTarget, type Target } from "./name-targets";
import type { Range } from "./range";
import { rangeOf } from "./worksheet";

/** By name in lower case. */
const defined = new Map<string, NamedItem>();

class NamedItem {
  readonly kind = "NamedItem";
  readonly Scope = "Workbook";
  Visible = true;

  constructor(
    readonly Name: string,
    readonly target: Target,
    public Comment: string,
  ) {}

  get _Id(): string {
    return this.Name;
  }

  get Type(): string {
    return this.target.region() ? "Range" : "Error";
  }

  get Value(): string {
    return absoluteAddress(this.target.region());
  }

  get Formula(): string {
    return `=${this.target.formula()}`;
  }

  GetRangeOrNullObject(): Range | null {
    const region = this.target.region();
    return region && rangeOf(region);
  }

  GetRange(): Range {
    return this.GetRangeOrNullObject() ?? refuse("InvalidOperation", `${this.Name} does not refer to a range.`);
  }

  Delete(): void {
    defined.delete(this.Name.toLowerCase());
  }
}

onShift((shift) => defined.forEach(({ target }) => target.shift?.(shift)));

export class Names extends Collection<NamedItem> {
  readonly kind = "NamedItemCollection";

  items(): NamedItem[] {
    return [...defined.values()];
  }

  GetItemOrNullObject(name: string): NamedItem | null {
    return defined.get(name.toLowerCase()) ?? null;
  }

  Add(name: string, reference: Range | string, comment = ""): NamedItem {
    if (!/^[\p{L}_\\][\p{L}\d_.\\]{0,254}$/u.test(name) || parseAddress(name) || /^[RC]$/i.test(name))
      invalid(`${name} cannot be a name.`);
    if (this.GetItemOrNullObject(name)) refuse("ItemAlreadyExists", `The name ${name} is taken.`);
    const target = typeof reference === "string" ? parseTarget(reference) : rangeTarget(reference.region);
    const item = new NamedItem(name, target ?? invalid("In the sandbox a name must refer to one range."), comment);
    defined.set(name.toLowerCase(), item);
    return item;
  }
}
