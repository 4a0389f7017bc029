import { SIGNATURES } from "../../../functions/signatures";
import type { Value } from "../../../src/cells/grid";
import { type Check, failed, type Observation, passed, show } from "../finding";
import { FORMULA_SECONDS, isPending, named, type Scratch } from "../scratch";

/** A function, its arguments as typed, and the top left of its result. */
type Known = readonly [name: string, args: string, answer: Value[][]];

/**
 * A1:B2 has odds ratio 1/4, which scaling keeps. A4:B7 is 2 × 2 × 2 and uniform, so its result is a product of totals.
 * In A9:B12 the first cell must be 0, which no two sets of totals show. A14:B15 has a blank, and A17:B18 text.
 */
const TABLES: Record<string, Value[][]> = {
  A1: [
    [1, 4],
    [1, 1],
  ],
  A4: [
    [1, 1],
    [1, 1],
    [1, 1],
    [1, 1],
  ],
  A9: [
    [5, 2],
    [3, 0],
    [4, 0],
    [0, 0],
  ],
  A14: [
    [1, ""],
    [1, 1],
  ],
  A17: [
    ["'0,5", "'1,5"],
    [1, 1],
  ],
};

const TWO_WAY = "A1:B2,{3;3},{3,3}";
const THREE_WAY = "A4:B7,{2,6},{4,4},{2,6}";
const SURVEY = '{"Sex";"F";"F";"F";"M"},{"F",0.6;"M",0.4}';
const QUADRATIC = "{2,1;1,2},{-8;-10}";

const family = (parent: string, args: string, table: Value[][]): Known[] => [
  [parent, args, table],
  [`${parent}.CHECK`, args, [["Verdict", "exact"]]],
  [`${parent}.LOG`, args, [["Step", "Scaled", "Error", "Objective"]]],
  [`${parent}.FACTORS`, args, [["Variable", "Label", "Factor"]]],
  [`${parent}.STATS`, args, [["Status", "converged"]]],
  [`${parent}.TOTALS`, args, [["Variable", "Label", "Before", "Wanted"]]],
];

const ANSWERS: Known[] = [
  ...family("SINKHORN", TWO_WAY, [
    [1, 2],
    [2, 1],
  ]),
  ...family("TENSORSCALE", THREE_WAY, [
    [0.25, 0.75],
    [0.25, 0.75],
    [0.75, 2.25],
    [0.75, 2.25],
  ]),
  [
    "SINKHORN.BRIDGE",
    '{0.5,0.5;0.5,0.5},{0.5;0.5},{0.25;0.75},"from","rows"',
    [
      [0.25, 0.75],
      [0.25, 0.75],
    ],
  ],
  // With totals for rows alone, a cell is binomial: 10 × √(0.2 × 0.8 ÷ 100).
  ["SINKHORN.SE", "{20,80;50,50},{10;10}", [[0.4, 0.4]]],
  ["TENSORSCALE.SE", '{20,80;50,50},{10;10},{"free","free"}', [[0.4, 0.4]]],
  ["SINKHORN.READ", TWO_WAY, [["data", "data"]]],
  ["TENSORSCALE.READ", THREE_WAY, [["data", "data"]]],
  ...family("RAKE", SURVEY, [["Weight"], [0.8], [0.8], [0.8], [1.6]]),
  ["LOGLINEAR", "{30,10;20,40}", [[20, 20]]],
  ["LOGLINEAR.STATS", "{30,10;20,40}", [["Status", "converged"]]],
  ["QUADMIN", QUADRATIC, [[1], [2]]],
  ["QUADMIN.LOG", QUADRATIC, [["Step"]]],
  [
    "TENSORSCALE",
    "A9:B12,{2,1},{2,1},{2,1}",
    [
      [0, 1],
      [1, 0],
      [1, 0],
      [0, 0],
    ],
  ],
  [
    "SINKHORN",
    "A14:B15,{2;4},{3,3}",
    [
      [2, 0],
      [1, 3],
    ],
  ],
  [
    "SINKHORN",
    "A1:B2,,{4,10}",
    [
      [2, 8],
      [2, 2],
    ],
  ],
  [
    "SINKHORN",
    "A17:B18,{4;4}",
    [
      [1, 3],
      [2, 2],
    ],
  ],
];

const ERRORS: Known[] = [
  ["SINKHORN", "A1:B2,{3;3},{3,4}", [["#N/A"]]],
  ["SINKHORN", `${TWO_WAY},"no such option",1`, [["#VALUE!"]]],
];

/** AA1, AN1, BA1 and so on. Each formula has 13 columns of its own, since the length of a log is not known. */
function cellFor(index: number): string {
  return `${String.fromCharCode(65 + Math.floor(index / 2))}${"AN"[index % 2]}1`;
}

const agree = (found: Value, wanted: Value): boolean =>
  typeof found === "number" && typeof wanted === "number" ? Math.abs(found - wanted) < 1e-7 : found === wanted;

async function compare(scratch: Scratch, known: Known[], success: string): Promise<Observation> {
  for (const [at, rows] of Object.entries(TABLES)) await scratch.put(at, rows);
  const trials = known.map(([name, args, answer], i) => ({
    formula: `${named(name)}(${args})`,
    at: cellFor(i),
    rows: answer.length,
    columns: answer[0].length,
  }));
  const results = await scratch.calculate(trials);
  const faults = known.flatMap(([, , answer], i) =>
    answer.every((row, r) => row.every((wanted, c) => agree(results[i][r][c], wanted)))
      ? []
      : `=${trials[i].formula} gave ${show(results[i])}, not ${show(answer)}.`,
  );
  return faults.length === 0 ? passed(success) : failed(faults.join(" "));
}

export const registration: Check = {
  name: "Function names",
  needs: "sheet",
  async run(scratch) {
    const names = SIGNATURES.map(({ name }) => named(name));
    // Whatever a function makes of these arguments, it has answered.
    const results = await scratch.calculate(
      names.map((name, i) => ({ formula: `${name}("x","x","x")`, at: cellFor(i) })),
    );
    const giving = (test: (value: Value) => boolean): string[] => names.filter((_, i) => test(results[i][0][0]));
    const unknown = giving((value) => value === "#NAME?" || value === "#REF!");
    if (unknown.length > 0) return failed(`Not registered, or also another add-in's: ${unknown.join(", ")}.`);
    const silent = giving((value) => value === "" || isPending(value));
    if (silent.length > 0) return failed(`No result in ${FORMULA_SECONDS} seconds from ${silent.join(", ")}.`);
    return passed(`All ${names.length} are registered.`);
  },
};

export const answers: Check = {
  name: "Known answers",
  needs: "formulas",
  run: (scratch) => compare(scratch, ANSWERS, `All ${ANSWERS.length} formulas are right.`),
};

export const errors: Check = {
  name: "Errors",
  needs: "formulas",
  run: (scratch) => compare(scratch, ERRORS, "Totals that disagree give #N/A, and an unknown option #VALUE!."),
};
