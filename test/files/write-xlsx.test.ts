import { type Cell, emptySheet, type Sheet, type Workbook } from "../../sandbox/files/workbook";
import { unzip } from "../../sandbox/files/xlsx/archive";
import { readXlsx } from "../../sandbox/files/xlsx/read";
import { writeXlsx } from "../../sandbox/files/xlsx/write";
import { writeFormula } from "../../sandbox/files/xlsx/write-formula";
import { areaAt } from "../../sandbox/grid/area";
import { rowsOf } from "./make";

const inRow = (...cells: Omit<Cell, "row" | "column">[]) => cells.map((cell, column) => ({ row: 0, column, ...cell }));

/** The file is read back by another library than wrote it. */
async function written(sheet: Partial<Sheet>, rest: Partial<Workbook> = {}) {
  const workbook = {
    sheets: [{ ...emptySheet("S"), ...sheet }],
    activeSheet: 0,
    styles: [],
    names: [],
    settings: {},
    ...rest,
  };
  const { bytes, asValues } = await writeXlsx({ workbook, addinFunctions: ["SINKHORN"] });
  const back = (await readXlsx(bytes, ["SUM", "SEQUENCE", "SINKHORN", "NA", "LEN"])).workbook;
  return { asValues, parts: await unzip(bytes), back, sheet: back.sheets[0] };
}

test("text stays text, and numbers keep every digit", async () => {
  const contents = [
    "=1+1",
    "01",
    "#N/A",
    " a\n<b> & ",
    "_x0041_",
    "$& \u0007",
    0.1 + 0.2,
    1e-300,
    false,
    { error: "#N/A" },
  ];
  const { sheet, parts } = await written({ cells: inRow(...contents.map((content) => ({ content }))) });
  expect(rowsOf(sheet)).toEqual([contents]);
  expect(parts.get("xl/worksheets/sheet1.xml")).not.toContain("<f");
});

test("the add-in's results are written as values, and other formulas with their results", async () => {
  const { sheet, asValues, parts } = await written({
    cells: inRow(
      { content: 2, formula: "=sinkhorn(A5:B5,8)", spill: areaAt(0, 0, 1, 2) },
      { content: 6 },
      { content: 8, formula: "=SUM(A1#)" },
      { content: { error: "#N/A" }, formula: "=NA()" },
      { content: 9, formula: '=LEN("SINKHORN(")' },
      { content: 1, formula: "=SEQUENCE(1,2)", spill: areaAt(0, 5, 1, 2) },
      { content: 2 },
    ),
  });
  expect(rowsOf(sheet)).toEqual([[2, 6, 8, { error: "#N/A" }, 9, 1, 2]]);
  expect(sheet.cells.map(({ formula }) => formula ?? "")).toEqual([
    "",
    "",
    "=SUM($A$1:$B$1)",
    "=NA()",
    '=LEN("SINKHORN(")',
    "=SEQUENCE(1,2)",
    "",
  ]);
  expect(parts.get("xl/worksheets/sheet1.xml")).toContain('<f t="array" ref="F1:G1">_xlfn.SEQUENCE(1,2)</f>');
  expect(asValues).toEqual(["S!A1"]);
  expect(parts.get("xl/comments1.xml")).toContain("=sinkhorn(A5:B5,8)");
});

test("formats, sizes, merges, tables, names and the add-in's settings come back", async () => {
  const style = {
    format: "#,##0.0",
    bold: true,
    fill: "#e7f3ec",
    horizontal: "right",
    indent: 2,
    borders: { top: { line: "thin", colour: "#ff0000" } },
  } as const;
  const layout = {
    merges: [areaAt(5, 0, 1, 3)],
    widths: { 0: 200, 1: 0 },
    heights: { 2: 40, 3: 0 },
    frozen: { rows: 1, columns: 0 },
    tables: [
      { name: "People", area: areaAt(0, 0, 3, 1), columns: ["2024"], hasHeader: true, hasTotals: true },
      { name: "Bare", area: areaAt(0, 3, 2, 1), columns: ["Column1"], hasHeader: false, hasTotals: false },
    ],
  };
  const names = [
    { name: "Rate", formula: "0.5", sheet: "S" },
    { name: "Kept", formula: "S!$A$1", hidden: true },
  ];
  const settings = { "a.b": JSON.stringify('{"title":"<$&> \\"é\\"\n"}') };
  const { sheet, back } = await written(
    { ...layout, cells: inRow({ content: 2024, style: 0 }) },
    { styles: [style], names, settings },
  );
  expect(sheet).toMatchObject(layout);
  expect(sheet.cells[0].content).toBe("2024");
  expect(back.styles[sheet.cells[0].style!]).toMatchObject(style);
  expect([back.names, back.settings]).toEqual([names, settings]);
});

test("a sheet's name that Excel would refuse is pointed out", async () => {
  await expect(written({ name: "a/b" })).rejects.toThrow('Rename it, to "a b"');
});

test.each([
  ["=sum(A1:A3, Seed)*Rate", "SUM(A1:A3, Seed)*Rate", false],
  ["=SUM(A1:A3*2)", "SUM(A1:A3*2)", true],
  ["=MAX(ABS(Seed))", "MAX(ABS(Seed))", true],
  ['=XLOOKUP("SORT(",A:A,B:B)', '_xlfn.XLOOKUP("SORT(",A:A,B:B)', false],
  ["=SORT(A1#)", "_xlfn._xlws.SORT(_xlfn.ANCHORARRAY(A1))", true],
  ["=LET(x, Rate, y, 2, x*y)", "_xlfn.LET(_xlpm.x, Rate, _xlpm.y, 2, _xlpm.x*_xlpm.y)", false],
  ["=[@Age]/SUM([Age])", "People[[#This Row],[Age]]/SUM(People[Age])", false],
  ["=@A:A", "_xlfn.SINGLE(A:A)", false],
])("%s is stored as %s", (typed, text, isArray) => {
  const surroundings = { table: "People", isRangeName: (name: string) => name === "Seed", spillAddress: () => null };
  expect(writeFormula(typed, surroundings)).toEqual({ text, isArray });
});
