// Which of the table's variables some rows of labels belong to.
import { hintsAtTotal } from "../../src/cells/vocabulary";
import type { Block } from "./block";
import { isSide, type Variable } from "./view";
import { partsOf, type Vocabulary } from "./vocabulary";
import { namesNothing } from "./words";

/** Rows with totals for one variable, or for the combinations of several. */
export interface Section {
  readonly rows: readonly number[];
  /** None if the table has the labels, but nothing tells for which of its variables they stand here. */
  readonly variables: readonly Variable[];
  /** For each row, a key for each variable. */
  readonly keys: readonly (readonly string[])[];
  /** The share of its labels and the table's that both have. */
  readonly match: number;
  /** Whether a heading names its variables. */
  readonly isNamed: boolean;
  /** The rows that a range of it must have, with that heading. */
  readonly first: number;
  readonly end: number;
}

/** With fewer of the labels in common, totals are for something else, unless they are headed by the variable's name. */
const LEAST_MATCH = 0.3;
const MOST_RUNS = 100;

/** Labels in common ÷ labels in all. Of a table or of totals that were not read whole, few may be in common. */
function matchOf(keys: readonly string[], { keys: own }: Variable, isWhole: boolean): number {
  const listed = new Set(keys.filter((key) => key !== "" && (own.has(key) || !hintsAtTotal(key))));
  const shared = [...listed].filter((key) => own.has(key)).length;
  return !isWhole && shared > 10 ? 1 : shared / (listed.size + own.size - shared);
}

export interface Context {
  readonly block: Block;
  readonly vocabulary: Vocabulary;
  readonly isWhole: boolean;
}

/** The variables that a column of labels fits best. A trip table's origins and destinations fit alike. */
function fitsOf({ vocabulary, isWhole }: Context, keys: readonly string[], heading: string) {
  const [named] = vocabulary.named(heading);
  const fits = [...new Set([...new Set(keys)].flatMap(vocabulary.having))]
    .map((variable) => ({ variable, match: matchOf(keys, variable, isWhole), isNamed: false }))
    .filter(
      ({ variable, match }) => !variable.isCoded || (match > 0.7 && (namesNothing(heading) || variable.keys.size > 7)),
    );
  const best = Math.max(LEAST_MATCH, ...fits.map(({ match }) => match));
  const match = named ? matchOf(keys, named, isWhole) : 0;
  if (named && (match > 0 || (best < 1 && keys.length > 1))) {
    const opposite = fits.filter(
      (fit) => fit.match >= match && fit.variable.slot !== named.slot && isSide(fit.variable.slot),
    );
    return [{ variable: named, match, isNamed: true }, ...opposite];
  }
  return fits.filter((fit) => fit.match === best);
}

/** A blank label repeats the one above it. */
export function keysIn(block: Block, rows: readonly number[], column: number): string[] {
  let last = "";
  return rows.map((row) => (last = block.key(row, column) || last));
}

/** Parts a column of labels where those of one variable end and those of the next begin. */
function runsOf({ block, vocabulary }: Context, rows: readonly number[], column: number): number[][] {
  const runs: number[][] = [];
  let [possible, seen]: [readonly Variable[], Set<string>] = [[], new Set()];
  for (const row of rows) {
    const key = block.key(row, column);
    const having = vocabulary.having(key);
    const still = seen.has(key) ? [] : possible.filter((variable) => having.includes(variable));
    if (runs.length === 0 || (having.length > 0 && possible.length > 0 && still.length === 0)) {
      runs.push([]);
      seen = new Set();
    }
    if (having.length > 0) possible = still.length > 0 ? still : having;
    seen.add(key);
    runs[runs.length - 1].push(row);
  }
  return runs;
}

/** The sets of totals in some rows. `headings` has the name, if any, that stands over each of the label columns. */
function sectionsIn(
  context: Context,
  rows: number[],
  columns: readonly number[],
  headings: readonly string[],
): Section[] {
  const { block, vocabulary } = context;
  const extent = { rows, first: rows[0], end: rows[rows.length - 1] + 1 };
  const joint = vocabulary.named(headings[0]);
  if (joint.length > 1) {
    const keys = rows.map((row) => partsOf(vocabulary.split(block.key(row, columns[0]))[1]));
    return [{ ...extent, variables: joint, keys, match: 1, isNamed: true }];
  }
  const labels = columns.map((column) => keysIn(block, rows, column).map((key) => vocabulary.split(key)[1]));
  const fits = labels.map((keys, k) => fitsOf(context, keys, headings[k]));
  const taken = new Map<string, { fit: (typeof fits)[0][0]; keys: string[] }>();
  fits.forEach((tied, k) => {
    const fit = tied.find(({ variable }) => !taken.has(variable.slot));
    if (fit) taken.set(fit.variable.slot, { fit, keys: labels[k] });
  });
  const used = [...taken.values()];
  const sectionOf = (chosen: typeof used): Section => ({
    ...extent,
    variables: chosen.map(({ fit }) => fit.variable),
    keys: rows.map((_, entry) => chosen.map(({ keys }) => keys[entry])),
    match: Math.min(...chosen.map(({ fit }) => fit.match)),
    isNamed: chosen.every(({ fit }) => fit.isNamed),
  });
  if (used.length !== 1) return used.length > 1 ? [sectionOf(used)] : [];
  const [{ keys }] = used;
  return fits[labels.indexOf(keys)].map((fit) => sectionOf([{ fit, keys }]));
}

/** The same where one column may have the labels of several variables, one after another. */
export function sectionsOf(
  context: Context,
  rows: number[],
  columns: readonly number[],
  headings: readonly string[],
): Section[] {
  const whole = sectionsIn(context, rows, columns, headings);
  if (whole.some(({ isNamed, match, variables }) => isNamed || match > 0.8 || variables.length > 1)) return whole;
  const last = columns[columns.length - 1];
  const runs = runsOf(context, rows, last);
  return runs.length > 1 && runs.length < MOST_RUNS
    ? runs.flatMap((run) => sectionsIn(context, run, [last], [""]))
    : whole;
}
