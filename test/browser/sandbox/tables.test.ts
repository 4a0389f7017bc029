import { useSandbox } from "../support";

const sandbox = useSandbox({ switches: { paneVisible: false } });
const { host } = sandbox;

const enter = (address: string, formulas: unknown[][]) =>
  sandbox.pane.evaluate(
    ([address, formulas]) =>
      Excel.run(
        async ({ workbook }) => void (workbook.worksheets.getActiveWorksheet().getRange(address).formulas = formulas),
      ),
    [address, formulas] as const,
  );

beforeEach(async () => {
  await sandbox.reset();
  await host.put("A1", [
    ["Age", "Twice"],
    [10, "=A2*2"],
    [20, "=A3*2"],
  ]);
  await host.addTable("People", "A1:B3");
});

test("a table takes in what is entered beside and below it, and formulas follow it", async () => {
  await host.put("H1", [["=SUM(People[Age])", "=ROWS(People[[#Headers],[#Data]])", "=COLUMNS(People[#All])"]]);
  expect(await host.read("H1:J1")).toEqual([[30, 3, 2]]);
  await sandbox.type("A4", "5");
  await enter("C2", [[1]]);
  expect(await host.tables()).toEqual([
    { name: "People", address: "Sheet1!A1:C4", columns: ["Age", "Twice", "Column3"] },
  ]);
  expect(await host.read("B4", "Formulas")).toEqual([["=A4*2"]]);
  expect(await host.read("H1:J1")).toEqual([[35, 4, 3]]);
  await host.insert("1:1");
  expect(await host.tables()).toMatchObject([{ address: "Sheet1!A2:C5" }]);
  await sandbox.reset();
  expect(await host.tables()).toEqual([]);
});

test("one formula that the add-in writes fills its column, and none can spill there", async () => {
  await enter("B3", [["=A3+1"]]);
  expect(await host.read("B2:B3", "Formulas")).toEqual([["=A2+1"], ["=A3+1"]]);
  await enter("B3", [["=SINKHORN({1,3},8)"]]);
  await sandbox.settle();
  expect(await host.read("B3")).toEqual([["#SPILL!"]]);
});
