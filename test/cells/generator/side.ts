import { dataLines, isSum, type Line, withSums } from "./lines";
import type { Random } from "./random";
import { indices, type Value } from "./sheet";
import { UNITS, type Variable } from "./words";

/** The rows, or the columns, of a two-way table. */
export interface Side {
  name: string;
  /** The number of lines of data. */
  size: number;
  lines: Line[];
  /** The labels, outermost first: each level has a heading, and a cell for each line. */
  levels: { heading: Value; cells: Value[] }[];
  /** Whether the labels are numbers, which only their look or their heading tells from data. */
  numbered: boolean;
}

/** Distinct codes of four digits, in no order. */
const numericCodes = (random: Random, count: number): number[] =>
  random.shuffled(indices(count).map((index) => 3000 + 400 * index + random.between(0, 399)));

function named(random: Random, variable: Variable, size: number, mayBeCodes: boolean): [string, Value[]] {
  const odds = { names: 14, "text codes": 2, years: 2, "zone numbers": 2, "numeric codes": mayBeCodes ? 1 : 0 };
  const kind = random.kind("labels", odds);
  const start = random.between(1990, 2012);
  const firstZone = random.pick([1, 1, 101]);
  if (kind === "years") return ["Year", indices(size).map((index) => start + index)];
  if (kind === "zone numbers") return ["Zone", indices(size).map((index) => firstZone + index)];
  if (kind === "numeric codes") return [random.pick(["Code", "SKU", "Product code"]), numericCodes(random, size)];
  if (kind === "names") return [variable.name, variable.categories.slice(0, size)];
  return [variable.name, indices(size).map((index) => `${variable.name[0]}${String(index + 1).padStart(2, "0")}`)];
}

/** Further labels for lines that have names: codes, a heading that spans them, or units. */
function furtherLevels(random: Random, side: Side, across: boolean): Side["levels"] {
  const { lines, levels } = side;
  const onFirst = (text: string): Value[] => lines.map((_, index) => (index === 0 ? text : null));
  const [before, after]: Side["levels"][] = [[], []];
  if (across && random.has("a heading that spans the labels", 0.15))
    before.push({ heading: null, cells: onFirst(`By ${side.name}`) });
  if (!side.numbered && random.chance(0.2)) {
    const kind = random.kind("codes", { "text, before names": 3, "numbers, before names": 2, "text, after names": 1 });
    const codes = numericCodes(random, lines.length).map((code) => (kind.startsWith("text") ? `E${code}` : code));
    const cells = lines.map((line, index) =>
      isSum(line) && (!line.label || random.chance(0.5)) ? null : codes[index],
    );
    (kind.endsWith("before names") ? before : after).push({ heading: "Code", cells });
  }
  if (across && random.has("units", 0.15)) {
    const unit = random.pick(UNITS);
    after.push({ heading: null, cells: random.chance(0.7) ? lines.map(() => unit) : onFirst(unit) });
  }
  return [...before, ...levels, ...after];
}

/** `across` is for the side that is usually the columns: it is shorter, and may have units and a spanning heading. */
export function side(random: Random, variable: Variable, across: boolean): Side {
  const size = random.between(3, across ? 8 : 12);
  // Codes in no order are told by their heading, and the corner has room for only one.
  const [name, labels] = named(random, variable, size, !across);
  const lines = random.chance(across ? 0.3 : 0.55) ? withSums(random, dataLines(labels)) : dataLines(labels);
  const numbered = typeof labels[0] === "number";
  const heading = !across && (numbered || random.chance(0.6)) ? name : null;
  const plain = { name, size, lines, numbered, levels: [{ heading, cells: lines.map((line) => line.label) }] };
  return { ...plain, levels: furtherLevels(random, plain, across) };
}
