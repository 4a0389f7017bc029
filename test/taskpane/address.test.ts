import fc from "fast-check";
import { fullAddress, parseAddress } from "../../taskpane/model/address";

test.each([
  ["b2:e5", { sheet: "", row: 1, column: 1, rows: 4, columns: 4 }],
  [" =Data!$E$5:$B$2 ", { sheet: "Data", row: 1, column: 1, rows: 4, columns: 4 }],
  ["'Tom''s! data'!AA10", { sheet: "Tom's! data", row: 9, column: 26, rows: 1, columns: 1 }],
  ["My sheet!A:C", { sheet: "My sheet", row: 0, column: 0, rows: 1_048_576, columns: 3 }],
  ["3:4", { sheet: "", row: 2, column: 0, rows: 2, columns: 16_384 }],
])("reads %s", (text, area) => {
  expect(parseAddress(text)).toEqual(area);
});

test.each(["", "A", "12", "A0", "A1:", "A1:B", "A:1", "A1:B2:C3", "XFE1", "A1048577", "A1,B2", "Sales", "#REF!", "S!"])(
  "finds no range in “%s”",
  (text) => expect(parseAddress(text)).toBeNull(),
);

test.each([
  ["Data_1", "Data_1!A1"],
  ["My data", "'My data'!A1"],
  ["Tom's", "'Tom''s'!A1"],
  ["2024", "'2024'!A1"],
  ["Q1", "'Q1'!A1"],
  ["R1C1", "'R1C1'!A1"],
])("quotes the sheet %s only as a formula needs", (sheet, address) => {
  expect(fullAddress({ sheet, row: 0, column: 0, rows: 1, columns: 1 })).toBe(address);
});

test("any area's address reads back as that area", () => {
  const size = fc.integer({ min: 1, max: 8000 });
  const area = fc.record({
    sheet: fc.string({ minLength: 1 }),
    row: fc.nat(9000),
    column: fc.nat(8000),
    rows: size,
    columns: size,
  });
  fc.assert(
    fc.property(area, fc.constantFrom("", "$"), (given, anchor) => {
      expect(parseAddress(fullAddress(given, anchor))).toEqual(given);
    }),
    { seed: 1 },
  );
});
