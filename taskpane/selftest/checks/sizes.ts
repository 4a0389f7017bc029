import type { Value } from "../../../src/cells/grid";
import { type Check, failed, noted, passed, show } from "../finding";
import { FORMULA_SECONDS, named, type Scratch } from "../scratch";

/** Excel on the web may refuse over 10,000 cells. The last result is a little under the 5 MB that a call may carry. */
const SIZES = [
  [50, 50],
  [100, 100],
  [101, 100],
  [200, 200],
  [320, 320],
  [450, 450],
];

/** With no totals every row sums to 1, so the result sums to the number of rows. */
async function sumOfResult(scratch: Scratch, rows: number, columns: number): Promise<Value> {
  const table = Array.from({ length: rows }, (_, r) =>
    Array.from({ length: columns }, (_, c) => 1 + ((r * c + r) % 7)),
  );
  await scratch.put("A1", [[""]]);
  await scratch.put("A2", table);
  const { address } = await scratch.run((sheet) =>
    sheet
      .getRange("A2")
      .getResizedRange(rows - 1, columns - 1)
      .load("address"),
  );
  const [[[sum]]] = await scratch.calculate([{ formula: `SUM(${named("SINKHORN")}(${address}))`, at: "A1" }]);
  return sum;
}

export const sizes: Check = {
  name: "Size of formulas",
  needs: "formulas",
  seconds: 180,
  async run(scratch) {
    let largest: string | null = null;
    for (const [rows, columns] of SIZES) {
      const size = `${rows} × ${columns}`;
      const sum = await sumOfResult(scratch, rows, columns);
      if (typeof sum !== "number" && largest)
        return noted(`${largest} works, but ${size} gives ${sum}. Use the pane for tables of that size.`);
      if (typeof sum !== "number" || Math.abs(sum - rows) > 1e-6) return failed(`${size} sums to ${sum}, not ${rows}.`);
      largest = size;
    }
    return passed(`Every size up to ${largest} works.`);
  },
};

/** Each result is about 3 MB, so no two can be sent to Excel together. */
const TOGETHER = { formulas: 4, size: 390 };

export const largeResults: Check = {
  name: "Large results together",
  needs: "formulas",
  seconds: 180,
  async run(scratch) {
    const { formulas, size } = TOGETHER;
    const table = `1+MOD(SEQUENCE(${size})+TRANSPOSE(SEQUENCE(${size})),7)`;
    const rowTotals = Array.from({ length: formulas }, (_, k) => k + 1);
    const trials = rowTotals.map((total) => ({
      formula: `SUM(${named("SINKHORN")}(${table},${total}))`,
      at: `A${total}`,
    }));
    const sums = (await scratch.calculate(trials, 4 * FORMULA_SECONDS)).map(([[sum]]) => sum);
    if (sums.every((sum, k) => typeof sum === "number" && Math.abs(sum - size * rowTotals[k]) < 1e-4))
      return passed(`${formulas} results of ${size} × ${size} all arrive.`);
    return sums.every((sum) => sum === "#CALC!")
      ? noted("This Excel takes no formula of that size.")
      : failed(`${formulas} results of ${size} × ${size} sum to ${show(sums)}.`);
  },
};
