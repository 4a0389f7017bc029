// The right answers come from the generator, which knows each problem before it lays it out.
import { evaluate } from "../../functions";
import { generate } from "./generator";
import { judge } from "./generator/judge";
import { transposed } from "./sheets";

const CASES = Number(process.env.LAYOUTS ?? 400);
const sheets = Array.from({ length: CASES }, (_, i) => ({ seed: i + 1, ...generate(i + 1) }));
const verdicts = new Map();

beforeAll(async () => {
  for (const sheet of sheets) verdicts.set(sheet.seed, (await judge(evaluate, sheet)).verdict);
}, 100 * CASES);

const judged = (verdict) => sheets.filter(({ seed }) => verdicts.get(seed) === verdict);

/** The seeds of the sheets whose verdict changes when they are changed. */
async function changedBy(change, some) {
  const seeds = [];
  for (const sheet of some)
    if ((await judge(evaluate, { ...sheet, ...change(sheet) })).verdict !== verdicts.get(sheet.seed))
      seeds.push(sheet.seed);
  return seeds;
}

test("no layout gives a wrong table, and nineteen in twenty give the right one unasked", () => {
  expect(judged("wrong").map(({ seed }) => seed)).toEqual([]);
  expect(judged("right").length).toBeGreaterThan(0.95 * CASES);
});

test(
  "one of the answers to each question gives the right table",
  async () => {
    const unanswered = [];
    for (const sheet of judged("question")) {
      const { detail } = await evaluate(sheet.formula, ...sheet.args).catch((error) => error);
      const ranges = sheet.formula === "SINKHORN" ? [0, 1, 2].map((k) => sheet.args[k] ?? null) : sheet.args;
      const outcomes = [];
      for (const { option, value } of detail.remedies ?? [])
        outcomes.push((await judge(evaluate, { ...sheet, args: [...ranges, option, value] })).verdict);
      if (!outcomes.includes("right")) unanswered.push(sheet.seed);
    }
    expect(judged("question").length).toBeGreaterThan(0);
    expect(unanswered).toEqual([]);
  },
  100 * CASES,
);

test(
  "transposing a table with its totals changes no reading",
  async () => {
    // Titles and footnotes do not stand at the side of a table.
    const isBare = ({ formula, features }) =>
      formula === "SINKHORN" && !features.some((one) => /titles|footnotes|spans/.test(one));
    const turned = ({ args: [table, ...totals], expected }) => ({
      args: [table, totals[1], totals[0]].map((range) => (Array.isArray(range) ? transposed(range) : range)),
      expected: transposed(expected),
    });
    expect(await changedBy(turned, sheets.filter(isBare))).toEqual([]);
  },
  100 * CASES,
);

test(
  "reversing a list changes no reading",
  async () => {
    const isBare = ({ features }) =>
      features.some((one) => /layout: (counts|records)/.test(one)) &&
      !features.some((one) => /titles|footnotes/.test(one));
    const reversed = ([header, ...rows]) => [header, ...rows.reverse()];
    const turned = ({ args: [table, ...rest], expected }) => ({
      args: [reversed(table), ...rest],
      expected: reversed(expected),
    });
    expect(await changedBy(turned, sheets.filter(isBare))).toEqual([]);
  },
  100 * CASES,
);
