import type { TableError } from "../../messages/errors";
import { some } from "../../messages/subjects";
import { countCombinations, keyAt, type Level } from "../levels";
import { span, type Range } from "../range";
import { keyOf, shown } from "../text";
import { namesId, wordsOf } from "../headers";
import { namesTarget } from "../vocabulary";
import { amountOf, isDoubtful, isNumeric, isOwnLabel, isTarget, listingsOf, type Listing } from "./listing";

/** A column or row of a table that totals may be given by. Its labels are read only when they are needed. */
export interface Candidate {
  readonly name: string;
  /** Whether the name stands among numbers, and so may be the first label of a table with no header. */
  readonly mayBeLabel?: boolean;
  /** The keys that need no total, such as those of sums and footnotes. */
  readonly optional?: ReadonlySet<string>;
  level(): Level;
}

/** Labelled totals, with the variables that each of their levels may belong to: several if their labels tie. */
export interface Pairing {
  readonly listing: Listing;
  readonly candidates: readonly (readonly Candidate[])[];
  /** Whether a header, and not only labels, picked every variable. */
  readonly isNamed: boolean;
  /** The share of the labels that match, plus 1 if the headers do. */
  readonly score: number;
  /** Why these totals cannot be used, even if this is how they are meant. */
  readonly fault?: () => TableError;
}

/** The reading of a range whose headers or labels fit these variables best. Null if none fits any. */
export function pairWith(range: Range, variables: readonly Candidate[]): Pairing | null {
  const isName = (key: string): boolean => variables.some(({ name, mayBeLabel }) => !mayBeLabel && keyOf(name) === key);
  let best: Pairing | null = null;
  const listings = variables.length > 0 ? listingsOf(range, isName) : [];
  for (const listing of listings) {
    const next = pair(listing, variables);
    if (next && listings.length > 1 && isDoubtful(listing) && (best || !Number.isInteger(next.score))) continue;
    if (next && (!best || next.score > best.score)) best = next;
    if (best?.isNamed && best.score > 1) break;
  }
  return best;
}

export function pair(listing: Listing, variables: readonly Candidate[]): Pairing | null {
  const fits = listing.levels.map((level, k) => {
    const found = fit(listing, level, variables);
    // Other figures beside the targets, such as the sample's counts, may equal some of a variable's codes by chance.
    const isWeak =
      k > 0 && !found.isNamed && (found.score < 1 || level.keys.length < 2 || level.column > listing.columns[0]);
    return isWeak && isNumeric(level) && isTarget(listing.range, listing.columns[0])
      ? { best: [], score: 0, isNamed: false }
      : found;
  });
  // Of two levels that fit one variable, such as codes and names, the better one serves.
  const outdoes = ({ best, score }: Fit, other: number, k: number): boolean =>
    best.length === 1 &&
    best[0] === fits[k].best[0] &&
    (score > fits[k].score || (score === fits[k].score && other < k));
  const isOutdone = (k: number): boolean => fits[k].best.length === 1 && fits.some((other, i) => outdoes(other, i, k));
  // The sample's own counts beside the targets may be some of its record numbers.
  const isChance = (k: number): boolean =>
    fits[k].score < 0.5 &&
    isNumeric(listing.levels[k]) &&
    fits.some(({ score }) => score >= 1) &&
    isTarget(listing.range, listing.columns[0]);
  const used = span(0, fits.length).filter((k) => fits[k].score > 0 && !isOutdone(k) && !isChance(k));
  if (used.length === 0) return null;

  const isCrosstab = listing.columns.length > 1;
  const levels = used.map((k) => listing.levels[k]);
  const isNeeded = (level: Level): boolean =>
    !level.keys.includes("") && countCombinations([...levels, level]) >= 2 * countCombinations(levels);
  const mayBeTotals = (level: Level, k: number): boolean =>
    k > used[0] &&
    isNumeric(level) &&
    !namesId(wordsOf(level.name)) &&
    (namesTarget(keyOf(level.name)) || !isTarget(listing.range, listing.columns[0]));
  // A column that matches no variable, but tells the totals apart or might itself hold them.
  const stray = listing.levels.find(
    (level, k) => !used.includes(k) && (isCrosstab || isNeeded(level) || mayBeTotals(level, k)),
  );
  if (stray && isCrosstab && !levels.some(({ range }) => range === stray.range)) return null;
  const score = Math.min(...used.map((k) => fits[k].score));
  const found = {
    listing: levels.length === fits.length ? listing : { ...listing, levels },
    candidates: used.map((k) => fits[k].best),
    isNamed: used.every((k) => fits[k].isNamed),
    score,
  };
  if (!stray || isCrosstab) return found;
  const { range, column, firstRows, name } = stray;
  const facts = {
    at: range.positionOf(firstRows[0], column),
    side: range.flipped.side,
    name,
    isNumeric: isNumeric(stray),
  };
  return { ...found, score: score / 100, fault: () => range.fault("strayInTotals", facts, firstRows[0], column) };
}

interface Fit {
  readonly best: Candidate[];
  readonly score: number;
  readonly isNamed: boolean;
}

function fit(listing: Listing, level: Level, variables: readonly Candidate[]): Fit {
  const listed = new Set(level.keys);
  const bestOf = (among: readonly Candidate[]): Fit => {
    const scores = among.map((variable) => overlap(variable, listing, level, listed));
    const score = scores.reduce((a, b) => Math.max(a, b), 0);
    return { best: among.filter((_, i) => scores[i] === score), score, isNamed: false };
  };
  if (level.name === "") return bestOf(variables);
  const named = bestOf(namedBy(keyOf(level.name), variables));
  if (named.score > 0) return { best: named.best, score: 1 + named.score, isNamed: true };
  const labelled = bestOf(variables);
  return named.best.length > 0 && labelled.score < 1 ? { best: named.best, score: 0.5, isNamed: true } : labelled;
}

export const namedBy = (key: string, variables: readonly Candidate[]): Candidate[] =>
  key === "" ? [] : variables.filter(({ name }) => keyOf(name) === key);

/** The share of the labels in play that both have. Labels with a total of 0 need not be in the table. */
function overlap(variable: Candidate, listing: Listing, level: Level, listed: ReadonlySet<string>): number {
  const { keys } = variable.level();
  if (!keys.some((key) => listed.has(key))) return 0;
  const own = new Set<string>();
  let shared = 0;
  for (let label = 0; label < keys.length; label++) {
    const key = keys[label];
    const isListed = listed.has(key);
    if (!isOwnLabel(key) || (!isListed && variable.optional?.has(key))) continue;
    if (own.size < own.add(key).size && isListed) shared++;
  }
  const lacking = new Set<string>();
  for (let entry = 0; entry < level.of.length && shared < listed.size; entry++) {
    const key = level.keys[level.of[entry]];
    if (!own.has(key) && isOwnLabel(key) && amountOf(listing, entry) !== 0) lacking.add(key);
  }
  return shared === 0 ? 0 : shared / (own.size + lacking.size);
}

/**
 * The variables of each set of totals. Where labels fit several, as Yes and No may, the one that no other totals are for
 * is meant; if that leaves a choice, the totals need a header.
 */
export function settleTies(pairings: readonly Pairing[]): Candidate[][] {
  for (const { fault } of pairings) if (fault) throw fault();
  const settled = (pairing: Pairing): Candidate[] => pairing.candidates.filter(({ length }) => length === 1).flat();
  const taken = pairings.filter(({ candidates }) => candidates.length === 1).flatMap(settled);
  return pairings.map((pairing) => {
    const { listing, candidates } = pairing;
    const chosen = settled(pairing);
    return candidates.map((tied, k) => {
      if (tied.length === 1) return tied[0];
      const open = tied.filter((one) => !chosen.includes(one) && (candidates.length > 1 || !taken.includes(one)));
      if (open.length > 0 && open.every((one) => isCopy(one.level(), open[0].level())))
        return chosen[chosen.push(open[0]) - 1];
      const { range, column, firstRows } = listing.levels[k];
      const facts = {
        range: range.source.name,
        headers: some(tied, ({ name }) => name),
        isCrosstab: listing.columns.length > 1,
      };
      throw range.fault("labelsFitSeveral", facts, firstRows[0], column);
    });
  });
}

/** Labels may be repeated at the far side of a table, or in each of several tables side by side. */
const isCopy = (a: Level, b: Level): boolean =>
  a === b || (a.range.isFlipped === b.range.isFlipped && a.of.every((_, line) => keyAt(a, line) === keyAt(b, line)));

/** The fault of a range that is neither one line of numbers nor labelled as the table is. */
export function unmatched(
  range: Range,
  variables: readonly Candidate[],
  table: "row" | "column" | "pivot" | "list",
): TableError {
  const sample = ({ labels }: Level): string[] =>
    labels
      .filter((label) => label !== "")
      .slice(0, 3)
      .map(shown);
  const [first] = listingsOf(range);
  const level =
    first?.levels.find((one) => !isNumeric(one)) ??
    (variables.length > 0 && first?.levels.length === 1 ? first.levels[0] : null);
  const facts = { range: range.source.name, table, hasLabels: variables.length > 0 };
  if (!level) return range.fault("totalsShapeless", { ...facts, rows: range.rows, columns: range.columns });
  const own = variables.length === 1 ? sample(variables[0].level()) : [];
  return level.range.fault(
    "labelsMatchNone",
    { ...facts, labels: sample(level), own },
    level.firstRows[0],
    level.column,
  );
}
