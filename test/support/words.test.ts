import { formatApart, formatNumber, listInWords, shorten } from "../../src/support/words";

test.each([
  [0.1 + 0.2, "0.3"],
  [1234567890.4, "1234567890"],
  [1e-10, "1E-10"],
  [-2.5e300, "-2.5E300"],
  [1 / 3, "0.3333333"],
  [-0, "0"],
])("%p reads as %s", (value, text) => expect(formatNumber(value)).toBe(text));

test("close numbers get the digits that tell them apart", () => {
  expect(formatApart(1e9, 1e9 + 0.25)).toEqual(["1000000000", "1000000000.3"]);
});

test("a list is cut short with a count", () => {
  expect([["A"], ["A", "B"], ["A", "B", "C", "D"]].map((items) => listInWords(items, 2))).toEqual([
    "A",
    "A and B",
    "A, B and 2 more",
  ]);
});

test("shortening does not split a character", () => expect(shorten("ab😀cd", 4)).toBe("ab…"));
