import { amounts } from "./amounts";
import { isSum, type Line } from "./lines";
import type { Random } from "./random";
import { beforeAndAfter, blanks, type Cell, indices, type Layout, padded, transposed, withNotes } from "./sheet";
import { side, type Side } from "./side";
import { sideTotals } from "./totals";
import { fitted, later, totalOf } from "./truth";
import { VARIABLES } from "./words";

/** Puts the labels above the body and to its left. The headings of the rows' labels go in the last header row. */
function withLabels(rows: Side, columns: Side, body: Cell[][]): Cell[][] {
  const header = columns.levels.map((level, k) => [
    ...(k === columns.levels.length - 1 ? rows.levels.map(({ heading }) => heading) : blanks(rows.levels.length)),
    ...level.cells,
  ]);
  return [...header, ...body.map((row, i) => [...rows.levels.map((level) => level.cells[i]), ...row])];
}

/** May leave a blank row between some of the last `count` rows, which are the body. */
function withSpacers(random: Random, cells: Cell[][], count: number): Cell[][] {
  if (!random.has("blank lines", 0.1)) return cells;
  const spaced = [random.between(1, count - 1), random.between(1, count - 1)].map((i) => cells.length - i);
  return padded(cells.flatMap((row, i) => (spaced.includes(i) ? [[], row] : [row])));
}

/** A table in two variables, with totals for one side or both. */
export function twoWay(random: Random): Layout {
  const [first, second] = random.shuffled(VARIABLES);
  const rows = side(random, first, false);
  const columns = side(random, second, true);
  const sides = [rows, columns];
  const cellsOf = (is: number[], js: number[]): number[] => is.flatMap((i) => js.map((j) => i * columns.size + j));
  const table = amounts(random, rows.size, columns.size, [...rows.lines, ...columns.lines].some(isSum));
  const target = later(random, table.values);

  const bare = random.has("no labels", 0.06);
  const flipped = random.has("transposed", 0.3);
  const given = { both: [0, 1], first: [0], second: [1] }[random.kind("totals for", { both: 2, first: 1, second: 1 })];
  const byLabel = !bare && random.kind("totals", { labelled: 1, "in order": 1 }) === "labelled";
  const totals = sides.map((side, k) => {
    if (!given.includes(k)) return undefined;
    const cells = ({ members }: Line): number[] =>
      k === 0 ? cellsOf(members, indices(columns.size)) : cellsOf(indices(rows.size), members);
    const inRow = (k === 1) !== flipped && random.chance(0.7);
    return sideTotals(random, side, (line) => totalOf(target, cells(line)), { byLabel, inRow });
  });
  const balanced = fitted(
    table.values,
    totals.flatMap((set) => set?.meant ?? []),
  );

  const body = rows.lines.map((row) =>
    columns.lines.map((column) => table.cell(cellsOf(row.members, column.members), balanced)),
  );
  let cells = withSpacers(random, bare ? body : withLabels(rows, columns, body), body.length);
  if (flipped) {
    cells = transposed(cells);
    sides.reverse();
    totals.reverse();
  }
  if (!bare && !sides[0].numbered && sides[0].levels.length === 1 && random.has("labels at the right", 0.1)) {
    const onBothSides = random.chance(0.4);
    cells = cells.map(([label, ...rest]) => (onBothSides ? [label, ...rest, label] : [...rest, label]));
  }
  if (!bare) cells = withNotes(random, cells);

  // TENSORSCALE takes further levels of labels for further variables, and needs labels that tell the sides apart.
  const plain = sides.every((side) => side.levels.length === 1) && !sides.every((side) => side.numbered);
  const ranges = totals.map((set) => set?.range ?? null);
  if (byLabel && plain && random.has("two-way, in TENSORSCALE", 0.2))
    return { formula: "TENSORSCALE", ...beforeAndAfter(cells), rest: ranges.filter((range) => range !== null) };
  return { formula: "SINKHORN", ...beforeAndAfter(cells), rest: ranges };
}
