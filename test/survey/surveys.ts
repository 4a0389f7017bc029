import { evaluate } from "../../functions";
import { cells } from "../cells/sheets";

export const LIST = cells(`
ID|Wave|Sex|Age|Car|Q1|Q2|Income|Weight
1|1|F|18-34|1|Yes|No|10|1
2|1|F|35+|2|No|No|20|2
3|1|M|18-34|1|Yes|Yes|30|1
4|1|M|35+|1|No|Yes|40|3
5|1|F|35+|2|Yes|No|50|1
6|2|M|18-34|2|No|No|15|2
7|2|F|18-34|1|Yes|Yes|25|1
8|2|F|35+|2|No|Yes|35|1
9|2|M|35+|1|Yes|No|45|2`);

export const SEX = cells("Sex|Target // F|51 // M|49");
export const AGE = cells("Age|Target // 18-34|40 // 35+|60");

export const answers = (list, header) => list.slice(1).map((row) => row[list[0].indexOf(header)]);
export const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The list with other entries in one column, by the respondent's position from 0. */
export const edited = (list, header, entries) =>
  list.map((row, i) => row.map((cell, j) => (list[0][j] === header && i - 1 in entries ? entries[i - 1] : cell)));

/** Classic raking, which shares nothing with the product. A set is each respondent's answer, and a total for each answer. */
export function plainRake(start, sets) {
  let weights = [...start];
  for (let sweep = 0, moved = 1; sweep < 5000 && moved > 1e-13; sweep++) {
    moved = 0;
    for (const [given, totals] of sets) {
      const sums = {};
      given.forEach((answer, i) => (sums[answer] = (sums[answer] ?? 0) + weights[i]));
      const factorOf = (answer) => (answer in totals && sums[answer] > 0 ? totals[answer] / sums[answer] : 1);
      for (const answer of Object.keys(sums)) moved = Math.max(moved, Math.abs(factorOf(answer) - 1));
      weights = weights.map((weight, i) => weight * factorOf(given[i]));
    }
  }
  return weights;
}

/** Raking a list to shares, given as `{ Sex: { F: 0.51, M: 0.49 } }`. */
export function toShares(list, shares, { grand = list.length - 1, start = list.slice(1).map(() => 1) } = {}) {
  const scaled = (totals) =>
    Object.fromEntries(Object.entries(totals).map(([answer, share]) => [answer, Number(share) * grand]));
  return plainRake(
    start,
    Object.entries(shares).map(([header, totals]) => [answers(list, header), scaled(totals)]),
  );
}

export const SHARES = { Sex: { F: 0.51, M: 0.49 }, Age: { "18-34": 0.4, "35+": 0.6 } };

export const near = (numbers, digits = 7) =>
  numbers.map((one) => (typeof one === "number" ? expect.closeTo(one, digits) : one));

/** RAKE's one column, without its header. */
export async function weightsOf(...args) {
  const [header, ...rows] = await evaluate("RAKE", ...args);
  expect(header).toEqual(["Weight"]);
  return rows.map(([weight]) => weight as number);
}

export const notesOf = async (...args) =>
  (await evaluate("RAKE.CHECK", ...args)).filter((row) => row.at(-2) === "Note").map((row) => row.at(-1));
