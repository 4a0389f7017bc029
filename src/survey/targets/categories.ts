// One line of labels that holds the categories of several variables: F, M, 18-34, 35-54, 55+.
import type { Column } from "../../cells/evidence/records";
import type { Value } from "../../cells/grid";
import { keyAt, labelAt, levelOf, type Level } from "../../cells/levels";
import { span, type Range } from "../../cells/range";
import { keyOf, shown, tidy } from "../../cells/text";
import { amountOf, byEntry, isNumeric, listingsOf, type Listing } from "../../cells/totals/listing";
import { pair, type Pairing } from "../../cells/totals/pairing";
import { mayBeTotal } from "../../cells/totals/vector";
import { hintsAtTotal, namesId, wordsOf } from "../../cells/vocabulary";
import type { TableError } from "../../messages/errors";
import { some } from "../../messages/subjects";

/** A label, with the variables that it may be a category of. */
interface Category {
  /** Without the variable's name, if that was part of it. */
  readonly label: Value;
  readonly key: string;
  readonly isQualified: boolean;
  readonly owners: readonly Column[];
}

/** A set for each variable. Null unless the labels are those of several, or name their variable, as "Sex: F" does. */
export function setsByCategory(range: Range, columns: readonly Column[]): Pairing[] | null {
  const listing = listingsOf(range).find((one) => one.range === range && one.columns.length === 1);
  if (!listing || listing.levels.slice(0, -1).some(isNumeric)) return null;
  const level = listing.levels[listing.levels.length - 1];
  const entries = span(0, listing.rows.length).filter((entry) => keyAt(level, entry) !== "");
  const listed = new Set(level.keys);
  const categories = entries.map((entry) => categoryOf(labelAt(level, entry), columns, listed));
  const settled = settle(categories);
  const labels = new Map(entries.map((entry, i) => [entry, categories[i].label]));

  const members = new Map<Column, number[]>();
  let fault: (() => TableError) | undefined;
  for (const [i, entry] of entries.entries()) {
    const { key, owners } = settled[i];
    const isIdle = !mayBeTotal(range, listing.rows[entry], listing.columns[0]) || amountOf(listing, entry) === 0;
    const owner = owners[0] ?? (isIdle ? undefined : neighbourOf(settled, i));
    if (owner) members.set(owner, [...(members.get(owner) ?? []), entry]);
    if (owners.length > 1 || !(owner || isIdle || namesId(wordsOf(key))))
      fault ??= unclear(listing, level, entry, owners);
  }
  const unlabelled = listing.rows.findIndex((_, entry) => keyAt(level, entry) === "" && amountOf(listing, entry) !== 0);
  if (unlabelled >= 0) fault ??= unclear(listing, level, unlabelled, []);
  if (members.size < 2 && !categories.some(({ isQualified }) => isQualified)) return null;

  return [...members].map(([column, own]) => {
    const rows = own.map((entry) => listing.rows[entry]);
    const named = levelOf(
      range,
      rows,
      level.column,
      column.name,
      own.map((entry) => labels.get(entry) as Value),
    );
    const part = { ...listing, rows, levels: [byEntry(named, rows)] };
    return { ...(pair(part, [column]) ?? { listing: part, candidates: [[column]], isNamed: true, score: 0.5 }), fault };
  });
}

/** A variable whose answers are all listed has a better claim to a label than one that merely has it. */
function categoryOf(label: Value, columns: readonly Column[], listed: ReadonlySet<string>): Category {
  const key = keyOf(label);
  const having = columns.filter(({ level }) => level().keys.includes(key));
  const isListed = ({ range, keys }: Level): boolean =>
    keys.every((own) => own === "" || listed.has(own) || (own === "0" && range.zeroMayBeBlank));
  const covered = having.filter(({ level }) => isListed(level()));
  if (having.length > 0) return { label, key, isQualified: false, owners: covered.length > 0 ? covered : having };

  for (const column of [...columns].sort((a, b) => b.name.length - a.name.length)) {
    if (column.name === "" || !key.startsWith(keyOf(column.name))) continue;
    const [, mark, rest] = /^( ?[:=] ?|[ _.]| - |)(.*)$/.exec(tidy(label).slice(column.name.length)) as RegExpExecArray;
    if (rest !== "" && (/[:=]/.test(mark) || column.level().keys.includes(keyOf(rest))))
      return { label: rest, key, isQualified: true, owners: [column] };
  }
  return { label, key, isQualified: false, owners: [] };
}

/**
 * A label that several variables have goes to those that are surely listed, having a label of their own. If it is there
 * once for each, as Other may be, they take it in turn, provided that each variable's labels then stand together.
 */
function settle(categories: readonly Category[]): Category[] {
  const sure = [...new Set(categories.filter(({ owners }) => owners.length === 1).map(({ owners }) => owners[0]))];
  const narrowed = categories.map((category) => {
    const owners = sure.filter((column) => category.owners.includes(column));
    return owners.length > 0 ? { ...category, owners } : category;
  });
  const inTurn = narrowed.map((category) => {
    const twins = category.owners.length > 1 ? narrowed.filter(({ key }) => key === category.key) : [];
    const isDealt = twins.length === category.owners.length && sure.includes(category.owners[0]);
    return isDealt ? { ...category, owners: [category.owners[twins.indexOf(category)]] } : category;
  });
  const order = inTurn.flatMap(({ owners }) => owners.slice(0, 1));
  return order.filter((owner, i) => owner !== order[i - 1]).length === new Set(order).size ? inTurn : narrowed;
}

/** A label that nobody gave belongs to the variable on both sides of it. A Total goes with any, which then ignores it. */
function neighbourOf(categories: readonly Category[], i: number): Column | undefined {
  const isOwned = ({ owners }: Category): boolean => owners.length > 0;
  const before = categories.slice(0, i).findLast(isOwned)?.owners[0];
  const after = categories.slice(i).find(isOwned)?.owners[0];
  if (hintsAtTotal(categories[i].key)) return before ?? after;
  return before === after ? before : undefined;
}

function unclear({ range, rows }: Listing, level: Level, entry: number, owners: readonly Column[]): () => TableError {
  const at = range.positionOf(rows[entry], level.column);
  const facts = { label: shown(labelAt(level, entry)), at, headers: some(owners, ({ name }) => name) };
  return () => range.fault("categoryOfWhich", facts, rows[entry], level.column);
}
