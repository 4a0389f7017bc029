import { useSandbox } from "../support";

const sandbox = useSandbox({ switches: { paneVisible: false } });
const { host } = sandbox;

type Work = (sheet: Excel.Worksheet, context: Excel.RequestContext) => unknown;

/** Runs Office's API in the add-in's page. Gives what the work returned, as JSON after a last sync, or an error's code. */
const excel = (work: Work) =>
  sandbox.pane
    .evaluate<never>(`Excel.run(async (context) => (${work})(context.workbook.worksheets.getActiveWorksheet(), context))
    .then((result) => JSON.parse(JSON.stringify(result ?? null)), (error) => error.code)`);

beforeEach(() => sandbox.reset());

describe("the host refuses", () => {
  test("members above the declared version of ExcelApi", async () => {
    const merged: Work = (sheet) => void sheet.getRange("A1").getMergedAreasOrNullObject();
    const spill: Work = (sheet) => sheet.getRange("A1").load("hasSpill");
    expect(await excel(merged)).toBeNull();
    await sandbox.setSwitches({ excelApi: "1.12" });
    expect([await excel(merged), await excel(spill)]).toEqual(["ApiNotFound", { hasSpill: false }]);
    await sandbox.setSwitches({ excelApi: "1.9" });
    expect(await excel(spill)).toBe("ApiNotFound");
  });

  test("arrays of the wrong shape, and writes nothing", async () => {
    expect(await excel((sheet) => (sheet.getRange("A1:B2").values = [[1, 2]]))).toBe("InvalidArgument");
    expect(await excel((sheet) => (sheet.getRange("A1:B2").values = [[1, 2], [3]]))).toBe("InvalidArgument");
    expect(await excel((sheet) => (sheet.getRange("A1:B2").numberFormat = [["@"]]))).toBe("InvalidArgument");
    expect(await excel((sheet) => (sheet.getRange("A1:B999").values = Array(1000).fill([1, 2])))).toBe(
      "InvalidArgument",
    );
    expect(await host.usedAddress()).toBeNull();
  });

  test("requests and responses of over 5 MB", async () => {
    expect(await excel((sheet) => (sheet.getRange("A1:A200").values = Array(200).fill(["x".repeat(30_000)])))).toBe(
      "RequestPayloadSizeLimitExceeded",
    );
    expect(await excel((sheet) => sheet.getRange("A1:ALL2000").load("values"))).toBe(
      "ResponsePayloadSizeLimitExceeded",
    );
    expect(await excel((sheet) => sheet.getRange("A1:ALL5001").load("values"))).toBe("RangeExceedsLimit");
  });

  test("to read or write the cells of whole columns", async () => {
    expect(await excel((sheet) => sheet.getRange("B:C").load("values,address"))).toEqual({
      values: null,
      address: "Sheet1!B:C",
    });
    expect(await excel((sheet) => sheet.getRange("B:C").set({ values: 1 as never }))).toBe("InvalidArgument");
  });

  test("changes to what is protected", async () => {
    await host.protectSheet("Sheet1");
    await host.protectWorkbook();
    expect(await excel((sheet) => (sheet.getRange("A1").values = [[1]]))).toBe("AccessDenied");
    expect(await excel((_, { workbook }) => workbook.worksheets.add())).toBe("AccessDenied");
  });

  test("bad and doubled sheet names, and deleting the last sheet", async () => {
    expect(await excel((_, { workbook }) => workbook.worksheets.add("a/b"))).toBe("InvalidArgument");
    expect(await excel((_, { workbook }) => workbook.worksheets.add("SHEET1"))).toBe("ItemAlreadyExists");
    expect(await excel((sheet) => sheet.delete())).toBe("InvalidOperation");
  });

  test("a selection of several areas", async () => {
    await host.select("A1:B2", "D4");
    expect(await excel((_, { workbook }) => workbook.getSelectedRange())).toBe("InvalidSelection");
  });

  test("a batch while a cell is being edited, unless it offers to wait", async () => {
    await host.focusGrid();
    await sandbox.page.keyboard.type("7");
    await sandbox.page.waitForFunction("sandbox.isEditing()");
    expect(await excel((sheet) => sheet.load("name"))).toBe("InvalidOperationInCellEditMode");
    const waiting = sandbox.pane.evaluate(`Excel.run({ delayForCellEdit: true }, async ({ workbook }) =>
      workbook.worksheets.getItem("Sheet1").getRange("A1").load("values")).then((range) => range.values)`);
    await sandbox.page.keyboard.press("Enter");
    expect(await waiting).toEqual([[7]]);
  });
});

test("written text is retyped, unless an apostrophe or the text format protects it", async () => {
  const labels = ["=1+1", "01", "12%", "true", "-", "1-2"];
  await host.setNumberFormat("A3:F3", "@");
  await host.put("A1", [labels, labels.map((label) => `'${label}`), labels]);
  expect(await host.read("A1:F3")).toEqual([[2, 1, 0.12, true, "-", expect.any(Number)], labels, labels]);
  expect(await host.read("C1:F1", "Text")).toEqual([["12%", "TRUE", "-", "2-Jan"]]);
  expect(await host.read("A1:A2", "Formulas")).toEqual([["=1+1"], ["=1+1"]]);
});

test("null leaves a cell alone, empty text clears it, and text that looks like an error is text", async () => {
  await host.put("A1", [[1, "=1+1", "#N/A", "'#N/A"]]);
  await excel((sheet) => (sheet.getRange("A1:B1").values = [[null, ""]]));
  expect(await host.read("A1:D1", "ValueTypes")).toEqual([["Double", "Empty", "Error", "String"]]);
});

test("used ranges, regions and spills are found, with quoted sheet names", async () => {
  await host.addSheet("Jo's data");
  await host.put("B2", [[1, 2], ["", "", 3], [], ["=SEQUENCE(2,2)"]]);
  await host.setNumberFormat("H9", "0.0");
  const addresses = await excel((sheet) =>
    [
      sheet.getRange("B2").getSurroundingRegion(),
      sheet.getRange("B5").getSpillingToRangeOrNullObject(),
      sheet.getUsedRange(true),
      sheet.getUsedRange(),
    ].map((range) => range.load("address")),
  );
  expect(addresses).toEqual(
    ["B2:D3", "B5:C6", "B2:D6", "B2:H9"].map((cells) => ({ address: `'Jo''s data'!${cells}` })),
  );
  expect(await host.read("B5:C5", "Formulas")).toEqual([["=SEQUENCE(2,2)", ""]]);
});

test("a name follows its cells, and breaks when they are deleted", async () => {
  const address = async () => (await host.names())[0].address;
  await host.addName("table", "B2:C5");
  await host.insert("1:2");
  await host.insert("C:C");
  await host.remove("7:9");
  await host.renameSheet("Sheet1", "My data");
  expect(await address()).toBe("'My data'!$B$4:$D$6");
  await host.remove("A:D");
  expect(await address()).toBe("#REF!");
});

test("settings survive a reload of the pane", async () => {
  await excel((_, { workbook }) => workbook.settings.add("key", { rows: 3 }));
  await sandbox.reloadPane();
  expect(await excel((_, { workbook }) => workbook.settings.getItem("key").load("value"))).toEqual({
    value: { rows: 3 },
  });
});

test("a staged fault ends a batch half-way, once", async () => {
  await host.stageFault({ on: "set Range.values", after: 1 });
  const writeBoth: Work = (sheet) => ["A1", "B1"].forEach((cell) => (sheet.getRange(cell).values = [[1]]));
  expect(await excel(writeBoth)).toBe("GeneralException");
  expect(await host.read("A1:B1")).toEqual([[1, ""]]);
  expect(await excel(writeBoth)).toBeNull();
});

test("a click and an edit in the grid reach the add-in as events", async () => {
  await excel((sheet, { workbook }) => {
    const seen: string[] = [];
    Object.assign(globalThis, { seen });
    sheet.onSelectionChanged.add(async ({ address }) => seen.push(`selected ${address}`));
    workbook.onSelectionChanged.add(async () => seen.push("selected in the workbook"));
    sheet.onChanged.add(async ({ address }) => seen.push(`changed ${address}`));
  });
  const hears = (event: string) => sandbox.page.waitForFunction((event) => frames[0]["seen"].includes(event), event);
  await sandbox.page.mouse.click(270, 200);
  await hears("selected C3");
  await hears("selected in the workbook");
  await sandbox.page.keyboard.type("5");
  await sandbox.page.waitForFunction("sandbox.isEditing()");
  await sandbox.page.keyboard.press("Enter");
  await hears("changed C3");
  expect(await sandbox.pane.evaluate("seen")).toContain("selected C3");
});

test("a long number is painted to fit its column, but keeps its digits when edited", async () => {
  await host.put("A1", [[24.9612345678]]);
  expect(await host.shown("A1")).toMatch(/^24\.9612\d{0,2}$/);
  await host.focusGrid();
  await sandbox.page.keyboard.press("F2");
  await sandbox.page.waitForFunction("sandbox.isEditing()");
  await sandbox.page.keyboard.type("9");
  await sandbox.page.keyboard.press("Enter");
  expect(await host.read("A1")).toEqual([[24.96123456789]]);
});
