import { toGrid, toRows } from "../../src/cells/convert";
import { previewCall, runFormula } from "../../src/formulas";
import { parseAddress } from "../../taskpane/model/address";
import { BLANK_FORM, type Form } from "../../taskpane/model/form";
import { markedOptions } from "../../taskpane/model/markedOptions";
import { checkCellsAreData, withKept, withKnown, withLines, withRole } from "../../taskpane/model/marks";
import { checkNothingIgnored } from "../../taskpane/model/mends";
import { cells, column, row } from "../cells/sheets";

const at = (address: string) => parseAddress(`S!${address}`);
const callOf = (name, args) => ({ name, args: args.map(toGrid) });
const near = (rows) => rows.map((line) => line.map((cell) => (typeof cell === "number" ? expect.closeTo(cell) : cell)));
const listed = ({ marks }: Form) => marks.map(({ option, cells, value }) => [option, cells, value].join(" ").trim());
const typing = (form: Form, value: string) => ({ ...form, marks: form.marks.map((mark) => ({ ...mark, value })) });

const optionsOf = (form: Form, area, mark = ".") => markedOptions(form.marks, { area, reference: "T" }, mark);

async function balanced(name, args, form: Form, area) {
  const options = optionsOf(form, area).flatMap(({ name, built }) => [toGrid(name), built.grid]);
  return toRows(await runFormula({ name, args: [...args.map(toGrid), ...options] }));
}

describe("in a two-way table at C5", () => {
  const [area, TRIPS] = [at("C5:E7"), cells("Zone|Bus|Car // North|5|1 // South|3|7")];
  const args = [TRIPS, column(8, 12), row(9, 11)];
  let preview;
  beforeAll(async () => (preview = await previewCall(callOf("SINKHORN", args))));

  test("a kept cell keeps its value", async () => {
    const form = withKept(BLANK_FORM, [at("D6")], area, preview);
    expect(await balanced("SINKHORN", args, form, area)).toEqual(near(cells("Zone|Bus|Car // North|5|3 // South|4|8")));
  });

  test.each([
    ["2", "Zone|Bus|Car // North|2|6 // South|7|5"],
    ["0", "Zone|Bus|Car // North|0|8 // South|9|3"],
  ])("a cell known to be %s takes that value", async (value, expected) => {
    const form = typing(withKnown(BLANK_FORM, [at("D6")], area, preview), value);
    expect(await balanced("SINKHORN", args, form, area)).toEqual(near(cells(expected)));
  });

  test("a selection is cut down to the data, and one without data is refused", () => {
    expect(listed(withKept(BLANK_FORM, [at("6:6")], area, preview))).toEqual(["fixed S!D6:E6"]);
    expect(listed(withKnown(BLANK_FORM, [at("D:D")], area, preview))).toEqual(["known S!D6", "known S!D7"]);
    for (const address of ["C6", "Z1"])
      expect(() => withKept(BLANK_FORM, [at(address)], area, preview)).toThrow(/none of the table’s data/);
  });

  test("the latest choice for a cell stands, and a typed value survives being chosen again", () => {
    const known = typing(withKnown(withKept(BLANK_FORM, [at("D6")], area, preview), [at("D6")], area, preview), "2");
    expect(listed(withKnown(known, [at("D6:E6")], area, preview))).toEqual(["known S!D6 2", "known S!E6"]);
    expect(listed(withKept(known, [at("D6:D7")], area, preview))).toEqual(["fixed S!D6:D7"]);
  });

  test("a value is read with the user's decimal mark, and one that is missing or no number is named", () => {
    const form = withKnown(BLANK_FORM, [at("E7")], area, preview);
    expect(optionsOf(typing(form, "-2,5"), area, ",")[0].built.formula).toBe(
      "(ROW(T)=ROW(S!$E$7))*(COLUMN(T)=COLUMN(S!$E$7))*-2.5",
    );
    expect(() => optionsOf(form, area)).toThrow("Type the value of E7.");
    expect(() => optionsOf(typing(form, '1)+EVIL("'), area)).toThrow(/E7 must be a number/);
  });

  test("no formula can hold a known 0", () => {
    expect(optionsOf(typing(withKnown(BLANK_FORM, [at("E7")], area, preview), "0"), area)[0].built.formula).toBeNull();
  });

  test("a held cell that has left the table, or its data, is refused rather than ignored", () => {
    const form = withKept(BLANK_FORM, [at("E7")], area, preview);
    expect(() => optionsOf(form, at("C5:D7"))).toThrow(/S!E7 lies outside the table/);
    const skipped = { ...preview, rows: ["label", "data", "skipped"] };
    expect(() => checkCellsAreData(form, area, skipped)).toThrow(/E7 is to be held, but is not read as data/);
  });

  test("marks that the kind or a typed range would override are refused", () => {
    const form = withKept(BLANK_FORM, [at("E7")], area, preview);
    expect(() => checkNothingIgnored({ ...form, kind: "bridge" })).toThrow(/has no meaning/);
    expect(() => checkNothingIgnored({ ...form, options: { fixed: "H1:I2" } })).toThrow(/both by a range and/);
  });
});

test("in a list, any cell of a row holds that row's value", async () => {
  const [area, args] = [at("A1:C4"), [cells("ID|Sex|w // 1|F|1 // 2|M|2 // 3|F|3"), cells("Sex|n // M|4 // F|12")]];
  const form = withKept(BLANK_FORM, [at("A2")], area, await previewCall(callOf("TENSORSCALE", args)));
  expect(listed(form)).toEqual(["fixed S!2:2"]);
  expect(await balanced("TENSORSCALE", args, form, area)).toEqual(near(cells("ID|Sex|w // 1|F|1 // 2|M|4 // 3|F|11")));
});

describe("a line's role", () => {
  const area = at("C5:E8");
  const memo = { side: 0, index: 3 } as const;

  test("reaches the reader by its position in the table", async () => {
    const args = [cells("Zone|Bus|Car // North|1|1 // South|1|1 // Memo|9|4"), column(4, 4), row(4, 4)];
    const form = withRole(BLANK_FORM, area, memo, [], "skipped");
    expect(listed(form)).toEqual(["skip S!8:8"]);
    expect(await balanced("SINKHORN", args, form, area)).toEqual(
      near(cells("Zone|Bus|Car // North|2|2 // South|2|2 // Memo|9|4")),
    );
  });

  test("replaces the one that it had, by position or by label", () => {
    const byLabel = withLines(BLANK_FORM, area, "asSums", "Memo");
    expect(listed(byLabel)).toEqual(["asSums  Memo"]);
    const asData = withRole(byLabel, area, memo, ["memo ", "9"], "data");
    expect(listed(asData)).toEqual(["asData S!8:8"]);
    expect(listed(withLines(asData, area, "skip", "row 4"))).toEqual(["skip S!8:8"]);
    expect(listed(withLines(BLANK_FORM, area, "skip", "Memo; row 4"))).toEqual(["skip  Memo", "skip S!8:8"]);
    expect(withRole(asData, area, memo, [], null).marks).toEqual([]);
  });

  test("from an answer is tied to the sheet's lines, and in a formula counts up to them", () => {
    const form = withLines(BLANK_FORM, area, "asLabels", "row 1; column 2");
    expect(listed(form)).toEqual(["asLabels S!5:5", "asLabels S!D:D"]);
    expect(optionsOf(form, area)).toMatchObject([
      { source: "row 1; column 2", built: { formula: '"row "&ROWS(S!$C$5:$C$5)&"; column "&COLUMNS(S!$C$5:$D$5)' } },
    ]);
  });
});
