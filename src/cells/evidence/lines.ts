import { keyAt } from "../levels";
import { span } from "../range";
import { BITS, linesWith, type Evidence, type Side } from "../reading";
import { isTotalLabel, namesId, namesMean, namesMeasure, namesShare, wordsOf } from "../vocabulary";
import { agreementOf } from "./chance";
import type { Declared } from "./sides";
import { findSumLines } from "./sum-lines";

/** The sides of a crosstab with the evidence on their lines: the user's word, codes, percentages and the like, and sums. */
export function withEvidence(sides: readonly Side[], declared: Declared): [rows: Side, columns: Side] {
  const filled = sides.map(({ contents }) => linesWith(contents, "numbers"));
  const apart = [0, 1].map((k) => linesApart(sides[k], filled[k], filled[1 - k], declared[k]));
  const amounts = (k: number, known: ReadonlyMap<number, Evidence>): number[] => {
    const last = lastLine(sides[k]);
    const plain = filled[k].filter(
      (line) => (known.get(line)?.bits ?? 0) < BITS.doubt && !(line === last && isTotalled(sides[k], line)),
    );
    return plain.length > 0 ? plain : filled[k];
  };
  const rows = withSums(sides[0], amounts(1, apart[1]), apart[0], declared[0]);
  return [rows, withSums(sides[1], amounts(0, rows.evidence), apart[1], declared[1])];
}

const isTotalled = ({ levels }: Side, line: number): boolean =>
  levels.some((level) => isTotalLabel(keyAt(level, line)));

const lastLine = (side: Side): number =>
  side.contents.findLastIndex(
    (content, line) => content === "numbers" || (content !== "remark" && isTotalled(side, line)),
  );

/** The lines of numbers that cannot be added to the others. */
function linesApart(
  side: Side,
  lines: readonly number[],
  across: readonly number[],
  declared: Declared[0],
): Map<number, Evidence> {
  const { range, levels } = side;
  const found = new Map<number, Evidence>();
  const sumOf = (line: number): number => across.reduce((sum, column) => sum + range.amount(line, column), 0);
  const isWhole = (line: number): boolean => [1, 2, 100, 200].some((whole) => Math.abs(sumOf(line) / whole - 1) < 0.02);
  const isMean = (line: number): boolean => {
    const positions = across.map((column) => range.index(0, column));
    const matrix = { values: range.amounts, positions, lines: span(0, range.rows).map((row) => range.index(row, 0)) };
    const others = lines.filter((other) => other !== line && !isTotalled(side, other));
    return (agreementOf(matrix, line, others, others.length)?.bits ?? 0) >= BITS.doubt;
  };
  for (const { keys, labels, of } of levels) {
    const kinds = keys.map((key) =>
      namesMeasure(key) ? "measure" : namesShare(key) ? "share" : namesMean(key) ? "mean" : null,
    );
    const isApart = (line: number, kind = kinds[of[line]]): boolean =>
      kind === "measure" ||
      (kind === "share" && isWhole(line) && !lines.every(isWhole)) ||
      (kind === "mean" && isMean(line));
    const measures = kinds.some(Boolean) ? lines.filter((line) => isApart(line)) : [];
    for (const line of 3 * measures.length <= 2 * lines.length ? measures : [])
      found.set(line, { line, role: "skipped", because: "label", bits: BITS.doubt });

    const [last] = lines.slice(-1);
    const isCodes =
      lines.length > 1 && /^(\S+ )?(id|code|sku)$/.test(keys[of[last]]) && namesId(wordsOf(String(labels[of[last]])));
    if (isCodes && across.every((column) => Number.isInteger(range.amount(last, column))))
      found.set(last, { line: last, role: "skipped", because: "label", bits: BITS.sure });
  }
  for (const [line, role] of declared) {
    found.delete(line);
    if (role === "skipped") found.set(line, { line, role, because: "option", bits: Infinity });
  }
  return found;
}

function withSums(side: Side, columns: readonly number[], apart: Map<number, Evidence>, declared: Declared[0]): Side {
  const { range, levels, contents } = side;
  const all = linesWith(contents, "numbers", "zeros", "bare");
  const sumsAmong = (rows: number[]): Map<number, Evidence> =>
    findSumLines({
      range,
      rows,
      columns,
      levels,
      last: rows.findLast((row) => contents[row] === "numbers" || isTotalled(side, row)),
      declared: (row) => (declared.has(row) || apart.has(row) ? declared.get(row) === "sum" : undefined),
    });
  let sums = sumsAmong(apart.size > 0 ? all.filter((row) => !apart.has(row)) : all);
  if (apart.size > 0) {
    // A line that is set apart may still have been counted in the sums.
    const added = (found: Map<number, Evidence>): number =>
      [...found.values()].filter(({ members, bits }) => members && bits >= BITS.sure).length;
    const wider = sumsAmong(all);
    if (added(wider) > added(sums)) sums = wider;
    for (const { members = [] } of sums === wider ? sums.values() : [])
      for (const member of members) if (apart.get(member)?.because === "label") apart.delete(member);
  }

  // Lines of zeros after the last sum are checks, which need no totals.
  const isNil = (line: number): boolean => columns.every((column) => Math.abs(range.amount(line, column)) < 1e-9);
  const isLastSum = (line: number): boolean => (sums.get(line)?.bits ?? 0) >= BITS.sure;
  const end = sums.size > 0 ? all.findLastIndex((line) => isLastSum(line) || !isNil(line)) : -1;
  for (const line of end >= 0 && isLastSum(all[end]) ? all.slice(end + 1) : [])
    if (contents[line] === "numbers" && !declared.has(line))
      sums.set(line, { line, role: "skipped", because: "arithmetic", bits: BITS.sure });
  return { ...side, evidence: new Map([...sums, ...apart]) };
}
