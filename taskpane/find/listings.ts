// Blocks that hold numbers under the table's labels: what is in them, before anything is made of it.
import { span } from "../../src/cells/range";
import { keyOf } from "../../src/cells/text";
import { hintsAtTotal, isYear } from "../../src/cells/vocabulary";
import type { Block } from "./block";
import { namesNothing } from "./words";
import { combination, isSide, type Variable } from "./view";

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

/** Columns of labels, then columns of numbers. The block is flipped if the totals run across. */
export interface Listing {
  readonly block: Block;
  readonly labels: number;
  /** The row of headings over the numbers; -1 if there is none. */
  readonly header: number;
  /** The rows that have numbers. */
  readonly entries: readonly number[];
  readonly sections: readonly Section[];
  /** Whether a column names each row's variable, as in variable, category, total. */
  readonly namesVariables: boolean;
  /** A column of labels that the table lacks, and for each of which the totals are given again. */
  readonly zones: number | null;
}

/** The table's variables, by their labels and their names. */
export class Vocabulary {
  private readonly byLabel = new Map<string, Variable[]>();
  private readonly byName = new Map<string, Variable[]>();

  constructor(variables: readonly Variable[]) {
    const add = (map: Map<string, Variable[]>, key: string, variable: Variable): void =>
      void (key && (map.get(key)?.push(variable) ?? map.set(key, [variable])));
    for (const variable of variables) {
      add(this.byName, keyOf(variable.name), variable);
      for (const key of variable.keys) add(this.byLabel, key, variable);
    }
  }

  having = (label: string): readonly Variable[] => this.byLabel.get(label) ?? [];

  /** The variable that a heading names or, for one such as Age*Sex, all of them. */
  named(heading: string): readonly Variable[] {
    const parts = this.byName.has(heading) ? [heading] : partsOf(heading);
    const named = parts.flatMap((part) => this.byName.get(part)?.[0] ?? []);
    return named.length === parts.length ? named : [];
  }

  /** The variable's name and the answer in a label such as "Sex: F" or "Sex_F". The name is "" in any other. */
  split(label: string): [name: string, answer: string] {
    if (!this.byLabel.has(label) && !this.byName.has(label))
      for (const { index } of label.matchAll(/[:_]/g)) {
        const name = label.slice(0, index).trim();
        if (this.named(name).length > 0) return [name, label.slice(index + 1).trim()];
      }
    return ["", label];
  }

  knows = (label: string): boolean => partsOf(this.split(label)[1]).every((part) => this.byLabel.has(part));
}

const partsOf = (key: string): string[] => key.split("*").map((part) => part.trim());

const MOST_LABEL_COLUMNS = 6;
/** With fewer of the labels in common, totals are for something else, unless they are headed by the variable's name. */
const LEAST_MATCH = 0.3;

/** Labels in common ÷ labels in all. Of a table or of totals that were not read whole, few may be in common. */
function matchOf(keys: readonly string[], { keys: own }: Variable, isWhole: boolean): number {
  const listed = new Set(keys.filter((key) => key !== "" && (own.has(key) || !hintsAtTotal(key))));
  const shared = [...listed].filter((key) => own.has(key)).length;
  return !isWhole && shared > 10 ? 1 : shared / (listed.size + own.size - shared);
}

interface Context {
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
function keysIn(block: Block, rows: readonly number[], column: number): string[] {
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

const repeats = ({ keys }: Section): boolean => new Set(keys.map(combination)).size < 0.7 * keys.length;

/** The first row with numbers is a header if they are years or zones, and it has none of the table's labels. */
function headerOf({ block, vocabulary }: Context, labels: number, first: number): number {
  const above = first > 0 && block.count("text", first - 1, labels) > 0 ? first - 1 : -1;
  const keys = span(0, labels).map((column) => block.key(first, column));
  if (keys.some(vocabulary.knows) || (above >= 0 && block.filled(above, 0, labels) > 0)) return above;
  const numbers = span(labels, block.columns).map((column) => block.number(first, column));
  const areCodes = numbers.length > 1 && new Set(numbers).size === numbers.length && numbers.every(Number.isInteger);
  return areCodes || numbers.some(isYear) ? first : above;
}

function listingIn(context: Context, labels: number): Listing | null {
  const { block, vocabulary } = context;
  const numeric = block.rowsWhere((row) => block.count("amount", row, labels) > 0 && block.filled(row, 0, labels) > 0);
  const [firstNumbers] = block
    .part(0, (numeric[0] ?? -1) + 1)
    .rowsWhere((row) => block.count("amount", row, labels) > 0);
  if (numeric.length === 0) return null;
  const header = headerOf(context, labels, firstNumbers);
  const isEntry = (row: number): boolean =>
    block.count("amount", row, labels) > 0 ||
    (block.filled(row, labels) === 0 && vocabulary.having(block.key(row, labels - 1)).length > 0);
  const entries = block.rowsWhere((row) => isEntry(row) && block.filled(row, 0, labels) > 0, header + 1);
  const all = span(0, labels);
  const isName = (row: number, column: number): boolean => vocabulary.named(block.key(row, column)).length > 0;
  const names = all.slice(0, -1).find((column) => entries.some((row) => isName(row, column)));
  const columns = all.filter((column) => column > (names ?? -1));

  // A heading, or another name in the column of names, starts another set.
  const prefixes = entries.map((row) => vocabulary.split(block.key(row, labels - 1))[0]);
  const named = names === undefined ? prefixes : keysIn(block, entries, names);
  const groups = new Map<string | number, number[]>();
  let start = 0;
  entries.forEach((row, k) => {
    if (k === 0 || entries[k - 1] < row - 1) start = row;
    const group = named[k] || start;
    if (!groups.get(group)?.push(row)) groups.set(group, [row]);
  });
  const sections = [...groups].flatMap(([group, rows]) => {
    const above = rows[0] - 1;
    const title = [above, above - 1].find((row) => row >= 0 && all.some((column) => isName(row, column)));
    const headings = columns.map((column) =>
      typeof group === "string" ? group : block.key(title ?? above, column) || block.key(title ?? above, 0),
    );
    const whole = sectionsIn(context, rows, columns, headings);
    const isSettled = whole.some(({ isNamed, match, variables }) => isNamed || match > 0.8 || variables.length > 1);
    const runs = isSettled ? [] : runsOf(context, rows, labels - 1);
    const found =
      runs.length > 1 && runs.length < 100
        ? runs.flatMap((run) => sectionsIn(context, run, [labels - 1], [""]))
        : whole;
    const first = title ?? (above === header || (above >= 0 && block.count("text", above, labels) > 0) ? above : -1);
    return found.map((section) => (section.first === rows[0] && first >= 0 ? { ...section, first } : section));
  });
  const namesVariables = named.some(Boolean);
  if (sections.length === 0) {
    const keys = entries.map((row) => block.key(row, labels - 1));
    if (!keys.every(vocabulary.knows) || keys.length < 2 || new Set(keys).size < keys.length) return null;
    const unplaced = { rows: entries, variables: [], keys: entries.map(() => []), match: 1, isNamed: false };
    sections.push({ ...unplaced, first: entries[0], end: entries[entries.length - 1] + 1 });
  }

  const isZones = (column: number): boolean =>
    column !== names &&
    header >= 0 &&
    block.kind(header, column) === "text" &&
    (!isName(header, column) || names !== undefined) &&
    sections.every(({ rows, keys }) => {
      const zones = keysIn(block, rows, column);
      const entries = new Set(keys.map((own, k) => combination([zones[k], ...own])));
      return entries.size === rows.length && new Set(zones).size < 0.7 * rows.length;
    });
  const zones = sections.some((section) => section.variables.length > 0 && repeats(section)) ? all.find(isZones) : null;
  if (zones === undefined) return null;
  return { block, labels, header, entries, sections, namesVariables, zones };
}

/** The listings in a block: more than one if they touch side by side. */
export function listingsIn(block: Block, vocabulary: Vocabulary, isTableWhole: boolean): Listing[] {
  if (block.columns < 2) return [];
  const top = block.part(0, Math.min(block.rows, 50));
  const isLabels = span(0, block.columns).map((column) => {
    const [texts, amounts] = [top.flipped.count("text", column), top.flipped.count("amount", column)];
    const isNamed = span(0, Math.min(3, top.rows)).some((row) => vocabulary.named(top.key(row, column)).length > 0);
    const hasLabels = (): boolean => top.rowsWhere((row) => vocabulary.knows(top.key(row, column))).length > 1;
    const isCategories =
      column === 1 && top.rowsWhere((row) => vocabulary.named(top.key(row, 0)).length > 0, 1).length > 0;
    if (column === 0) return true;
    if (column === block.columns - 1) return texts > 1 && amounts === 0;
    return (texts > amounts && texts > 1) || ((isNamed || isCategories || texts > 2) && hasLabels());
  });
  const starts = span(0, block.columns).filter((column) => isLabels[column] && !isLabels[column - 1]);
  return starts.flatMap((start, k) => {
    const part = block.part(0, block.rows, start, starts[k + 1] ?? block.columns);
    const labels = isLabels.slice(start, start + part.columns).indexOf(false);
    if (labels < 1 || labels > MOST_LABEL_COLUMNS) return [];
    return listingIn({ block: part, vocabulary, isWhole: isTableWhole && part.isWhole }, labels) ?? [];
  });
}
