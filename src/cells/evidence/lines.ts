import type { Steps } from "../../support/pace";
import { BITS, isLabelledTotal, linesWith, type Evidence, type Side } from "../reading";
import { measuresAmong, measuresBeside } from "./measures";
import type { Declared } from "./sides";
import type { Found } from "./subtotals";
import { findSumLines } from "./sum-lines";

/** The sides of a crosstab with the evidence on their lines: the user's word, lines that are no amounts, and sums. */
export function* withEvidence(sides: readonly Side[], declared: Declared): Steps<[rows: Side, columns: Side]> {
  const filled = sides.map(({ contents }) => linesWith(contents, "numbers"));
  const apart = sides.map((side, k) => {
    const measures = measuresAmong({ side, lines: filled[k], across: filled[1 - k] });
    const found: Found = new Map(measures.filter(({ line }) => !declared[k].has(line)).map((one) => [one.line, one]));
    for (const [line, role] of declared[k])
      if (role === "skipped") found.set(line, { line, role, because: "option", bits: Infinity });
    return found;
  });
  // A line's sums are compared only where the other side has plain amounts.
  const plainLines = (k: number, known: ReadonlyMap<number, Evidence>): number[] => {
    const last = lastOf(sides[k], linesWith(sides[k].contents, "numbers", "zeros", "bare"));
    const isPlain = (line: number): boolean =>
      (known.get(line)?.bits ?? 0) < BITS.doubt && !(line === last && isLabelledTotal(sides[k], line));
    const plain = filled[k].filter(isPlain);
    return plain.length > 0 ? plain : filled[k];
  };
  const rows = yield* withSums(sides[0], plainLines(1, apart[1]), apart[0], declared[0]);
  return [rows, yield* withSums(sides[1], plainLines(0, rows.evidence), apart[1], declared[1])];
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
      declared: (row) => (declared.has(row) || apart.has(row) ? declared.get(row) === "sum" : undefined),
    });
  const sumsOfRest = (): Steps<Found> => sumsAmong(apart.size > 0 ? all.filter((row) => !apart.has(row)) : all);

  let sums = yield* sumsOfRest();
  // A line that is set apart may still have been counted in the sums, and then it is data after all.
  const wider = apart.size > 0 ? yield* sumsAmong(all) : sums;
  if (provenIn(wider) > provenIn(sums)) {
    sums = wider;
    for (const { members = [] } of sums.values())
      for (const member of members) if (apart.get(member)?.because !== "option") apart.delete(member);
  }

  const lines = linesWith(contents, "numbers").filter((line) => !apart.has(line));
  const more = measuresBeside({ side, lines, across: columns }, sums).filter(({ line }) => !declared.has(line));
  for (const one of more) apart.set(one.line, one);
  if (more.length > 0) sums = yield* sumsOfRest();
  return { ...side, evidence: new Map([...sums, ...apart]) };
}

const provenIn = (sums: Found): number =>
  [...sums.values()].filter(({ members, bits }) => members && bits >= BITS.sure).length;
