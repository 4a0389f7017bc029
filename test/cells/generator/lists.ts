import { codes, type Column, ids } from "./columns";
import type { Random } from "./random";
import { indices, type Layout, transposed, type Value } from "./sheet";
import { labelled } from "./totals";
import { fitted, later, type Total, totalOf } from "./truth";
import { AMOUNT_HEADINGS, VARIABLES } from "./words";

/** The columns of two or three variables, with each combination once, and then `repeats` more rows at random. */
function answers(random: Random, repeats: number): Column[] {
  const coded = random.has("categories as numbers", 0.25);
  const variables = random.shuffled(VARIABLES).slice(0, random.between(2, 3));
  const combinations = variables.reduce<Value[][]>(
    (rows, { categories }) => {
      const labels = categories.slice(0, random.between(2, 4)).map((label, index) => (coded ? index + 1 : label));
      return rows.flatMap((row) => labels.map((label) => [...row, label]));
    },
    [[]],
  );
  const rows = [...combinations, ...indices(repeats).map(() => random.pick(combinations))];
  const columns = transposed(repeats > 0 ? random.shuffled(rows) : rows);
  return variables.map(({ name }, v) => ({ header: name, cells: columns[v] }));
}

/** Totals for each variable, as a range each or all in one, and the values that meet them. */
function raked(random: Random, variables: Column[], start: number[]): { ranges: Value[][][]; balanced: number[] } {
  const target = later(random, start);
  const meant: Total[] = [];
  const sets = variables.map(({ cells }) =>
    [...new Set(cells)].sort().map((label): [Value, Value] => {
      const total = totalOf(
        target,
        indices(cells.length).filter((row) => cells[row] === label),
      );
      meant.push(total);
      return [label, total.value];
    }),
  );
  const balanced = fitted(start, meant);
  const form = random.kind("list totals", {
    "a range each": 6,
    "one range": 2,
    "one range, each variable named once": 1,
  });
  if (form === "a range each") {
    const coded = typeof variables[0].cells[0] === "number";
    return { balanced, ranges: sets.map((pairs, v) => labelled(random, variables[v].header, pairs, coded)) };
  }
  const rows = sets.flatMap((pairs, v) =>
    pairs.map((pair, k) => [k === 0 || form === "one range" ? variables[v].header : null, ...pair]),
  );
  return { balanced, ranges: [[["Variable", "Category", "Total"], ...rows]] };
}

/** Sorts the rows as a user might, and adds the header. Without a column of `values`, the result gains one. */
function laidOut(random: Random, variables: Column[], columns: Column[], values?: Column): Layout {
  const start = (values?.cells as number[] | undefined) ?? variables[0].cells.map(() => 1);
  const { ranges, balanced } = raked(random, variables, start);
  const sort = random.kind("sorted", { "as entered": 3, "by any column": 2, "by value": values ? 2 : 0, shuffled: 1 });
  let order = indices(start.length);
  if (sort === "shuffled") order = random.shuffled(order);
  else if (sort !== "as entered") {
    const { cells } = sort === "by value" ? values! : random.pick(columns);
    const direction = random.pick([1, 1, -1]);
    order.sort((a, b) => direction * (Number(cells[a]! > cells[b]!) - Number(cells[a]! < cells[b]!)));
  }
  const range = (shown: Column[]): Value[][] =>
    transposed(shown.map(({ header, cells }) => [header, ...order.map((row) => cells[row])]));
  const result = { header: values?.header ?? "Weight", cells: balanced };
  const after = values ? columns.map((column) => (column === values ? result : column)) : [...columns, result];
  return { formula: "TENSORSCALE", table: range(columns), rest: ranges, expected: range(after) };
}

/** A list with a row for each combination, and one column of amounts under any header. */
export function listOfCounts(random: Random): Layout {
  const variables = answers(random, 0);
  const count = variables[0].cells.length;
  const largest = random.pick([40, 100, 900, 60_000]);
  const values = { header: random.pick(AMOUNT_HEADINGS), cells: indices(count).map(() => random.between(3, largest)) };
  const columns = random.has("values before the variables", 0.15) ? [values, ...variables] : [...variables, values];
  if (random.chance(0.2)) columns.unshift(ids(random, count, true));
  return laidOut(random, variables, columns, values);
}

/** A list with a row for each respondent, who may have a record number, other answers and a starting weight. */
export function listOfRecords(random: Random): Layout {
  const variables = answers(random, random.between(12, 60));
  const count = variables[0].cells.length;
  const weights = random.has("starting weights", 0.35)
    ? {
        header: random.pick(["Weight", "wt", "Gewicht"]),
        cells: indices(count).map(() => random.between(40, 300) / 100),
      }
    : undefined;
  const others = random.chance(0.45) ? [codes(random, count)] : [];
  const columns = [
    ...(random.chance(0.7) ? [ids(random, count, false)] : []),
    ...random.shuffled([...variables, ...others]),
    ...(weights ? [weights] : []),
  ];
  const layout = laidOut(random, variables, columns, weights);
  // Among several numeric columns, the documented way to choose the values is to name them.
  if (weights && others.length > 0 && random.has("the value column named", 0.7))
    layout.rest.push("value", weights.header);
  return layout;
}
