import { holdsAmount, isEmptyLine, tally } from "../evidence/tally";
import { span, type Range } from "../range";
import { keyOf } from "../text";

/** How far down a header is looked for. */
const REACH = 8;
/** No range holds more sets than a formula can. */
const MOST_TABLES = 32;

/**
 * Tables of totals that stand side by side, each as the range with the others blank; none if there is just one.
 * A table begins where a column of labels follows a column of totals. `headers` are those of labels.
 */
export function tablesSideBySide(range: Range, headers: readonly string[]): Range[] {
  const names = new Set(headers.filter(Boolean).map(keyOf));
  const across = range.flipped;
  const filled = span(0, range.columns).filter((column) => !isEmptyLine(across, column));
  const isNamed = (column: number): boolean =>
    span(0, Math.min(REACH, range.rows)).some(
      (row) => range.kind(row, column) === "text" && names.has(range.key(row, column)),
    );
  const holdsTotals = filled.map((column) => {
    const { amounts, wording } = tally(across, column);
    // Above the totals of each block there may be a title and a header.
    return holdsAmount(across, column) && wording <= amounts + 1 && !isNamed(column);
  });

  const starts = [0];
  for (let k = 2; k < filled.length; k++) {
    const isAfterGap = filled[k] > filled[k - 1] + 1 && k + 1 < filled.length && filled[k + 1] === filled[k] + 1;
    const opens = holdsTotals[k - 1] && (!holdsTotals[k] || isAfterGap) && holdsTotals.includes(true, k + 1);
    if (opens && k - starts[starts.length - 1] > 1) starts.push(k);
  }
  if (starts.length < 2 || starts.length > MOST_TABLES) return [];
  return starts.map((start, i) =>
    range.without(
      [],
      filled.filter((_, k) => k < start || k >= (starts[i + 1] ?? Infinity)),
    ),
  );
}
