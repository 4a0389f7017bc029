// One line of labels that holds the categories of several variables: F, M, 18-34, 35-54, 55+.
import type { TableError } from "../../messages/errors";
import { some } from "../../messages/subjects";
import { sum, wholeOf } from "../../problem/sums";
import type { Value } from "../grid";
import { keyAt, labelAt, levelOf, type Level } from "../levels";
import { span, type Range } from "../range";
import { keyOf, shown, tidy } from "../text";
import { namesId, wordsOf } from "../headers";
import { isTotalLabel } from "../vocabulary";
import { amountOf, byEntry, isNumeric, listingsOf, type Listing } from "./listing";
import { namedBy, pair, type Candidate, type Pairing } from "./pairing";

/** A label, with the variables that it may be a category of. */
interface Category {
  /** Without the variable's name, if that was part of it. */
  readonly label: Value;
  readonly key: string;
  readonly isQualified: boolean;
  readonly owners: readonly Candidate[];
  /** Whether the table lacks it, and it asks for nothing. */
  readonly isIdle?: boolean;
}

/** A set for each variable. Null unless the labels are those of several, or name their variable, as "Sex: F" does. */
export function setsByCategory(range: Range, variables: readonly Candidate[]): Pairing[] | null {
  const listing = listingsOf(range).find((one) => one.range === range && one.columns.length === 1);
  const saysMore = (outer: Level): boolean =>
    isNumeric(outer) || outer.keys.some((key) => namedBy(key, variables).length > 0);
  if (!listing || listing.levels.slice(0, -1).some(saysMore)) return null;
  const level = listing.levels[listing.levels.length - 1];
  const entries = span(0, listing.rows.length).filter((entry) => keyAt(level, entry) !== "");
  const byLabel = categoriesOf(level, variables);
  const isQualified = byLabel.some((category) => category.isQualified);
  if (new Set(byLabel.flatMap(({ owners }) => owners.slice(0, 1))).size < 2 && !isQualified) return null;

  const amounts = entries.map((entry) => amountOf(listing, entry));
  const categories = withStrays(settle(entries.map((entry) => byLabel[level.of[entry]])), amounts);
  const doubt = categories.findIndex(({ owners, isIdle }) => owners.length !== 1 && !isIdle);
  const unlabelled = listing.rows.findIndex((_, entry) => keyAt(level, entry) === "" && amountOf(listing, entry) !== 0);
  const [entry, owners] = doubt >= 0 ? [entries[doubt], categories[doubt].owners] : [unlabelled, []];
  const fault = entry >= 0 ? unclear(listing, level, entry, owners) : undefined;

  const chosen = [...new Set(categories.flatMap((category) => category.owners.slice(0, 1)))];
  const members = chosen.map((variable) => span(0, entries.length).filter((i) => categories[i].owners[0] === variable));
  // A category that the header's variable lacks may be another's by chance, the more so if it is a code.
  const [headed] = namedBy(keyOf(level.name), variables);
  const isByChance = (own: readonly number[], k: number): boolean =>
    own.length < 2 ||
    (headed !== undefined && chosen[k] !== headed && own.some((i) => /^\d+$/.test(categories[i].key)));
  if (!isQualified && (chosen.length < 2 || members.some(isByChance))) return null;

  return chosen.map((variable, k) => {
    const own = members[k];
    const rows = own.map((i) => listing.rows[entries[i]]);
    const named = levelOf(
      range,
      rows,
      level.column,
      variable.name,
      own.map((i) => categories[i].label),
    );
    const part = { ...listing, rows, levels: [byEntry(named, rows)] };
    return { ...(pair(part, [variable]) as Pairing), isNamed: own.some((i) => categories[i].isQualified), fault };
  });
}

/** A variable whose categories are all listed has a better claim to a label than one that merely has it. */
function categoriesOf({ labels, keys }: Level, variables: readonly Candidate[]): Category[] {
  const listed = new Set(keys);
  const known = variables.map((variable) => {
    const { range, keys: own } = variable.level();
    const needsNone = (key: string): boolean =>
      key === "" || isTotalLabel(key) || variable.optional?.has(key) || (key === "0" && range.zeroMayBeBlank);
    const isListed = own.every((key) => listed.has(key) || needsNone(key));
    return { variable, prefix: keyOf(variable.name), own: new Set(own), isListed };
  });
  const longestFirst = known.filter(({ prefix }) => prefix !== "").sort((a, b) => b.prefix.length - a.prefix.length);
  return labels.map((label, i): Category => {
    const key = keys[i];
    const having = known.filter(({ own }) => key !== "" && own.has(key));
    const best = having.some(({ isListed }) => isListed) ? having.filter(({ isListed }) => isListed) : having;
    for (const { variable, prefix, own } of best.length > 0 ? [] : longestFirst) {
      const [, mark, rest] =
        (key.startsWith(prefix) && /^( ?[:=] ?| - |[ _.]|)(.+)$/.exec(tidy(label).slice(variable.name.length))) || [];
      if (rest && (/[:=]/.test(mark) || own.has(keyOf(rest))))
        return { label: rest, key, isQualified: true, owners: [variable] };
    }
    return { label, key, isQualified: false, owners: best.map(({ variable }) => variable) };
  });
}

/**
 * A label that several variables have goes to those that are surely listed, having a label of their own. If it is there
 * once for each, as Other may be, they take it in turn, provided that each variable's labels then stand together.
 */
function settle(categories: readonly Category[]): Category[] {
  const sure = [...new Set(categories.filter(({ owners }) => owners.length === 1).map(({ owners }) => owners[0]))];
  const narrowed = categories.map((category) => {
    const owners = sure.filter((variable) => category.owners.includes(variable));
    return owners.length > 0 ? { ...category, owners } : category;
  });
  const turns = new Map<string, number>();
  const dealt = narrowed.map((category) => {
    const { key, owners } = category;
    if (owners.length < 2 || !sure.includes(owners[0])) return category;
    const turn = turns.get(key) ?? 0;
    turns.set(key, turn + 1);
    return { ...category, owners: [owners[turn % owners.length]] };
  });
  const isEven = narrowed.every(({ key, owners }) => !turns.has(key) || turns.get(key) === owners.length);
  const order = dealt.flatMap(({ owners }) => owners.slice(0, 1));
  return isEven && order.filter((owner, i) => owner !== order[i - 1]).length === new Set(order).size ? dealt : narrowed;
}

/**
 * Places the labels that the table lacks. A run of them belongs to the variable on both sides of it, or to the one
 * neighbour whose totals need it to come to the others' sum. A code, a 0 and the grand total itself ask for nothing.
 */
function withStrays(categories: readonly Category[], amounts: readonly number[]): Category[] {
  const ownerAt = (i: number): Candidate | undefined => categories[i]?.owners[0];
  const owned = span(0, categories.length).filter(ownerAt);
  const sums = new Map<Candidate | undefined, number>();
  for (const i of owned) sums.set(ownerAt(i), (sums.get(ownerAt(i)) ?? 0) + amounts[i]);
  const isGrand = (amount: number, except?: Candidate): boolean =>
    wholeOf(amount) !== null ||
    [...sums].some(([owner, own]) => owner !== except && Math.abs(own - amount) <= 1e-3 * own);
  const largest = owned.reduce((most, i) => Math.max(most, amounts[i]), 0);
  const isIdle = (i: number): boolean =>
    amounts[i] === 0 ||
    isTotalLabel(categories[i].key) ||
    namesId(wordsOf(categories[i].key)) ||
    (amounts[i] > largest && isGrand(amounts[i]));

  const placed = categories.map((category, i) => ({ ...category, isIdle: !ownerAt(i) && isIdle(i) }));
  [-1, ...owned].forEach((before, k) => {
    const after = owned[k] ?? categories.length;
    const run = span(before + 1, after).filter((i) => !placed[i].isIdle);
    const needsRun = (owner?: Candidate): boolean => {
      const own = sums.get(owner) ?? NaN;
      return wholeOf(own) === null && isGrand(own + sum(run.map((i) => amounts[i])), owner);
    };
    const neighbours = [...new Set([ownerAt(before), ownerAt(after)])];
    const owners = (neighbours.length === 1 ? neighbours : neighbours.filter(needsRun)) as Candidate[];
    if (owners.length === 1) for (const i of run) placed[i].owners = owners;
  });
  return placed;
}

function unclear(
  { range, rows }: Listing,
  level: Level,
  entry: number,
  owners: readonly Candidate[],
): () => TableError {
  const at = range.positionOf(rows[entry], level.column);
  const facts = { label: shown(labelAt(level, entry)), at, headers: some(owners, ({ name }) => name) };
  return () => range.fault("categoryOfWhich", facts, rows[entry], level.column);
}
