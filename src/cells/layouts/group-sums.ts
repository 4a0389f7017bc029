import { listInWords } from "../../support/words";
import { roughAmount } from "../amounts";
import type { Body } from "../body";
import { lineLabel, type Side } from "../frame/sides";

/** With fewer sums than this, small whole numbers add up by chance. */
const LEAST_SUMS = 4;

/**
 * Refuses rows that fall wholly into groups, each under a row that holds its sums, as in a compact pivot table of
 * regions and their towns. Read as data, they would count twice, and without row totals nothing else would show it.
 */
export function refuseGroupSums(body: Body, [down, across]: readonly Side[]): void {
  const { range, rows, columns } = body;
  const heads = down.levels.length === 1 ? groupHeads(body) : [];
  if (heads.length < 2 || rows.length === 2 * heads.length || heads.length * columns.length < LEAST_SUMS) return;
  const named = listInWords(
    heads.map((row) => lineLabel(down, row).slice(0, 20)),
    2,
  );
  const value = across.levels.length > 0 ? "both" : "rows";
  throw range.fault(
    `Rows ${named} hold the sums of the rows under them, so they would count twice. Leave them out, or show the pivot table in tabular form. If they are data, add "labels", "${value}".`,
    heads[0],
    columns[0],
    [{ option: "labels", value }],
  );
}

/** The first row of each group; none unless every row is in one. */
function groupHeads({ range, rows, columns }: Body): number[] {
  const amountsOf = (row: number): number[] => columns.map((column) => roughAmount(range, row, column));
  const heads: number[] = [];
  for (let next = 0; next < rows.length;) {
    heads.push(rows[next]);
    const stated = amountsOf(rows[next++]);
    const left = [...stated];
    const noise = (j: number): number => 1e-9 * Math.abs(stated[j]);
    if (stated.every((amount) => amount === 0)) return [];
    while (left.some((amount, j) => Math.abs(amount) > noise(j))) {
      if (next === rows.length || left.some((amount, j) => amount < -noise(j))) return [];
      amountsOf(rows[next++]).forEach((amount, j) => (left[j] -= amount));
    }
    while (next < rows.length && amountsOf(rows[next]).every((amount) => amount === 0)) next++;
  }
  return heads;
}
