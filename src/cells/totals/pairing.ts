import { capitalise, listInWords } from "../../support/words";
import { isAmount } from "../kinds";
import type { Level } from "../levels";
import type { Range } from "../range";
import { keyOf, quoted, shown } from "../text";
import { isTotalLabel } from "../vocabulary";
import { isWanted, listingsOf, type Listing } from "./listing";

/** A column or row of a table that totals may be given by. Its labels are read only when they are needed. */
export interface Candidate {
  readonly name: string;
  /** Whether the name stands among numbers, and so may be the first label of a table with no header. */
  readonly mayBeLabel?: boolean;
  level(): Level;
}

/** Labelled totals, with the variables that each of their levels may belong to: several if their labels tie. */
export interface Pairing {
  readonly listing: Listing;
  readonly candidates: readonly (readonly Candidate[])[];
  /** Whether a header, and not only labels, picked every variable. */
  readonly isNamed: boolean;
  readonly score: number;
  /** A column of numbers that matches no variable, and so might hold the totals. */
  readonly stray?: Level;
}

export const candidateOf = (level: Level): Candidate => ({ name: String(level.name), level: () => level });

/** The reading of a range whose headers or labels fit these variables best. Null if none fits any. */
export function pairWith(range: Range, variables: readonly Candidate[]): Pairing | null {
  const names = new Set(variables.filter(({ mayBeLabel }) => !mayBeLabel).map(({ name }) => keyOf(name)));
  let best: Pairing | null = null;
  for (const listing of listingsOf(range, (key) => names.has(key))) {
    const next = pair(listing, variables);
    if (next && (!best || next.score > best.score)) best = next;
    if (best?.isNamed && best.score > 1) break;
  }
  return best;
}

function pair(listing: Listing, variables: readonly Candidate[]): Pairing | null {
  const fits = listing.levels.map((level) => fit(listing, level, variables));
  // Of two levels that fit one variable, such as codes and names, the better one serves.
  const isOutdone = (k: number): boolean =>
    fits[k].best.length === 1 &&
    fits.some(
      ({ best, score }, other) =>
        best.length === 1 &&
        best[0] === fits[k].best[0] &&
        (score > fits[k].score || (score === fits[k].score && other < k)),
    );
  const used = fits.flatMap(({ score }, k) => (score > 0 && !isOutdone(k) ? [k] : []));
  if (used.length === 0) return null;

  const isCrosstab = listing.columns.length > 1;
  const stray = listing.levels.find(
    (level, k) => !used.includes(k) && (isCrosstab || (k > used[0] && isNumeric(level))),
  );
  const least = Math.min(...used.map((k) => fits[k].score));
  if (stray && isCrosstab && !used.some((k) => listing.levels[k].range === stray.range)) return null;
  return {
    listing: { ...listing, levels: used.map((k) => listing.levels[k]) },
    candidates: used.map((k) => fits[k].best),
    isNamed: used.every((k) => fits[k].isNamed),
    score: stray && !isCrosstab ? least / 100 : least,
    stray: isCrosstab ? undefined : stray,
  };
}

const isNumeric = ({ range, column, firstRows }: Level): boolean =>
  firstRows.some((row) => !range.isEmpty(row, column) && isAmount(range.kind(row, column)));

function fit(
  listing: Listing,
  level: Level,
  variables: readonly Candidate[],
): { best: Candidate[]; score: number; isNamed: boolean } {
  const wanted = new Set<string>();
  level.of.forEach((label, entry) => isWanted(listing, entry) && wanted.add(level.keys[label]));
  const listed = new Set(level.keys);
  const bestOf = (among: readonly Candidate[]): { best: Candidate[]; score: number } => {
    const scores = among.map((variable) => overlap(variable.level().keys, listed, wanted));
    const score = scores.reduce((a, b) => Math.max(a, b), 0);
    return { best: among.filter((_, i) => scores[i] === score), score };
  };

  const named = bestOf(variables.filter(({ name }) => name !== "" && keyOf(name) === keyOf(level.name)));
  if (named.score > 0) return { best: named.best, score: 1 + named.score, isNamed: true };
  const labelled = bestOf(variables);
  const trustsName = named.best.length > 0 && labelled.score < 1;
  return trustsName ? { best: named.best, score: 0.5, isNamed: true } : { ...labelled, isNamed: false };
}

const distinctKeys = new WeakMap<readonly string[], ReadonlySet<string>>();

/** The share of the labels in play that both have. Labels with a total of 0 need not be in the table. */
function overlap(keys: readonly string[], listed: ReadonlySet<string>, wanted: ReadonlySet<string>): number {
  const counts = (key: string): boolean => key !== "" && !isTotalLabel(key);
  const own = distinctKeys.get(keys) ?? new Set(keys.filter(counts));
  distinctKeys.set(keys, own);
  const shared = [...listed].filter((key) => own.has(key)).length;
  const lacking = [...wanted].filter((key) => counts(key) && !own.has(key)).length;
  return shared === 0 ? 0 : shared / (own.size + lacking);
}

export function refuseStray({ stray, listing }: Pairing): void {
  if (!stray) return;
  const { range, column, firstRows, name } = stray;
  const line = `${range.noun === "row" ? "column" : "row"} ${name === "" ? column + 1 : quoted(name)}`;
  throw range.fault(
    `In ${listing.range.title}, ${line}${range.at(firstRows[0], column)} holds numbers but matches no variable of the table, so either it or the last holds the totals. Select only the labels and one line of totals.`,
    firstRows[0],
    column,
  );
}

/** The fault of a range that is neither one line of numbers nor labelled as the table is. */
export function unmatched(range: Range, variables: readonly Candidate[], advice: string): Error {
  const sample = ({ labels }: Level): string =>
    listInWords(
      labels
        .filter((label) => label !== "")
        .slice(0, 3)
        .map(shown),
      2,
    ).replace(/ and 1 more$/, "…");
  const level = listingsOf(range)
    .flatMap(({ levels }) => levels)
    .find((one) => !isNumeric(one));
  if (!level)
    return range.fault(
      `${capitalise(range.title)} (${range.rows} × ${range.columns}) must be one row or column of numbers, or totals labelled as the table is. ${advice}`,
    );
  const table = variables.length === 1 ? ` (${sample(variables[0].level())})` : "";
  return level.range.fault(
    `The labels of ${range.title} (${sample(level)}) match none in the table${table}. ${advice}`,
    level.firstRows[0],
    level.column,
  );
}
