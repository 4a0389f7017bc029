// A table can balance and still be nonsense. None of these may end in a tick.
import { expectTotals, IMPOSSIBLE, TABLE, useAnalyst } from "./analyst";

const { host, analyst } = useAnalyst();

test("a table without totals is refused, until totals of 1 are asked for", async () => {
  await host.put("A1", TABLE);
  expect(await analyst.balanceAt()).toMatch(/^There are no totals yet/);
  expect([await analyst.tone(), await analyst.button("Write to sheet").isDisabled()]).toEqual(["Problem", true]);
  expect(await analyst.press("Make each row sum to 1")).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  expectTotals(await host.read("Balanced!B2:D4"), [1, 1, 1], [1, 1, 1]);
  await analyst.button("Each row sums to 1").click();
  expect(await analyst.press("Balance")).toMatch(/^There are no totals yet/);
});

test("a slip that reconciling absorbs is a warning, with the totals as typed and as used", async () => {
  await analyst.putTable();
  await host.put("C6", [[61]]);
  await analyst.balanceAt();
  expect(await analyst.press("Go by row totals")).toMatch(/^Balanced in \d+ steps\.$/);
  expect(await analyst.tone()).toBe("Done");
  expect(await analyst.rowsOf("Moved totals")).toContainEqual(["Column Bus", "61", "60.697", "−0.5%"]);

  await host.put("C6", [[600]]);
  expect(await analyst.press("Balance")).toMatch(/^Balanced.* Reconciling moved 3 totals by more than 1%/);
  expect(await analyst.tone()).toBe("Warning");
  expect(await analyst.rowsOf("Moved totals")).toContainEqual(["Column Bus", "600", "162.16", "−73%"]);
  expect(await analyst.press("Write to sheet")).toMatch(/^Written.*more than 1%/);
  expect(await analyst.tone()).toBe("Warning");
  await analyst.press("Balance");
  expect(await analyst.press("Stop rescaling")).toMatch(/200.*740/);
});

test("swapped totals of a square table draw a remark before and after Balance, and a button swaps them", async () => {
  await analyst.putTable();
  await analyst.fill({ Table: "A1:D4", "Row totals": "B6:D6", "Column totals": "F2:F4" });
  await analyst.seesReading(/may be swapped/);
  expect(await analyst.press("Balance")).toMatch(/^Balanced.*may be swapped/);
  expect(await analyst.tone()).toBe("Warning");
  await analyst.press("Swap the totals");
  expect(await analyst.tone()).toBe("Done");
  await analyst.press("Write to sheet");
  expectTotals(await host.read("Balanced!B2:D4"));
});

test("an impossible table has a button for the best compromise, which says what gave way", async () => {
  await host.put("A1", IMPOSSIBLE);
  await analyst.balanceAt();
  expect(await analyst.press("Find a compromise")).toMatch(/^Balanced.*compromise moved \d totals by more than 1%/);
  expect(await analyst.tone()).toBe("Warning");
  // Alder and Birch ask 55 of a column that has 40, so all three meet at the geometric mean.
  expect(await analyst.rowsOf("Moved totals")).toContainEqual(["Column Port", "40", "46.904", "+17%"]);
});
