import { intersection } from "../../grid/area";
import { findRegion, type Region } from "../../grid/sheets";
import { resizeTable } from "../../grid/table-editing";
import * as model from "../../grid/tables";
import { invalid, missing, refuse } from "../errors";
import { Collection } from "./collection";
import { checkUnprotected } from "./protection";
import type { Range } from "./range";

type RangeMaker = (region: Region) => Range;

const regionOf = (range: Range | string, home?: Region["sheet"]): Region =>
  typeof range === "string" ? (findRegion(range, home) ?? invalid(`${range} is no range.`)) : range.region;

function checkFree(region: Region, ownId?: string): void {
  checkUnprotected(region.sheet);
  if (model.tablesIn(region).some(({ id }) => id !== ownId)) invalid("A table cannot overlap another.");
}

class Table {
  readonly kind = "Table";

  constructor(
    readonly Id: string,
    private readonly rangeOf: RangeMaker,
  ) {}

  private get table(): model.Table {
    return model.findTable(this.Id) ?? missing("such table any more");
  }

  get Name(): string {
    return this.table.name;
  }

  set Name(name: string) {
    if ((model.findTable(name)?.id ?? this.Id) !== this.Id) refuse("ItemAlreadyExists", `The name ${name} is taken.`);
    model.saveTable({ ...this.table, name });
  }

  get ShowHeaders(): boolean {
    return this.table.hasHeaders;
  }

  get ShowTotals(): boolean {
    return this.table.hasTotals;
  }

  get Columns(): object {
    const columns = model.columnNames(this.table).map((Name, i) => ({ kind: "TableColumn", Id: i + 1, Name }));
    return { kind: "TableColumnCollection", items: () => columns };
  }

  GetRange(): Range {
    return this.rangeOf(this.table);
  }

  GetDataBodyRange(): Range {
    return this.rangeOf({ ...this.table, area: model.dataArea(this.table) });
  }

  Resize(range: Range | string): void {
    const { table } = this;
    const region = regionOf(range, table.sheet);
    const { area } = region;
    checkFree(region, this.Id);
    if (area.top !== table.area.top || !intersection(area, model.dataArea(table)))
      invalid("A table must keep its top row and some of its data.");
    resizeTable(table, area);
  }

  /** It takes its cells with it. */
  Delete(): void {
    const range = this.GetRange();
    checkUnprotected(this.table.sheet);
    model.removeTable(this.table);
    range.Clear();
  }
}

/** The tables of the workbook, or of one sheet. */
export class Tables extends Collection<Table> {
  readonly kind = "TableCollection";

  constructor(
    private readonly rangeOf: RangeMaker,
    private readonly sheet?: Region["sheet"],
  ) {
    super();
  }

  items(): Table[] {
    return model
      .listTables()
      .filter(({ sheet }) => !this.sheet || sheet.getSheetId() === this.sheet.getSheetId())
      .map(({ id }) => new Table(id, this.rangeOf));
  }

  GetItemOrNullObject(key: string): Table | null {
    return this.items().find(({ Id }) => Id === model.findTable(key)?.id) ?? null;
  }

  Add(range: Range | string, hasHeaders: boolean): Table {
    if (!hasHeaders) refuse("ApiNotFound", "The sandbox makes a table only from a range that has headers.");
    const region = regionOf(range, this.sheet);
    checkFree(region);
    let n = 1;
    while (model.findTable(`Table${n}`)) n++;
    return new Table(model.addTable({ ...region, name: `Table${n}` }).id, this.rangeOf);
  }
}
