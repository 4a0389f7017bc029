import { cells, column, expectOnEveryHost, refusal, result, rolesOf, row, typedArguments } from "./sheets";

const formula = (name, ...args) => result(name, ...typedArguments(args));
const faultOf = (name, ...args) => refusal(name, ...typedArguments(args));
const notesOf = async (name, ...args) =>
  (await formula(`${name}.CHECK`, ...args)).flatMap(([heading, text]) => (heading === "Note" ? text : [])).join(" ");

describe("lines are named", () => {
  const TABLE = "Zone|Size|x|y // A|7|1|3 // B|9|2|2 // Both|16|3|5";

  test.each([
    ["by label", ["asLabels", "size", "asSums", "Both"], ["ldds", "lldd"]],
    ["by position", ["skip", "column 2", "asData", "row 4"], ["lddd", "l-dd"]],
    ["several in one text", ["skip", "row 4; column 2"], ["ldd-", "l-dd"]],
    ["in a range", ["skip", "Both // Size"], ["ldd-", "l-dd"]],
  ])("%s", async (_, options, roles) => expect(await rolesOf("SINKHORN", TABLE, null, 10, ...options)).toEqual(roles));

  test("and come back unchanged if they are skipped", () =>
    expectOnEveryHost(
      "SINKHORN",
      typedArguments([TABLE, "8 // 12", null, "skip", "Size", "asSums", "Both"]),
      cells("Zone|Size|x|y // A|7|2|6 // B|9|6|6 // Both|16|8|12"),
    ));

  test.each([
    ["a label that the table lacks", ["skip", "Nowhere"], /"skip" names "Nowhere"/],
    ["a position outside it", ["asSums", "row 9"], /"row 1" to "row 4"/],
    ["two roles for one line", ["asData", "Both", "skip", "row 4"], /"row 4" in "skip".*"asData"/],
  ])("but not %s", async (_, options, message) =>
    expect((await faultOf("SINKHORN", TABLE, null, 10, ...options)).message).toMatch(message),
  );

  test("in a list too", async () =>
    expect(
      await formula(
        "TENSORSCALE",
        "Sex|Size|n // F|31|1 // M|17|1 // Unknown|5|9",
        "F|6 // M|4",
        "skip",
        "Unknown // Size",
      ),
    ).toEqual(cells("Sex|Size|n // F|31|6 // M|17|4 // Unknown|5|9")));
});

test("nil is offered for a mark, and reads it as 0", async () => {
  const args = ["|x|y // A|..|2 // B|1|3", "4 // 8", null];
  const [{ option, value }] = (await faultOf("SINKHORN", ...args)).detail.remedies;
  expect(await formula("SINKHORN", ...args, option, value)).toEqual(cells("|x|y // A|0|4 // B|2|6"));
});

test("a mark that nil does not list is refused, with a pointer to it", async () => {
  const args = ["|x|y // A|..|2 // B|np|3", "4 // 8", null, "nil"];
  expect((await faultOf("SINKHORN", ...args, "..")).message).toMatch(/"np".*list it in "nil" too/);
  expect(await formula("SINKHORN", ...args, "..|np")).toEqual(cells("|x|y // A|0|4 // B|0|8"));
});

describe("known cells", () => {
  const ARGS = ["|x|y // A|0|1 // B|1|1", "10 // 20", "12|18"];

  test.each([
    ["a list of labels", "A|x|3"],
    ["a range like the table", "|x|y // A|3| // B||"],
    ["a range like its values", "3|0 // 0|0"],
  ])("may be %s, and may be 0 in the table", async (_, known) =>
    expect(await formula("SINKHORN", ...ARGS, "known", known)).toEqual(cells("|x|y // A|3|7 // B|9|11")),
  );

  test("must each name one cell", async () =>
    expect((await faultOf("SINKHORN", ...ARGS, "known", "A|x|3 // C|y|1")).message).toMatch(/C \/ y.*names no cell/));

  test("are pointed to where fixed holds values", async () => {
    expect(await notesOf("SINKHORN", "1|1 // 1|1", "10 // 20", "12|18", "fixed", "3|0 // 0|0")).toContain('"known"');
    expect(await notesOf("SINKHORN", "1|1 // 1|1", "10 // 20", "12|18", "fixed", "1|0 // 0|0")).toBe("");
  });
});

describe("sets with a free line", () => {
  const LIST = "Sex|Age // F|a // F|b // M|a // M|b";
  const weights = async (...args) => (await formula("TENSORSCALE", ...args, "output", "values")).flat().slice(1);

  test("take their grand total from reconcile, if all have one", async () =>
    expect(await formula("SINKHORN", "1|1 // 1|1", column(20, "free"), row(25, "free"), "reconcile", 100)).toEqual(
      cells("5|15 // 20|60"),
    ));

  test("are rescaled with the complete sets", async () =>
    expect(await weights(LIST, "F|0.5 // M|0.5", "a|0.2 // b|free", "reconcile", 100)).toEqual([10, 40, 10, 40]));

  test("stay as typed if they exceed those", async () =>
    expect(await weights(LIST, "F|0.5 // M|0.5", "a|30 // b|free", "reconcile", 100)).toEqual([15, 35, 15, 35]));

  test("are refused if blank answers would get no weight", async () => {
    const totals = ["Sex|% // F|50 // M|50", "Age|% // a|40 // b|60 // (blank)|free"];
    expect((await faultOf("TENSORSCALE", `${LIST} // F|`, ...totals)).message).toMatch(/\(blank\).*weight of 0/);
  });
});

test.each([
  ["a column for each variable", "From|To|n // A|A|1 // A|B|1 // B|A|1 // B|B|1", "Zone|From|To // A|20|25 // B|80|75"],
  [
    "a heading for each block",
    "Sex|Age|n // F|a|1 // F|b|1 // M|a|1 // M|b|1",
    "Sex|Target // F|20 // M|80 // | // Age|Target // a|25 // b|75",
  ],
  [
    "each variable named once",
    "Sex|Age|n // F|a|1 // F|b|1 // M|a|1 // M|b|1",
    "Sex|F|Women|20 // |M|Men|80 // Age|a|Young|25 // |b|Old|75",
  ],
  [
    "sets side by side",
    "Sex|Age|n // F|a|1 // F|b|1 // M|a|1 // M|b|1",
    "Sex|Target||Age|Target // F|20||a|25 // M|80||b|75",
  ],
  ["all the categories in one row", "Sex|Age|n // F|a|1 // F|b|1 // M|a|1 // M|b|1", "F|M|a|b // 20|80|25|75"],
  [
    "a column headed Target among others",
    "Sex|Age|n // F|a|1 // F|b|1 // M|a|1 // M|b|1",
    "Sex|Age|Target|Sample // F|a|5|1 // F|b|15|1 // M|a|20|1 // M|b|60|1",
  ],
  [
    "labels that are spelt like a header",
    "A|B|n // a|x|1 // a|y|1 // b|x|1 // b|y|1",
    "A|B|n // a|x|5 // a|y|15 // b|x|20 // b|y|60",
  ],
])("one range of totals may have %s", async (_, list, totals) =>
  expect((await formula("TENSORSCALE", list, totals)).map((line) => line[2])).toEqual(["n", 5, 15, 20, 60]),
);

test("a negative total is impossible without a negative cell", async () =>
  expect(await faultOf("SINKHORN", "1|2 // 3|4", "-1 // 11", "4|6", "negatives", "gras")).toMatchObject({
    code: "#N/A",
    message: expect.stringContaining("no negative cell"),
  }));
