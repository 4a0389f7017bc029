import { toGrid } from "../../src/cells/convert";
import { firstDifference, plainCells } from "../../taskpane/model/cells";
import { editedSince, lossInWords, lossOf, undoing } from "../../taskpane/model/change";
import { asFormula, asValues, inPlace } from "../../taskpane/model/result";

const row = (...contents) => ({ contents: [contents], formats: [contents.map(() => "General")] });

test("only what is there, and would differ, is lost", () => {
  const loss = lossOf(row("", 0, "=1+1", { formula: "=A1" }, 5, 6), row(1, 1, 1, 1, 5, null));
  expect(lossInWords(loss)).toBe("2 values and 1 formula");
  expect(lossInWords(lossOf(row("", 5), row(1, 5)))).toBe("");
});

test("undoing touches only the cells that were written", () => {
  expect(undoing(row(1, null), row("a", "b"))).toEqual({ contents: [["a", null]], formats: [["General", null]] });
});

test("an edit is neither what was written, to Excel's 15 digits, nor what was there before", () => {
  const [written, before] = [row(1 / 3, 2, 3, 4, null), row(7, 8, 9, 10, 11)];
  expect(editedSince(row(0.333333333333333, 8, "mine", "", "other"), written, before)).toBe(2);
});

test("a changed input is found, even where only its type changed", () => {
  const grid = () =>
    toGrid([
      ["a", 1],
      [{ error: "#N/A" }, ""],
    ]);
  expect(firstDifference(grid(), grid())).toBeNull();
  expect(
    firstDifference(
      grid(),
      toGrid([
        ["a", 1],
        ["#N/A", ""],
      ]),
    ),
  ).toEqual({ row: 1, column: 0 });
});

test("numbers and formulas never land in a text format", () => {
  const values = asValues(toGrid([["01", 2.5, 3.5]]), 1, [["0", "@", "@", "0.0%"]]);
  expect(values.formats).toEqual([["@", "General", "0.0%"]]);
  expect(asFormula(values, "=F()")).toEqual({
    contents: [[{ formula: "=F()" }, "", ""]],
    formats: [["General", "General", "0.0%"]],
  });
});

test("in place, labels, dashes, unmoved cells and sums stay; a typed Total and a new column are written", () => {
  const grids = [toGrid([["North", "-", 2, 3, 5, 5]])];
  const report = { firstColumn: 0, ratios: Float64Array.of(NaN, NaN, 1, 2, NaN, NaN, 2) };
  const present = plainCells([
    [{ formula: "=Z1" }, "-", { formula: "=1+1" }, { formula: "=SUM(Y1:Y2)" }, { formula: "=SUM(B1:D1)" }, 5, ""],
  ]);
  const { contents } = inPlace({ grids, report } as never, toGrid([["North", 0, 2, 6, 8, 8, 2]]), present);
  expect(contents).toEqual([[null, null, null, 6, null, 8, 2]]);
});
