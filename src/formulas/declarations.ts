// Every worksheet function: its name, its ranges and what it is for. Excel's metadata, the reading of arguments and the
// Help page are built from this, and catalogue.ts must have a handler for each. Workbooks depend on it: only add.
import type { RangeRole } from "../messages/subjects";

/** A range that a function takes before its options. */
export interface RangeParameter {
  readonly name: string;
  /** What messages call it. */
  readonly role: RangeRole;
  readonly description: string;
  readonly optional?: true;
}

/** Functions that take the same arguments: a parent, and those that add a suffix to its name. */
export interface Declaration {
  readonly ranges: readonly RangeParameter[];
  /** What its first set of totals is, if any number of sets may follow the ranges. */
  readonly totals?: string;
  /** Options to name in Excel's hints. */
  readonly options: string;
  /** What each function does, by its suffix; the parent's is "". */
  readonly functions: Readonly<Record<string, string>>;
}

const reportsOn = (parent: string) => ({
  ".CHECK": `Tells whether the totals of a ${parent} formula can be met and, if not, which of them conflict.`,
  ".LOG": `Returns the iteration log of a ${parent} formula.`,
  ".FACTORS": `Returns the scaling factors of a ${parent} formula.`,
  ".STATS": `Tells how the run of a ${parent} formula ended and how far the table moved.`,
  ".TOTALS": `Lists each total of a ${parent} formula: before, wanted and reached.`,
});

const cellByCell = (parent: string) => ({
  ".READ": `Tells how a ${parent} formula reads each cell of its table: as data, a sum or a label, or skipped.`,
  ".SE": `Returns the standard error of each cell that a ${parent} formula balances, taking its table for a random sample.`,
});

export const DECLARATIONS = {
  SINKHORN: {
    ranges: [
      { name: "table", role: "table", description: "A block of numbers, with or without row and column labels." },
      {
        name: "rowTotals",
        role: "rowTotals",
        description: "What each row must sum to: numbers, or labels with totals.",
        optional: true,
      },
      { name: "columnTotals", role: "columnTotals", description: "What each column must sum to.", optional: true },
    ],
    options: '"round", "fixed" or "reconcile"',
    functions: {
      "": "Scales a two-way table to meet its row and column totals.",
      ...reportsOn("SINKHORN"),
      ...cellByCell("SINKHORN"),
    },
  },
  TENSORSCALE: {
    ranges: [
      {
        name: "table",
        role: "table",
        description: "A list with a header row, a pivot-style table or a block of numbers.",
      },
    ],
    totals: "The totals of one variable, or the joint totals of several.",
    options: '"round", 0',
    functions: {
      "": "Scales a table or list of any number of variables to meet its totals.",
      ...reportsOn("TENSORSCALE"),
      ...cellByCell("TENSORSCALE"),
    },
  },
  "SINKHORN.BRIDGE": {
    ranges: [
      { name: "transitions", role: "transitions", description: "A square matrix of transition probabilities." },
      { name: "start", role: "start", description: "The distribution before the transition." },
      { name: "end", role: "end", description: "The distribution that it must lead to." },
    ],
    options: '"from" or "sums"',
    functions: { "": "Scales a transition matrix so that it carries one distribution to another." },
  },
  QUADMIN: {
    ranges: [
      { name: "A", role: "matrix", description: "A symmetric, positive definite matrix." },
      { name: "b", role: "vector", description: "A row or a column with one number for each row of A." },
    ],
    options: '"blocks" or "method"',
    functions: {
      "": "Returns the column x that minimises x'Ax + b'x.",
      ".LOG": "Returns the iteration log of a QUADMIN formula.",
    },
  },
  LOGLINEAR: {
    ranges: [
      {
        name: "table",
        role: "table",
        description: "Counts: a crosstab, a pivot-style table or a list with a header row.",
      },
      {
        name: "model",
        role: "model",
        description: 'The sums to keep, such as "Age*Sex + Region". By default, independence.',
        optional: true,
      },
    ],
    options: '"fixed" or "value"',
    functions: {
      "": "Returns the counts that a log-linear model expects, such as that of independence.",
      ".STATS": "Tests a log-linear model of a table of counts: G2, chi-square, degrees of freedom and p.",
    },
  },
  RAKE: {
    ranges: [
      {
        name: "respondents",
        role: "respondents",
        description: "A list with a header row and a row for each respondent.",
      },
    ],
    totals: "The counts or shares that the weights must meet, with their labels.",
    options: '"maxRatio", 5',
    functions: {
      "": "Returns survey weights that meet population totals, as a column to stand beside the list.",
      ...reportsOn("RAKE"),
      ".STATS":
        "Tells how the run of a RAKE formula ended, with the efficiency and effective sample size of its weights.",
    },
  },
} as const satisfies Record<string, Declaration>;

/** A function without its suffix. */
export type FamilyName = keyof typeof DECLARATIONS;

export type SuffixOf<F extends FamilyName> = keyof (typeof DECLARATIONS)[F]["functions"];

export const declarationOf = (family: FamilyName): Declaration => DECLARATIONS[family];
