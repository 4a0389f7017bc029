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
}

/** A form as a formula: the function, its table and totals (null where omitted), and its options. */
export interface Request {
  readonly name: string;
  readonly inputs: readonly (Input | null)[];
  readonly options: readonly (Input & { readonly name: string })[];
}

/** A press of Balance: what was asked, the cells as they were read, and what came of it. */
export interface Run {
  readonly form: Form;
  readonly request: Request;
  readonly grids: readonly (Grid | null)[];
  readonly report: Report;
}

/** The formula's arguments, in order. */
export const argumentsOf = ({ inputs, options }: Request): (Area | Value | null)[] => [
  ...inputs.map((input) => input?.source ?? null),
  ...options.flatMap(({ name, source }) => [name, source]),
];

export const isArea = (source: Area | Value | null | undefined): source is Area =>
  typeof source === "object" && source !== null;

export const areasIn = (request: Request): Area[] => argumentsOf(request).filter(isArea);

export const tableIn = (request: Request): Area => areasIn(request)[0];

/** The cell of the workbook that a message or a report points at, if it points at one. */
export function cellAt(request: Request, place: Place | null | undefined): Area | null {
  const source = place && argumentsOf(request)[place.argument];
  return place && isArea(source) ? cellOf(source, place.row, place.column) : null;
}
