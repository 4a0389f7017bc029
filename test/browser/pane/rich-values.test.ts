import { expectTotals, TABLE, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();

const PICTURE = { type: "WebImage", text: "A logo" } as const;
const place = (text: string) => ({ type: "LinkedEntity", text }) as const;

async function putLinkedLabels() {
  await analyst.putTable();
  for (const row of [1, 2, 3]) await host.putRichValue(`A${row + 1}`, place(String(TABLE[row][0])));
}

test("a picture, an entity or linked data is never written over, nor by Put back", async () => {
  await analyst.balanceTable();
  await analyst.writeTo("H1");
  for (const rich of [PICTURE, place("France"), { type: "Entity", text: "Bicycle" } as const]) {
    await host.putRichValue("I2", rich);
    expect([await host.read("I2"), await host.read("I2", "ValueTypes")]).toEqual([[["#VALUE!"]], [["Error"]]]);
    expect(await analyst.press("Write to sheet")).toMatch(/^Sheet1!I2 holds a picture or linked data/);
    expect([await host.shown("I2"), await host.shown("H1")]).toEqual([rich.text, ""]);
  }
  await host.clear("I2");
  expect(await analyst.press("Write to sheet")).toBe("Written to Sheet1!H1:K4.");
  await host.putRichValue("J3", PICTURE);
  expect(await analyst.press("Put back")).toMatch(/^Sheet1!J3 holds a picture/);
  expect(await host.shown("J3")).toBe("A logo");
});

test("linked labels are read, and stay linked when the table is written in place", async () => {
  await putLinkedLabels();
  expect(await analyst.balanceAt()).toMatch(/^Balanced/);
  await analyst.press("Write to sheet");
  expect(await host.read("Balanced!A2:A4")).toEqual([["North"], ["East"], ["South"]]);
  await analyst.unfold("Writing");
  await analyst.choose(/^In place/);
  await analyst.press("Write to sheet");
  expect(await analyst.press("Overwrite")).toBe("Written to Sheet1!A1:D4.");
  expectTotals(await host.read("Sheet1!B2:D4"));
  expect(await analyst.press("Put back")).toBe("Sheet1!A1:D4 is as it was before.");
  expect(await host.read("Sheet1!A2:B2", "Text")).toEqual([["North", "10"]]);
  expect(await host.read("Sheet1!A2", "ValueTypes")).toEqual([["Error"]]);
});

test("a formula gets linked labels, formatted numbers, errors and pictures as data types, and reads them", async () => {
  await putLinkedLabels();
  await host.setNumberFormat("B2:F4", "0.00");
  await sandbox.pane.evaluate(() => {
    const calculate = globalThis.tableBalancer!;
    globalThis.tableBalancer = (name, received) => calculate(name, (globalThis.received = received));
  });
  const secondRow = () => sandbox.pane.evaluate(() => globalThis.received[0][1]);
  await host.put("H1", [["=SINKHORN(A1:D4,F2:F4,B6:D6)"]]);
  const result = (await sandbox.spill("H1")).slice(1);
  expect(result.map(([label]) => label)).toEqual(["North", "East", "South"]);
  expectTotals(result.map((line) => line.slice(1)));
  expect((await secondRow()).slice(0, 2)).toMatchObject([
    { type: "LinkedEntity", text: "North", basicValue: "#VALUE!" },
    { type: "FormattedNumber", basicValue: 10, numberFormat: "0.00" },
  ]);
  await host.put("C2", [["=1/0"]]);
  expect(await sandbox.spill("H1")).toEqual([["#VALUE!"]]);
  expect((await secondRow())[2]).toMatchObject({ type: "Error", basicValue: "#DIV/0!" });
  expect(await host.message("H1")).toMatch(/C2.*#DIV\/0!/);
  await host.put("C2", [[20]]);
  await host.putRichValue("C2", PICTURE);
  expect(await sandbox.spill("H1")).toEqual([["#VALUE!"]]);
  expect(await host.message("H1")).toMatch(/C2/);
});
