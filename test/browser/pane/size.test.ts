import { expectTotals, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();

const filled = (length: number, value: number) => new Array(length).fill(value);

/** A table of full-length doubles at A1, whose rows and columns must all sum to its size. */
async function chooseSquare(size: number, address: string) {
  const row = (i) => Array.from({ length: size }, (_, j) => 1.5 + Math.sin(i * size + j));
  await host.put(
    "A1",
    Array.from({ length: size }, (_, i) => row(i)),
  );
  await analyst.fill({ Table: address, "Row totals": `${size}`, "Column totals": `${size}` });
}

test("a 1000 × 1000 table, too large for a formula, is read and written in chunks", async () => {
  await chooseSquare(1000, "A1:ALL1000");
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  await analyst.unfold("Writing");
  await analyst.choose(/^Live formula/);
  expect(await analyst.press("Write to sheet")).toMatch(/over the 5 MB/);
  await analyst.choose(/^Values/);
  expect(await analyst.press("Write to sheet")).toBe("Written to Balanced!A1:ALL1000.");
  expectTotals(await host.read("Balanced!A1:ALL1000"), filled(1000, 1000), filled(1000, 1000));
}, 600_000);

test("chunks shrink to what the host takes, and cancelling between them rolls the write back", async () => {
  await chooseSquare(40, "A1:AN40");
  await host.setSwitches({ payloadLimit: 12_000 });
  const before = await host.read("A1:AN40");
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  await analyst.unfold("Writing");
  await analyst.choose(/^In place/);
  await analyst.press("Write to sheet");
  await host.setSwitches({ latency: 150 });
  await analyst.button("Overwrite").click();
  await sandbox.pane.waitForFunction(() => document.querySelector("footer").innerText.includes("Checking"));
  // The last chunks must not finish before the click lands.
  await host.setSwitches({ latency: 1000 });
  await analyst.button("Cancel").click();
  await host.setSwitches({ latency: 0 });
  expect(await analyst.finishes()).toMatch(/^Cancelled/);
  expect(await host.read("A1:AN40")).toEqual(before);
});
