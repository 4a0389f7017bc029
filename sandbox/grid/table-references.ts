import { BaseReferenceObject, ReferenceNodeFactory } from "@univerjs/preset-sheets-core";
import { type Area, bounding, toUniver } from "./area";
import type { Region } from "./sheets";
import { columnNames, dataArea, findTable, type Table } from "./tables";

function rowsOf(table: Table, part: string): Area | null {
  const { area } = table;
  if (part === "#headers") return table.hasHeaders ? { ...area, bottom: area.top } : null;
  if (part === "#totals") return table.hasTotals ? { ...area, top: area.bottom } : null;
  return part === "#all" ? area : part === "#data" ? dataArea(table) : null;
}

/** The cells of a table that brackets such as "[[#Headers],[#Data],[Age]]" select; its data if there are none. */
export function partOfTable(table: Table, brackets: string): Region | null {
  const items = [...brackets.toLowerCase().matchAll(/\[((?:'.|[^[\]'])+)]/g)].map(([, item]) => item);
  const parts = items.filter((item) => item.startsWith("#")).map((part) => rowsOf(table, part));
  const names = columnNames(table).map((name) => name.toLowerCase());
  const columns = items
    .filter((item) => !item.startsWith("#"))
    .map((item) => names.indexOf(item.replace(/'(.)/g, "$1")));
  if (!parts.every((part) => part !== null) || columns.includes(-1)) return null;
  const rows = parts.length > 0 ? parts.reduce(bounding) : dataArea(table);
  const [left, right] = [Math.min(...columns), Math.max(...columns)].map((column) => rows.left + column);
  return { sheet: table.sheet, area: columns.length > 0 ? { ...rows, left, right } : rows };
}

export function parseTableReference(reference: string): { table: Table; brackets: string } | null {
  const [, name = "", brackets = ""] = /^([^[]+)(\[.*])?$/s.exec(reference) ?? [];
  const table = findTable(name);
  return table && { table, brackets };
}

/** The grid has no references with two parts, such as `Table1[[#Headers],[#Data]]`. This adds them to the pinned version. */
export function allowTwoPartReferences(): void {
  const hasTwoParts = (token: string): boolean => /^[^[]+\[\s*\[#.*\[#/.test(token);
  const factory = ReferenceNodeFactory.prototype as unknown as { _checkTokenIsTableReference(token: string): boolean };
  const isTableReference = factory._checkTokenIsTableReference;
  factory._checkTokenIsTableReference = (token) => hasTwoParts(token) || isTableReference(token);
  const { setRangeData } = BaseReferenceObject.prototype;
  BaseReferenceObject.prototype.setRangeData = function (range) {
    const parsed = this.isTable() && hasTwoParts(this.getToken()) ? parseTableReference(this.getToken()) : null;
    const region = parsed && partOfTable(parsed.table, parsed.brackets);
    setRangeData.call(this, region ? toUniver(region.area) : range);
  };
}
