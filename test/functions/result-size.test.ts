import { MAX_FORMULA_BYTES, rowsForExcel } from "../../functions/result-size";
import { toGrid } from "../../src/cells/convert";

const filled = (rows, columns, value) => toGrid(Array.from({ length: rows }, () => Array(columns).fill(value)));

test.each([
  ["long numbers", 500, 500, 1 / 3],
  ["short numbers", 1000, 1000, 12],
])("a result of %s that fits is returned", (_, rows, columns, value) => {
  expect(JSON.stringify(rowsForExcel(filled(rows, columns, value))).length).toBeLessThan(MAX_FORMULA_BYTES);
});

test.each([
  ["long numbers", 520, 520, 1 / 3],
  ["very many cells", 2500, 1000, 0],
  ["labels of several bytes a letter", 20_000, 1, "表".repeat(100)],
])("a result with %s points to the pane", (_, rows, columns, value) => {
  expect(() => rowsForExcel(filled(rows, columns, value))).toThrow(/5 MB.*task pane/);
});
