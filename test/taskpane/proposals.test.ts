import { parseAddress } from "../../taskpane/model/address";
import { proposals } from "../../taskpane/model/proposals";

function guesses(block, beside, edges = {}) {
  const at = (address) => parseAddress(`S!${address}`);
  const around = {
    block: at(block),
    beside: beside.map(at),
    lastColumn: ["Train", 1],
    lastRow: ["West", 1],
    hasOpenCorner: false,
  };
  return proposals({ ...around, ...edges }).map(({ kind, table, totals }) =>
    [kind, table, ...totals].join(" ").replaceAll("S!", ""),
  );
}

test("totals that line up with the rows and the columns come first", () => {
  expect(guesses("A1:D5", ["F2:F5", "B7:D7", "H1:K5"])[0]).toBe("two-way A1:D5 F2:F5 B7:D7");
});

test("a side without totals is left blank", () => {
  expect(guesses("A1:D5", ["B7:D7"])[0]).toBe("two-way A1:D5  B7:D7");
  expect(guesses("A1:D5", [])).toEqual(["two-way A1:D5  "]);
});

test("lines headed Target are split from the table", () => {
  const edges = { lastColumn: ["Row target", 1], lastRow: ["Targets", 1] };
  expect(guesses("A1:E6", [], edges)).toEqual(["two-way A1:D5 E1:E5 A6:D6"]);
});

test("Total lines are the totals only if there are no others", () => {
  const edges = { lastColumn: ["Total", 1], lastRow: ["Total", 1] };
  expect(guesses("A1:E6", [], edges)[0]).toBe("two-way A1:D5 E1:E5 A6:D6");
  expect(guesses("A1:E6", ["G2:G5", "B8:D8"], edges)[0]).toBe("two-way A1:E6 G2:G5 B8:D8");
});

test.each(["Control", "New York", "Target audience"])("a line labelled %s is data", (label) => {
  expect(guesses("A1:E6", [], { lastColumn: [label, 1], lastRow: [label, 1] })).toEqual(["two-way A1:E6  "]);
});

test("bare numbers with an open corner have their totals on the edge", () => {
  expect(guesses("A1:D4", [], { lastColumn: [1, 2], lastRow: [3, 4], hasOpenCorner: true })).toEqual([
    "two-way A1:C3 D1:D3 A4:C4",
  ]);
});

test("no guess for a list leaves a block out", () => {
  expect(guesses("A1:D200", ["F1:G3", "F5:G9", "I1:J4"])).toEqual(["multi-way A1:D200 F1:G3 F5:G9 I1:J4"]);
});
