import { span } from "../../../src/cells/range";
import { type Excerpt, find, formsOf } from "../../../taskpane/find";
import { linesToRead } from "../../../taskpane/find/sampling";
import { parseAddress } from "../../../taskpane/model/address";
import type { Area } from "../../../taskpane/model/area";

export type Rows = (string | number)[][];

export const transposed = (rows: Rows): Rows =>
  span(0, Math.max(...rows.map(({ length }) => length))).map((column) => rows.map((row) => row[column] ?? ""));

/** Sheets of cells, in place of Excel. An address without a sheet is on Data. */
export class Workbook {
  readonly sheets = new Map<string, Rows>([["Data", []]]);
  readonly tables: Excerpt["tables"][number][] = [];

  constructor(blocks: Record<string, Rows> = {}) {
    for (const [address, rows] of Object.entries(blocks)) this.put(areaOf(address), rows);
  }

  put({ sheet, row, column }: Pick<Area, "sheet" | "row" | "column">, rows: Rows): Area {
    if (!this.sheets.has(sheet)) this.sheets.set(sheet, []);
    const cells = this.sheets.get(sheet);
    rows.forEach((line, i) =>
      line.forEach((value, j) => value !== "" && ((cells[row + i] ??= [])[column + j] = value)),
    );
    return {
      sheet,
      row,
      column,
      rows: rows.length,
      columns: rows.reduce((most, { length }) => Math.max(most, length), 0),
    };
  }

  used(sheet: string): Area {
    const cells = this.sheets.get(sheet) ?? [];
    const columns = cells.reduce((most, { length }) => Math.max(most, length), 0);
    return { sheet, row: 0, column: 0, rows: cells.length, columns };
  }

  read({ sheet, row, column, rows, columns }: Area): Rows {
    const cells = this.sheets.get(sheet);
    return span(row, row + rows).map((i) => span(column, column + columns).map((j) => cells[i]?.[j] ?? ""));
  }

  excerpt(sheet: string, budget: number, region: Area | null): Excerpt {
    const stretches = linesToRead(this.used(sheet), region, budget);
    const [rows, columns] = [stretches.rows, stretches.columns].map((all) => all.flatMap(([a, b]) => span(a, b)));
    const cells = this.sheets.get(sheet);
    const values = rows.map((i) => columns.map((j) => cells[i]?.[j] ?? ""));
    return { sheet, rows, columns, values, tables: this.tables.filter(({ area }) => area.sheet === sheet) };
  }

  /** What Find my table finds. `region` is the selection's, which matters only beyond the budget. */
  async find(selection: Area, budget = Infinity, region: Area | null = null) {
    const others = [...this.sheets.keys()].filter((sheet) => sheet !== selection.sheet && this.used(sheet).rows > 0);
    const selected = this.excerpt(selection.sheet, budget, region);
    const finding = await find(
      { selected, others: async () => others.map((s) => this.excerpt(s, budget, null)) },
      selection,
    );
    return finding && { finding, form: formsOf(finding)[0] };
  }

  /** The same as one line: the kind, the table, the totals with - for none, and any options. */
  async found(address: string, budget?: number, region?: string) {
    const found = await this.find(areaOf(address), budget, region ? areaOf(region) : null);
    if (!found) return null;
    const { kind, table, totals, options, marks } = found.form;
    const parts = [
      kind,
      table,
      ...totals.map((range) => range || "-"),
      ...Object.entries(options).map((pair) => pair.join("=")),
      ...marks.map(({ option, value }) => `${option}=${value}`),
    ];
    return parts.join(" ").replaceAll("Data!", "");
  }
}

export function areaOf(address: string): Area {
  const area = parseAddress(address);
  return { ...area, sheet: area.sheet || "Data" };
}
