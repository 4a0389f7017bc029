import type { Names } from "../../problem/names";
import { sum } from "../../problem/sums";
import { formatApart, formatNumber, listInWords } from "../../support/words";
import type { ConflictTotal } from "../types";
import type { Obstacles } from "./obstacles";
import { nameLines, opening, type Room } from "./phrases";

export interface Conflict extends Obstacles {
  readonly totals: readonly ConflictTotal[];
  /** The weighted totals less the most that they can be. */
  readonly gap: number;
  readonly hasNegatives: boolean;
  /** The loosened bound with which every total can be met, where that is known. */
  readonly enough: number | null;
}

/** A conflict in an analyst's words. */
export function wordConflict(conflict: Conflict, names: Names, room: Room): string {
  const { totals } = conflict;
  if (totals.length === 1) return wordLine(conflict, names, room);
  const [need, take] = [1, -1].map((weight) => totals.filter((total) => total.weight === weight));
  const isOneMargin = (side: readonly ConflictTotal[]): boolean =>
    side.length > 0 && side.every(({ margin }) => margin === side[0].margin);
  const isTwoSided = need.length + take.length === totals.length && isOneMargin(need) && isOneMargin(take);
  return isTwoSided ? wordSides(conflict, need, take, names, room) : wordList(conflict, names, room);
}

function wordLine(conflict: Conflict, names: Names, room: Room): string {
  const { totals, gap, words, hasNegatives } = conflict;
  const [{ total, weight }] = totals;
  const line = opening(nameLines(totals, names, room));
  const [reach, wanted] = formatApart(total - weight * gap, total);
  if (words && weight > 0) return `${line} can reach only ${reach} of ${wanted} with ${words}${advice(conflict)}`;
  if (words)
    return `${line} comes to at least ${reach}, above its total of ${wanted}, with ${words}${advice(conflict)}`;
  const lacks = weight < 0 ? "negative cell" : hasNegatives ? "positive cell" : "cell other than 0";
  return `${line} needs ${wanted}, but the table has no ${lacks} there. Set its total to 0, or give it a value to scale.`;
}

function wordSides(
  conflict: Conflict,
  need: readonly ConflictTotal[],
  take: readonly ConflictTotal[],
  names: Names,
  room: Room,
): string {
  const { gap, words, hasNegatives } = conflict;
  const [needed, taken] = [need, take].map((side) => sum(side.map(({ total }) => total)));
  const [s, takeS] = [need, take].map((side) => (side.length === 1 ? "s" : ""));
  const needs = `${opening(nameLines(need, names, room))} need${s}`;
  const others = nameLines(take, names, room);
  if (words) {
    const [wanted, reach] = formatApart(needed, needed - gap);
    return `${needs} ${wanted}, but can reach only ${reach} while ${others} take${takeS} ${formatNumber(taken)}, with ${words}${advice(conflict)}`;
  }
  const [wanted, most] = formatApart(needed, taken);
  const reach = hasNegatives ? `${s ? "its" : "their"} positive cells reach` : s ? "reaches" : "reach";
  return `${needs} ${wanted}, but ${reach} only ${others}, which take${takeS} ${most}. Change or free one of these totals, or put values in cells that are now 0.`;
}

function wordList(conflict: Conflict, names: Names, room: Room): string {
  const { totals, words } = conflict;
  const items = totals.map((one, k) =>
    k < room.items ? `${nameLines([one], names, room)} (${formatNumber(one.total)})` : "",
  );
  const opened = `These totals cannot all be met: ${listInWords(items, room.items)}`;
  return words
    ? `${opened}, with ${words}${advice(conflict)}`
    : `${opened}. Change or free one of them; the .CHECK function lists them all.`;
}

function advice({ loosening, enough, words }: Conflict): string {
  if (!loosening)
    return `. Change the totals, or ${words === "the fixed cells" ? "fix fewer cells" : "loosen those limits"}.`;
  const { option, value } = loosening;
  const subject = words.includes(" and ") ? option : "it";
  const further = enough !== null && enough !== value ? `, and ${formatNumber(enough)} to meet every total` : "";
  return `; ${subject} must be at ${option === "upper" ? "least" : "most"} ${formatNumber(value)}${further}.`;
}
