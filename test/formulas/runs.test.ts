import { evaluate } from "../../functions";
import * as balancing from "../../src/balance";
import { toGrid, toRows } from "../../src/cells/convert";
import { runFormula } from "../../src/formulas";
import { Runs } from "../../src/formulas/runs";

const callOf = (...args) => ({ name: "SINKHORN", args: args.map(toGrid) });

test("a formula and its four companions cost one solve", async () => {
  const balance = jest.spyOn(balancing, "balance");
  const args = [
    [
      [1, 2],
      [3, 5],
    ],
    7,
    7,
  ];
  await Promise.all(["", ".CHECK", ".LOG"].map((suffix) => evaluate(`SINKHORN${suffix}`, ...args)));
  await evaluate("SINKHORN.FACTORS", ...args);
  await evaluate("sinkhorn.stats", ...args, null, null);
  expect(balance).toHaveBeenCalledTimes(1);
  balance.mockRestore();
});

test("changing a call's buffers, or its result's, changes no later result", async () => {
  const call = callOf([[1, 3]], 8);
  const pending = runFormula(call);
  call.args[0].numbers[0] = 5;
  (await pending).numbers.fill(0);
  expect(toRows(await runFormula(call))).toEqual([[expect.closeTo(5), expect.closeTo(3)]]);
  expect(toRows(await runFormula(callOf([[1, 3]], 8)))).toEqual([[expect.closeTo(2), expect.closeTo(6)]]);
});

test("large tables that follow and overlap one another each get their own result", async () => {
  const size = 710;
  const table = (first) =>
    Array.from({ length: size }, () => Array.from({ length: size }, (_, j) => (j === 0 ? first : 1)));
  const corner = async (first) => (await evaluate("SINKHORN", table(first), 2 * (first + size - 1)))[size - 1][0];
  const corners = [await corner(2), await corner(3), ...(await Promise.all([4, 4, 5].map(corner))), await corner(2)];
  expect(corners).toEqual([4, 6, 8, 8, 10, 4].map((value) => expect.closeTo(value, 6)));
});

function controlled() {
  const started = [];
  const runs = new Runs((call, pace) => new Promise((resolve, reject) => started.push({ pace, resolve, reject })));
  return { runs, started };
}

test("any difference in cells, shape, addresses or decimal mark is another run", () => {
  const { runs, started } = controlled();
  const calls = [
    callOf([[1, "a"]]),
    callOf([[1, "A"]]),
    callOf([[1 + 2 ** -52, "a"]]),
    callOf([[1], ["a"]]),
    callOf([["a", 1]]),
  ];
  for (const call of [...calls, { ...calls[0], addresses: ["A1"] }, { ...calls[0], decimalMark: "," }, calls[1]])
    runs.get(call);
  expect(started).toHaveLength(7);
});

test("only the latest runs are kept", () => {
  const { runs, started } = controlled();
  for (const number of [...Array(20).keys(), 19, 0]) runs.get(callOf(number));
  expect(started).toHaveLength(21);
});

test("one caller's cancelling leaves the run to the others, who all hear its progress", async () => {
  const { runs, started } = controlled();
  const [stop, onProgress] = [new AbortController(), jest.fn()];
  const [first, second] = [runs.get(callOf(1), { signal: stop.signal }), runs.get(callOf(1), { onProgress })];
  stop.abort(new Error("Edited."));
  await expect(first).rejects.toThrow("Edited.");
  await started[0].pace.rest({ step: 3, error: 1 });
  started[0].resolve("done");
  expect([await second, onProgress.mock.calls]).toEqual(["done", [[{ step: 3, error: 1 }]]]);
});

test("a run that all have cancelled stops, and the next call starts afresh", async () => {
  const { runs, started } = controlled();
  const stop = new AbortController();
  const cancelled = runs.get(callOf(1), { signal: stop.signal });
  stop.abort();
  runs.get(callOf(1));
  await expect(cancelled).rejects.toBe(stop.signal.reason);
  await expect(started[0].pace.rest()).rejects.toBeDefined();
  expect(started).toHaveLength(2);
});

test("a failure is not kept", async () => {
  const { runs, started } = controlled();
  const failed = runs.get(callOf(1));
  started[0].reject(new Error("A chunk did not load."));
  await expect(failed).rejects.toThrow("chunk");
  runs.get(callOf(1));
  expect(started).toHaveLength(2);
});
