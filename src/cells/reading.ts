// A range is read in three steps: evidence/ says what it sees, choice/ settles on a Reading, and compile/ turns that
// into a problem. A line is a row or a column; code written for rows reads columns through a flipped range.
import type { Diagnostic, Place } from "../messages/diagnostic";
import type { Value } from "./grid";
import { keyAt, labelAt, type Level } from "./levels";
import type { Range } from "./range";
import { shown } from "./text";
import { isTotalLabel } from "./vocabulary";

export type Role = "data" | "sum" | "label" | "skipped";

export type Layout = "two-way" | "block" | "pivot" | "list";

/**
 * Evidence is weighed in bits: n bits is a coincidence of 1 in 2ⁿ. A hint counts only if the totals bear it out, a doubt
 * is asked about, and what is sure is acted on.
 */
export const BITS = { hint: 3, doubt: 6, sure: 9.5 };

/** A sign that a line of numbers is not data. */
export interface Evidence {
  readonly line: number;
  readonly role: Exclude<Role, "data">;
  /** "overlap" is a sum that the other lines add up to more than once; "breakdown", a group with the sums of another. */
  readonly because: "option" | "label" | "numbering" | "arithmetic" | "overlap" | "breakdown";
  readonly bits: number;
  /** Whether a sum is only near that of its members. */
  readonly isRough?: boolean;
  /** The lines that a sum adds, none of them a sum. Without it, every line of data. */
  readonly members?: readonly number[];
}

/** What became of some evidence. A line that was asked about has the evidence's role, but is not sure. */
export interface Decision {
  readonly evidence: Evidence;
  readonly role: Role;
  readonly sure: boolean;
}

/**
 * What a line holds. A "head" has the labels of the other side, and a "remark" is a title or footnote. "zeros" holds
 * nothing but 0, which some hosts deliver for blanks, and "bare" has a label and blank cells.
 */
export type Content = "head" | "remark" | "blank" | "bare" | "zeros" | "numbers";

/** The rows of a table or, with a flipped range, its columns. */
export interface Side {
  readonly range: Range;
  readonly contents: readonly Content[];
  /** Outermost first. */
  readonly levels: readonly Level[];
  readonly evidence: ReadonlyMap<number, Evidence>;
}

/** A side with a role for each line. */
export interface ChosenSide extends Side {
  readonly roles: readonly Role[];
  readonly decisions: readonly Decision[];
}

/** One set of totals, laid against the table. */
export interface TotalsReading {
  readonly range: Range;
  readonly by: "label" | "order" | "one number";
  /** 0 for rows and 1 for columns; null if its variables lie on both sides, or in a block. */
  readonly side: 0 | 1 | null;
  /** None for totals that go line by line. */
  readonly variables: readonly Level[];
  /** The total that each line of the side adds to, or each data cell if there is no side; -1 for none. */
  readonly totalOf: Int32Array;
  /** NaN where a total is free. */
  readonly amounts: Float64Array;
  /** The totals that ask for something which the table has no line for. */
  readonly lacking: readonly number[];
  /** The totals labelled Total, which bind nothing, with the lines that they add; without lines, the whole table. */
  readonly ignored: readonly { readonly total: number; readonly lines?: readonly number[] }[];
  /** The totals of sum lines that stand for those of their members which have none. */
  readonly pooled?: ReadonlyMap<number, { readonly line: number; readonly isRest: boolean }>;
  /** Whether its totals do not follow its variables' categories, as when it tells apart two spellings of a label. */
  readonly isApart?: boolean;
  /** The variables' headers in the totals. */
  readonly headers?: readonly string[];
  labels(total: number): Value[];
  place(total: number): Place;
}

/** How a table and its totals were read. */
export interface Reading {
  readonly layout: Layout;
  readonly sides: readonly [rows: ChosenSide, columns: ChosenSide];
  readonly totals: readonly TotalsReading[];
  /** The doubts that would change the table. A reading that has any cannot be compiled. */
  readonly questions: readonly Diagnostic[];
  readonly notes: readonly Diagnostic[];
  /** The headers of a list's columns that could hold its values. */
  readonly valueColumns?: readonly string[];
}

/** The lines whose content, or role, is one of up to four. */
export function linesWith<T extends Content | Role>(
  kinds: readonly T[],
  a: NoInfer<T>,
  b: NoInfer<T> = a,
  c: NoInfer<T> = a,
  d: NoInfer<T> = a,
): number[] {
  const lines = new Array<number>(kinds.length);
  let count = 0;
  for (let line = 0; line < kinds.length; line++) {
    const kind = kinds[line];
    if (kind === a || kind === b || kind === c || kind === d) lines[count++] = line;
  }
  if (count < lines.length) lines.length = count;
  return lines;
}

/** Whether nothing casts doubt on a line's being data. */
export const isUndoubted = (evidence: Side["evidence"], line: number): boolean =>
  (evidence.get(line)?.bits ?? 0) < BITS.doubt;

/** The lines that a proven sum counts. */
export const countedIn = (sums: Iterable<Evidence>): Set<number> =>
  new Set([...sums].flatMap(({ bits, members = [] }) => (bits >= BITS.sure ? members : [])));

/** The lines that are data unless the totals show otherwise. */
export function usualLines({ contents, evidence }: Side): number[] {
  const lines = linesWith(contents, "numbers", "zeros", "bare");
  return evidence.size > 0 ? lines.filter((line) => (evidence.get(line)?.bits ?? 0) < BITS.sure) : lines;
}

/** A line's labels, else its number in the range. */
export function lineLabel({ levels }: Pick<Side, "levels">, line: number): string {
  const labels = levels.map((level) => labelAt(level, line)).filter((label) => label !== "");
  return labels.length > 0 ? labels.map(shown).join(" / ") : String(line + 1);
}

/** Whether a line's label at any level passes a test. */
export const hasLabel = ({ levels }: Pick<Side, "levels">, line: number, test: (key: string) => boolean): boolean =>
  levels.some((level) => test(keyAt(level, line)));

/** Whether a line has a label such as Total or Grand Total. */
export const isLabelledTotal = (side: Pick<Side, "levels">, line: number): boolean =>
  hasLabel(side, line, isTotalLabel);
