import fc from "fast-check";
import { evaluate } from "../../functions";
import { bridge } from "../../src/formulas/bridge";
import { FORMULAS } from "../../src/formulas/catalogue";
import { OPTIONS } from "../../src/formulas/options";
import { sinkhorn, tensorscale } from "../../src/formulas/tables";
import { cells, transposed } from "../cells/sheets";

const FAMILIES = new Map(Object.entries({ SINKHORN: sinkhorn, TENSORSCALE: tensorscale, "SINKHORN.BRIDGE": bridge }));

// FUZZ_MINUTES=10 npx jest test/formulas/fuzz runs it long, from a new seed unless SEED gives one.
const LONG_MS = Number(process.env.FUZZ_MINUTES ?? 0) * 60_000;
const seed = Number(process.env.SEED ?? (LONG_MS ? Date.now() : 7));
const HANG_MS = 60_000;

const number = fc.oneof(
  { arbitrary: fc.integer({ min: 0, max: 9 }), weight: 12 },
  {
    arbitrary: fc.constantFrom(-1, -2.5, 0.1, 0.3, 2020, 2021, 1e-300, 1e300, 1e-12, 1e15, 5e-324, 1.7e308),
    weight: 2,
  },
  { arbitrary: fc.double(), weight: 1 },
);
const word = fc.oneof(
  fc.constantFrom("", null, 0),
  fc.constantFrom(
    "A",
    "a",
    "B",
    "x",
    "y",
    "F",
    "M",
    "Sex",
    "Age",
    "n",
    "Total",
    "A Total",
    "All",
    "ID",
    "Source: z",
    "(blank)",
  ),
  fc.constantFrom(
    "free",
    "?",
    "-",
    "01",
    "1-2",
    "3+",
    "1,234",
    "0,3",
    "12%",
    " 7 ",
    "n/a",
    "#N/A",
    true,
    false,
    "__proto__",
    { code: "#REF!" },
  ),
  fc.string({ unit: "binary", maxLength: 300 }),
);
const cell = fc.oneof(number, word);
const gridOf = (content) =>
  fc
    .integer({ min: 1, max: 4 })
    .chain((width) =>
      fc.array(fc.array(content, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }),
    );
const anything = fc.oneof(
  cell,
  gridOf(number),
  gridOf(cell),
  fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 3 }),
);

const EXAMPLES = [
  ["SINKHORN", "1|2|0 // 3|4|1 // 0|1|1", "4 // 6 // 2", "5|5|2"],
  ["SINKHORN", "Trips // |x|y|Total // A|1|2|3 // | // B|3|4|7 // Total|4|6|10", "Zone|n // B|6 // A|4", "y|x // 5|5"],
  ["SINKHORN", "|1|2 // 1|5|6 // 2|7|8", "2|6 // 1|4", "1|2 // 5|5"],
  ["TENSORSCALE", "1|2 // 3|4 // 0|1 // 2|2", "4 // 6", "5|5", "3|7"],
  [
    "TENSORSCALE",
    "ID|Sex|Age|n // 1|F|A|1 // 2|F|B|2 // 3|M|A|3 // 4|M|B|1 // 5|M|B|2",
    "Sex|n // F|4 // M|6",
    "A|5 // B|5",
  ],
  ["TENSORSCALE", "Sex|Age // F|1 // F|2 // M|1 // M|2", "|1|2 // F|1|3 // M|2|4", "Sex|n // F|4 // M|6"],
  [
    "TENSORSCALE",
    "Sex|Age|x|y // F|A|1|2 // |B|3|4 // F Total||4|6 // M|A|1|1 // |B|2|0",
    "F|A|1 // |B|3 // M|A|2 // |B|4",
    "x|y // 7|3",
  ],
  [
    "TENSORSCALE",
    "|x|y // F|3|4 // A|1|2 // B|2|2 // M|2|2 // A|1|1 // B|1|1",
    "set|label|n // Sex|F|4 // |M|6",
    "x|3 // y|7",
  ],
  [
    "RAKE",
    "ID|Sex|Age|n // 1|F|A|1 // 2|F|B|2 // 3|M||3 // 4|M|B|1",
    "F|M|A|B|Average of n // 4|6|50|50|2",
    "missing",
    "keep",
  ],
  [
    "RAKE",
    "x|Sex|n // 1|F|1 // 1|M|2 // 2|M|3 // 2|F|1",
    "Variable|Category|1|2 // Sex|F|4|0.5 // |M|6|0.5",
    "by",
    "x",
  ],
  [
    "RAKE",
    "Sex|Age|n // F|A|1 // M|A|2 // M|B|3",
    "y|Sex|n // a|F|4 // a|M|6 // b|F|1 // b|M|1",
    "y|A|B // a|7|3 // b|1|1",
    "by",
    "y",
  ],
  ["SINKHORN.BRIDGE", "|A|B // A|0.9|0.1 // B|0.3|0.7", "0.5 // 0.5", "A|0.4 // B|0.6"],
  ["QUADMIN", "2|1 // 1|3", "1 // 2"],
].map(([family, ...ranges]) => ({ family, ranges: ranges.map(cells) }));

const EDITS = [
  (rows, i, j, value) =>
    rows.map((line, r) => line.map((old, c) => (r === i % rows.length && c === j % line.length ? value : old))),
  (rows, i) => (rows.length > 1 ? rows.filter((_, r) => r !== i % rows.length) : rows),
  (rows, i, j) => rows.toSpliced(i % (rows.length + 1), 0, rows[j % rows.length]),
  (rows, i, j, value) =>
    rows.toSpliced(
      i % (rows.length + 1),
      0,
      rows[0].map(() => value),
    ),
  (rows) => transposed(rows),
  (rows) => rows.map((line) => line.map((old) => (old === "" ? 0 : old))),
];
const edit = fc.record({
  argument: fc.nat(3),
  kind: fc.constantFrom(0, 0, 0, 0, 1, 2, 3, 4, 5),
  i: fc.nat(9),
  j: fc.nat(9),
  value: fc.oneof(number, cell),
});

function optionOf(family, table) {
  const shaped = fc
    .infiniteStream(fc.oneof(fc.constant(0), number))
    .map((stream) => table.map((line) => line.map((old) => (typeof old === "number" ? stream.next().value : old))));
  const sound = OPTIONS.filter(({ families }) => families.includes(family)).map(({ name, words, range }) =>
    fc.tuple(
      fc.constant(name),
      name === "tolerance"
        ? fc.constantFrom(1e-3, 1e-15, 1e-300)
        : words
          ? fc.constantFrom(...words)
          : range
            ? fc.oneof(number, shaped)
            : fc.nat(3),
    ),
  );
  return fc.oneof(
    { arbitrary: fc.oneof(...sound), weight: 12 },
    { arbitrary: fc.tuple(fc.oneof(fc.constantFrom(...OPTIONS.map(({ name }) => name)), cell), anything), weight: 1 },
  );
}

const calls = fc.constantFrom(...EXAMPLES).chain(({ family, ranges }) => {
  const edited = fc
    .array(edit, { maxLength: 3 })
    .map((edits) =>
      ranges.map((range, k) =>
        edits.reduce(
          (rows, { argument, kind, i, j, value }) =>
            argument % ranges.length === k ? EDITS[kind](rows, i, j, value) : rows,
          range,
        ),
      ),
    );
  const arbitrary = fc.tuple(...ranges.map((range) => fc.oneof(fc.constant(range), anything)));
  const names = [...FORMULAS.keys()].filter(
    (name) => name === family || (name.startsWith(family) && !FAMILIES.has(name)),
  );
  return fc.record({
    name: fc.oneof(fc.constant(family), fc.constantFrom(...names)),
    args: fc
      .tuple(fc.oneof(edited, edited, edited, arbitrary), fc.array(optionOf(family, ranges[0]), { maxLength: 3 }))
      .map(([given, options]) => [...given, ...options.flat()]),
  });
});

test(
  "any cells and options give a table of plain cells, or #VALUE! or #N/A with a message",
  async () => {
    const seen = { tables: 0, "#VALUE!": 0, "#N/A": 0 };
    const property = fc.asyncProperty(calls, async ({ name, args }) => {
      const { rows, error } = await evaluate(name, ...args).then(
        (rows) => ({ rows }),
        (error) => ({ error }),
      );
      if (error) {
        if (!(error.code in seen)) throw error;
        expect(error.message).toMatch(/^[^]{10,255}$/);
        expect(error.message).not.toMatch(/undefined|NaN|Infinity|\[object/);
        return void seen[error.code]++;
      }
      const isCell = (value) => Number.isFinite(value) || typeof value === "string" || typeof value === "boolean";
      expect(rows.every((row) => row.length === rows[0].length && row.every(isCell))).toBe(true);

      seen.tables++;
    });
    const end = Date.now() + LONG_MS;
    let batch = 0;
    do await fc.assert(property, { seed: seed + batch++, numRuns: 2000, timeout: HANG_MS });
    while (Date.now() < end);
    if (LONG_MS) console.log(seen);
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
  },
  LONG_MS + 300_000,
);
