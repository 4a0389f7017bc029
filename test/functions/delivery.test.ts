const MB = 1_000_000;
let inTurn;
let returned;

function finish(name, bytes, signal = new AbortController().signal) {
  const rows = [[name]];
  inTurn(rows, bytes, signal).then(
    () => returned.push(name),
    () => returned.push(`${name} cancelled`),
  );
  return rows;
}

const after = (ms) => jest.advanceTimersByTimeAsync(ms).then(() => returned);

beforeEach(async () => {
  jest.useFakeTimers().resetModules();
  ({ inTurn } = await import("../../functions/delivery"));
  returned = [];
});
afterEach(() => jest.useRealTimers());

test("a result waits until those before it have been sent, unless it fits beside them", async () => {
  const first = finish("a", 2.8 * MB);
  finish("b", 2.8 * MB);
  finish("small", 1000);
  expect(await after(3000)).toEqual(["a", "small"]);
  expect(JSON.stringify(first)).toBe('[["a"]]');
  expect(await after(1000)).toEqual(["a", "small", "b"]);
});

test("a result keeps its room while office.js tries it again", async () => {
  const first = finish("a", 4.9 * MB);
  finish("b", 1000);
  for (let attempt = 0; attempt < 20; attempt++) {
    JSON.stringify(first);
    expect(await after(550)).toEqual(["a"]);
  }
  expect(await after(500)).toEqual(["a", "b"]);
});

test("many small results are paced too", async () => {
  for (let n = 0; n < 100; n++) finish(n, 0.1 * MB);
  expect(await after(0)).toHaveLength(48);
});

test("if sending is never seen, results go five seconds apart, and a cancelled one takes no turn", async () => {
  const cancelling = new AbortController();
  finish("a", 3 * MB);
  finish("b", 3 * MB, cancelling.signal);
  finish("c", 3 * MB);
  cancelling.abort();
  expect(await after(4900)).toEqual(["a", "b cancelled"]);
  expect(await after(200)).toEqual(["a", "b cancelled", "c"]);
});
