import type { Grid, Value } from "../../src/cells/grid";
import type { Report } from "../../src/formulas/types";
import type { Place } from "../../src/messages/diagnostic";
import { type Area, cellOf } from "./area";
import type { Form } from "./form";

/** An argument of the formula: cells of the workbook, or a value typed in the pane. */
export interface Input {
  readonly label: string;
  readonly source: Area | Value;
  /** What a formula holds in place of the cells' address, so as to follow a table or a spilled result. */
  readonly reference?: string;
  /** An argument that the pane has built from marks, which `source` then describes. Without `formula`, none can hold it. */
  readonly built?: { readonly grid: Grid; readonly formula: string | null };
}

export interface Option extends Input {
  readonly name: string;
}

/** A form as a formula: the function, its table and totals (null where omitted), and its options. */
export interface Request {
  readonly name: string;
  readonly inputs: readonly (Input | null)[];
  readonly options: readonly Option[];
}

/** A press of Balance: what was asked, the cells as they were read, and what came of it. */
export interface Run {
  readonly form: Form;
  readonly request: Request;
  readonly grids: readonly (Grid | null)[];
  readonly report: Report;
}

/** The formula's arguments, in order. */
export const inputsOf = ({ inputs, options }: Request): (Input | null)[] => [
  ...inputs,
  ...options.flatMap((option) => [{ label: option.label, source: option.name }, option]),
];

export const argumentsOf = (request: Request): (Area | Value | null)[] =>
  inputsOf(request).map((input) => input?.source ?? null);

export const isArea = (source: Area | Value | null | undefined): source is Area =>
  typeof source === "object" && source !== null;

export const areasIn = (request: Request): Area[] => argumentsOf(request).filter(isArea);

export const tableIn = (request: Request): Area => areasIn(request)[0];

/** The cell of the workbook that a message or a report points at, if it points at one. */
export function cellAt(request: Request, place: Place | null | undefined): Area | null {
  const source = place && argumentsOf(request)[place.argument];
  return place && isArea(source) ? cellOf(source, place.row, place.column) : null;
}

/** Where a cell of a run's result came from: that cell of the table, or that row of a list. */
export function sourceOf({ request, report }: Run, { row, column }: { row: number; column: number }): Area {
  const table = tableIn(request);
  return report.preview.layout === "list"
    ? { ...cellOf(table, row, 0), columns: table.columns }
    : cellOf(table, row, report.firstColumn + column);
}

/** The totals, log and statistics of one of a survey's groups; for any other report, its own. */
export function partOf(report: Report, group: number): Pick<Report, "totals" | "log" | "stats"> {
  const part = report.weighting?.[group];
  if (!part) return report;
  return { ...part, totals: report.totals.filter((total) => (total.group ?? null) === part.group) };
}
