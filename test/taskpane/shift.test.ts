import { parseAddress } from "../../taskpane/model/address";
import { BLANK_FORM } from "../../taskpane/model/form";
import { type Shift, shiftedForm, shiftedText } from "../../taskpane/model/shift";

const shift = (isInsertion: boolean, address: string, moves?: Shift["moves"]): Shift => ({
  area: parseAddress(`S!${address}`),
  moves: moves ?? (/^\d/.test(address) ? "rows" : "columns"),
  isInsertion,
});

test.each([
  ["S!B3:D6", "1:2", "S!B5:D8"],
  ["S!B3:D6", "3:3", "S!B4:D7"],
  ["S!B3:D6", "6:6", "S!B3:D7"],
  ["S!B3:D6", "7:7", "S!B3:D6"],
  ["S!B3:D6", "C:C", "S!B3:E6"],
  ["S!A:C", "1:1", "S!A:C"],
  ["S!A:C", "A:A", "S!B:D"],
  ["S!7:7", "A:A", "S!7:7"],
  ["S!H1#", "1:1", "S!H2#"],
  ["Other!B3:D6", "1:2", "Other!B3:D6"],
  ["Table1[Age]", "1:2", "Table1[Age]"],
  ["250", "1:2", "250"],
])("%s, with %s inserted, is %s", (text, lines, after) => expect(shiftedText(text, shift(true, lines))).toBe(after));

test.each([
  ["1:1", "S!B2:D5"],
  ["2:4", "S!B2:D3"],
  ["5:9", "S!B3:D4"],
  ["3:6", "#REF!"],
  ["A:D", "#REF!"],
])("B3:D6, with %s deleted, is %s", (lines, after) => expect(shiftedText("S!B3:D6", shift(false, lines))).toBe(after));

test("cells that are inserted move a range only if they span it", () => {
  expect(shiftedText("S!B3:D6", shift(true, "A1:D1", "rows"))).toBe("S!B4:D7");
  expect(shiftedText("S!B3:D6", shift(true, "B1:C1", "rows"))).toBe("S!B3:D6");
});

test("a form's ranges, options and marks all follow; a mark goes with its cell, and a header is no address", () => {
  const form = {
    ...BLANK_FORM,
    table: "S!A1:D5",
    totals: ["S!F2:F5", "S!B7:D7"],
    options: { upper: "S!B10:D13", start: "W9" },
    marks: [
      { option: "fixed", cells: "S!B3", value: "" },
      { option: "known", cells: "S!C4", value: "2" },
    ],
  };
  expect(shiftedForm(form, shift(false, "3:3"))).toMatchObject({
    table: "S!A1:D4",
    totals: ["S!F2:F4", "S!B6:D6"],
    options: { upper: "S!B9:D12", start: "W9" },
    marks: [{ option: "known", cells: "S!C3", value: "2" }],
  });
  expect(shiftedForm(form, shift(true, "20:20"))).toBe(form);
});
