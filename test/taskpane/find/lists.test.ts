import { span } from "../../../src/cells/range";
import { areaOf, type Rows, transposed, Workbook } from "./workbook";

const HEADER = ["ID", "Sex", "Age", "Voted", "Owner", "Wave", "Income"];
const respondent = (k) => [
  101 + k,
  k % 5 < 2 ? "Men" : "Women",
  ["Young", "Mid", "Old"][k % 3],
  k % 4 ? "Yes" : "No",
  k % 7 < 3 ? "Yes" : "No",
  1 + (k % 2),
  900 + 37 * k,
];
const PEOPLE = [HEADER, ...span(0, 40).map(respondent)];
const SEX = [
  ["Sex", "Target"],
  ["Men", 490],
  ["Women", 510],
];
const AGE = [
  ["Age", "Target"],
  ["Young", 300],
  ["Mid", 340],
  ["Old", 360],
];
const found = async (blocks: Record<string, Rows>, cell = "B2") =>
  (await new Workbook({ A1: PEOPLE, ...blocks }).found(cell)).replace("survey A1:G41 ", "");

describe("a survey's totals", () => {
  test("are blocks on any sheets, down or across", async () => {
    expect(await found({ I1: SEX, "Ages!B2": transposed(AGE) })).toBe("I1:J3 Ages!B2:E3");
  });

  test("are found from one of their cells", async () => {
    expect(await found({ "T!A1": SEX, "T!D1": AGE }, "T!E3")).toBe("T!A1:B3 T!D1:E4");
  });

  test("may be shares, as numbers or as text, under any heading", async () => {
    const shares = {
      "T!A1": [
        ["", "Anteil"],
        ["Men", 0.49],
        ["Women", 0.51],
      ],
      "T!A5": [
        ["Young", "30%"],
        ["Mid", "34%"],
        ["Old", "36%"],
      ],
    };
    expect(await found(shares)).toBe("T!A1:B3 T!A5:B7");
  });

  test("keep the headings that tell Yes and No apart", async () => {
    const answers = [["Targets"], ["Voted"], ["Yes", 70], ["No", 30], ["Owner"], ["Yes", 45], ["No", 55]];
    expect(await found({ "T!A1": answers })).toBe("T!A2:B4 T!A5:B7");
  });

  test("may be one list of variable, category and total, with joint sets and a mean", async () => {
    const list = [
      ["variable", "category", "total"],
      ["Voted", "Yes", 700],
      ["Voted", "No", 300],
      ...["Men", "Women"].flatMap((sex) => ["Yes", "No"].map((answer) => ["Sex*Owner", `${sex}*${answer}`, 250])),
      ["Income", "average", 1600],
    ];
    expect(await found({ "T!A1": [["Census 2021"], ...list, ["Source: the census office"]] })).toBe("T!A2:C9");
  });

  test("may be one list, or one row, of several variables' labels", async () => {
    const list = [["Group", "Population"], ...SEX.slice(1), ...AGE.slice(1)];
    expect(await found({ "T!A1": list })).toBe("T!A1:B3 T!A4:B6");
    expect(await found({ "T!A1": transposed(list) })).toBe("T!A1:C2 T!D1:F2");
  });

  test("may be joint, in a list or a crosstab", async () => {
    const crosstab = [
      ["Census", "Young", "Mid", "Old"],
      ["Men", 150, 170, 170],
      ["Women", 150, 170, 190],
    ];
    expect(await found({ "T!A1": crosstab })).toBe("T!A1:D3");
    const list = [
      ["Sex", "Voted", "People"],
      ["Men", "Yes", 350],
      ["Men", "No", 140],
      ["Women", "Yes", 380],
      ["Women", "No", 130],
    ];
    expect(await found({ "T!A1": list })).toBe("T!A1:C5");
  });

  test("are found when their labels are spelt otherwise, so that the user is told", async () => {
    expect(
      await found({
        I1: [
          ["Sex", "Target"],
          ["M", 490],
          ["F", 510],
        ],
        I5: AGE,
      }),
    ).toBe("I1:J3 I5:J8");
  });

  test("include a block whose heading and labels both differ, if it has their grand total", async () => {
    const gender = (...totals) => [
      ["Gender", "Target"],
      ["M", totals[0]],
      ["F", totals[1]],
    ];
    expect(await found({ I1: gender(490, 510), I5: AGE })).toBe("I1:J3 I5:J8");
    expect(await found({ I1: gender(49, 72), I5: AGE })).toBe("I5:J8");
  });

  test("include an average that stands alone, unless it is the sample's own", async () => {
    expect(await found({ I1: SEX, I5: [["Average of Income", 1700]] })).toBe("I1:J3 I5:J5");
    expect(await found({ I1: SEX, I5: [["Average of Income", 900 + 37 * 19.5]] })).toBe("I1:J3");
  });

  test("include shares that the sample has already, if they are headed as the others are", async () => {
    const shares = {
      I1: [
        ["Sex", "%"],
        ["Men", 40],
        ["Women", 60],
      ],
      I5: [
        ["Age", "%"],
        ["Young", 30],
        ["Mid", 34],
        ["Old", 36],
      ],
    };
    expect(await found(shares)).toBe("I1:J3 I5:J8");
  });

  test("are the counts, where shares of them follow", async () => {
    expect(await found({ I1: SEX, K1: [["%"], [49], [51]], I5: AGE, K5: [["%"], [30], [34], [36]] })).toMatch(
      /^I1:J3 I5:J8$/,
    );
  });

  test("are not the sample's own counts or shares, a code book, or means by group", async () => {
    const others = {
      I1: [
        ["Sex", "n"],
        ["Men", 16],
        ["Women", 24],
      ],
      L1: [
        ["Sex", "%"],
        ["Men", 40],
        ["Women", 60],
      ],
      "Codes!A1": [
        ["Age", "Value"],
        ["Young", 1],
        ["Mid", 2],
        ["Old", 3],
      ],
      I6: [
        ["Age", "Average income"],
        ["Young", 1500],
        ["Mid", 1600],
        ["Old", 1650],
      ],
    };
    expect(await found(others)).toBe("-");
  });

  test("are for coded answers if they name the column", async () => {
    const coded = [["Serial", "Q1", "Q2"], ...span(0, 40).map((k) => [k + 1, 1 + (k % 2), 1 + (k % 3)])];
    const book = new Workbook({
      A1: coded,
      E1: [
        ["Q1", "Target"],
        [1, 48],
        [2, 52],
      ],
      G1: [
        ["Q2", "Target"],
        [1, 30],
        [2, 30],
        [3, 40],
      ],
    });
    expect(await book.found("B2")).toBe("survey A1:C41 E1:F3 G1:H4");
  });
});

describe("totals for each zone or group", () => {
  test("in a row for each", async () => {
    const wards = [
      ["Ward", "Men", "Women", "Young", "Mid", "Old"],
      [1, 60, 40, 30, 30, 40],
      [2, 45, 55, 20, 50, 30],
      [3, 50, 70, 40, 40, 40],
    ];
    expect(await found({ "T!A1": wards })).toBe("T!A1:F4 by=Ward");
  });

  test("under labels that name their variable, or a row of such names", async () => {
    const wards = [
      ["A", 60, 40, 70, 30],
      ["B", 45, 55, 80, 20],
    ];
    expect(await found({ "T!A1": [["Ward", "Wave: 1", "Wave: 2", "Voted_Yes", "Voted_No"], ...wards] })).toBe(
      "T!A1:E3 by=Ward",
    );
    expect(await found({ "T!A1": [["", "Wave", "", "Voted"], ["Ward", 1, 2, "Yes", "No"], ...wards] })).toBe(
      "T!A1:E4 by=Ward",
    );
  });

  test("are found where it is not clear whose labels they have, so that the user is asked", async () => {
    const wards = (...labels) => [
      ["Ward", ...labels],
      ["A", 60, 40],
      ["B", 45, 55],
    ];
    expect(await found({ "T!A1": wards("Men", "Women"), "T!E1": wards(1, 2) })).toBe("T!A1:C3 T!E1:G3 by=Ward");
  });

  test("in a column for each", async () => {
    expect(
      await found({
        "T!A1": [
          ["Zone", "A", "B", "C"],
          ["Men", 490, 300, 200],
          ["Women", 510, 310, 220],
        ],
      }),
    ).toBe("T!A1:D3 by=Zone");
  });

  test("in a row for each group of a column", async () => {
    const rows = [
      ["Voted", "Men", "Women", "Young", "Mid", "Old"],
      ["Yes", 60, 40, 30, 30, 40],
      ["No", 45, 55, 20, 50, 30],
    ];
    expect(await found({ "T!A1": rows })).toBe("T!A1:F3 by=Voted");
  });

  test("in a list for each variable", async () => {
    const long = ([head, ...rows]: Rows) => [
      ["Ward", head[0], "People"],
      ...[1, 2, 3].flatMap((ward) => rows.map(([label, total]) => [ward, label, ward * Number(total)])),
    ];
    expect(await found({ "T!A1": long(SEX), "T!E1": long(AGE) })).toBe("T!A1:C7 T!E1:G10 by=Ward");
  });

  test("as shares within each group of a column", async () => {
    const list = [
      ["Wave", "Variable", "Category", "Target"],
      [1, "Sex", "Men", 0.49],
      [1, "Sex", "Women", 0.51],
      [2, "Sex", "Men", 0.45],
      [2, "Sex", "Women", 0.55],
    ];
    expect(await found({ "T!A1": list })).toBe("T!A1:D5 by=Wave");
    const columns = [
      ["Variable", "Category", 1, 2],
      ["Sex", "Men", 0.49, 0.45],
      ["Sex", "Women", 0.51, 0.55],
    ];
    expect(await found({ "T!A1": columns })).toBe("T!A1:D3 by=Wave");
  });
});

describe("the list", () => {
  test("leaves out its title and footnote, and crosses a blank row", async () => {
    const rows = [["Panel, wave 3"], ...PEOPLE.slice(0, 20), [], ...PEOPLE.slice(20), ["Source: fieldwork in May"]];
    for (const cell of ["B3", "B30"])
      expect(await new Workbook({ A1: rows, J1: SEX }).found(cell)).toBe("survey A2:G43 J1:K3");
  });

  test("ends where totals that touch it begin", async () => {
    expect(await found({ H1: SEX, H5: AGE })).toBe("H1:I3 H5:I8");
  });

  test("is an Excel table's, by name", async () => {
    const book = new Workbook({ A1: [...PEOPLE, ["Total", "", 40]], H1: SEX });
    book.tables.push({
      id: "1",
      name: "People",
      area: areaOf("A1:G42"),
      hasHeaders: true,
      hasTotals: true,
      columns: HEADER,
    });
    expect(await book.found("C7")).toBe("survey People H1:I3");
  });

  test("is found from its ends if it is too long to read whole", async () => {
    const book = new Workbook({ A1: [HEADER, ...span(0, 20_000).map(respondent)], "T!A1": SEX, "T!D1": AGE });
    expect(await book.found("B9000", 5000, "A1:G20001")).toBe("survey A1:G20001 T!A1:B3 T!D1:E4");
  });

  test("of counts has its values scaled, in the column that the totals are as large as", async () => {
    const counts = ["Men", "Women"].flatMap((sex, i) =>
      ["Young", "Mid", "Old"].map((age, j) => [sex, age, 140 + 9 * i + 13 * j, 7000 + 90 * i * j]),
    );
    const book = (columns) =>
      new Workbook({
        A1: [["Sex", "Age", "Stock", "Homes"], ...counts].map((row) => row.slice(0, columns)),
        G1: SEX,
        G5: AGE,
      });
    expect(await book(3).found("A2")).toBe("multi-way A1:C7 G1:H3 G5:H8");
    expect(await book(4).found("A2")).toBe("multi-way A1:D7 G1:H3 G5:H8 value=Stock");
  });

  test("of trips takes one range with a column for each end", async () => {
    const trips = [1, 2, 3].flatMap((from) => [1, 2, 3].map((to) => [from, to, 100 + 17 * from + 5 * to * to]));
    const ends = [
      ["Zone", "Origin", "Destination"],
      [1, 450, 480],
      [2, 500, 500],
      [3, 550, 520],
    ];
    expect(await new Workbook({ A1: [["Origin", "Destination", "Trips"], ...trips], F1: ends }).found("A2")).toBe(
      "multi-way A1:C10 F1:H4",
    );
  });

  test("of records has a column scaled only if the totals are totals of it", async () => {
    const sales = (header) => [
      ["Sex", "Age", header],
      ...PEOPLE.slice(1).map(([, sex, age], k) => [sex, age, 20 + (k % 9)]),
    ];
    expect(await new Workbook({ A1: sales("Sales"), F1: SEX }).found("A2")).toBe("multi-way A1:C41 F1:G3");
    expect(await new Workbook({ A1: sales("BMI"), F1: SEX }).found("A2")).toBe("survey A1:C41 F1:G3");
  });

  test("has its starting weights pointed out, but not taken", async () => {
    const book = new Workbook({ A1: PEOPLE.map((row, k) => [...row, k ? 20 + (k % 9) : "Design weight"]), K1: SEX });
    const { finding, form } = await book.find(areaOf("B2"));
    expect([form.kind, form.options, finding.weights]).toEqual(["survey", {}, "Design weight"]);
  });
});
