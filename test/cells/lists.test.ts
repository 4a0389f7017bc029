import { cells, column, expectOnEveryHost, refusal, result, row } from "./sheets";

const SEX = cells("Sex|Total // F|60 // M|40");
const AGE = cells("Age|Total // young|25 // old|75");
/** Four cells that start equal, and what the two sets of totals make of them. */
const fill = (layout, values) => cells(layout.replace(/@(\d)/g, (_, i) => values[i]));
const SEED = [2, 2, 2, 2, 4, 4, 8];
const DONE = [15, 45, 10, 30, 60, 40, 100];
const LIST = "Sex|Age|Count // F|young|@0 // F|old|@1 // M|young|@2 // M|old|@3";

test.each([
  ["a list", LIST],
  [
    "a title, gaps and a source",
    "Counts // | // |Sex|Age|Count // |F|young|@0 // |F|old|@1 // | // |M|young|@2 // |M|old|@3 // | // |Source: a survey",
  ],
  ["a title in two cells", "Survey|May // | // " + LIST],
  ["the values first", "n|Sex|Age // @0|F|young // @1|F|old // @2|M|young // @3|M|old"],
  ["a year for the values' header", LIST.replace("Count", "2024")],
  ["labels in several spellings", "SEX|age|Count // F|young|@0 // f|Old|@1 // M|YOUNG|@2 // m|old|@3"],
  [
    "columns that pass through",
    "ID|Sex|Name|Age|Count|Zip // 7|F|Ann|young|@0|01 // 3|F|Both|old|@1|02 // 9|M|Total|young|@2|03 // 4|M|=1+1|old|@3|01",
  ],
  ["record numbers", "Respondent|Sex|Age|Count // 101|F|young|@0 // 105|F|old|@1 // 230|M|young|@2 // 231|M|old|@3"],
  ["R's row numbers", "|Sex|Age|Freq // 1|F|young|@0 // 2|F|old|@1 // 3|M|young|@2 // 4|M|old|@3"],
  ["a Total row", LIST + " // Total||@6"],
  [
    "a Total row under the record numbers",
    "ID|Sex|Age|Count // 1|F|young|@0 // 2|F|old|@1 // 3|M|young|@2 // 4|M|old|@3 // Total|||@6",
  ],
  [
    "a census's Total rows",
    "Sex|Age|Count // Total|Total|@6 // F|Total|@4 // F|young|@0 // F|old|@1 // M|Total|@5 // M|young|@2 // M|old|@3",
  ],
  ["a pivot table's blanks", "Sex|Age|Count // F|young|@0 // |old|@1 // M|young|@2 // |old|@3"],
  [
    "a pivot table's subtotals",
    "Sex|Age|Count // F|young|@0 // |old|@1 // F Total||@4 // M|young|@2 // |old|@3 // M Total||@5 // Grand Total||@6",
  ],
  ["a row of units", LIST.replace("Count", "Count // ||thousands")],
  ["compact form", "Row Labels|n // F|@4 // young|@0 // old|@1 // M|@5 // young|@2 // old|@3 // Grand Total|@6"],
  ["column subtotals", "|F|||M|||Total // |young|old|Total|young|old|Total // UK|@0|@1|@4|@2|@3|@5|@6"],
  ["no header", "F|young|@0 // F|old|@1 // M|young|@2 // M|old|@3"],
  ["a crosstab", "|young|old // F|@0|@1 // M|@2|@3"],
  ["a crosstab with a named corner", "Sex|young|old|Total // F|@0|@1|@4 // M|@2|@3|@5"],
  ["two header rows", "|F||M // |young|old|young|old // UK|@0|@1|@2|@3"],
  ["Excel's own pivot table", "Sum of n||Age // Year|Sex|young|old|Grand Total // '2024|F|@0|@1|@4 // |M|@2|@3|@5"],
  ["outline form", "Land|Sex|young|old // UK // |F|@0|@1 // |M|@2|@3"],
])("TENSORSCALE reads %s", (_, layout) =>
  expectOnEveryHost("TENSORSCALE", [fill(layout, SEED), AGE, SEX], fill(layout, DONE)),
);

test.each([
  ["no header", ["F|60 // M|40", "old|75 // young|25"]],
  ["headers that name no column", ["Gender|People // F|60 // M|40", "Band|People // old|75 // young|25"]],
  ["labels above", ["F|M // 60|40", "Age|old|young // People|75|25"]],
  [
    "Total lines and titles",
    ["Census // | // Sex|People // F|60 // M|40 // Total|100", "old|75 // young|25 // Sum|100"],
  ],
  ["a year for a header", ["Sex|2030 // F|60 // M|40", "Age|2030 // old|75 // young|25"]],
  ["a free line", ["F|60 // M|?", "old|75 // young|25"]],
  ["a joint list", ["Age|Sex|n // old|M|30 // old|F|45 // young|F|15 // young|M|10"]],
  ["a joint list with no header", ["old|M|30 // old|F|45 // young|F|15 // young|M|10"]],
  [
    "a joint list laid out as a pivot table",
    ["Age|Sex|n // old|M|30 // |F|45 // old Total||75 // young|F|15 // |M|10 // Grand Total||100"],
  ],
  ["a crosstab", ["|old|young // M|30|10 // F|45|15"]],
  ["a crosstab with Total lines", ["Sex|old|young|Total // M|30|10|40 // F|45|15|60 // Total|75|25|100"]],
  ["all sets in one range", ["variable|category|total // Sex|F|60 // Sex|M|40 // Age|old|75 // |young|25"]],
  [
    "a joint set in one range",
    [
      "variable|category|total // Sex|F|60 // Sex|M|40 // Sex*Age|F*old|45 // Sex*Age|F*young|15 // Sex*Age|M*old|30 // Sex*Age|M*young|10",
    ],
  ],
])("a list's totals may have %s", (_, totals) =>
  expectOnEveryHost("TENSORSCALE", [fill(LIST, SEED), ...totals.map(cells)], fill(LIST, DONE)),
);

test("a pivot table, or a list in nested order, takes unlabelled totals in the order of its variables", async () => {
  for (const layout of [LIST, "|F||M // |young|old|young|old // |@0|@1|@2|@3"])
    await expectOnEveryHost("TENSORSCALE", [fill(layout, SEED), column(60, 40), row(25, 75)], fill(layout, DONE));
});

test("variables may be numeric codes, 0 among them", async () => {
  const coded = "Sex|Age|Count // 0|1|@0 // 0|2|@1 // 1|1|@2 // 1|2|@3";
  const pivot = "Sex|Age|x // 0|1|@0 // 0|2|@1 // 1|1|@2 // 1|2|@3";
  for (const totals of [
    ["Sex|n // 1|40 // 0|60", "Age|n // 1|25 // 2|75"],
    ["1|40 // 0|60", "1|25 // 2|75"],
    ["|2|1 // 0|45|15 // 1|30|10"],
  ])
    for (const layout of [coded, pivot])
      await expectOnEveryHost("TENSORSCALE", [fill(layout, SEED), ...totals.map(cells)], fill(layout, DONE));
});

test("small counts are not taken for the codes of a pivot table with subtotals", async () => {
  const layout = "||x|y // 1|a|@0|@1 // |b|@2|@3 // 1 Total||@4|@5 // 2|a|@0|@1 // |b|@2|@3 // 2 Total||@4|@5";
  const totals = [cells("1|60 // 2|60"), cells("a|60 // b|60"), cells("x|40 // y|80")];
  await expectOnEveryHost(
    "TENSORSCALE",
    [fill(layout, [1, 2, 1, 2, 2, 4]), ...totals],
    fill(layout, [10, 20, 10, 20, 20, 40]),
  );
});

test("a list of numeric codes may have a Total row, and totals that lie on their side", async () => {
  const layout = "Sex|Age|Count // 0|1|@0 // 0|2|@1 // 1|1|@2 // 1|2|@3 // Total||@6";
  await expectOnEveryHost(
    "TENSORSCALE",
    [fill(layout, SEED), cells("Sex|0|1 // Count|60|40 // |"), cells("Age|1|2 // Count|25|75")],
    fill(layout, DONE),
  );
});

test("a pivot table may have numeric labels on both sides", async () => {
  const layout = "Land|Sex|2020|2021 // UK|1|@0|@1 // |2|@2|@3";
  const totals = [cells("Sex|n // 1|60 // 2|40"), cells("Year|n // 2020|25 // 2021|75")];
  await expectOnEveryHost("TENSORSCALE", [fill(layout, SEED), ...totals], fill(layout, DONE));
});

describe("respondents", () => {
  const weights = async (table, ...rest) =>
    (await result("TENSORSCALE", cells(table), ...rest, "output", "values")).flat();

  test("gain a Weight column", () =>
    expectOnEveryHost(
      "TENSORSCALE",
      [cells("Poll // ID|Sex // 1|F // 2|M // 3|F // |"), SEX],
      cells("Poll // ID|Sex|Weight // 1|F|30 // 2|M|40 // 3|F|30 // |"),
    ));

  test("whose answers are all 0 count", async () => {
    const totals = [cells("A|n // 0|6 // 1|4"), cells("B|n // 0|5 // 1|5")];
    expect(await weights("A|B // 0|0 // 0|1 // 1|0 // 1|1", ...totals)).toEqual(["Weight", 3, 3, 2, 2]);
  });

  test.each([
    ["the one numeric column", "Sex|Foo // F|3 // F|1 // M|2", [], ["Foo", 45, 15, 40]],
    ["rising amounts", "Sex|Count // F|1 // F|2 // M|3", [], ["Count", 20, 40, 40]],
    ["a count under any header", "Sex|Foo // F|1 // F|2 // M|3", [], ["Weight", 30, 30, 40]],
    ["shuffled ids", "Sex|resp_id // F|9 // F|2 // M|30", [], ["Weight", 30, 30, 40]],
    ["the column that is named", "Sex|ID|w // F|1|5 // F|2|5 // M|3|5", ["value", "id"], ["ID", 20, 40, 40]],
    ["none", "Sex|Income // F|9 // F|2 // M|3", ["value", "None"], ["Weight", 30, 30, 40]],
    ["weights beside banded sizes", "Sex|Size|Weight // F|1|3 // F|3+|1 // M|2|2", [], ["Weight", 45, 15, 40]],
    ["text numbers, dashes and blanks", "Sex|w // F|'1,5 // F|- // F| // M|'2", [], ["w", 60, 0, 0, 40]],
  ])("start from %s", async (_, table, options, expected) =>
    expect(await weights(table, SEX, ...options)).toEqual(expected),
  );

  test("with no answer may have a total of their own", async () => {
    expect(await weights("ID|Sex // 1|F // 2| // 3|M", [...SEX, ["(blank)", "free"]])).toEqual(["Weight", 60, 1, 40]);
  });

  test("tell Yes/No columns apart by elimination", async () => {
    const table = "Car|Bike // Yes|Yes // Yes|No // No|Yes // No|No";
    expect(await weights(table, cells("Yes|6 // No|4"), cells("Car|n // Yes|5 // No|5"))).toEqual([
      "Weight",
      3,
      2,
      3,
      2,
    ]);
  });

  test("are never expanded to all combinations", async () => {
    const variables = Array.from({ length: 12 }, (_, k) => `q${k}`);
    const answer = (i, k) => `a${Math.floor(Math.abs(Math.sin(i * 12.9898 + k * 78.233)) * 43758.5453) % 10}`;
    const table = [variables, ...Array.from({ length: 3000 }, (_, i) => variables.map((_, k) => answer(i, k)))];
    const totals = variables.map((name) => [[name, "n"], ...Array.from({ length: 10 }, (_, c) => [`a${c}`, 100])]);
    const weighted = await result("TENSORSCALE", table, ...totals);
    expect(weighted.filter((line) => line[7] === "a3").reduce((sum, line) => sum + line[12], 0)).toBeCloseTo(100, 3);
  });
});

test("joint totals may leave out a combination whose cells are 0", async () => {
  const table = cells("Sex|Age|Count // F|young|1 // F|old|0 // M|old|1");
  expect((await result("TENSORSCALE", table, cells("F|young|5 // M|old|7"))).map((line) => line[2])).toEqual([
    "Count",
    5,
    0,
    7,
  ]);
});

test.each([
  [
    "a missing answer",
    ["Sex|Age|w // F|young|1 // |old|1 // M|young|1 // M|old|1", SEX],
    /Row 3, column 1 of the table has no Sex/,
  ],
  ["a label without a total", ["Sex|n // F|1 // X|1 // M|1", SEX], /"X" has no total in totals 1/],
  [
    "a combination without a total",
    [fill(LIST, SEED), cells("F|young|1 // F|old|1 // M|old|1")],
    /no total for M \/ young/,
  ],
  [
    "a blank in a crosstab of totals",
    [fill(LIST, SEED), cells("|old|young // M|30| // F|45|15")],
    /M \/ young is blank/,
  ],
  ["several numeric columns", ["Sex|w|Income // F|1|9 // M|1|7", SEX], /several columns of numbers: "w" and "Income"/],
  ["numbers that may be ids", ["Sex|Foo // F|10 // F|25 // M|31", SEX], /"Foo" could hold values or record numbers/],
  [
    "text among the weights",
    ["Sex|Weight // F|n/a // F|lost // M|1", SEX],
    /Weight in row 2 of the list, F holds "n\/a"/,
  ],
  ["an error among the weights", ["Sex|Foo // F|#N/A // F|#N/A // M|1", SEX], /holds the error #N\/A/],
  ["a misspelt value column", ["Sex|Weight // F|1 // M|1", SEX, "value", "wieght"], /Did you mean "Weight"/],
  ["a value column that has totals", ["Sex|Weight // F|1 // M|1", SEX, "value", "sex"], /has totals/],
  ["no header", ["F // M // F", cells("F|60 // M|40")], /first row should be its header/],
  [
    "labels that fit two columns",
    ["Car|Bike // Yes|No // No|Yes", cells("Yes|6 // No|4")],
    /fit "Car" and "Bike" equally/,
  ],
  ["labels that fit no column", ["Sex|n // F|1 // M|1", cells("Men|6 // Women|4")], /Men and Women\) match none/],
  ["unlabelled totals for respondents", ["Sex // F // M // F", column(60, 40)], /needs labelled totals/],
  [
    "unlabelled totals for a shuffled list",
    ["Sex|Age|n // F|a|1 // M|b|1 // M|c|1 // F|b|1 // F|c|1 // M|a|1", column(3, 3), column(2, 2, 2)],
    /labels beside/,
  ],
  [
    "totals by a variable that the list lacks",
    ["Sex|n // F|1 // M|1", cells("Sex|Age|n // F|a|1 // F|b|2 // M|a|1 // M|b|1")],
    /"Age" matches no variable/,
  ],
  [
    "counts and shares side by side",
    [fill(LIST, SEED), cells("Sex|n|share // F|60|0.6 // M|40|0.4")],
    /"n" holds numbers/,
  ],
  ["no totals", [fill(LIST, SEED)], /needs totals/],
])("TENSORSCALE refuses %s", async (_, [table, ...rest], message) => {
  const error = await refusal("TENSORSCALE", typeof table === "string" ? cells(table) : table, ...rest);
  expect(error).toMatchObject({ code: "#VALUE!", message: expect.stringMatching(message) });
});

test.each([
  ["a category", [[...SEX, ["X", 5]]], /Sex.*X/],
  ["a combination", [cells("Sex|Age|n // F|young|1 // F|old|1 // M|young|1 // M|old|1 // M|teen|5")], /M \/ teen/],
])("%s that the list lacks is impossible", async (_, totals, message) => {
  expect(await refusal("TENSORSCALE", fill(LIST, SEED), ...totals)).toMatchObject({
    code: "#N/A",
    message: expect.stringMatching(message),
  });
  expect((await result("TENSORSCALE.CHECK", fill(LIST, SEED), ...totals))[0]).toEqual(["Verdict", "impossible"]);
});

describe("a block", () => {
  const totals = [column(60, 40), column(50, 50), row(25, 75)];
  const done = "7.5|22.5 // 7.5|22.5 // @5|15 // 5|15";

  test("may have blank rows between its slices", async () => {
    const table = cells("1|1 // 1|1 // | // 1|1 // 1|1");
    expect(await result("TENSORSCALE", table, ...totals)).toEqual(cells(done.replace("@", "| // ")));
    expect(
      await result(
        "TENSORSCALE",
        table.map((line) => line.map(Number)),
        ...totals,
      ),
    ).toEqual(cells(done.replace("@", "0|0 // ")));
  });

  test("may be one column, with one number for every line of a variable", async () => {
    expect(await result("TENSORSCALE", column(...new Array(8).fill(1)), totals[0], 50, totals[2])).toEqual(
      column(7.5, 22.5, 7.5, 22.5, 5, 15, 5, 15),
    );
  });

  test("is not read across its rows when two sets of totals are swapped", async () => {
    expect((await refusal("TENSORSCALE", cells("1|2|3 // 4|5|6"), column(1, 1, 1), column(1, 2))).message).toMatch(
      /Row totals come first/,
    );
  });
});

test("joint totals whose first column happens to count up are still totals", async () => {
  const list = cells("Sex|Age|N // F|a|1 // F|b|2 // F|c|1 // F|d|3 // M|a|3 // M|b|4 // M|c|2 // M|d|2");
  const totals = cells("Age|F|M // a|490|300 // b|491|310 // c|492|280 // d|493|260");
  const rows = await result("TENSORSCALE", list, totals);
  expect(rows.slice(1).map((line) => line[2])).toEqual([490, 491, 492, 493, 300, 310, 280, 260]);
});
