import { combinations } from "../../problem/lines";
import { capitalise, listInWords } from "../../support/words";

import type { Level } from "../levels";
import { memo } from "../memo";
import type { Range } from "../range";
import { keyOf, quoted, shown } from "../text";
import { isTotalLabel } from "../vocabulary";
import { isDoubtful, isNumeric, isWanted, listingsOf, type Listing } from "./listing";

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
  /** A column that matches no variable, but tells the totals apart or might itself hold them. */
  readonly stray?: Level;
}

export const candidateOf = (level: Level): Candidate => ({ name: String(level.name), level: () => level });

/** The reading of a range whose headers or labels fit these variables best. Null if none fits any. */
export function pairWith(range: Range, variables: readonly Candidate[]): Pairing | null {
  const names = new Set(variables.filter(({ mayBeLabel }) => !mayBeLabel).map(({ name }) => keyOf(name)));
  let best: Pairing | null = null;
  const listings = listingsOf(range, (key) => names.has(key));
  for (const listing of listings) {
    const next = pair(listing, variables);
    if (next && listings.length > 1 && isDoubtful(listing) && (best || !Number.isInteger(next.score))) continue;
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
  const distinct = (levels: readonly Level[]): number =>
    combinations(
      levels.map(({ of }) => of),
      levels[0].of.length,
    ).count;
  const usedLevels = used.map((k) => listing.levels[k]);
  const isNeeded = (level: Level): boolean =>
    !level.keys.includes("") && distinct([...usedLevels, level]) >= 2 * distinct(usedLevels);
  const stray = listing.levels.find(
    (level, k) => !used.includes(k) && (isCrosstab || isNeeded(level) || (k > used[0] && isNumeric(level))),
  );
  const least = Math.min(...used.map((k) => fits[k].score));
  if (stray && isCrosstab && !used.some((k) => listing.levels[k].range === stray.range)) return null;
  return {
    listing: { ...listing, levels: usedLevels },
    candidates: used.map((k) => fits[k].best),
    isNamed: used.every((k) => fits[k].isNamed),
    score: stray && !isCrosstab ? least / 100 : least,
    stray: isCrosstab ? undefined : stray,
  };
}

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

const counts = (key: string): boolean => key !== "" && !isTotalLabel(key);

const distinctKeys = memo((keys: readonly string[]): Set<string> => new Set(keys.filter(counts)));

/** The share of the labels in play that both have. Labels with a total of 0 need not be in the table. */
function overlap(keys: readonly string[], listed: ReadonlySet<string>, wanted: ReadonlySet<string>): number {
  const own = distinctKeys(keys);
  const shared = [...listed].filter((key) => own.has(key)).length;
  const lacking = [...wanted].filter((key) => counts(key) && !own.has(key)).length;
  return shared === 0 ? 0 : shared / (own.size + lacking);
}

export function refuseStray({ stray, listing }: Pairing): void {
  if (!stray) return;
  const { range, column, firstRows, name } = stray;
  const line = `${range.noun === "row" ? "column" : "row"} ${name === "" ? column + 1 : quoted(name)}`;
  const complaint = isNumeric(stray)
    ? "holds numbers but matches no variable of the table, so either it or the last holds the totals. Select only the labels and one line of totals."
    : "matches no variable of the table. Head and spell its labels as the table does, or sum the totals over it.";
  throw range.fault(
    `In ${listing.range.title}, ${line}${range.at(firstRows[0], column)} ${complaint}`,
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
  const [first] = listingsOf(range);
  const level =
    first?.levels.find((one) => !isNumeric(one)) ??
    (variables.length > 0 && first?.levels.length === 1 ? first.levels[0] : null);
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
