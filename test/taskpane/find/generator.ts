// Workbooks laid out at random round a known table. What is table, totals and neither is known from how they were made.
import { span } from "../../../src/cells/range";
import { type Area, cellOf } from "../../../taskpane/model/area";
import { Random } from "../../cells/generator/random";
import { FOOTNOTES, GRAND_NAMES, SLICES, TITLES, VARIABLES, type Variable } from "../../cells/generator/words";
import { type Rows, transposed, Workbook } from "./workbook";

export interface Case {
  workbook: Workbook;
  selection: Area;
  kind: string;
  /** The table's first and last cell of data. */
  data: Area[];
  /** The first and last number of each set of totals; for a two-way table the rows' and the columns', or null. */
  totals: (Area[] | null)[];
  /** Cells that are in neither. */
  unrelated: Area[];
  by?: string;
  features: string[];
}

const KNOWN = ["Target", "Target 2025", "Soll", "New total", "Objectif", "Control totals", "目標", "Budget 2026"];
const UNKNOWN = ["Στόχος", "FY26", "Lengo", "Next", ""];

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);
const ends = (area: Area) => [cellOf(area, 0, 0), cellOf(area, area.rows - 1, area.columns - 1)];
const within = (area: Area, row: number, column: number, rows: number, columns: number): Area => ({
  ...cellOf(area, row, column),
  rows,
  columns,
});

class Maker {
  readonly workbook = new Workbook();
  readonly unrelated: Area[] = [];
  private readonly variables: Variable[];

  constructor(readonly random: Random) {
    this.variables = random.shuffled(VARIABLES);
  }

  variable(least: number, most: number): Variable {
    const { name, categories } = this.variables.pop();
    return { name, categories: categories.slice(0, this.random.between(least, most)) };
  }

  /** Puts a block to the right of all that a sheet has, or under it. */
  place(sheet: string, rows: Rows, way = this.random.pick(["right", "under"])): Area {
    const used = this.workbook.used(sheet);
    const gap = used.rows === 0 ? 0 : this.random.between(1, 5);
    const at =
      way === "right"
        ? { row: this.random.between(0, 3), column: used.columns + gap }
        : { row: used.rows + gap, column: 0 };
    return this.workbook.put({ sheet, ...at }, rows);
  }

  /** Puts the table on its sheet, perhaps with a title and footnotes. */
  table(rows: Rows): Area {
    const { random, workbook } = this;
    let row = random.between(0, 2);
    const column = random.between(0, 2);
    if (random.has("title", 0.5))
      row +=
        workbook.put({ sheet: "Data", row, column }, transposed([random.pick(TITLES)])).rows + random.between(0, 1);
    const area = workbook.put({ sheet: "Data", row, column }, rows);
    if (random.has("footnotes", 0.3))
      workbook.put(
        { sheet: "Data", row: row + area.rows + random.between(0, 1), column },
        transposed([random.pick(FOOTNOTES)]),
      );
    return area;
  }

  /** Puts a variable's labels with numbers, down or across, and gives the numbers' cells. */
  labelled(sheet: string, { name, categories }: Variable, heading: string, numbers: number[], mayCross = true): Area {
    const { random } = this;
    const entries = categories.map((label, k) => [label, numbers[k]]);
    const rows = [[name, heading], ...(random.has("shuffled totals", 0.4) ? random.shuffled(entries) : entries)];
    if (random.has("Total among the totals", 0.2)) rows.push(["Total", sum(numbers)]);
    if (mayCross && random.has("totals across", 0.2))
      return within(this.place(sheet, transposed(rows), "under"), 1, 1, 1, entries.length);
    return within(this.place(sheet, rows), 1, 1, entries.length, 1);
  }

  /** Blocks that are no totals, though some have the table's labels. */
  decoys(variable: Variable, present: number[]) {
    const { random, unrelated } = this;
    const sheet = () => random.pick(["Data", "Notes"]);
    const numbers = (low: number, high: number) => variable.categories.map(() => random.between(low, high));
    if (random.has("decoy: a measure", 0.3))
      unrelated.push(
        this.labelled(sheet(), variable, random.pick(["Area km2", "Average price", "Growth rate"]), numbers(2, 900)),
      );
    if (random.has("decoy: codes", 0.2))
      unrelated.push(
        this.labelled(
          sheet(),
          variable,
          random.pick(["Nr", "Key"]),
          variable.categories.map((_, k) => k + 1),
        ),
      );
    if (random.has("decoy: the present sums", 0.25))
      unrelated.push(this.labelled(sheet(), variable, random.pick(["Total", "Count", "Jumla"]), present));
    if (random.has("decoy: another subject", 0.3)) {
      const other = this.variable(2, 6);
      unrelated.push(
        this.labelled(
          sheet(),
          other,
          "Target",
          other.categories.map(() => random.between(50, 5000)),
        ),
      );
    }
  }

  done(kind: string, data: Area, totals: (Area | null)[], by?: string): Case {
    const { random, workbook, unrelated } = this;
    const cell = () => cellOf(data, random.between(0, data.rows - 1), random.between(0, data.columns - 1));
    const filled = span(0, 50)
      .map(cell)
      .find((one) => workbook.read(one)[0][0] !== "");
    const features = [...random.features];
    return {
      workbook,
      selection: filled,
      kind,
      data: ends(data),
      totals: totals.map((one) => one && ends(one)),
      unrelated,
      by,
      features,
    };
  }
}

/** Cells whose lines differ in size, and the same a year later. */
function figures(random: Random, rows: number, columns: number, scale = random.pick([30, 400, 20_000])) {
  const [down, across] = [rows, columns].map((count) => span(0, count).map(() => 0.3 + random.next() * 2));
  const now = down.map((a) => across.map((b) => 1 + Math.round(a * b * scale * (0.5 + random.next()))));
  return { now, later: now.map((line) => line.map((cell) => 1 + Math.round(cell * (0.9 + 0.45 * random.next())))) };
}

const rowSums = (cells: number[][]) => cells.map(sum);
const columnSums = (cells: number[][]) => rowSums(transposed(cells) as number[][]);

function crosstab(maker: Maker): Case {
  const { random } = maker;
  const [down, across] = [maker.variable(3, 12), maker.variable(2, 7)];
  const { now, later } = figures(random, down.categories.length, across.categories.length);
  const wanted = [rowSums(later), columnSums(later)];
  const place = random.kind("totals", { touching: 3, apart: 3, labelled: 2, "another sheet": 2, none: 1 });
  const isKnown = random.has("a heading that is known", 0.65);
  const heading = random.pick(isKnown ? KNOWN : UNKNOWN);
  const sides = [true, true].map(() => place !== "none");
  if (isKnown && random.has("one side", 0.2)) sides[random.between(0, 1)] = false;
  if (isKnown && random.has("a typing error", 0.2)) wanted[0][random.between(0, wanted[0].length - 1)] *= 10;

  const rows: Rows = [
    [random.pick([down.name, ""]), ...across.categories],
    ...now.map((line, k) => [down.categories[k], ...line]),
  ];
  if (random.has("its own sums", 0.4)) {
    const name = random.pick(Object.values(GRAND_NAMES).flat());
    rows.forEach((line, k) => line.push(k === 0 ? name : sum(now[k - 1])));
    rows.push([name, ...columnSums(now), sum(rowSums(now))]);
  }
  const gap = place === "apart" ? random.between(1, 2) : 0;
  const [column, row] = [rows[0].length + gap, rows.length + gap];
  const isAligned = place === "touching" || place === "apart";
  if (isAligned && sides[0]) [heading, ...wanted[0]].forEach((cell, k) => (rows[k][column] = cell));
  if (isAligned && sides[1]) rows[row] = [heading, ...wanted[1]];
  if (isAligned && sides[0] && sides[1] && random.has("a grand total", 0.3)) rows[row][column] = sum(wanted[1]);
  if (isAligned && sides[0] && random.has("differences", 0.2))
    ["Δ", ...wanted[0].map((total, k) => total - sum(now[k]))].forEach((cell, k) => (rows[k][column + 1] = cell));
  const spacers = now.length > 5 && random.has("a spacer", 0.3) ? 1 : 0;
  const lines = Array.from(rows, (line) => Array.from(line ?? [], (cell) => cell ?? ""));
  if (spacers) lines.splice(random.between(3, now.length - 1), 0, []);
  const area = maker.table(lines);

  const data = within(area, 1, 1, now.length + spacers, across.categories.length);
  const sheet = place === "labelled" ? "Data" : random.pick(["Sheet2", "Targets"]);
  const totals = [down, across].map((variable, side) => {
    if (!sides[side]) return null;
    if (!isAligned) return maker.labelled(sheet, variable, heading, wanted[side]);
    return side === 0 ? within(area, 1, column, data.rows, 1) : within(area, row + spacers, 1, 1, data.columns);
  });
  maker.decoys(down, rowSums(now));
  return maker.done("two-way", data, totals);
}

function stack(maker: Maker): Case {
  const { random } = maker;
  const [down, across] = [maker.variable(3, 8), maker.variable(2, 5)];
  const years = { name: "Year", categories: ["2023", "2024"] };
  const slices = random.pick([...SLICES, years]);
  const { now: base } = figures(random, down.categories.length, across.categories.length, 400);
  const grown = (cells: number[][]) =>
    cells.map((line) => line.map((cell) => Math.round(cell * (0.9 + 0.3 * random.next()))));
  const tables = slices.categories.map(() => grown(base)).map((now) => ({ now, later: grown(now) }));
  const [isAcross, gap] = [random.has("side by side", 0.3), random.between(1, 2)];
  const areas = tables.map(({ now }, k) => {
    const title = slices === years ? Number(slices.categories[k]) : slices.categories[k];
    const rows = [[title], [down.name, ...across.categories], ...now.map((line, i) => [down.categories[i], ...line])];
    const at = isAcross ? { row: 1, column: k * (rows[1].length + gap) } : { row: k * (rows.length + gap), column: 0 };
    return within(maker.workbook.put({ sheet: "Data", ...at }, rows), 2, 1, now.length, now[0].length);
  });
  const [sheet, heading] = [random.pick(["Data", "Sheet2"]), random.pick([...KNOWN, ...UNKNOWN])];
  const isOne = random.has("totals for one of them", 0.25);
  const chosen = isOne ? [random.between(0, tables.length - 1)] : span(0, tables.length);
  const over = (sums: typeof rowSums) => columnSums(chosen.map((k) => sums(tables[k].later)));
  const totals = [
    maker.labelled(sheet, down, heading, over(rowSums)),
    maker.labelled(sheet, across, heading, over(columnSums)),
  ];
  if (isOne) return maker.done("two-way", areas[chosen[0]], totals);
  if (random.has("totals for the titles", 0.7))
    totals.push(
      maker.labelled(
        sheet,
        slices,
        heading,
        tables.map(({ later }) => sum(rowSums(later))),
      ),
    );
  const [, last] = ends(areas.at(-1));
  return { ...maker.done("multi-way", random.pick(areas), totals), data: [ends(areas[0])[0], last] };
}

function list(maker: Maker): Case {
  const { random } = maker;
  const [a, b] = [maker.variable(3, 6), maker.variable(2, 5)];
  const { now, later } = figures(random, a.categories.length, b.categories.length);
  const records = now.flatMap((line, i) => line.map((cell, j) => [a.categories[i], b.categories[j], cell]));
  const area = maker.table([
    [a.name, b.name, random.pick(["Count", "Trips", "Stock", "人数"])],
    ...random.shuffled(records),
  ]);
  const [sheet, heading] = [random.pick(["Data", "Sheet2"]), random.pick([...KNOWN, ...UNKNOWN])];
  const totals = [
    maker.labelled(sheet, a, heading, rowSums(later)),
    maker.labelled(sheet, b, heading, columnSums(later)),
  ];
  maker.decoys(a, rowSums(now));
  return maker.done("multi-way", within(area, 1, 0, records.length, 3), totals);
}

function survey(maker: Maker): Case {
  const { random } = maker;
  const variables = span(0, random.between(2, 3)).map(() => maker.variable(2, 5));
  const [count, hasId] = [random.between(60, 150), random.has("an ID", 0.6)];
  const answers = span(0, count).map((k) =>
    variables.map(({ categories }) => categories[k] ?? random.pick(categories)),
  );
  const extras = random.shuffled(["Income", "Height", "Visits", "Q7"]).slice(0, random.between(0, 3));
  const rows = answers.map((own, k) => [
    ...(hasId ? [1001 + k] : []),
    ...own,
    ...extras.map(() => random.between(1, 90)),
  ]);
  const area = maker.table([
    [...(hasId ? ["Respondent"] : []), ...variables.map(({ name }) => name), ...extras],
    ...rows,
  ]);
  const data = within(area, 1, 0, count, area.columns);

  const form = random.kind("totals", {
    blocks: 3,
    "variable, category, total": 2,
    "a row for each zone": 1,
    "touching blocks": 1,
  });
  const whole = form === "a row for each zone" ? 5000 : random.pick([1, 100, 48_000]);
  const sample = variables.map(({ categories }, k) =>
    categories.map((label) => answers.filter((own) => own[k] === label).length),
  );
  const totalsOf = (k: number) => {
    const sizes = sample[k].map((n) => n * (0.7 + 0.6 * random.next()));
    return sizes.map((size) => Number(((size * whole) / sum(sizes)).toFixed(whole === 1 ? 3 : 1)));
  };
  const [sheet, heading] = [
    random.pick(["Data", "Sheet2", "Targets"]),
    random.pick([...KNOWN, "Population", "%", "Lengo"]),
  ];
  const finish = (totals: Area[], by?: string) => (
    maker.decoys(variables[0], sample[0]),
    maker.done("survey", data, totals, by)
  );
  if (form === "blocks")
    return finish(variables.map((variable, k) => maker.labelled(sheet, variable, heading, totalsOf(k))));
  const sets = variables.map(({ name, categories }, k) => totalsOf(k).map((total, i) => [name, categories[i], total]));
  if (form === "touching blocks") {
    const columns = sets.flatMap((set) => transposed([[set[0][0], heading], ...set.map((entry) => entry.slice(1))]));
    const placed = maker.place(sheet, transposed(columns));
    return finish(sets.map((set, k) => within(placed, 1, 2 * k + 1, set.length, 1)));
  }
  if (form === "variable, category, total") {
    if (random.has("names on first rows only", 0.4))
      sets.forEach((set) => set.slice(1).forEach((entry) => (entry[0] = "")));
    const placed = maker.place(sheet, [["Variable", "Category", heading], ...sets.flat()]);
    return finish([within(placed, 1, 2, placed.rows - 1, 1)]);
  }
  const isNumbered = random.has("numbered zones", 0.5);
  const zones = span(0, random.between(2, 9)).map((zone) => [
    isNumbered ? zone + 1 : `W${zone}`,
    ...variables.flatMap((_, k) => totalsOf(k)),
  ]);
  const placed = maker.place(sheet, [["Ward", ...variables.flatMap(({ categories }) => categories)], ...zones]);
  return finish([within(placed, 1, 1, zones.length, placed.columns - 1)], "Ward");
}

export function generate(seed: number): Case {
  const random = new Random(seed);
  const layouts = { crosstab, stack, list, survey };
  return layouts[random.kind("layout", { crosstab: 5, stack: 2, list: 1, survey: 3 })](new Maker(random));
}
