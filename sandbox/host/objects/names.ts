import { formatAddress, parseAddress } from "../../grid/address";
import type { Area } from "../../grid/area";
import { onShift, shifted } from "../../grid/changes";
import { findRegion, findSheet, type Region } from "../../grid/sheets";
import { invalid, refuse } from "../errors";
import { Collection } from "./collection";
import { Range } from "./range";

/** By name in lower case. */
const defined = new Map<string, NamedItem>();

class NamedItem {
  readonly kind = "NamedItem";
  readonly Scope = "Workbook";
  Visible = true;
  readonly sheetId: string;
  /** Null once its cells have been deleted. */
  area: Area | null;

  constructor(
    readonly Name: string,
    region: Region,
    public Comment: string,
  ) {
    this.sheetId = region.sheet.getSheetId();
    this.area = region.area;
  }

  private get region(): Region | null {
    const sheet = findSheet(this.sheetId);
    return sheet && this.area && { sheet, area: this.area };
  }

  get _Id(): string {
    return this.Name;
  }

  get Type(): string {
    return this.region ? "Range" : "Error";
  }

  get Value(): string {
    return this.region ? formatAddress(this.region.sheet.getSheetName(), this.region.area, "$") : "#REF!";
  }

  get Formula(): string {
    return `=${this.Value}`;
  }

  GetRangeOrNullObject(): Range | null {
    return this.region && new Range(this.region);
  }

  GetRange(): Range {
    return this.GetRangeOrNullObject() ?? refuse("InvalidOperation", `${this.Name} does not refer to a range.`);
  }

  Delete(): void {
    defined.delete(this.Name.toLowerCase());
  }
}

onShift((shift) => {
  for (const name of defined.values()) if (name.sheetId === shift.sheetId) name.area &&= shifted(name.area, shift);
});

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
    const region = reference instanceof Range ? reference.region : findRegion(reference.replace(/^=/, ""));
    const item = new NamedItem(name, region ?? invalid("In the sandbox a name must refer to one range."), comment);
    defined.set(name.toLowerCase(), item);
    return item;
  }
}
