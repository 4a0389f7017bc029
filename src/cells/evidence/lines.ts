import type { Steps } from "../../support/pace";
import { BITS, isUndoubted, isLabelledTotal, linesWith, type Evidence, type Side } from "../reading";
import { repeatedBreakdowns } from "./breakdowns";
import { looseTotals } from "./loose-totals";
import { measuresAmong, measuresBeside } from "./measures";
import { partsByLabel } from "./outline";
import type { Declared } from "./sides";
import type { Found } from "./subtotals";
import { findSumLines, settledSums, withPlainMembers } from "./sum-lines";

/** The sides of a crosstab with the evidence on their lines: the user's word, lines that are no amounts, and sums. */
export function* withEvidence(sides: readonly Side[], declared: Declared): Steps<[rows: Side, columns: Side]> {
  const filled = sides.map(({ contents }) => linesWith(contents, "numbers"));
  const apart = sides.map((side, k) => {
    const found: Found = new Map();
    for (const one of measuresAmong({ side, lines: filled[k], across: filled[1 - k] }))
      if (!declared[k].has(one.line)) found.set(one.line, one);
    declared[k].forEach((role, line) => {
      if (role === "skipped") found.set(line, { line, role, because: "option", bits: Infinity });
    });
    return found;
  });
  yield;
  const rows = yield* withSums(sides[0], plainLines(sides[1], filled[1], apart[1]), apart[0], declared[0]);
  return [rows, yield* withSums(sides[1], plainLines(sides[0], filled[0], rows.evidence), apart[1], declared[1])];
}

/** A line's sums are compared only where the other side has plain amounts. */
function plainLines(side: Side, filled: number[], known: ReadonlyMap<number, Evidence>): number[] {
  const last = lastOf(side, linesWith(side.contents, "numbers", "zeros", "bare")) ?? -1;
  const total = isLabelledTotal(side, last) ? last : -1;
  if (known.size === 0 && total < 0) return filled;
  const plain = filled.filter((line) => isUndoubted(known, line) && line !== total);
  return plain.length > 0 ? plain : filled;
}

/** The last line that has numbers, or that is waiting for its sums. */
const lastOf = (side: Side, lines: readonly number[]): number | undefined =>
  lines.findLast((line) => side.contents[line] === "numbers" || isLabelledTotal(side, line));

function* withSums(side: Side, columns: readonly number[], apart: Found, declared: Declared[0]): Steps<Side> {
  const { range, levels, contents } = side;
  const all = linesWith(contents, "numbers", "zeros", "bare");
  const sumsAmong = (rows: number[]): Steps<Found> =>
    findSumLines({
      range,
      rows,
      columns,
      levels,
      last: lastOf(side, rows),
      declared: settledSums(declared, apart),
    });
  const sumsOfRest = (): Steps<Found> => sumsAmong(apart.size > 0 ? all.filter((row) => !apart.has(row)) : all);

  let sums = yield* sumsOfRest();
  // A line that is set apart may still have been counted in the sums, and then it is data after all.
  const wider = apart.size > 0 ? yield* sumsAmong(all) : sums;
  if (wider !== sums && provenIn(wider) > provenIn(sums)) {
    sums = wider;
    for (const { members = [] } of sums.values())
      for (const member of members) if (apart.get(member)?.because !== "option") apart.delete(member);
  }

  yield;
  const filled = linesWith(contents, "numbers");
  const lines = apart.size > 0 ? filled.filter((line) => !apart.has(line)) : filled;
  const more = measuresBeside({ side, lines, across: columns }, sums).filter(({ line }) => !declared.has(line));
  for (const one of more) apart.set(one.line, one);
  if (more.length > 0) sums = yield* sumsOfRest();

  // These leave the sums as they are, since they may yet prove to be data.
  const rest = { side, lines: more.length > 0 ? lines.filter((line) => !apart.has(line)) : lines, across: columns };
  const isOpen = ({ line }: Evidence): boolean => !declared.has(line);
  const loose = looseTotals(rest, sums).filter(isOpen);
  for (const one of loose) sums.set(one.line, one);
  const parts = partsByLabel(rest, sums).filter(isOpen);
  for (const one of parts) sums.set(one.line, one);
  if (loose.length + parts.length > 0) sums = withPlainMembers(sums);
  yield;
  for (const one of repeatedBreakdowns(rest, sums).filter(isOpen)) sums.set(one.line, one);
  apart.forEach((one, line) => sums.set(line, one));
  return { range, contents, levels, evidence: sums };
}

const provenIn = (sums: Found): number =>
  [...sums.values()].filter(({ members, bits }) => members && bits >= BITS.sure).length;
