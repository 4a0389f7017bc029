import { span } from "../../../src/cells/range";
import { carriedOver, describe as describeFinding } from "../../../taskpane/find";
import { linesToRead } from "../../../taskpane/find/sampling";
import { BLANK_FORM, type Form } from "../../../taskpane/model/form";
import { areaOf, type Rows, Workbook } from "./workbook";

describe("finding again", () => {
  const before: Form = {
    ...BLANK_FORM,
    options: { tolerance: "1E-6", round: "0", reconcile: "first", negatives: "gras", method: "" },
    marks: [{ option: "fixed", cells: "Data!B2", value: "" }],
  };
  const found = { ...BLANK_FORM, options: {} };

  test("keeps everything for the same table and totals", () => {
    expect(carriedOver(before, found, "same")).toEqual({ form: before, cleared: [] });
  });

  test("clears what would absorb a typing error in other totals", () => {
    const { form, cleared } = carriedOver(before, found, "same table");
    expect([form.options.reconcile, form.options.negatives, form.marks, cleared]).toEqual([
      undefined,
      "gras",
      before.marks,
      ["Reconcile totals"],
    ]);
  });

  test("keeps for another table only what says how to balance any", () => {
    const { form, cleared } = carriedOver(before, found, "another table");
    expect([form.options, form.marks]).toEqual([{ tolerance: "1E-6", round: "0", method: "" }, []]);
    expect(cleared.sort()).toEqual(["Fixed cells", "Negative cells", "Reconcile totals"]);
  });

  test("clears an option that the new kind lacks, and a cap that meant a multiple of something else", () => {
    expect(carriedOver(before, { ...found, kind: "survey" }, "same").cleared).toEqual(["Negative cells"]);
    const survey: Form = { ...BLANK_FORM, kind: "survey", options: { maxRatio: "3" } };
    expect(carriedOver(survey, { ...found, kind: "survey" }, "another table").form.options).toEqual({ maxRatio: "3" });
    expect(carriedOver(survey, found, "another table").cleared).toEqual(["Cap"]);
  });

  test("clears a range, which was shaped like the table before", () => {
    const capped = { ...BLANK_FORM, options: { maxRatio: "Data!H2:J4" } };
    expect(carriedOver(capped, found, "another table").form.options).toEqual({});
  });
});

describe("what is said", () => {
  const TABLE = [
    ["", "Car", "Bus"],
    ["North", 110, 220],
    ["East", 440, 130],
    ["South", 260, 370],
  ];
  const totals = (heading, ...numbers) => [["", heading], ...numbers.map((number, k) => [TABLE[k + 1][0], number])];
  async function said(blocks: Record<string, Rows>) {
    const { finding, form } = await new Workbook({ A1: TABLE, ...blocks }).find(areaOf("B2"));
    return describeFinding(finding, form, false).replaceAll("Data!", "");
  }

  test("without totals, what to do", async () => {
    expect(await said({})).toBe(
      "Found a table at A1:C4 but no totals. Type them in a column and a row headed Target, or choose their ranges.",
    );
  });

  test("a side that is free, and a rival that was passed over", async () => {
    expect(await said({ F1: totals("Target 2024", 340, 580, 640), I1: totals("Target 2025", 350, 600, 650) })).toBe(
      "Found a table at A1:C4 and totals at I1:J4. No column totals were found, so the columns are free. F1:G4 may hold totals, but was not used. Press Balance.",
    );
  });
});

test.each(["A1:XFD1048576", "C5:H900000", "A1:XFD12", "A1:ALL1000"])(
  "of %s no more than the budget is read, with its edges",
  (address) => {
    const [used, region] = [areaOf(address), { ...areaOf(address), rows: 7 }];
    const { rows, columns } = linesToRead(used, region, 50_000);
    const [down, across] = [rows, columns].map((stretches) => stretches.flatMap(([first, end]) => span(first, end)));
    expect(down.length * across.length).toBeLessThanOrEqual(50_000);
    expect(down).toEqual(expect.arrayContaining([used.row, used.row + 6, used.row + used.rows - 1]));
    expect(across).toEqual(expect.arrayContaining([used.column, used.column + used.columns - 1]));
  },
);
