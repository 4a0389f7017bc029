import { parseAddress } from "../../taskpane/model/address";
import { fieldsOf } from "../../taskpane/model/fields";
import { BLANK_FORM } from "../../taskpane/model/form";
import { formulaOf } from "../../taskpane/model/formula";
import { shownChange, textOf, typedNumber } from "../../taskpane/model/numbers";

const form = (changes) => ({ ...BLANK_FORM, table: "A1:C3", ...changes });
const entries = (fields) => fields.map((field) => field && field.entry);

describe("a typed number", () => {
  test.each([
    ["1e-8", ".", 1e-8],
    ["0,001", ",", 0.001],
    ["1,5E-6", ",", 1.5e-6],
    ["0.001", ",", 0.001],
    ["1.000", ",", 1000],
    ["1.000", ".", 1],
    ["0.1%", ".", 0.001],
    ["B2", ".", null],
    ["3:4", ".", null],
  ])("%s with the mark %s is %s", (text, mark, number) => expect(typedNumber(text, mark)).toBe(number));

  test.each([1.234, 1e-7, 0.1 + 0.2, 1e21, -1234.5])("%s is shown so that it reads back", (number) => {
    for (const mark of [".", ","]) expect(typedNumber(textOf(number, mark), mark)).toBe(number);
  });
});

test("a change is a percentage, or a multiple once it is large", () => {
  expect([1, 1.004, 0.875, 0, 42].map((ratio) => shownChange(ratio, ","))).toEqual([
    "0%",
    "+0,4%",
    "−13%",
    "−100%",
    "×42",
  ]);
});

describe("a form's fields", () => {
  test("keep the place of omitted totals, and read one number as that number", () => {
    expect(entries(fieldsOf(form({ totals: ["", "2,5"] }), ",").inputs)).toEqual([{ range: "A1:C3" }, null, 2.5]);
  });

  test("drop the blank totals of a list", () => {
    const { name, inputs } = fieldsOf(form({ kind: "multi-way", totals: ["", "E1:F3", " "] }), ".");
    expect([name, ...entries(inputs)]).toEqual(["TENSORSCALE", { range: "A1:C3" }, { range: "E1:F3" }]);
  });

  test("leave out defaults, and options of another kind of table", () => {
    const options = { tolerance: "1e-10", method: "auto", from: "rows", round: "0", lower: "H1:J3", upper: "3" };
    expect(fieldsOf(form({ options }), ".").options.map(({ name, entry }) => [name, entry])).toEqual([
      ["lower", { range: "H1:J3" }],
      ["upper", 3],
      ["round", 0],
    ]);
  });

  test.each(["0", "-1", "tight"])("refuse the tolerance %s by the field's name", (tolerance) => {
    expect(() => fieldsOf(form({ options: { tolerance } }), ".")).toThrow(/^Tolerance must be a number above 0/);
  });
});

describe("a live formula", () => {
  const input = (address) => ({ label: "", source: parseAddress(address) });
  const request = { name: "SINKHORN", inputs: [input("'Tom''s'!A1:C3"), input("Data!E2:E3"), null], options: [] };

  test("has absolute references and no trailing gaps", () => {
    expect(formulaOf(request, "")).toBe("=SINKHORN('Tom''s'!$A$1:$C$3,Data!$E$2:$E$3)");
  });

  test("has the deployed namespace, and keeps quotes in an option's text as text", () => {
    const options = [
      { name: "tolerance", label: "", source: 1e-7 },
      { name: "value", label: "", source: 'a",1,"b' },
    ];
    expect(formulaOf({ ...request, options }, "TB")).toBe(
      `=TB.SINKHORN('Tom''s'!$A$1:$C$3,Data!$E$2:$E$3,,"tolerance",1E-7,"value","a"",1,""b")`,
    );
  });
});
