import { cells, column, expectOnEveryHost, refusal, result, row } from "./sheets";

// Every table here is a product of its sums, so the result is row total × column total ÷ grand total.
const ROWS = column(30, 70);
const COLUMNS = row(20, 30, 50);
const SEED = "A|1|2|3 // B|2|4|6";
const DONE = "A|6|9|15 // B|14|21|35";
const around = (layout, body) => cells(layout.replace("@", body));

describe.each([
  ["row labels alone", "@"],
  ["a header", "|x|y|z // @"],
  ["a named corner", "Zone|x|y|z // @"],
  ["years beside text labels", "|2020|2021|2022 // @"],
  ["years stored as text", "|'2020|'2021|'2022 // @"],
  ["codes", "|01|02|1-2 // @"],
  ["numbers ending in an open band", "Size|1|2|3+ // @"],
  ["TRUE, FALSE and __proto__", "|TRUE|FALSE|__proto__ // @"],
  ["a title", "Trips // |x|y|z // @"],
  ["a title and a gap", "Trips // | // |x|y|z // @ // | // |"],
  ["a title with a year in its own cell", "Year|2024 // | // |x|y|z // @"],
  ["a centred title and a unit", "||Trips // Table 4|||thousands // |x|y|z // @"],
  ["a title above years", "Trips // | // |2020|2021|2022 // @"],
  ["a title and no header", "Trips // | // @"],
  ["a caption over the columns", "|Mode // Zone|x|y|z // @"],
  ["a row of units", "|x|y|z // |£m|£m|£m // @"],
  ["a row of dashes for units", "Zone|x|y|z // |-|-|- // @"],
  ["a gap under the header", "|x|y|z // | // @"],
  ["a source line", "|x|y|z // @ // Source: a survey"],
  ["footnotes after a gap", "|x|y|z // @ // | // Provisional // See also|table 5"],
])("a table with %s", (_, layout) => {
  const [table, expected] = [around(layout, SEED), around(layout, DONE)];
  test("takes totals in order", () => expectOnEveryHost("SINKHORN", [table, ROWS, COLUMNS], expected));
  test("takes labelled totals", () => expectOnEveryHost("SINKHORN", [table, cells("b|70 // a|30"), COLUMNS], expected));
  test("reads the same in TENSORSCALE", () =>
    expectOnEveryHost("TENSORSCALE", [table, cells("b|70 // a|30"), COLUMNS], expected));
  test("leaves free columns alone", () =>
    expectOnEveryHost("SINKHORN", [table, column(12, 6)], around(layout, "A|2|4|6 // B|1|2|3")));
});

test.each([
  ["a margin", "| // ||x|y|z // |A|1|2|3| // |B|2|4|6", "| // ||x|y|z // |A|6|9|15| // |B|14|21|35"],
  ["spacers", "|x||y|z // A|1||2|3 // | // B|2||4|6", "|x||y|z // A|6||9|15 // | // B|14||21|35"],
  ["numeric row labels under a blank corner", "|x|y|z // 7|1|2|3 // 0|2|4|6", "|x|y|z // 7|6|9|15 // 0|14|21|35"],
  ["a header alone", "x|y|z // 1|2|3 // 2|4|6", "x|y|z // 6|9|15 // 14|21|35"],
  ["codes beside names", "No|Name|x|y|z // 1|A|1|2|3 // 2|B|2|4|6", "No|Name|x|y|z // 1|A|6|9|15 // 2|B|14|21|35"],
  [
    "numbers stored as text",
    "|x|y|z // A|'0,1|'20%|'0,3 // B|'1.000,0|'2.000|'3 000",
    "|x|y|z // A|6|9|15 // B|14|21|35",
  ],
  [
    "Total lines",
    "|x|y|z|Total // A|1|2|3|6 // B|2|4|6|12 // Grand total|3|6|9|18",
    "|x|y|z|Total // A|6|9|15|30 // B|14|21|35|70 // Grand total|20|30|50|100",
  ],
  [
    "empty Total lines after a gap",
    "|x|y|z||SUM // A|1|2|3 // B|2|4|6 // | // Total",
    "|x|y|z||SUM // A|6|9|15||30 // B|14|21|35||70 // | // Total|20|30|50||100",
  ],
  [
    "stale Total lines and a note",
    "|x|y|z // A|1|2|3 // B|2|4|6 // Total|9|9|9 // Provisional",
    "|x|y|z // A|6|9|15 // B|14|21|35 // Total|20|30|50 // Provisional",
  ],
  [
    "sums that come first",
    "|All modes|x|y|z // Total|18|3|6|9 // A|6|1|2|3 // B|12|2|4|6",
    "|All modes|x|y|z // Total|100|20|30|50 // A|30|6|9|15 // B|70|14|21|35",
  ],
  [
    "numeric labels and Total lines",
    "|1|2|3|Total // 1|1|2|3|6 // 2|2|4|6|12 // Total|3|6|9|18",
    "|1|2|3|Total // 1|6|9|15|30 // 2|14|21|35|70 // Total|20|30|50|100",
  ],
  [
    "codes that outgrow their leading zeros",
    "|09|10|11 // 09|1|2|3 // 10|2|4|6",
    "|09|10|11 // 09|6|9|15 // 10|14|21|35",
  ],
  ["numeric labels stored as text", "|'1|'2|'3 // '1|1|2|3 // '2|2|4|6", "|'1|'2|'3 // '1|6|9|15 // '2|14|21|35"],
  ["0 among its labels", "|x|y|z // 0|1|2|3 // 1-2|2|4|6", "|x|y|z // 0|6|9|15 // 1-2|14|21|35"],
  [
    "sums named after what they add",
    "No|Name|x|y|z // 1|A|1|2|3 // 2|B|2|4|6 // 9|Total input|3|6|9",
    "No|Name|x|y|z // 1|A|6|9|15 // 2|B|14|21|35 // 9|Total input|20|30|50",
  ],
  ["a company called Total", "|x|y|z // Total|1|2|3 // BP|2|4|6", "|x|y|z // Total|6|9|15 // BP|14|21|35"],
  [
    "section headings",
    "|x|y|z // Urban // A|1|2|3 // Rural // B|2|4|6",
    "|x|y|z // Urban // A|6|9|15 // Rural // B|14|21|35",
  ],
  [
    "subtotals",
    "|x|y|z // A|1|2|3 // Subtotal|1|2|3 // B|2|4|6 // Subtotal|2|4|6 // Total|3|6|9",
    "|x|y|z // A|6|9|15 // Subtotal|6|9|15 // B|14|21|35 // Subtotal|14|21|35 // Total|20|30|50",
  ],
  [
    "a column of comments",
    "|x|y|z|Notes // A|1|2|3|estimated // B|2|4|6",
    "|x|y|z|Notes // A|6|9|15|estimated // B|14|21|35",
  ],
])("a table with %s keeps its shape", (_, table, expected) =>
  expectOnEveryHost("SINKHORN", [cells(table), ROWS, COLUMNS], cells(expected)),
);

describe("totals", () => {
  const table = around("Zone|x|y|z // @", SEED);
  const expected = around("Zone|x|y|z // @", DONE);

  test.each([
    ["a heading", "Target // 30 // 70"],
    ["a heading, in a row", "Target|30|70"],
    ["blank cells around", " // 30 // 70 //  // "],
    ["blank columns around", "|30| // |70|"],
    ["a header", "Zone|Target // B|70 // A|30"],
    ["a year for a header", "Zone|2030 // B|70 // A|30"],
    ["a year under a blank corner", "|2030 // B|70 // A|30"],
    [
      "a title, a Total line and a source",
      "Targets // | // Zone|Trips // B|70 // A|30 // Total|100 // Source: the plan",
    ],
    ["an unlabelled grand total", "B|70 // A|30 // |100"],
    ["a sum called All", "All zones|100 // B|70 // A|30"],
    ["labels above", "B|A // 70|30"],
    ["labels above and a header", "Zone|B|A // Target|70|30"],
    ["labels on the right", "70|B // 30|A"],
    ["a gap between labels and totals", "B||70 // A||30"],
    ["a column of descriptions", "B|South|70 // A|North|30"],
    ["a column of comments", "B|70|firm // A|30|"],
    ["labels that the table lacks, with nothing to place", "B|70 // C|0 // D|free // A|30 // E|-"],
    ["numbers stored as text", "B|'70,0 // A|' 30"],
  ])("may have %s", (_, totals) => expectOnEveryHost("SINKHORN", [table, cells(totals), COLUMNS], expected));

  test("find labels on the right", () =>
    expectOnEveryHost(
      "SINKHORN",
      [cells("x|y|z|Zone // 1|2|3|A // 2|4|6|B"), cells("B|70 // A|30"), COLUMNS],
      cells("x|y|z|Zone // 6|9|15|A // 14|21|35|B"),
    ));

  test("may be selected beside the whole table", async () => {
    const layout = "Trips // |x|y|z // A|@ // | // B|# // Total|$";
    const fill = (a, b, c) => cells(layout.replace("@", a).replace("#", b).replace("$", c));
    const args = [fill("1|2|3", "2|4|6", "3|6|9"), column("", "Target", 30, "", 70, 100), row("Target", 20, 30, 50)];
    await expectOnEveryHost("SINKHORN", args, fill("6|9|15", "14|21|35", "20|30|50"));
  });

  test("show that a blank line is a line of zeros", async () => {
    const blank = cells("1|3 // | // 2|6");
    expect(await result("SINKHORN", blank, column(8, 0, 4))).toEqual(cells("2|6 // 0|0 // 1|3"));
    expect(await result("SINKHORN", blank, column(8, 4))).toEqual(cells("2|6 // | // 1|3"));
    expect(await refusal("SINKHORN", blank, column(8, 5, 4))).toMatchObject({
      code: "#N/A",
      message: expect.stringMatching(/row 2/i),
    });
  });

  test("match whatever the case, spaces and Unicode form", async () => {
    const labels = ["Straße", "São Paulo", 1, true, "İzmir", "ＡＢ"];
    const typed = ["STRASSE", "\u00a0sa\u0303o  paulo\u200b", "1", "true", "izmir", "ab"];
    const totals = typed.map((label, i) => [label, i + 1]).reverse();
    expect(
      await result(
        "SINKHORN",
        labels.map((label) => [label, 5]),
        totals,
      ),
    ).toEqual(labels.map((label, i) => [label, i + 1]));
  });

  test("keep apart the spellings that they list separately", async () => {
    const spelt = [
      ["a", 1],
      ["A", 1],
      [1, 1],
      ["1", 1],
    ];
    expect(
      await result("SINKHORN", spelt, [
        ["1", 4],
        ["A ", 2],
        [1, 3],
        ["a", 1],
      ]),
    ).toEqual([
      ["a", 1],
      ["A", 2],
      [1, 3],
      ["1", 4],
    ]);
  });

  test.each([["zone"], [""]])("show that numbers are labels, under the corner %j", async (corner) => {
    const zones = (body) => cells(`${corner}|11|12 // ${body}`);
    const args = [zones("11|1|1 // 12|1|1"), cells("12|60 // 11|40"), cells("12|11 // 75|25")];
    const balanced = zones("11|10|30 // 12|15|45");
    await expectOnEveryHost("SINKHORN", args, balanced);
    await expectOnEveryHost("TENSORSCALE", args, balanced);
    await expectOnEveryHost("SINKHORN", [args[0], args[1], row(25, 75)], balanced);
    await expectOnEveryHost("SINKHORN", [args[0], column(40, 60), row(25, 75), "labels", "both"], balanced);
  });

  test("show that years beside a named corner are labels", async () => {
    const years = "Zone|2020|2021|2022 // @";
    await expectOnEveryHost(
      "SINKHORN",
      [around(years, SEED), ROWS, cells("2022|50 // 2021|30 // 2020|20")],
      around(years, DONE),
    );
    await expectOnEveryHost(
      "SINKHORN",
      [around(years, SEED), cells("Zone|Trips // A|30 // B|70"), COLUMNS],
      around(years, DONE),
    );
  });

  test("go to their own sides in TENSORSCALE", () =>
    expectOnEveryHost("TENSORSCALE", [table, cells("z|y|x // 50|30|20"), cells("A|30 // B|70")], expected));

  test("go to rows and then columns where both have the same labels", async () => {
    const trips = (body) => cells(`Zone|A|B // ${body}`);
    const ends = [cells("Zone|Out // B|60 // A|40"), cells("Zone|In // A|25 // B|75")];
    await expectOnEveryHost("TENSORSCALE", [trips("A|1|1 // B|1|1"), ...ends], trips("A|10|30 // B|15|45"));
  });
});

describe("a refusal names its cause", () => {
  const table = around("Zone|x|y|z // @", SEED);

  test.each([
    ["text among the numbers", [cells("|x|y // A|1|n/a // B|2|3"), ROWS], /Row A, column y holds "n\/a"/],
    ["a column of missing marks", [cells("|x|y // A|n/a|1 // B|n/a|3"), ROWS], /Row A, column x holds "n\/a"/],
    ["a row of missing marks", [cells("..|.. // 1|2 // 3|4")], /Row 1, column 1 holds "\.\."/],
    ["text in the first cell", [cells("oops|2 // 3|4 // 5|6")], /Row 1, column 1 holds "oops"/],
    ["text in the first data row", [cells("|x|y|z // A|lost|torn|3 // B|2|3|4")], /Row A, column x holds "lost"/],
    [
      "an error value",
      [
        [
          [1, { error: "#DIV/0!" }],
          [3, 4],
        ],
      ],
      /Row 1, column 2 holds the error #DIV\/0!/,
    ],
    ["a number with two readings", [cells("1|'1.234 // 3|4")], /"1.234", which could be 1.234 or 1234/],
    ["both decimal marks", [cells("'1.5|'1,234 // '2,5|4")], /"1,234", which could be/],
    ["no numbers", [cells("a|b // c|d")], /holds no numbers/],
    ["a blank total", [table, column(30, "")], /total for row B is blank; type 0 or free/],
    ["a blank first total", [table, column("", 70)], /total for row A is blank/],
    ["a blank labelled total", [table, cells("A| // B|70")], /total for A is blank/],
    ["text for a total", [table, column("tbc", 70)], /total for row A holds "tbc"/],
    ["an error for a total", [table, cells("A|#REF! // B|70")], /total for A holds the error #REF!/],
    ["one total too many", [table, column(10, 20, 30)], /2 rows.*3 numbers/],
    ["swapped totals", [table, COLUMNS, ROWS], /Row totals come first/],
    ["swapped labelled totals", [table, cells("x|1 // y|1 // z|1")], /those of the table's columns/],
    ["a missing label", [table, cells("A|30 // C|0")], /"B" has no total in the row totals/],
    ["a misspelt label", [cells("North|1 // South|2"), cells("North|3 // Sooth|4")], /"South".*"Sooth"/],
    ["a label listed twice", [table, cells("A|30 // B|70 // b|0")], /b is listed twice/],
    ["a label that the table has twice", [cells("A|1 // a|2 // B|3"), cells("A|30 // B|70")], /Row a appears twice/],
    [
      "labelled totals for a table without labels",
      [cells("1|2 // 3|4"), cells("A|30 // B|70")],
      /Include the rows' labels/,
    ],
    ["two columns of totals", [table, cells("Zone|Old|New // A|6|30 // B|12|70")], /"Old" holds numbers/],
    ["a block of totals", [cells("1|2 // 3|4"), cells("30|5 // 70|6")], /one row or column of numbers/],
    ["an option in place of totals", [table, "round", 0], /Options begin at argument 4/],
  ])("%s", async (_, args, message) => {
    expect(await refusal("SINKHORN", ...args)).toMatchObject({
      code: "#VALUE!",
      message: expect.stringMatching(message),
    });
  });

  test("a label with the word total in it is not skipped as a sum", async () => {
    expect(await refusal("SINKHORN", table, cells("A|30 // Total Oil|9 // B|70"))).toMatchObject({
      code: "#N/A",
      message: expect.stringContaining("Total Oil"),
    });
  });

  test("a label that the table lacks is impossible, and .CHECK says so", async () => {
    const args = [table, cells("A|30 // B|60 // C|10"), COLUMNS];
    expect(await refusal("SINKHORN", ...args)).toMatchObject({ code: "#N/A", message: expect.stringMatching(/\bC\b/) });
    expect(await result("SINKHORN.CHECK", ...args)).toEqual(
      expect.arrayContaining([
        ["Verdict", "impossible"],
        ["Conflict", "Row C: 10"],
      ]),
    );
  });
});

test.each([
  ["years beside a named corner", "Zone|2020|2021|2022 // @", [ROWS, COLUMNS]],
  ["years, with nothing to count them by", "Zone|2020|2021|2022 // @", [null, COLUMNS]],
  ["dates, with nothing to count them by", "Area|45292|45323|45352 // @", [null, COLUMNS]],
])("%s are labels", async (_, layout, totals) =>
  expect(await result("SINKHORN", around(layout, SEED), ...totals)).toEqual(
    await result("SINKHORN", around(layout, SEED), ...totals, "labels", "both"),
  ),
);

test.each([
  ["under their header", "Zone|x|y|z // 1|@ // 2|#"],
  ["beside a named corner", "zone|1|2|3 // 1|@ // 2|#"],
  ["beside a blank corner", "|1|2|3 // 1|@ // 2|#"],
])("zone numbers %s are labels", (_, layout) => {
  const fill = (first, second) => cells(layout.replace("@", first).replace("#", second));
  return expectOnEveryHost("SINKHORN", [fill("5|7|6", "10|14|12"), ROWS, COLUMNS], fill("6|9|15", "14|21|35"));
});
