import { useSandbox } from "../support";

const sandbox = useSandbox({ switches: { paneVisible: false } });

test("four results of 2.8 MB that finish together all arrive, and no message is too large", async () => {
  const size = 380;
  const sums = await sandbox.page.evaluate((size) => {
    const table = Array.from({ length: size }, (_, r) => Array.from({ length: size }, (_, c) => 1 + ((r * c + r) % 7)));
    const late = new Promise((resolve) => setTimeout(() => resolve({ cells: [[NaN]] }), 50_000));
    const sum = async (total) => {
      const { cells } = await Promise.race([window.sandbox.invoke("SINKHORN", [table, [[total]]]), late]);
      return cells.flat().reduce((a, b) => a + b);
    };
    return Promise.all([1, 2, 3, 4].map(sum));
  }, size);
  expect(sums).toEqual([1, 2, 3, 4].map((total) => expect.closeTo(total * size, 4)));
  const traffic = await sandbox.host.traffic();
  expect(traffic.filter(({ error }) => error)).toEqual([]);
  expect(traffic.filter(({ requestBytes }) => requestBytes > 2_700_000)).toHaveLength(4);
});
