import { areaAt, WHOLE_SHEET } from "../../grid/area";
import { addSheet, findRegion, findSheet, type Region } from "../../grid/sheets";
import { book, type Sheet } from "../../grid/univer";
import { invalid, missing, refuse } from "../errors";
import { eventRegistrations } from "../events";
import { Collection } from "./collection";
import { AutoFilter } from "./filter";
import { checkStructureUnprotected, Protection } from "./protection";
import { Range } from "./range";
import { Tables } from "./tables";

function checkName(name: string, ownId?: string): void {
  checkStructureUnprotected();
  if (!/^[^\\/?*[\]:]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) invalid(`${name} cannot be a sheet's name.`);
  const holder = findSheet(name);
  if (holder && holder.getSheetId() !== ownId) refuse("ItemAlreadyExists", `A sheet is already called ${name}.`);
}

class Worksheet {
  readonly kind = "Worksheet";

  constructor(readonly Id: string) {}

  private get sheet(): Sheet {
    return findSheet(this.Id) ?? missing("such sheet any more");
  }

  get Name(): string {
    return this.sheet.getSheetName();
  }

  set Name(name: string) {
    checkName(name, this.Id);
    this.sheet.setName(name);
  }

  get Position(): number {
    return this.sheet.getIndex();
  }

  get Visibility(): string {
    return this.sheet.isSheetHidden() ? "Hidden" : "Visible";
  }

  set Visibility(visibility: string) {
    checkStructureUnprotected();
    if (visibility === "Visible") this.sheet.showSheet();
    else this.unlessLastVisible().hideSheet();
  }

  get Protection(): Protection {
    return new Protection(this.Id);
  }

  get AutoFilter(): AutoFilter {
    return new AutoFilter(this.sheet);
  }

  get Tables(): Tables {
    return new Tables(rangeOf, this.sheet);
  }

  GetRange(address?: string): Range {
    const region = address === undefined ? { sheet: this.sheet, area: WHOLE_SHEET } : findRegion(address, this.sheet);
    return region?.sheet.getSheetId() === this.Id
      ? new Range(this, region.area)
      : invalid(`${address} is no range of ${this.Name}.`);
  }

  GetRangeByIndexes(row: number, column: number, rows: number, columns: number): Range {
    return new Range(this, areaAt(row, column, rows, columns));
  }

  GetCell(row: number, column: number): Range {
    return this.GetRangeByIndexes(row, column, 1, 1);
  }

  GetUsedRangeOrNullObject(valuesOnly?: boolean): Range | null {
    return this.GetRange().GetUsedRangeOrNullObject(valuesOnly);
  }

  GetUsedRange(valuesOnly?: boolean): Range {
    return this.GetUsedRangeOrNullObject(valuesOnly) ?? this.GetCell(0, 0);
  }

  Activate(): void {
    if (this.sheet.isSheetHidden()) refuse("InvalidOperation", "A hidden sheet cannot be activated.");
    book.setActiveSheet(this.sheet);
  }

  Delete(): void {
    checkStructureUnprotected();
    book.deleteSheet(this.unlessLastVisible());
  }

  private unlessLastVisible(): Sheet {
    if (!book.getSheets().some((other) => other.getSheetId() !== this.Id && !other.isSheetHidden()))
      refuse("InvalidOperation", "A workbook must keep one visible sheet.");
    return this.sheet;
  }
}

export const rangeOf = ({ sheet, area }: Region): Range => new Range(new Worksheet(sheet.getSheetId()), area);

export class Worksheets extends Collection<Worksheet> {
  readonly kind = "WorksheetCollection";

  items(): Worksheet[] {
    return book.getSheets().map((sheet) => new Worksheet(sheet.getSheetId()));
  }

  GetItemOrNullObject(key: string): Worksheet | null {
    const sheet = findSheet(key);
    return sheet && new Worksheet(sheet.getSheetId());
  }

  GetActiveWorksheet(): Worksheet {
    return new Worksheet(book.getActiveSheet().getSheetId());
  }

  Add(name?: string): Worksheet {
    for (let n = this.GetCount() + 1; name === undefined; n++) if (!findSheet(`Sheet${n}`)) name = `Sheet${n}`;
    checkName(name);
    return new Worksheet(addSheet(name).getSheetId());
  }
}

for (const { prototype } of [Worksheet, Worksheets]) Object.assign(prototype, eventRegistrations);
