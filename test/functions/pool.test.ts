import { Pool } from "../../functions/engine/pool";
import { toGrid } from "../../src/cells/convert";

/** A worker whose test decides when, and whether, it answers. */
class FakeWorker extends EventTarget {
  received = [];
  terminated = false;
  postMessage(message, transfer) {
    this.received.push(structuredClone(message, { transfer }));
  }
  terminate() {
    this.terminated = true;
  }
  say(data) {
    this.dispatchEvent(Object.assign(new Event("message"), { data }));
  }
  /** Answers its latest task with that task's first number. */
  finish() {
    this.say({ kind: "done", result: this.received.findLast(({ call }) => call).call.args[0].numbers[0] });
  }
  crash() {
    this.dispatchEvent(new Event("error"));
  }
}

let workers, pool, onStart, performHere;
const task = (number, name = "SINKHORN") => ({
  kind: "formula",
  call: { name, args: [toGrid([[number, "a"]]), null] },
});
const pass = (ms = 0) => jest.advanceTimersByTimeAsync(ms);
const outcome = (promise) => promise.catch((error) => error);

beforeEach(() => {
  jest.useFakeTimers();
  workers = [];
  onStart = (worker) => worker.say({ kind: "ready", lock: null });
  performHere = jest.fn(async ({ call }) => `page ${call.args[0].numbers[0]}`);
  const startWorker = () => {
    const worker = new FakeWorker();
    workers.push(worker);
    void Promise.resolve(worker).then(onStart);
    return worker;
  };
  pool = new Pool({ startWorker, performHere });
});
afterEach(() => jest.useRealTimers());

test("buffers are transferred, even when two arguments share one", async () => {
  const grid = toGrid([[7, "a"]]);
  const result = pool.run({ kind: "formula", call: { name: "SINKHORN", args: [grid, grid] } });
  await pass();
  expect([grid.numbers.length, grid.codes.length]).toEqual([0, 0]);
  workers[0].finish();
  expect(await result).toBe(7);
});

test("progress and errors come back whole", async () => {
  const onProgress = jest.fn();
  const result = outcome(pool.run(task(1), { onProgress }));
  await pass();
  const detail = { place: { argument: 0, row: 1, column: 2 } };
  workers[0].say({ kind: "progress", progress: { step: 3, error: 0.5 } });
  workers[0].say({ kind: "failed", code: "#VALUE!", message: "Bad cell.", detail });
  expect(await result).toMatchObject({ name: "TableError", code: "#VALUE!", message: "Bad cell.", detail });
  expect(onProgress.mock.calls).toEqual([[{ step: 3, error: 0.5 }]]);
});

test("quick tasks share one worker", async () => {
  const results = [1, 2, 3].map((number) => pool.run(task(number)));
  for (let i = 0; i < 3; i++) await pass(10).then(() => workers[0].finish());
  expect(await Promise.all(results)).toEqual([1, 2, 3]);
  expect(workers).toHaveLength(1);
});

test("a long task does not hold up another, but keeps those on the same arguments for its own worker", async () => {
  const [long, same, other] = [task(1), task(1, "SINKHORN.LOG"), task(2)].map((each) => pool.run(each));
  await pass(1000);
  workers[1].finish();
  expect(await other).toBe(2);
  workers[0].finish();
  await pass();
  workers[0].finish();
  expect([await long, await same]).toEqual([1, 1]);
  expect(workers.map(({ received }) => received.length)).toEqual([2, 1]);
});

test("there are never more than four workers", async () => {
  for (let number = 0; number < 10; number++) void pool.run(task(number));
  await pass(10_000);
  expect(workers).toHaveLength(4);
});

test("a cancelled task that is still waiting never runs", async () => {
  const cancelling = new AbortController();
  const [first, second] = [pool.run(task(1)), outcome(pool.run(task(2), { signal: cancelling.signal }))];
  cancelling.abort("no longer wanted");
  expect(await second).toBe("no longer wanted");
  await pass();
  workers[0].finish();
  await first;
  await pass(1000);
  expect(workers.flatMap(({ received }) => received)).toHaveLength(1);
});

test.each([
  ["obeys a cancellation is kept", true],
  ["ignores a cancellation is replaced", false],
])("a worker that %s, and the next task gets its own answer", async (_, obeys) => {
  const cancelling = new AbortController();
  const cancelled = outcome(pool.run(task(1), { signal: cancelling.signal }));
  await pass();
  cancelling.abort("no longer wanted");
  expect(await cancelled).toBe("no longer wanted");
  expect(workers[0].received[1]).toEqual({ kind: "cancel" });
  const next = pool.run(task(2));
  if (obeys) workers[0].finish();
  await pass(1000);
  expect(workers[0].terminated).toBe(!obeys);
  workers.at(-1).finish();
  expect(await next).toBe(2);
});

test("a worker that dies takes only its own task with it", async () => {
  const [lost, next] = [outcome(pool.run(task(1))), pool.run(task(2))];
  await pass();
  workers[0].crash();
  expect(await lost).toMatchObject({ code: "#N/A", message: expect.stringContaining("stopped unexpectedly") });
  await pass();
  workers[1].finish();
  expect(await next).toBe(2);
});

test.each([
  ["fails", (worker) => worker.crash()],
  ["stays silent", () => undefined],
])("when a worker %s at its start, the page does the work and a worker is tried again later", async (_, fault) => {
  const healthy = onStart;
  onStart = fault;
  const first = pool.run(task(1));
  await pass(20_000);
  expect([await first, await pool.run(task(2))]).toEqual(["page 1", "page 2"]);
  expect(workers).toHaveLength(1);
  onStart = healthy;
  await pass(60_000);
  const later = pool.run(task(3));
  await pass();
  workers[1].finish();
  expect(await later).toBe(3);
});

test("a chunk that fails to load is a clear error, and the next task works", async () => {
  onStart = (worker) => worker.crash();
  performHere.mockRejectedValueOnce(Object.assign(new Error("Loading chunk 7 failed."), { name: "ChunkLoadError" }));
  expect(await outcome(pool.run(task(1)))).toMatchObject({
    code: "#N/A",
    message: expect.stringContaining("connection"),
  });
  expect(await pool.run(task(2))).toBe("page 2");
});

test.each([
  [500_000, true],
  [100, false],
])("an idle worker that has had %d cells is ended to free its memory: %s", async (cells, ended) => {
  void pool.run({ kind: "formula", call: { name: "SINKHORN", args: [toGrid(new Float64Array(cells).fill(1))] } });
  await pass();
  workers[0].finish();
  await pass(3_600_000);
  expect(workers[0].terminated).toBe(ended);
});
