import { formatAddress } from "../../grid/address";
import { type Area, areaAt, contains, fromUniver, intersection, isOnSheet, sizeOf, span } from "../../grid/area";
import { spillsOf, surroundingArea, usedArea } from "../../grid/read";
import { extentOf, findRegion, findSheet, type Region, select, stayingOnSheet, univerRange } from "../../grid/sheets";
import { NO_STYLE, restyle } from "../../grid/styles";
import { write } from "../../grid/write";
import { invalid, missing } from "../errors";
import type { HostObject } from "../members";
import { shiftLines } from "./lines";
import { checkUnprotected } from "./protection";
import { RangeAreas } from "./range-areas";
import { RangeFormat } from "./range-format";
import { RangeGeometry } from "./range-geometry";

/** True or false if all agree, else null. */
const unanimous = (answers: boolean[]): boolean | null =>
  answers.includes(true) && answers.includes(false) ? null : answers.includes(true);

export class Range extends RangeGeometry<Range> {
  readonly kind = "Range";

  constructor(
    readonly Worksheet: HostObject & { readonly Id: string },
    protected readonly area: Area,
  ) {
    super();
    if (!isOnSheet(area)) invalid("The range is empty, or not on the sheet.");
  }

  get region(): Region {
    return { sheet: findSheet(this.Worksheet.Id) ?? missing("sheet for this range any more"), area: this.area };
  }

  get Address(): string {
    return formatAddress(this.region.sheet.getSheetName(), this.area);
  }

  get Format(): RangeFormat {
    return new RangeFormat(this.region);
  }

  get RowHidden(): boolean | null {
    const sheet = this.region.sheet.getSheet();
    return unanimous(span(this.area.top, this.area.bottom).map((row) => !sheet.getRowRawVisible(row)));
  }

  get ColumnHidden(): boolean | null {
    const sheet = this.region.sheet.getSheet();
    return unanimous(span(this.area.left, this.area.right).map((column) => !sheet.getColVisible(column)));
  }

  get HasSpill(): boolean | null {
    const parts = spillsOf(this.region.sheet).map((spill) => intersection(spill, this.area));
    const spilled = parts.reduce((count, part) => count + (part ? sizeOf(part) : 0), 0);
    return unanimous([spilled > 0, spilled === sizeOf(this.area)]);
  }

  GetSpillingToRangeOrNullObject(): Range | null {
    const spill = this.spill;
    return spill?.top === this.area.top && spill.left === this.area.left ? this.at(spill) : null;
  }

  GetSpillParentOrNullObject(): Range | null {
    const spill = this.spill;
    return spill ? this.at(areaAt(spill.top, spill.left)) : null;
  }

  GetMergedAreasOrNullObject(): RangeAreas | null {
    const merges = this.region.sheet.getSheet().getMergeData().map(fromUniver);
    const ranges = merges.filter((merge) => intersection(merge, this.area)).map((merge) => this.at(merge));
    return ranges.length > 0 ? new RangeAreas(ranges) : null;
  }

  GetUsedRangeOrNullObject(valuesOnly = false): Range | null {
    const used = usedArea(this.region, valuesOnly);
    return used && this.at(used);
  }

  GetSurroundingRegion(): Range {
    return this.at(surroundingArea(this.region));
  }

  Select(): void {
    select(this.region);
  }

  Clear(applyTo = "All"): void {
    const { sheet } = this.editable;
    const area = intersection(this.area, extentOf(sheet));
    if (area && applyTo !== "Formats") write({ sheet, area }, () => "");
    if (area && applyTo !== "Contents") restyle({ sheet, area }, () => NO_STYLE);
  }

  Merge(): void {
    stayingOnSheet(() => univerRange(this.editable).merge({ defaultMerge: true, isForceMerge: true }));
  }

  Unmerge(): void {
    stayingOnSheet(() => univerRange(this.editable).breakApart());
  }

  Insert(): Range {
    shiftLines(this.editable, "Inserted");
    return this.at(this.area);
  }

  Delete(): void {
    shiftLines(this.editable, "Deleted");
  }

  private get spill(): Area | undefined {
    if (sizeOf(this.area) > 1) invalid("Only a single cell has a spill.");
    return spillsOf(this.region.sheet).find((spill) => contains(spill, this.area.top, this.area.left));
  }

  private get editable(): Region {
    checkUnprotected(this.region.sheet);
    return this.region;
  }

  protected at(area: Area): Range {
    return new Range(this.Worksheet, area);
  }

  protected areaOf(other: Range | string): Area {
    const region = other instanceof Range ? other.region : findRegion(other, this.region.sheet);
    return region?.sheet.getSheetId() === this.Worksheet.Id ? region.area : invalid("The ranges must be on one sheet.");
  }
}
