import { DEFAULTS } from "../../src/problem/types";

/** The kinds of problem: the function that solves each, and what its ranges are called. */
export const KINDS = {
  "two-way": {
    title: "Two-way table",
    formula: "SINKHORN",
    table: "Table",
    totals: ["Row totals", "Column totals"],
  },
  "multi-way": {
    title: "Many-way table or list",
    formula: "TENSORSCALE",
    table: "Table",
    totals: null,
  },
  survey: {
    title: "Survey weights",
    formula: "RAKE",
    table: "Respondents",
    totals: null,
  },
  bridge: {
    title: "Transition matrix (bridge)",
    formula: "SINKHORN.BRIDGE",
    table: "Transitions",
    totals: ["Start", "End"],
  },
} as const;

export type Kind = keyof typeof KINDS;

/** A range that is still to be found in the workbook, or a value. */
export type Entry = { readonly range: string } | string | number;

/** Part of the table that the user has picked out for an option, in place of a helper range. */
export interface Mark {
  /** `fixed` or `known` for cells; `asLabels`, `asData`, `asSums` or `skip` for lines. */
  readonly option: string;
  /** An address; a line's is a whole row or column of the sheet. Blank for lines that are named by their label. */
  readonly cells: string;
  /** The value of known cells, as typed; or the label that names the lines. Otherwise blank. */
  readonly value: string;
}

/** What the user has asked for. */
export interface Form {
  readonly kind: Kind;
  readonly table: string;
  readonly totals: readonly string[];
  /** Whether a two-way table with no totals is to have each row sum to 1. It is never assumed. */
  readonly totalsOfOne: boolean;
  /** As typed, by their names in formulas. One that is absent or blank has its default. */
  readonly options: Readonly<Record<string, string>>;
  /** Those of a set-up that this release has no field for. They are saved again, and Balance refuses to ignore them. */
  readonly unknownOptions: readonly { readonly name: string; readonly label: string; readonly entry: Entry }[];
  readonly marks: readonly Mark[];
}

export const WRITE_AS = ["values", "formula"] as const;
export const WRITE_TO = ["new sheet", "cell", "in place"] as const;

/** How and where a result is written. */
export interface Output {
  readonly as: (typeof WRITE_AS)[number];
  readonly to: (typeof WRITE_TO)[number];
  readonly cell: string;
  readonly report: boolean;
}

export const BLANK_FORM: Form = {
  kind: "two-way",
  table: "",
  totals: ["", ""],
  totalsOfOne: false,
  options: { tolerance: DEFAULTS.tolerance.toExponential().toUpperCase() },
  unknownOptions: [],
  marks: [],
};

/** What stands in a field whose cells have been deleted. A blank would quietly leave those totals out. */
export const LOST_RANGE = "#REF!";

/** The user's choices, with the usual ones for the rest. A survey's weights go beside it, and so cover no input. */
export function outputFor(kind: Kind, chosen: Partial<Output>): Output {
  const { as = "values", to = kind === "survey" ? "in place" : "new sheet", cell = "", report = false } = chosen;
  return { as, to: to === "in place" && !mayWriteInPlace(kind, as) ? "new sheet" : to, cell, report };
}

/** A formula cannot stand in the cells that it reads. */
export const mayWriteInPlace = (kind: Kind, as: Output["as"]): boolean => as === "values" || kind === "survey";

export const totalsLabel = (kind: Kind, index: number): string => KINDS[kind].totals?.[index] ?? `Totals ${index + 1}`;

/** The totals fields that the form shows. Others are kept, in case the user changes the kind back. */
export const shownTotals = ({ kind, totals }: Form): readonly string[] =>
  KINDS[kind].totals?.map((_, index) => totals[index] ?? "") ?? totals;

export const hasTotals = (form: Form): boolean => shownTotals(form).some((text) => text.trim());

export function withTotals(form: Form, index: number, text: string): Form {
  const totals = [...form.totals];
  totals[index] = text;
  return { ...form, totalsOfOne: false, totals: Array.from(totals, (entry) => entry ?? "") };
}

export const withOption = (form: Form, name: string, text: string): Form => ({
  ...form,
  options: { ...form.options, [name]: text },
});
