import { amounts } from "./amounts";
import { dataLines, grandName, isSum, type Line, summed } from "./lines";
import type { Random } from "./random";
import { beforeAndAfter, blanks, type Cell, indices, type Layout, padded, transposed, withNotes } from "./sheet";
import { labelled, type Totals } from "./totals";
import { fitted, later, totalOf } from "./truth";
import { SLICES, type Variable, VARIABLES } from "./words";

/** The slices, rows and columns of a three-way table, and the cell where three of their lines meet. */
interface Cube {
  variables: Variable[];
  lines: Line[][];
  cell(slice: Line, row: Line, column: Line): Cell;
}

/** The indices of the cells in these lines of each variable. A variable that is left out has all its lines. */
function cellsOf(variables: Variable[], chosen: (number[] | undefined)[]): number[] {
  return variables.reduce(
    (cells, { categories: { length } }, v) =>
      cells.flatMap((cell) => (chosen[v] ?? indices(length)).map((index) => cell * length + index)),
    [0],
  );
}

/** Totals for some of the variables, in any order. Those for the rows and columns may be one crosstab. */
function totalsFor(random: Random, variables: Variable[], target: number[]): Totals[] {
  const single = (v: number): Totals => {
    const { name, categories } = variables[v];
    const meant = categories.map((_, i) => totalOf(target, cellsOf(variables, [...new Array(v), [i]])));
    return {
      meant,
      range: labelled(
        random,
        name,
        categories.map((label, i) => [label, meant[i].value]),
        false,
      ),
    };
  };
  const kind = random.kind("three-way totals", { "all three": 5, two: 2, one: 1, crosstab: 2 });
  if (kind !== "crosstab")
    return random.shuffled([0, 1, 2]).slice(0, { "all three": 3, two: 2, one: 1 }[kind]).map(single);
  const [, { categories: rows }, { categories: columns }] = variables;
  const meant = rows.map((_, i) => columns.map((_, j) => totalOf(target, cellsOf(variables, [undefined, [i], [j]]))));
  const range = [[null, ...columns], ...rows.map((label, i) => [label, ...meant[i].map(({ value }) => value)])];
  return random.shuffled([single(0), { range, meant: meant.flat() }]);
}

/** A table for each slice, under its title, one below another or side by side. */
function separateTables(random: Random, { variables, lines, cell }: Cube, stacked: boolean): Cell[][] {
  const [slices, rows, columns] = lines;
  const corner = random.chance(0.5) ? variables[1].name : null;
  const tables = slices.map((slice) =>
    padded<Cell>([
      [slice.label],
      [corner, ...columns.map(({ label }) => label)],
      ...rows.map((row) => [row.label, ...columns.map((column) => cell(slice, row, column))]),
    ]),
  );
  const gap = random.pick([0, 1, 1, 1, 2]);
  const joined = (parts: Cell[][][]): Cell[][] =>
    padded(parts.flatMap((part, k) => [...(k > 0 ? blanks(gap).map(() => []) : []), ...part]));
  return stacked ? joined(tables) : transposed(joined(tables.map(transposed)));
}

/** One table with two columns of labels. The outer label is on every row of its slice, or only on the first. */
function pivotTable(random: Random, { variables, lines, cell }: Cube): Cell[][] {
  const [slices, rows, columns] = lines;
  const repeats = random.has("a pivot table that repeats its labels", 0.4);
  const body = slices.flatMap((slice) =>
    rows.map((row, i) => [
      i === 0 || repeats ? slice.label : null,
      row.label,
      ...columns.map((column) => cell(slice, row, column)),
    ]),
  );
  return [[variables[0].name, variables[1].name, ...columns.map(({ label }) => label)], ...body];
}

/** A table in three variables, with labelled totals. */
export function threeWay(random: Random): Layout {
  const shortened = ({ name, categories }: Variable): Variable => ({
    name,
    categories: categories.slice(0, random.between(3, 5)),
  });
  const variables = [random.pick(SLICES), ...random.shuffled(VARIABLES).slice(0, 2).map(shortened)];
  const lines = variables.map(({ categories }, v) => {
    const data = dataLines(categories);
    const hasSum = random.has(`three-way sums: ${["a slice", "rows", "columns"][v]}`, v === 0 ? 0.12 : 0.3);
    return hasSum ? summed([data], grandName(random, false), random.chance(0.3)) : data;
  });
  const [slices, height, width] = variables.map(({ categories }) => categories.length);
  const table = amounts(random, slices * height, width, lines.flat().some(isSum));
  const totals = totalsFor(random, variables, later(random, table.values));
  const balanced = fitted(
    table.values,
    totals.flatMap(({ meant }) => meant),
  );

  const cell = (...at: Line[]): Cell =>
    table.cell(
      cellsOf(
        variables,
        at.map(({ members }) => members),
      ),
      balanced,
    );
  const cube = { variables, lines, cell };
  const form = random.kind("three-way", { stacked: 3, "side by side": 2, pivot: 2 });
  const cells = form === "pivot" ? pivotTable(random, cube) : separateTables(random, cube, form === "stacked");
  return {
    formula: "TENSORSCALE",
    ...beforeAndAfter(withNotes(random, cells)),
    rest: totals.map(({ range }) => range),
  };
}
