import { useSandbox } from "../support";
import { expectQuickFormula, SLOW_TABLE, slowFormula } from "./examples";

const sandbox = useSandbox({ switches: { paneVisible: false } });

async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries === 1200) throw new Error(`Gave up waiting for ${condition}`);
    await sandbox.page.waitForTimeout(50);
  }
}

beforeEach(() => sandbox.reset());

test("500 formulas at once, some of them cancelled, each settle with their own answer", async () => {
  const isSlow = (row) => row % 50 === 1;
  const quick = (row) => `=SINKHORN({1,1},${4 * row},A${row}:B${row})`;
  const rows = Array.from({ length: 500 }, (_, index) => index + 1);
  await sandbox.host.put("K1", SLOW_TABLE);
  await sandbox.host.put(
    "A1",
    rows.map((row) => [row, 3 * row, isSlow(row) ? slowFormula("K1:DZ120") : quick(row)]),
  );
  await until(async () => (await sandbox.host.calls()).invoked >= 500);

  for (const row of rows.filter(isSlow)) await sandbox.host.put(`C${row}`, [[quick(row)]]);
  await sandbox.settle();
  expect((await sandbox.host.calls()).cancelled).toBeGreaterThanOrEqual(10);
  expect(await sandbox.host.read("C1:D500")).toEqual(
    rows.map((row) => [expect.closeTo(row, 6), expect.closeTo(3 * row, 6)]),
  );
});

test("a long formula does not hold up a quick one, and cancelling it stops its work", async () => {
  await sandbox.host.put("K1", SLOW_TABLE);
  await sandbox.host.put("E1", [[slowFormula("K1:DZ120")]]);
  await until(async () => (await sandbox.host.calls()).invoked >= 1);
  await sandbox.host.put("A1", [["=SINKHORN({1},7,7)"]]);
  await until(async () => Math.round((await sandbox.host.read("A1"))[0][0]) === 7);
  expect(await sandbox.host.shown("E1")).toBe("#BUSY!");

  // The same arguments go to the same worker, so this is answered only if that worker has stopped.
  await sandbox.host.put("E1", [[slowFormula("K1:DZ120").replace("SINKHORN", "QUADMIN")]]);
  expect(await sandbox.spill("E1")).toEqual([["#VALUE!"]]);
  await expectQuickFormula(sandbox, "A5");
});

test("a result too large for Excel points to the pane", async () => {
  const ones = Array.from({ length: 540 }, () => Array(540).fill(1));
  const failure = await sandbox.pane.evaluate(
    (table) => tableBalancer("SINKHORN", [JSON.parse(table), {}]).catch(({ code, message }) => ({ code, message })),
    JSON.stringify(ones),
  );
  expect(failure).toEqual({ code: "#VALUE!", message: expect.stringMatching(/291,600 cells.*task pane/) });
});

test("a message gives the address of the cell at fault, which may hold an error", async () => {
  await sandbox.host.put("B2", [
    [1, 2],
    [3, "=1/0"],
  ]);
  await sandbox.host.put("F1", [["=SINKHORN(B2:C3)"]]);
  expect(await sandbox.spill("F1")).toEqual([["#VALUE!"]]);
  expect(await sandbox.host.message("F1")).toMatch(/C3.*#DIV\/0!/);
});

test.each([
  [".", 1250],
  [",", 1.25],
])('with the decimal mark "%s" the text 1,250 is %d', async (decimalSeparator, expected) => {
  await sandbox.setSwitches({ decimalSeparator });
  await sandbox.host.put("A1", [["'1,250", 2]]);
  await sandbox.host.put("A3", [["=SINKHORN({1,1},,A1:B1)"]]);
  expect((await sandbox.spill("A3"))[0][0]).toBeCloseTo(expected, 6);
});
