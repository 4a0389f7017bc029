import { combinations } from "../../problem/lines";
import { capitalise } from "../../support/words";
import { positionIn, roughAmount } from "../amounts";

import { labelAt, type Level } from "../levels";
import { memo } from "../memo";
import { span, type Range } from "../range";
import { valueOfWord } from "../convert";
import type { Grid } from "../grid";
import { keyOf, tidy } from "../text";
import { groupOfSubtotal, hintsAtTotal, isTotalLabel } from "../vocabulary";
import type { Splits } from "./axis";
import { faultAt, listedTwice } from "./faults";
import { isVoid, isWanted, type Listing } from "./listing";

const keysOfWords = memo(({ words }: Grid): Set<string> => new Set(words.map((word) => keyOf(valueOfWord(word)))));

/** Whether an entry with a label that the table lacks is a real total, and not a sum of others or a remark. */
export function asksForMore(listing: Listing, entry: number, table: Range): boolean {
  const { range, levels } = listing;
  const keys = levels.map((level) => level.keys[level.of[entry]]);
  if (
    range.zeroMayBeBlank &&
    keys.every((key) => key === "0") &&
    isSum(
      listing,
      entry,
      keys.map(() => ""),
    )
  )
    return false;
  const isKnownSum = (key: string): boolean =>
    isTotalLabel(key) || key.startsWith("sub") || keysOfWords(table.grid).has(key);
  if (keys.some(hintsAtTotal)) return !keys.filter(hintsAtTotal).some(isKnownSum) && !isSum(listing, entry, keys);
  if (range.kind(...positionIn(listing, entry)) === "error") return true;
  if (!isWanted(listing, entry)) return false;
  if (keys.every((key) => key !== "")) return true;
  if (isSum(listing, entry, keys)) return false;
  throw faultAt(
    listing,
    entry,
    `${capitalise(range.position(...positionIn(listing, entry)))} has no label beside it. Label it, or leave it out of the range.`,
  );
}

function isSum(listing: Listing, entry: number, keys: readonly string[]): boolean {
  if (!isWanted(listing, entry)) return true;
  if (keys.length > 1 && keys.some((key, k) => listing.levels[k].keys.includes(groupOfSubtotal(key) ?? "\n")))
    return true;
  const { levels, range } = listing;
  const isOpen = (key: string): boolean => key === "" || hintsAtTotal(key);
  const amount = (other: number): number => roughAmount(range, ...positionIn(listing, other));
  const isMember = (other: number): boolean =>
    other !== entry &&
    levels.every((level, k) =>
      isOpen(keys[k]) ? !isOpen(level.keys[level.of[other]]) : level.keys[level.of[other]] === keys[k],
    );
  const total = span(0, levels[0].of.length).reduce((all, other) => all + (isMember(other) ? amount(other) : 0), 0);
  return Math.abs(total - amount(entry)) <= 0.01 * Math.abs(total);
}

/** For each level, the labels that the totals list in more than one spelling. */
export function splitsOf(listing: Listing, variables: readonly Level[]): Splits[] {
  const { levels, range } = listing;
  const count = levels[0].of.length;
  const loose = levels.map(({ keys, of }) => {
    const first = new Map(keys.map((key, label) => [key, label]));
    return of.map((label) => first.get(keys[label]) as number);
  });
  const { ids } = combinations(loose, count);
  const own = variables.map(({ keys }) => new Set(keys));
  const splits = levels.map(() => new Map<string, "tidy" | "exact">());
  const earlier = new Map<number, number[]>();
  for (let entry = 0; entry < count; entry++) {
    const isIdle =
      !levels.every(({ keys, of }, k) => own[k].has(keys[of[entry]])) &&
      !asksForMore(listing, entry, variables[0].range);
    if (isIdle || isVoid(listing, entry) || range.isBlank(...positionIn(listing, entry))) continue;
    for (const twin of earlier.get(ids[entry]) ?? []) {
      const differing = span(0, levels.length).filter((k) => levels[k].of[twin] !== levels[k].of[entry]);
      if (differing.length === 0) throw listedTwice(listing, entry);
      for (const k of differing) {
        const [a, b] = [labelAt(levels[k], twin), labelAt(levels[k], entry)];
        if (splits[k].get(keyOf(a)) !== "exact") splits[k].set(keyOf(a), tidy(a) === tidy(b) ? "exact" : "tidy");
      }
    }
    earlier.set(ids[entry], [...(earlier.get(ids[entry]) ?? []), entry]);
  }
  return splits;
}
