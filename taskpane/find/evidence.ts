// The evidence that numbers are the table's totals, in bits: n bits is a coincidence of about 1 in 2ⁿ.
import { span } from "../../src/cells/range";
import type { Block } from "./block";
import { addUp, areSerial, areShares, isNear, isProportional, likenessOf, sumOf } from "./figures";
import type { View } from "./view";
import { type Sense, senseOf } from "./words";

const OF_HEADING: Record<Sense, number> = { target: 5, total: 2, amount: 1.5, present: -4, measure: -5 };

/** A title or a sheet's name speaks for all the numbers under it, and so says less of any one line. */
const OF_TITLE: Record<Sense, number> = { target: 4, total: 1.5, amount: 1, present: -2, measure: -2 };

/** The texts above and beside the first row of numbers of a block, and any that stands alone just above it. */
export function titleOf(block: Block, numbers: Block): string {
  const { upright } = block;
  const rows = span(-2, Math.min(3, Math.max(0, numbers.upright.top - upright.top)));
  const isTitle = (row: number): boolean =>
    upright.filled(row) === 1 && upright.count("amount", row, 0, upright.columns + 1) === 0;
  return rows
    .filter(isTitle)
    .flatMap((row) => span(0, Math.min(upright.columns, 3)).map((column) => upright.text(row, column)))
    .join(" ")
    .trim();
}

/** The first year that some words name; 0 if none. */
export const yearIn = (words: string): number => Number(/\b(?:19|20)\d\d\b/.exec(words)?.[0] ?? 0);

/** What the words round some numbers say, and how close they are to the table. */
export function bitsOfPlace(view: View, block: Block, heading: string, title: string): number {
  const [own, above] = [senseOf(heading), senseOf(title)];
  const isElsewhere = block.excerpt !== view.block.excerpt;
  const sheet = isElsewhere ? senseOf(block.excerpt.sheet) : null;
  const context = above ? OF_TITLE[above] : sheet === "target" || sheet === "total" ? OF_TITLE[sheet] : 0;
  const words = own ? OF_HEADING[own] + (own === "target" ? Math.min(context, 0.5) : context) : context;
  const distance = block.distanceTo(view.block);
  const isInLine = Math.abs(block.upright.top - view.block.top) <= 1 || block.upright.left === view.block.left;
  return words + (isElsewhere ? 0 : 0.5 + 0.5 / (1 + distance / 20) + (isInLine ? 0.25 : 0));
}

export interface Comparison {
  readonly bits: number;
  readonly areShares: boolean;
  readonly arePresent: boolean;
}

/** What the numbers say, beside the sums that the table has now. */
export function compare(view: View, numbers: readonly number[], sums: readonly number[]): Comparison {
  const likeness = likenessOf(numbers, sums);
  const isShares = areShares(numbers) && !isNear(likeness);
  const whole = sumOf(numbers) > 10 ? 100 : 1;
  const asShares = sums.map((sum) => (sum * whole) / sumOf(sums));
  const arePresent = view.block.isWhole && addUp(numbers, isShares ? asShares : sums, isShares ? 0.4 : 0);
  // A sample is in proportion to its population, whereas a table is mostly about as large as its totals.
  const size = isNear(likeness)
    ? 3 - Math.max(0, Math.abs(Math.log(likeness.ratio)) - 0.25)
    : isProportional(likeness)
      ? view.shape === "list"
        ? 2
        : 0.5
      : 0;
  const areCodes = areSerial([...numbers].sort((a, b) => a - b)) && Math.min(...numbers) <= 1;
  return { bits: areCodes ? -5 : size + (isShares ? 3 : 0), areShares: isShares, arePresent };
}

/** A summary of the table is no target, unless it is called one. */
export const unlessPresent = (bits: number, { arePresent }: Comparison, words: string): number =>
  arePresent && senseOf(words) !== "target" ? 0 : bits;
