// Every option of every formula, declared once. Reading a call, the type of what it gives, the task pane's fields and the
// suggestions for a misspelt name all follow from these entries. One that is named as a setting of `scale` is passed on
// to it. One that says something of each cell is read in constraints.ts, and any other has a file in effects/.
import type { Value } from "../cells/grid";
import type { Range } from "../cells/range";
import type { NumberRule, Rule } from "../messages/subjects";
import { ANY_NUMBER, RULES } from "../problem/settings";
import { DEFAULTS } from "../problem/types";
import type { FamilyName } from "./declarations";

/** An option, with all that reading it and showing it need. It takes any of the kinds of value that it lists. */
export interface OptionDefinition extends Rule {
  /** As typed in a formula. */
  readonly name: string;
  /** As shown in the task pane. */
  readonly label: string;
  readonly help: string;
  readonly families: readonly FamilyName[];
  /** Has a meaning only for the functions with this suffix. */
  readonly suffix?: string;
  /** What other tools call it. These are not taken, but get it suggested. */
  readonly alsoCalled?: readonly string[];
  /** What leaving it out amounts to, where a value says that. */
  readonly default?: string | number;
  /** Its range holds texts, so one text may stand in its place. */
  readonly texts?: boolean;
  /** Has a meaning only for a list. */
  readonly listsOnly?: boolean;
  /** Has a meaning only beside this other option. */
  readonly needs?: string;
}

const TABLES: readonly FamilyName[] = ["SINKHORN", "TENSORSCALE"];
const WITH_TOTALS: readonly FamilyName[] = [...TABLES, "RAKE"];
const COUNTS: readonly FamilyName[] = [...TABLES, "LOGLINEAR"];
const SCALING: readonly FamilyName[] = [...COUNTS, "SINKHORN.BRIDGE"];
const ALL: readonly FamilyName[] = [...SCALING, "QUADMIN", "RAKE"];

const DEFINITIONS = [
  {
    name: "tolerance",
    label: "Tolerance",
    alsoCalled: ["tol", "epsilon", "eps", "precision", "accuracy", "convergence"],
    help: "The largest gap allowed between a sum and its total, relative to that total.",
    families: ALL,
    ...RULES.tolerance,
    default: DEFAULTS.tolerance,
  },
  {
    name: "maxSteps",
    label: "Most steps",
    alsoCalled: ["iterations", "iter", "maxIter", "maxit", "maxIterations", "steps"],
    help: "How many steps to take before giving up.",
    families: ALL,
    ...RULES.maxSteps,
    default: DEFAULTS.maxSteps,
  },
  {
    name: "method",
    label: "Method",
    help: "All reach the same table: auto is the fastest, greedy is Friedland's, cyclic is classic IPF or RAS.",
    families: [...SCALING, "RAKE"],
    ...RULES.method,
    default: DEFAULTS.method,
  },
  {
    name: "method",
    label: "Method",
    help: "Conjugate directions end in n steps; greedy takes the block with the largest gradient.",
    families: ["QUADMIN"],
    words: ["conjugate", "greedy"],
    default: "conjugate",
  },
  {
    name: "labels",
    label: "Labels",
    help: "Which lines of the table carry a label. Set it when the labels are numbers.",
    families: SCALING,
    words: ["auto", "none", "rows", "columns", "both"],
    default: "auto",
  },
  {
    name: "value",
    label: "Value column",
    help: "The header of the column to scale, or none to start every row at 1.",
    families: ["TENSORSCALE", "LOGLINEAR"],
    words: ["none"],
    header: true,
    listsOnly: true,
  },
  {
    name: "output",
    label: "Output",
    help: "The whole table, or a list's value column alone.",
    families: COUNTS,
    words: ["table", "values"],
    default: "table",
    listsOnly: true,
  },
  {
    name: "reconcile",
    label: "Reconcile totals",
    help: "Rescales every set of totals to one grand total: the first set's, the last's, their mean, the table's or a number.",
    families: TABLES,
    words: ["first", "last", "mean", "table", "rows", "columns"],
    number: ANY_NUMBER,
  },
  {
    name: "fixed",
    label: "Fixed cells",
    help: "A range shaped like the table or its values. A cell marked with anything but blank, 0 or FALSE keeps its value.",
    families: [...COUNTS, "RAKE"],
    range: true,
  },
  {
    name: "lower",
    label: "Lower bound",
    alsoCalled: ["min", "minimum", "floor"],
    help: "A floor for the result: one number, or a range shaped like the table, where blank or 0 is no bound.",
    families: WITH_TOTALS,
    number: ANY_NUMBER,
    range: true,
  },
  {
    name: "upper",
    label: "Upper bound",
    alsoCalled: ["max", "maximum", "cap", "trim"],
    help: "A cap for the result: one number, or a range shaped like the table, where blank or 0 is no bound.",
    families: WITH_TOTALS,
    number: ANY_NUMBER,
    range: true,
  },
  {
    name: "negatives",
    label: "Negative cells",
    help: "With gras, positive cells are multiplied by the factors and negative cells divided.",
    families: TABLES,
    ...RULES.negatives,
  },
  {
    name: "round",
    label: "Round to decimals",
    alsoCalled: ["decimals", "digits", "integer"],
    help: "Rounds each cell up or down so that the totals still hold. 0 gives whole numbers.",
    families: WITH_TOTALS,
    ...RULES.round,
  },
  {
    name: "roundGap",
    label: "Rounding gap",
    help: "By how many units of the last decimal a rounded sum may miss its total.",
    families: WITH_TOTALS,
    ...RULES.roundGap,
    default: DEFAULTS.roundGap,
    needs: "round",
  },
  {
    name: "minRatio",
    label: "Least ratio",
    help: "A floor for result ÷ original: one number, or a range shaped like the table, where blank or 0 is none.",
    families: WITH_TOTALS,
    number: ANY_NUMBER,
    range: true,
  },
  {
    name: "maxRatio",
    label: "Greatest ratio",
    help: "A cap for result ÷ original: one number, or a range shaped like the table, where blank or 0 is none.",
    families: WITH_TOTALS,
    number: ANY_NUMBER,
    range: true,
  },
  {
    name: "distance",
    label: "Distance",
    alsoCalled: ["calfun", "objective", "metric"],
    help: "What nearest means: entropy multiplies cells by factors, as IPF does; squares adds to them, as Stone's method does.",
    families: WITH_TOTALS,
    ...RULES.distance,
    default: "entropy",
  },
  {
    name: "flexibility",
    label: "Flexibility",
    alsoCalled: ["alterability", "reliability", "variance"],
    help: "A range shaped like the table. A cell with 2 moves about twice as far as one with 1; blank or 0 keeps its value.",
    families: WITH_TOTALS,
    range: true,
  },
  {
    name: "groups",
    label: "Groups of cells",
    alsoCalled: ["bands"],
    help: "A range shaped like the table that names each cell's group, such as its distance band. Blank is no group.",
    families: WITH_TOTALS,
    range: true,
    needs: "groupTotals",
  },
  {
    name: "groupTotals",
    label: "Group totals",
    help: "The name of each group, with its total beside it.",
    families: WITH_TOTALS,
    range: true,
    needs: "groups",
  },
  {
    name: "compromise",
    label: "Compromise",
    help: "If the totals conflict, those that may give way: all, rows, columns, or a range with exact or a weight for each set.",
    families: WITH_TOTALS,
    ...RULES.compromise,
    range: true,
  },
  {
    name: "asLabels",
    label: "Lines of labels",
    help: "Rows and columns that hold labels, each by its label or as row 1 or column 2.",
    families: SCALING,
    range: true,
    texts: true,
  },
  {
    name: "asData",
    label: "Lines of data",
    help: "Rows and columns that are data, whatever they look like.",
    families: SCALING,
    range: true,
    texts: true,
  },
  {
    name: "asSums",
    label: "Lines of sums",
    help: "Rows and columns that hold the sums of others, and get the new sums.",
    families: SCALING,
    range: true,
    texts: true,
  },
  {
    name: "skip",
    label: "Lines to skip",
    help: "Rows and columns that need no totals and come back unchanged.",
    families: [...SCALING, "RAKE"],
    range: true,
    texts: true,
  },
  {
    name: "nil",
    label: "Texts that mean 0",
    help: "Texts, such as .. or N/A, to read as 0.",
    families: [...SCALING, "RAKE"],
    range: true,
    texts: true,
  },
  {
    name: "known",
    label: "Known cells",
    help: "Values that cells must take: labels with a last column of values, or a range shaped like the table.",
    families: WITH_TOTALS,
    range: true,
  },
  {
    name: "sampleSize",
    label: "Sample size",
    help: "For standard errors: the size of the sample, if the table does not hold its plain counts.",
    families: TABLES,
    suffix: ".SE",
    number: { min: Number.MIN_VALUE, max: Number.MAX_VALUE },
  },
  {
    name: "start",
    label: "Starting weights",
    alsoCalled: ["weight", "weights", "base", "design", "replicates"],
    help: "The header of the starting weights. Several headers, for replicate weights, give a column for each.",
    families: ["RAKE"],
    header: true,
    range: true,
    texts: true,
  },
  {
    name: "missing",
    label: "Blank answers",
    alsoCalled: ["blank", "blanks", "na"],
    help: "With keep, those who gave no answer keep their starting share, and that question's totals shrink to make room.",
    families: ["RAKE"],
    words: ["keep"],
  },
  {
    name: "by",
    label: "Weight by",
    alsoCalled: ["group", "within", "strata", "zone"],
    help: "A header, such as Country or Zone. Each group of the list is weighted alone, or the whole list to each zone of the totals.",
    families: ["RAKE"],
    header: true,
  },
  {
    name: "reconcile",
    label: "Sum of the weights",
    help: "Rescales the totals to one grand total: that of the first set of counts, the last, their mean, the starting weights (table) or a number.",
    families: ["RAKE"],
    words: RULES.reconcile.words,
    number: { min: Number.MIN_VALUE, max: Number.MAX_VALUE },
  },
  {
    name: "from",
    label: "Origins are in",
    help: "Where the origins are. By default, the side whose lines sum to 1.",
    families: ["SINKHORN.BRIDGE"],
    words: ["rows", "columns"],
  },
  {
    name: "sums",
    label: "Sum of each origin",
    help: "What each origin's line must sum to: one number, or one for each origin.",
    families: ["SINKHORN.BRIDGE"],
    number: ANY_NUMBER,
    range: true,
    default: 1,
  },
  {
    name: "blocks",
    label: "Block sizes",
    help: "How many unknowns each block has. By default each has one.",
    families: ["QUADMIN"],
    range: true,
  },
] as const satisfies readonly OptionDefinition[];

export const OPTIONS: readonly OptionDefinition[] = DEFINITIONS;

type ValueOf<Definition> = Definition extends { range: true }
  ? Range
  : Definition extends { header: true }
    ? Value
    : | (Definition extends { words: readonly (infer Word)[] } ? Word : never)
      | (Definition extends { number: NumberRule } ? number : never);

/** The options that a call gives, checked against their definitions. */
export type Options = {
  readonly [Definition in (typeof DEFINITIONS)[number] as Definition["name"]]?: ValueOf<Definition>;
};

const byFunction = new Map<string, readonly OptionDefinition[]>();

export function optionsOf(family: FamilyName, suffix = ""): readonly OptionDefinition[] {
  const options =
    byFunction.get(family + suffix) ??
    OPTIONS.filter((option) => option.families.includes(family) && (option.suffix ?? suffix) === suffix);
  byFunction.set(family + suffix, options);
  return options;
}
