import { asTyped } from "../../functions/arguments";

const [table, rows, columns] = [[[1, 2]], [[3]], [[1, 2]]];

test("a skipped argument stays, and those omitted at the end go", () => {
  expect(asTyped("SINKHORN", [table, null, columns, null, null], ["S!A1:B1", "", "S!A3:B3"])).toEqual({
    args: [table, null, columns],
    addresses: ["S!A1:B1", null, "S!A3:B3"],
  });
});

test.each([[null], [undefined], [[]], [[null]], [[[[null]]]]])(
  "%j for a repeating parameter is nothing",
  (repeated) => {
    expect(asTyped("TENSORSCALE", [table, rows, repeated]).args).toEqual([table, rows]);
  },
);

test("repetitions are spread out, a blank cell and a bare value among them", () => {
  const repeated = [columns, "round", [[null]]];
  expect(asTyped("TENSORSCALE.LOG", [table, rows, repeated]).args).toEqual([table, rows, ...repeated]);
});

test.each([
  [
    ["A", "B", "C", "D"],
    ["A", "B", "C", "D"],
  ],
  [
    ["A", "B", ["C", "D"]],
    ["A", "B", "C", "D"],
  ],
  [
    ["A", "B", "D"],
    ["A", "B", null, null],
  ],
  [
    [undefined, "B"],
    [null, "B", null, null],
  ],
])("the addresses %j are read as %j", (given, expected) => {
  expect(asTyped("TENSORSCALE", [table, rows, [columns, columns]], given).addresses).toEqual(expected);
});
