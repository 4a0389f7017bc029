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
    title: "List, pivot or multi-way table",
    formula: "TENSORSCALE",
    table: "Table",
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

/** What the user has typed. An option that is absent or blank has its default. */
export interface Form {
  readonly kind: Kind;
  readonly table: string;
  readonly totals: readonly string[];
  readonly options: Readonly<Record<string, string>>;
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
  options: { tolerance: DEFAULTS.tolerance.toExponential().toUpperCase() },
};

export const DEFAULT_OUTPUT: Output = { as: "values", to: "new sheet", cell: "", report: false };

export const totalsLabel = (kind: Kind, index: number): string => KINDS[kind].totals?.[index] ?? `Totals ${index + 1}`;

/** The totals fields that the form shows. Others are kept, in case the user changes the kind back. */
export const shownTotals = ({ kind, totals }: Form): readonly string[] =>
  KINDS[kind].totals?.map((_, index) => totals[index] ?? "") ?? totals;

export function withTotals(form: Form, index: number, text: string): Form {
  const totals = [...form.totals];
  totals[index] = text;
  return { ...form, totals: Array.from(totals, (entry) => entry ?? "") };
}

export const withOption = (form: Form, name: string, text: string): Form => ({
  ...form,
  options: { ...form.options, [name]: text },
});
