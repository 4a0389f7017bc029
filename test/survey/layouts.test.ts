// Draws surveys whose right weights are known, and writes their totals in the layouts that researchers use.
// SURVEYS=5000 npx jest test/survey/layouts draws more of them.
import { evaluate } from "../../functions";
import { Random } from "../cells/generator/random";
import { delivered, transposed } from "../cells/sheets";
import { plainRake, total } from "./surveys";

const WORDED = {
  Sex: ["Female", "Male"],
  Age: ["18-34", "35-54", "55+"],
  Region: ["North", "South", "East", "Other"],
  Trust: ["Not at all", "Average", "All the time"],
  Tenure: ["Owns", "Rents", "Other"],
};
/** Their answers say nothing without their header. */
const CODED = {
  Car: [1, 2],
  Class: [1, 2, 3],
  Kids: [0, 1, 2],
  Online: [0, 1],
  Q1: ["Yes", "No"],
  Q2: ["Yes", "No"],
  Voted: [true, false],
  Band: ["01", "02"],
};
const GROUPS = {
  Wave: [1, 2, 3],
  Country: ["UK", "France"],
  Year: [2023, 2024],
  Zone: ["E01", "E02", "E03"],
  Ward: [1, 2, 7],
};

/** Each takes sets of `{ name, labels, totals }`, where a label has a total for each of `heads`, and returns ranges. */
const LAYOUTS = {
  "a range for each variable": (sets, heads) => sets.map((set) => [[set.name, ...heads], ...rowsOf(set)]),
  "variable, category, total": (sets, heads) => [
    [["Variable", "Category", ...heads], ...sets.flatMap((set) => rowsOf(set).map((row) => [set.name, ...row]))],
  ],
  "a variable named once": (sets, heads) => [
    [
      ["Variable", "Category", ...heads],
      ...sets.flatMap((set) => rowsOf(set).map((row, i) => [i ? "" : set.name, ...row])),
    ],
  ],
  blocks: (sets, heads) => [
    sets.flatMap((set) => [[set.name, ...heads], ...rowsOf(set), ["", ...heads.map(() => "")]]),
  ],
  "side by side": (sets, heads, gap) => {
    const tables = sets.map((set) => [[set.name, ...heads], ...rowsOf(set)]);
    const height = Math.max(...tables.map(({ length }) => length));
    return [
      Array.from({ length: height }, (_, i) =>
        tables.flatMap((table) => [...(table[i] ?? table[0].map(() => "")), ...gap]),
      ),
    ];
  },
  "named categories": (sets, heads) => [
    [
      ["", ...heads],
      ...sets.flatMap((set) => rowsOf(set).map(([label, ...totals]) => [`${set.name}: ${label}`, ...totals])),
    ],
  ],
  "bare categories": (sets, heads) => [[["", ...heads], ...sets.flatMap(rowsOf)]],
};

const rowsOf = ({ labels, totals }) => labels.map((label, i) => [label, ...totals[i]]);

function draw(seed) {
  const random = new Random(seed);
  const layout = random.pick(Object.keys(LAYOUTS));
  const all = { ...WORDED, ...CODED };
  const asked = random
    .shuffled(Object.keys(layout === "bare categories" ? WORDED : all))
    .slice(0, random.pick([1, 2, 3]));
  const headers = random.shuffled([...new Set([...asked, ...random.shuffled(Object.keys(CODED)).slice(0, 2)])]);
  const by = random.chance(0.6) ? random.pick(Object.keys(GROUPS)) : null;
  const isZones = by === "Zone" || by === "Ward";
  const groups = GROUPS[by] ?? [null];

  const people = Array.from({ length: 150 }, (_, i) => ({
    ID: i + 1,
    Weight: 0.5 + random.next(),
    ...(by && !isZones && { [by]: groups[i % groups.length] }),
    ...Object.fromEntries(headers.map((name) => [name, random.pick(all[name])])),
  }));
  const [usesStart, unit] = [random.chance(0.3), random.pick(["counts", 1, 100, "%"])];
  const runs = groups.map((group) => {
    const members = people.filter((person) => isZones || !by || person[by] === group);
    const truth = members.map(() => 200 * random.next() ** 2);
    const start = members.map((person) => (usesStart ? person.Weight : 1));
    const grand = unit === "counts" ? total(truth) : total(start);
    const shareOf = (name, label) => total(truth.filter((_, i) => members[i][name] === label)) / total(truth);
    const sets = asked.map((name) => [
      members.map((person) => person[name]),
      Object.fromEntries(all[name].map((label) => [label, grand * shareOf(name, label)])),
    ]);
    const typed = (name, label) =>
      unit === "%" ? `${100 * shareOf(name, label)}%` : shareOf(name, label) * (unit === "counts" ? grand : unit);
    return { members, typed, weights: plainRake(start, sets) };
  });

  const setsOf = (some) =>
    asked.map((name) => {
      const labels = random.shuffled(all[name]);
      const asText = random.chance(0.2);
      return {
        name,
        labels: labels.map((label) => (asText ? String(label).toUpperCase() : label)),
        totals: labels.map((label) => some.map((run) => run.typed(name, label))),
      };
    });
  const write = (some, heads) => LAYOUTS[layout](setsOf(some), heads, random.chance(0.5) ? [""] : []);
  const isLong = by && random.chance(0.5) && !["side by side", "blocks", "bare categories"].includes(layout);
  let ranges;
  if (isLong) {
    const parts = runs.map((run) => write([run], ["Target"]));
    ranges = parts[0].map(([header], k) => [
      [by, ...header],
      ...parts.flatMap((part, g) => part[k].slice(1).map((row) => [groups[g], ...row])),
    ]);
  } else if (!by) ranges = write(runs, [random.pick(["Target", "Population", "%"])]);
  else {
    ranges = write(runs, isZones && !layout.endsWith("categories") ? groups.map((group) => `${by} ${group}`) : groups);
    if (layout.endsWith("categories")) ranges[0][0][0] = by;
  }
  const isTurned = random.chance(0.3) && !(by === "Wave" && !isLong && !layout.endsWith("categories"));
  if (isTurned) ranges = ranges.map(transposed);

  const columns = random.shuffled(Object.keys(people[0]));
  const list = [columns, ...people.map((person) => columns.map((name) => person[name]))];
  const weightOf = (person, { members, weights }) => weights[members.indexOf(person)];
  const expected = people.map((person) =>
    (isZones ? runs : runs.filter(({ members }) => members.includes(person))).map((run) => weightOf(person, run)),
  );
  const blank = random.pick(["", null, 0]);
  const args = [
    ...[list, ...ranges].map((range) => delivered(range, blank)),
    ...(by ? ["by", by] : []),
    ...(usesStart ? ["start", "Weight"] : []),
  ];
  return { args, expected, about: { seed, layout, by, isLong, isTurned, blank } };
}

test("every layout of totals gives the weights of plain raking", async () => {
  const faults = [];
  for (let seed = 1; seed <= Number(process.env.SURVEYS ?? 120); seed++) {
    const { args, expected, about } = draw(seed);
    const found = await evaluate("RAKE", ...args).then(
      (rows) => rows.slice(1).flat(),
      (error) => error,
    );
    const isRight =
      Array.isArray(found) && expected.flat().every((weight, i) => Math.abs(found[i] / weight - 1) < 1e-6);
    if (!isRight)
      faults.push(
        `${JSON.stringify(about)} ${found.message ?? "WRONG WEIGHTS"} ${JSON.stringify(args[1])
          .replace(/(\.\d\d)\d+/g, "$1")
          .slice(0, 330)}`,
      );
  }
  expect(faults).toEqual([]);
}, 600_000);
