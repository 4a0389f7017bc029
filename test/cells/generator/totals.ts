import { grandName, isSum, type Line } from "./lines";
import type { Random } from "./random";
import { sum, transposed, type Value } from "./sheet";
import type { Side } from "./side";
import type { Total } from "./truth";
import { GROUP_NAMES, TOTALS_HEADINGS } from "./words";

/** Totals as they are typed, and as they are meant. */
export interface Totals {
  range: Value[][];
  meant: Total[];
}

/** Labels with their totals, in two columns. They may be shuffled, and headed. */
export function labelled(random: Random, name: string, pairs: [Value, Value][], mustBeHeaded: boolean): Value[][] {
  const rows: Value[][] = random.has("totals in another order", 0.3) ? random.shuffled(pairs) : [...pairs];
  return mustBeHeaded || random.chance(0.5) ? [[name, random.pick(TOTALS_HEADINGS)], ...rows] : rows;
}

/** Which lines have no target: none, one line of data, or the members of a group whose own total then binds. */
function freeLines(random: Random, lines: Line[]): { free: number[]; binding?: Line } {
  const groups = lines.filter((line) => GROUP_NAMES.includes(line.label as string) && line.members.length <= 3);
  if (groups.length > 0 && random.has("a group's total, with its members free", 0.12)) {
    const binding = random.pick(groups);
    return { free: binding.members, binding };
  }
  return { free: random.has("a free line", 0.05) ? random.pick(lines.filter((line) => !isSum(line))).members : [] };
}

/** The totals for one side of a two-way table. `total` gives a line's cells, and its sum in the table to come. */
export function sideTotals(
  random: Random,
  side: Side,
  total: (line: Line) => Total,
  form: { byLabel: boolean; inRow: boolean },
): Totals {
  const { free, binding } = freeLines(random, side.lines);
  const isMeant = (line: Line): boolean => line === binding || (!isSum(line) && !free.includes(line.members[0]));
  const hasSums = side.lines.some(isSum);
  const sums = !hasSums || (free.length > 0 && !binding) ? "left out" : binding ? "free" : sumsInTotals(random);
  const hasOwnLabel = (line: Line): boolean => line.label !== null && line.label !== "Subtotal";
  const listed = side.lines.filter(
    (line) => !isSum(line) || (sums !== "left out" && (!form.byLabel || hasOwnLabel(line))),
  );
  const typed = (line: Line): Value =>
    isMeant(line) || (isSum(line) && sums === "given") ? total(line).value : "free";
  const meant = side.lines.filter(isMeant).map(total);

  let range: Value[][];
  if (form.byLabel) {
    range = labelled(
      random,
      side.name,
      listed.map((line) => [line.label, typed(line)]),
      false,
    );
    if (!hasSums && free.length === 0 && random.has("a sum line in the totals alone", 0.1))
      range.push([random.chance(0.7) ? "Total" : grandName(random, false), sum(meant.map(({ value }) => value))]);
  } else {
    range = listed.map((line) => [typed(line)]);
    if (random.has("a heading over totals in order", 0.15)) range.unshift([random.pick(TOTALS_HEADINGS)]);
  }
  return { range: form.inRow ? transposed(range) : range, meant };
}

const sumsInTotals = (random: Random): string =>
  random.kind("totals for sum lines", { "left out": 6, given: 6, free: 1 });
