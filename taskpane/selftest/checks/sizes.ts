import type { Value } from "../../../src/cells/grid";
import { type Check, failed, noted, passed } from "../finding";
import { named, type Scratch } from "../scratch";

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
