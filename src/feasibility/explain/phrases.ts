import type { TotalIndex } from "../../problem/model";
import type { Names } from "../../problem/names";
import { MAX_MESSAGE } from "../../support/errors";
import { listInWords, shorten } from "../../support/words";

/** How much of its lists a message spells out. */
export interface Room {
  readonly items: number;
  readonly letters: number;
}

const ROOMS: readonly Room[] = [
  { items: 8, letters: 60 },
  { items: 5, letters: 40 },
  { items: 3, letters: 30 },
  { items: 2, letters: 24 },
  { items: 1, letters: 24 },
  { items: 1, letters: 10 },
];

/** The fullest wording that fits in a cell's message. */
export function fit(word: (room: Room) => string): string {
  const wordings = ROOMS.map(word);
  return wordings.find(({ length }) => length <= MAX_MESSAGE) ?? shorten(wordings[wordings.length - 1], MAX_MESSAGE);
}

/** Lines of one margin: "row 3", "rows Alder and Birch", "Sex = Men", "variable 2 no. 1". */
export function nameLines(totals: readonly TotalIndex[], names: Names, { items, letters }: Room): string {
  const variable = shorten(names.variable(totals[0].margin), letters);
  const labels = totals.map(({ margin, line }, k) => (k < items ? shorten(names.label(margin, line), letters) : ""));
  const list = listInWords(labels, items);
  if (variable === "row" || variable === "column") return `${variable}${totals.length > 1 ? "s" : ""} ${list}`;
  return labels[0].startsWith("no. ") ? `${variable} ${list}` : `${variable} = ${list}`;
}

/** A user's name keeps its letter case; only our own words get a capital. */
export const opening = (text: string): string =>
  text.replace(/^(rows?|columns?|variable|cell)\b/, (word) => word[0].toUpperCase() + word.slice(1));
