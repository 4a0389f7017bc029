/** A parameter. Each takes a range of any values, so that the readers, and not Excel, judge what was given. */
export interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly optional?: true;
  readonly repeating?: true;
}

export interface Signature {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
}

const OPTION_PAIRS = 8;

/** Pairs are spelt out because a repeating parameter after optional ones is unconfirmed in Excel. */
function optionPairs(examples: string): Parameter[] {
  return Array.from({ length: OPTION_PAIRS }, (_, pair): Parameter[] => [
    { name: `option${pair + 1}`, description: `The name of an option, such as ${examples}.`, optional: true },
    { name: `value${pair + 1}`, description: "The value of that option.", optional: true },
  ]).flat();
}

const TWO_WAY: Parameter[] = [
  { name: "table", description: "A block of numbers, with or without row and column labels." },
  { name: "rowTotals", description: "What each row must sum to: numbers, or labels with totals.", optional: true },
  { name: "columnTotals", description: "What each column must sum to.", optional: true },
  ...optionPairs('"round", "fixed" or "reconcile"'),
];

const MANY_WAY: Parameter[] = [
  { name: "table", description: "A list with a header row, a pivot-style table or a block of numbers." },
  { name: "totals1", description: "The totals of one variable, or the joint totals of several." },
  {
    name: "totalsOrOption",
    description: 'More totals, then any options in pairs, such as "round", 0.',
    optional: true,
    repeating: true,
  },
];

const BRIDGE: Parameter[] = [
  { name: "transitions", description: "A square matrix of transition probabilities." },
  { name: "start", description: "The distribution before the transition." },
  { name: "end", description: "The distribution that it must lead to." },
  ...optionPairs('"from" or "sums"'),
];

const QUADRATIC: Parameter[] = [
  { name: "A", description: "A symmetric, positive definite matrix." },
  { name: "b", description: "A row or a column with one number for each row of A." },
  ...optionPairs('"blocks" or "method"'),
];

function family(parent: string, description: string, parameters: Parameter[]): Signature[] {
  return [
    ["", description],
    [".CHECK", `Tells whether the totals of a ${parent} formula can be met and, if not, which of them conflict.`],
    [".LOG", `Returns the iteration log of a ${parent} formula.`],
    [".FACTORS", `Returns the scaling factors of a ${parent} formula.`],
    [".STATS", `Tells how the run of a ${parent} formula ended and how far the table moved.`],
    [".TOTALS", `Lists each total of a ${parent} formula: before, wanted and reached.`],
    [".READ", `Shows how a ${parent} formula reads each cell of its table: data, sum, label or skipped.`],
  ].map(([suffix, description]) => ({ name: parent + suffix, description, parameters }));
}

/** The worksheet functions. Workbooks depend on these: add to the end of a list, and change nothing else. */
export const SIGNATURES: readonly Signature[] = [
  ...family("SINKHORN", "Scales a two-way table to meet its row and column totals.", TWO_WAY),
  ...family("TENSORSCALE", "Scales a table or list of any number of variables to meet its totals.", MANY_WAY),
  {
    name: "SINKHORN.BRIDGE",
    description: "Scales a transition matrix so that it carries one distribution to another.",
    parameters: BRIDGE,
  },
  { name: "QUADMIN", description: "Returns the column x that minimises x'Ax + b'x.", parameters: QUADRATIC },
  { name: "QUADMIN.LOG", description: "Returns the iteration log of a QUADMIN formula.", parameters: QUADRATIC },
];
