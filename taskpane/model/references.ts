// References that follow their cells as they grow: to a table, as `Table1[Age]`, and to a spilled result, as `H1#`.
import { fullAddress, parseAddress } from "./address";
import { type Area, cellCount, contains, rowAfter } from "./area";
import { Refusal } from "./fault";
import { dataOf, type ExcelTable } from "./tables";

/** The cell before the # of a reference to a spill. */
export function parseSpill(text: string): Area | null {
  const cell = text.trim().endsWith("#") ? parseAddress(text.trim().slice(0, -1)) : null;
  return cell && cellCount(cell) === 1 ? cell : null;
}

export const spillReference = (cell: Area, anchor = ""): string => `${fullAddress(cell, anchor)}#`;

/** The rows that each part, or pair of parts, runs from and to. */
const PARTS = {
  "[#All]": ["top", "bottom"],
  "[#Headers],[#Data]": ["headers", "data"],
  "[#Data]": ["data", "data"],
  "[#Data],[#Totals]": ["data", "totals"],
  "[#Headers]": ["headers", "headers"],
  "[#Totals]": ["totals", "totals"],
} as const;

type Part = keyof typeof PARTS;

export interface TableReference {
  readonly table: string;
  /** Null for a table's name alone. */
  readonly part: Part | null;
  /** None for all, or one, or the first and the last. */
  readonly columns: readonly string[];
}

/** Inside brackets an apostrophe protects the next character. */
const ITEM = String.raw`\[((?:'.|[^[\]'])+)\]`;
const BRACKETS = new RegExp(String.raw`^(?:${ITEM}|\[\s*(?:${ITEM}\s*[,;]\s*)*${ITEM}(?:\s*:\s*${ITEM})?\s*\])?$`, "s");

export function parseTableReference(text: string): TableReference | null {
  const [, table, brackets] = /^=?([\p{L}_\\][\p{L}\p{N}_.\\]*)(.*)$/su.exec(text.trim()) ?? [];
  if (!table || !BRACKETS.test(brackets)) return null;
  const items = [...brackets.matchAll(new RegExp(ITEM, "gs"))].map(([, item]) => item);
  const columns = items.filter((item) => !item.startsWith("#")).map((item) => item.replace(/'(.)/gs, "$1"));
  const named = items.filter((item) => item.startsWith("#")).map((item) => `[${item.trim().toLowerCase()}]`);
  const part = (Object.keys(PARTS) as Part[]).find((key) => key.toLowerCase() === (named.join(",") || "[#data]"));
  if (!part || columns.length > (/]\s*:\s*\[/.test(brackets) ? 2 : 1)) return null;
  return { table, part: brackets ? part : null, columns };
}

/** To Excel a table's name alone means its data. The pane takes its headers too, since they label the data. */
const partOf = ({ part }: TableReference, { hasHeaders }: ExcelTable): Part =>
  part ?? (hasHeaders ? "[#Headers],[#Data]" : "[#Data]");

function rowsOf(table: ExcelTable, part: Part): Area | null {
  const { area, hasHeaders, hasTotals } = table;
  const [top, bottom] = [area.row, rowAfter(area) - 1].map((row) => ({ ...area, row, rows: 1 }));
  const bands = { top, bottom, data: dataOf(table), headers: hasHeaders && top, totals: hasTotals && bottom };
  const present = PARTS[part].map((band) => bands[band]).filter((band) => band !== false);
  const [first, last] = [present[0], present[present.length - 1]];
  return first ? { ...first, rows: rowAfter(last) - first.row } : null;
}

function columnIn({ name, columns }: ExcelTable, column: string, label: string): number {
  const plain = (text: string): string => text.trim().toLowerCase();
  const index = columns.includes(column) ? columns.indexOf(column) : columns.map(plain).indexOf(plain(column));
  if (index >= 0) return index;
  throw new Refusal(`${label}: the table ${name} has no column “${column}”. Check its header row.`);
}

function format(table: string, part: Part, columns: readonly string[]): string {
  const span = columns.map((name) => `[${name.replace(/['#@[\]]/g, "'$&")}]`).join(":");
  const inside = span && part === "[#Data]" ? span : [part, span].filter(Boolean).join(",");
  const isBare = span
    ? part === "[#Data]" && columns.length === 1 && /^[\p{L}\p{N} ]+$/u.test(columns[0])
    : !part.includes(",");
  return isBare ? table + inside : `${table}[${inside}]`;
}

/** The cells of a reference, and the reference as a formula or a defined name must hold it to mean those cells. */
export function resolve(wanted: TableReference, table: ExcelTable, label: string): { area: Area; reference: string } {
  const part = partOf(wanted, table);
  const rows = rowsOf(table, part);
  if (!rows) throw new Refusal(`${label}: the table ${table.name} shows no ${part.slice(2, -1).toLowerCase()} row.`);
  const indexes = wanted.columns.map((column) => columnIn(table, column, label));
  const [left, right] = indexes.length > 0 ? [Math.min(...indexes), Math.max(...indexes)] : [0, rows.columns - 1];
  return {
    area: { ...rows, column: rows.column + left, columns: right - left + 1 },
    reference: format(
      table.name,
      part,
      indexes.map((index) => table.columns[index]),
    ),
  };
}

/** A reference from a formula, as a field of the pane shows it. Null if it is neither to a table nor to a spill. */
export function fieldText(formula: string): string | null {
  const spill = parseSpill(formula);
  if (spill) return spillReference(spill);
  const { table, part, columns = [] } = parseTableReference(formula) ?? {};
  if (!table) return null;
  return part === "[#Headers],[#Data]" && columns.length === 0 ? table : format(table, part ?? "[#Data]", columns);
}

/** What a field shows for an area: a table's name and columns if it spans the table's rows, or else its address. */
export function nameOf(area: Area, tables: readonly ExcelTable[]): string {
  const table = tables.find((candidate) => contains(candidate.area, area));
  const spans = (rows: Area | null): boolean => rows?.row === area.row && rows.rows === area.rows;
  const parts: Part[] = [...(table?.hasHeaders ? ["[#Headers],[#Data]" as const] : []), "[#Data]", "[#All]"];
  const part = table && cellCount(area) > 1 && parts.find((candidate) => spans(rowsOf(table, candidate)));
  if (!part) return fullAddress(area);
  const names = table.columns.slice(area.column - table.area.column).slice(0, area.columns);
  const ends = names.length === table.columns.length ? [] : [...new Set([names[0], names[names.length - 1]])];
  return fieldText(format(table.name, part, ends)) ?? fullAddress(area);
}
