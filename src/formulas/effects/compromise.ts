import { readAmounts } from "../../cells/amounts";
import type { Range } from "../../cells/range";
import { keyOf, tidy } from "../../cells/text";
import { unreadable } from "../../messages/errors";
import { fits, WEIGHT } from "../../problem/settings";
import type { Compromise } from "../../problem/types";
import type { Effect } from "./effect";

export const compromise: Effect = (task, options) => {
  if (!options.compromise) return task;
  const found = readCompromise(options.compromise, task.layout === "two-way");
  return { ...task, settings: { ...task.settings, compromise: found } };
};

/** One word, or a row or column with an entry for each set of totals. */
export function readCompromise(range: Range, isTwoWay: boolean): Compromise {
  const { rows, columns } = range;
  const start = { places: [range.place(0, 0)] };
  const word = range.isSingle ? keyOf(range.value(0, 0)) : "";
  if (word === "all") return word;
  if (word === "rows" || word === "columns") {
    if (!isTwoWay) throw unreadable("compromiseHasNoSides", { side: word }, start);
    return word;
  }
  if (rows > 1 && columns > 1) throw unreadable("compromiseShape", { rows, columns }, start);
  return Array.from({ length: rows * columns }, (_, entry) => {
    const [row, column] = rows > 1 ? [entry, 0] : [0, entry];
    const value = range.value(row, column);
    if (keyOf(value) === "exact") return "exact";
    if (typeof value === "number" || (range.kind(row, column) === "text" && range.meaning(row, column).numeral)) {
      const [weight] = readAmounts({ range, rows: [row], columns: [column] });
      if (fits(weight, WEIGHT)) return weight;
    }
    const facts = { entry, typed: tidy(value), address: range.positionOf(row, column).address };
    throw unreadable("badCompromiseEntry", facts, { places: [range.place(row, column)] });
  });
}
