import { readFileSync } from "node:fs";
import { readXlsx } from "../../../sandbox/files/xlsx/read";
import { ENCRYPTED, formula, makeXlsx, rowsOf, styled, table } from "../../files/make";
import { near, useSandbox } from "../support";

const sandbox = useSandbox({ welcome: true, context: { permissions: ["clipboard-read", "clipboard-write"] } });
const { host } = sandbox;

let questions: string[] = [];
let answer: "accept" | "dismiss";
beforeAll(() => void sandbox.page.on("dialog", (dialog) => questions.push(dialog.message()) && dialog[answer]()));
beforeEach(() => void ([questions, answer] = [[], "accept"]));

const notice = () => sandbox.page.getByRole("region", { name: "Files" });

async function outcome() {
  await notice().getByText("…").waitFor({ state: "hidden" });
  return (await notice().isVisible()) ? notice().innerText() : "";
}

async function open(name: string, data: string | Uint8Array) {
  await sandbox.page.getByLabel("Open a file").setInputFiles({ name, mimeType: "", buffer: Buffer.from(data) });
  return outcome();
}

async function download() {
  const arrival = sandbox.page.waitForEvent("download");
  await sandbox.page.getByRole("button", { name: "Download" }).click();
  const file = await arrival;
  return {
    name: file.suggestedFilename(),
    bytes: new Uint8Array(readFileSync(await file.path())),
    said: await outcome(),
  };
}

const TRIPS = {
  name: "Sheet1",
  rows: [
    [1, 3, 8, "01", styled(1, 0.25)],
    [
      formula("SUM(Seed)", 4),
      formula("CUBEVALUE(1)", 7),
      formula("B2*2", 14),
      formula("SUM(Gone)", 5),
      formula("D2+A1", 6),
    ],
  ],
};
const SEED = '<definedNames><definedName name="Seed">Sheet1!$A$1:$B$1</definedName></definedNames>';

test("a workbook is opened, balanced and downloaded", async () => {
  const said = await open("<b>trips.xlsx", await makeXlsx([TRIPS], SEED, { "xl/charts/chart1.xml": "<chartSpace/>" }));
  expect(said).toMatch(/Opened <b>trips.xlsx.*charts.*saved values: Sheet1!B2, Sheet1!D2\./s);
  expect(questions).toEqual([]);
  expect(await host.read("A1:E1", "Text")).toEqual([["1", "3", "8", "01", "25.0%"]]);
  expect(await host.read("A2:E2", "Formulas")).toEqual([["=SUM(Seed)", 7, "=B2*2", 5, "=D2+A1"]]);
  expect(await sandbox.formula("A3", "=SINKHORN(Seed, C1)")).toEqual(near([[2, 6]]));

  const { name, bytes, said: saidThen } = await download();
  expect(name).toMatch(/trips-balanced\.xlsx$/);
  expect(saidThen).toMatch(/saved as values.*Sheet1!A3.*Not carried over.*charts/s);
  const { workbook } = await readXlsx(bytes, ["SUM", "SINKHORN"]);
  expect(rowsOf(workbook.sheets[0])).toEqual(
    near([
      [1, 3, 8, "01", 0.25],
      [4, 7, 14, 5, 6],
      [2, 6],
    ]),
  );
  expect(workbook.names).toEqual([{ name: "Seed", formula: "Sheet1!$A$1:$B$1" }]);
});

test("an array formula keeps the cells that it filled, and the add-in's formulas are always calculated", async () => {
  const array = (text: string, saved: number, ref: string) => formula(text, saved, ` t="array" ref="${ref}"`);
  const rows = [
    [1, 3],
    [array("A1", 1, "A2:B2"), 1],
    [array("A1:B1", 1, "A3")],
    [array("A1:B1*2", 2, "A4:B4"), 6],
    [formula("SINKHORN(A1:B1,12)", 0)],
  ];
  expect(await open("arrays.xlsx", await makeXlsx([{ name: "S", rows }]))).toMatch(/saved values: S!A2, S!A3\./);
  expect(await host.read("A2:B5")).toEqual(
    near([
      [1, 1],
      [1, ""],
      [2, 6],
      [3, 9],
    ]),
  );
});

test("a range on a sheet that the grid cannot find is an error, and not the cells of another sheet", async () => {
  expect(await open("go.xlsx", await makeXlsx([{ name: "Go!", rows: [[1, 3]] }]))).toContain(
    'cannot refer to the sheet "Go!"',
  );
  await host.put("A3", [["=SINKHORN('Go!'!A1:B1, 8)"], ["=SINKHORN(Missing!A1:B1, 8)"]]);
  await sandbox.settle();
  expect(await host.read("A3:A4", "ValueTypes")).toEqual([["Error"], ["Error"]]);
});

test("a file's table works in formulas, and is downloaded as it has grown", async () => {
  const rows = [
    ["Age", "Twice"],
    [3, formula("People[[#This Row],[Age]]*2", 6)],
    [],
    [],
    [formula("SUM(People[Twice])", 6)],
  ];
  const said = await open(
    "people.xlsx",
    await makeXlsx([{ name: "List", rows, table: table("People", "A1:B2", ["Age", "Twice"]) }]),
  );
  expect(said).not.toMatch(/formulas/i);
  await sandbox.type("A3", "4");
  const [sheet] = (await readXlsx((await download()).bytes, ["SUM"])).workbook.sheets;
  expect(rowsOf(sheet)).toEqual([["Age", "Twice"], [3, 6], [4, 8], [], [14]]);
  expect(sheet.tables).toMatchObject([{ name: "People", area: { bottom: 2, right: 1 } }]);
});

test("what the add-in saved goes with its workbook, and comes back with the download", async () => {
  await open("first.csv", "1,2");
  await host.putSetting("key", "value");
  await host.addName("Kept", "A1:B1");
  const { bytes } = await download();
  questions = [];
  await open("second.csv", "3,4");
  expect([await host.settings(), await host.names(), await host.sheetNames()]).toEqual([{}, [], ["second"]]);
  await open("first.xlsx", bytes);
  expect(await host.settings()).toEqual({ key: "value" });
  expect(await host.names()).toEqual([{ name: "Kept", address: "first!$A$1:$B$1", visible: false }]);
  expect(questions).toEqual([]);
});

test("unsaved work survives a refused file, and is discarded only by consent", async () => {
  await open("first.csv", "1,2");
  await sandbox.type("C1", "3");
  [questions, answer] = [[], "dismiss"];
  expect(await open("secret.xlsx", ENCRYPTED)).toMatch(/secret.xlsx was not opened.*encrypted/s);
  await open("second.csv", "4,5");
  expect(questions).toEqual([expect.stringMatching(/^Discard the changes/)]);
  expect(await host.read("A1:C1")).toEqual([[1, 2, 3]]);
  answer = "accept";
  await open("second.csv", "4,5");
  expect(await host.read("A1:C1")).toEqual([[4, 5, ""]]);
});

test("a text file can be dropped on the pane, and read again with the other decimal mark", async () => {
  await sandbox.pane.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["=1+1;1-2;1.234"], "dropped.csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  expect(await outcome()).toMatch(/Opened dropped.csv.*two ways/s);
  expect(await host.read("A1:C1")).toEqual([["=1+1", "1-2", 1234]]);
  await notice().getByLabel("decimal mark").selectOption(".");
  await outcome();
  expect(await host.read("C1")).toEqual([[1.234]]);
});

test("A1# follows a spill as it changes, in the grid's functions and the add-in's", async () => {
  await open("spills.csv", "2");
  await host.put("C1", [["=SEQUENCE(1,A1)"], ["=SINKHORN(spills!$C$1#, 12)"], ["=SUM(C2#)+COLUMNS(C1#)"]]);
  expect(await sandbox.formula("C4", "=C2#")).toEqual(near([[4, 8]]));
  expect(await sandbox.spill("C3")).toEqual(near([[14]]));
  await host.put("A1", [[3]]);
  expect([await sandbox.spill("C4"), await sandbox.spill("C3")]).toEqual([near([[2, 4, 6]]), near([[15]])]);
  await host.insert("1:1");
  expect(await host.read("C5", "Formulas")).toEqual([["=C3#"]]);
  expect(await sandbox.spill("C5")).toEqual(near([[2, 4, 6]]));
});

test("a spilled result is copied with its numbers, and still spills where it is pasted", async () => {
  await open("copy.csv", "1");
  await sandbox.formula("C1", "=SEQUENCE(2,2)/3");
  await host.select("C1:D2");
  await host.focusGrid();
  await sandbox.page.keyboard.press("ControlOrMeta+C");
  let text = "";
  while (text === "") text = await sandbox.page.evaluate(() => navigator.clipboard.readText());
  const thirds = near([
    [1 / 3, 2 / 3],
    [1, 4 / 3],
  ]);
  expect(text.split("\n").map((line) => line.split("\t").map(Number))).toEqual(thirds);
  await host.select("F1");
  await sandbox.page.keyboard.press("ControlOrMeta+V");
  await sandbox.page.waitForFunction("sandbox.shown('G2') !== ''");
  expect(await sandbox.spill("F1")).toEqual(thirds);
});
