import { cellAddress } from "../../src/cells/address";
import { toGrid, toRows } from "../../src/cells/convert";
import { readNumeral, valueOfNumeral } from "../../src/cells/numerals";

const roundTrip = (argument) => toRows(toGrid(argument));

test.each([[null], [undefined], [[]], [[[]]]])("%j is an omitted argument", (argument) =>
  expect(toGrid(argument)).toBeNull(),
);

test.each([
  ["a single value", 5, [[5]]],
  ["a flat array", [1, "a"], [[1, "a"]]],
  ["typed arrays", [Float64Array.of(1, 2)], [[1, 2]]],
  [
    "ragged rows",
    [[1, 2], [3], null],
    [
      [1, 2],
      [3, ""],
      ["", ""],
    ],
  ],
  ["blanks", [[null, undefined, "", 0]], [["", "", "", 0]]],
  [
    "text that looks like something else",
    [["01", "=1+1", "__proto__", true, "TRUE"]],
    [["01", "=1+1", "__proto__", true, "TRUE"]],
  ],
  ["formatted numbers", [[{ type: "FormattedNumber", basicValue: 0.25, numberFormat: "0%" }]], [[0.25]]],
  ["entities", [[{ type: "Entity", basicType: "Error", basicValue: "#VALUE!", text: "France" }]], [["France"]]],
  [
    "errors",
    [[{ code: "#N/A" }, { type: "Error", basicValue: "#REF!" }, { error: "#NAME?" }, NaN, {}]],
    [["#N/A", "#REF!", "#NAME?", "#NUM!", "#VALUE!"]],
  ],
  ["dates", [[new Date("2024-03-01")]], [["2024-03-01"]]],
])("%s come through", (_, argument, rows) => expect(roundTrip(argument)).toEqual(rows));

test("more than ten million cells are refused without being read", () => {
  const row = new Proxy(new Array(4000), { get: (cells, key) => (key === "length" ? cells.length : fail()) });
  const fail = () => {
    throw new Error("A cell was read.");
  };
  expect(() => toGrid(new Array(4000).fill(row))).toThrow(/16,000,000 cells; the limit is ten million/);
});

test.each([[""], [null], [0]])("whole columns end with their last cell, when blanks are %j", (blank) => {
  const rows = new Array(1_048_576).fill(new Array(12).fill(blank));
  rows[1] = ["a", ...new Array(11).fill(1)];
  expect(toGrid(rows)).toMatchObject({ rows: 2, columns: 12, cut: true });
});

test("whole columns keep their last zeros when blanks arrive as blanks", () => {
  const rows = new Array(1_048_576).fill([null]);
  [rows[0], rows[1]] = [[5], [0]];
  expect(roundTrip(rows)).toEqual([[5], [0]]);
});

const read = (text, mark) => (readNumeral(text) ? valueOfNumeral(readNumeral(text), mark) : null);

test.each([
  ["12", 12],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["0,3", 0.3],
  ["0.123", 0.123],
  [".5", 0.5],
  ["1234,567", 1234.567],
  ["1,234,567", 1234567],
  ["12,34,567", 1234567],
  ["1 234", 1234],
  ["1\u202f234,5", 1234.5],
  ["1’234.5", 1234.5],
  ["12%", 0.12],
  ["7,3 %", 0.073],
  ["−4", -4],
  ["(1,200.5)", -1200.5],
  ["-$3", -3],
  ["3 €", 3],
  ["1.5E-3", 0.0015],
  ["１２", 12],
])("the text %j is %d", (text, number) => expect(read(text)).toBe(number));

test.each([
  "1-2",
  "4+",
  "1.2.3",
  "1,23,4",
  "12 34",
  "1e999",
  "--1",
  "10²",
  "0x10",
  "Infinity",
  "1/2",
  "12:30",
  ".",
  "1,234 567",
])("the text %j is no number", (text) => expect(read(text)).toBeNull());

test("1,234 needs a decimal mark", () =>
  expect([read("1,234"), read("1,234", "."), read("1,234", ",")]).toEqual([NaN, 1234, 1.234]));

test.each([
  ["Sheet1!B2:E5", "C4"],
  ["'It''s A1!'!$Z$9:$AB$20", "AA11"],
  ["S!C:F", "D3"],
  ["S!4:9", "B6"],
  ["Table1", null],
  ["Tax", null],
  [null, null],
])("row 3, column 2 of %s is %s", (address, cell) => expect(cellAddress(address, 2, 1)).toBe(cell));
