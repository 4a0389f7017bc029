import type { Sandbox } from "../support";

/** Balances a table of ones, whose answer is exact. Each formula goes in a cell of its own, so each is a new call. */
export async function expectQuickFormula(sandbox: Sandbox, address: string) {
  await sandbox.host.put(address, [["=SINKHORN({1,1;1,1},{4;12},{8,8})"]]);
  const close = (rows: number[][]) => rows.map((row) => row.map((value) => expect.closeTo(value, 8)));
  expect(await sandbox.spill(address)).toEqual(
    close([
      [2, 2],
      [6, 6],
    ]),
  );
}

/** Impossible, although any two of its three sets of totals can be met, so only a linear program can tell. */
export const NEEDS_HIGHS = "=TENSORSCALE.CHECK({1,0;0,1;0,1;1,0},{2,8},{2,8},{2,8})";

/** Plain sweeps take minutes on a triangle whose other half is all but zero. */
export const SLOW_TABLE = Array.from({ length: 120 }, (_, row) =>
  Array.from({ length: 120 }, (_, column) => (column < row ? 1e-100 : 1)),
);
export const slowFormula = (range: string) => `=SINKHORN(${range},1,1,"method","cyclic","maxSteps",1000000)`;

/** What a formula gives in its own cell, and the message behind that if it is an error. */
export async function outcomeOf(sandbox: Sandbox, address: string, formula?: string) {
  if (formula) await sandbox.host.put(address, [[formula]]);
  const rows = await sandbox.spill(address);
  return { rows, message: await sandbox.host.message(address) };
}
