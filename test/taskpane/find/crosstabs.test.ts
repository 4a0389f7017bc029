import { span } from "../../../src/cells/range";
import { areaOf, type Rows, transposed, Workbook } from "./workbook";

const TABLE = [
  ["Region", "Car", "Bus", "Train"],
  ["North", 110, 220, 330],
  ["East", 440, 130, 150],
  ["South", 260, 370, 180],
];
const [ROWS, COLUMNS] = [
  [700, 750, 850],
  [900, 750, 650],
];
const [ROW_SUMS, COLUMN_SUMS] = [
  [660, 720, 810],
  [810, 720, 660],
];
const down = (...cells) => cells.map((cell) => [cell]);
const byRegion = (heading, numbers = ROWS) =>
  transposed([
    ["Region", "North", "East", "South"],
    [heading, ...numbers],
  ]);
const byMode = (heading, numbers = COLUMNS) =>
  transposed([
    ["Mode", "Car", "Bus", "Train"],
    [heading, ...numbers],
  ]);
const found = (blocks: Record<string, Rows>, cell = "B2") => new Workbook({ A1: TABLE, ...blocks }).found(cell);
const edged = (heading, rows = ROWS, columns = COLUMNS) => ({
  E1: down(heading, ...rows),
  A5: [[heading, ...columns]],
});

describe("totals in the table's order", () => {
  test.each(["Target 2025", "Soll", "Objectif", "目標", "Total", "Στόχος", ""])(
    "touch it under the heading %j",
    async (heading) => {
      expect(await found(edged(heading))).toBe("two-way A1:D4 E2:E4 B5:D5");
    },
  );

  test.each(["Target 2025", "Total", "Lengo", ""])("stand apart under the heading %j", async (heading) => {
    expect(await found({ G1: down(heading, ...ROWS), A7: [[heading, ...COLUMNS]] })).toBe("two-way A1:D4 G2:G4 B7:D7");
  });

  test.each(["A1", "D4", "E3", "F3", "A6", "C6", "B2:C3", "A1:F6", "B:B"])(
    "are found from the selection %s",
    async (selection) => {
      expect(await found({ F2: down(...ROWS), B6: [COLUMNS] }, selection)).toBe("two-way A1:D4 F2:F4 B6:D6");
    },
  );

  test("are found with a typing error, a blank or an error value, so that the user is told", async () => {
    for (const wrong of [7500, "", "#REF!"])
      expect(await found(edged("Target 2025", [700, wrong as number, 850]))).toBe("two-way A1:D4 E2:E4 B5:D5");
  });

  test("may be of another size than the table, or be shares", async () => {
    const scaled = (factor) => [ROWS, COLUMNS].map((totals) => totals.map((total) => total * factor));
    for (const factor of [1000, 1 / 2300, 1 / 3])
      expect(await found(edged("Target", ...scaled(factor)))).toBe("two-way A1:D4 E2:E4 B5:D5");
  });

  test("may stand above the table and to its left", async () => {
    const book = new Workbook({ C3: TABLE, C1: [["Target", ...COLUMNS]], A3: down("Target", ...ROWS) });
    expect(await book.found("D4")).toBe("two-way C3:F6 A4:A6 D1:F1");
  });

  test("may come first, between the labels and the data, and are then skipped", async () => {
    const rows = [
      ["", "Target", "Car", "Bus", "Train"],
      ["Target", "", ...COLUMNS],
      ...TABLE.slice(1).map(([label, ...cells], k) => [label, ROWS[k], ...cells]),
    ];
    expect(await new Workbook({ A1: rows }).found("C3")).toBe("two-way A1:E5 B3:B5 C2:E2 skip=Target");
  });

  test("may touch the table above its header and left of its labels", async () => {
    const book = new Workbook({ B2: TABLE, B1: [["Target", ...COLUMNS]], A2: down("Target", ...ROWS) });
    expect(await book.found("C3")).toBe("two-way B2:E5 A3:A5 C1:E1");
  });

  test("may be on another sheet, where their headings tell the sides", async () => {
    const book = { "Plan!A1": transposed([["Column totals", ...COLUMNS], [], ["Row totals", ...ROWS]]) };
    expect(await found(book)).toBe("two-way A1:D4 Plan!C2:C4 Plan!A2:A4");
  });

  test("run along the edges of bare numbers whose last cell is blank", async () => {
    const rows = [...TABLE.slice(1).map(([, ...cells], k) => [...cells, ROWS[k]]), COLUMNS];
    expect(await new Workbook({ A1: rows }).found("A1")).toBe("two-way A1:C3 D1:D3 A4:C4");
  });

  test("are the latest year's, where there are several", async () => {
    const earlier = { F1: down("Target 2024", 670, 730, 820), A6: [["Target 2024", 820, 730, 670]] };
    expect(await found({ ...earlier, G1: down("Target 2025", ...ROWS), A7: [["Target 2025", ...COLUMNS]] })).toBe(
      "two-way A1:D4 G2:G4 B7:D7",
    );
  });
});

describe("the table's own sums", () => {
  const summed = (heading) => ({ E1: down(heading, ...ROW_SUMS), A5: [[heading, ...COLUMN_SUMS, 2190]] });

  test.each(["Total", "Jumla", ""])("under %j are no totals", async (heading) => {
    expect(await found(summed(heading))).toMatch(/^two-way A1:(E5|D4) - -$/);
  });

  test("stay in the table, and workings after the targets are left out", async () => {
    const targets = {
      F1: transposed([
        ["Soll", ...ROWS],
        ["Abw.", 40, 30, 40],
      ]),
      A6: [["Soll", ...COLUMNS]],
    };
    expect(await found({ ...summed("Ist"), ...targets })).toBe("two-way A1:E5 F2:F4 B6:D6");
  });

  test("may have blanks among the totals, whose range is then as long as the table", async () => {
    const groups = [
      ["Mainland", ...COLUMN_SUMS],
      ["Skye", 512, 633, 917],
      ["Mull", 747, 451, 829],
      ["Islands", 1259, 1084, 1746],
    ];
    expect(await found({ A5: groups, F1: down("Target", ...ROWS, "", 2200, 2100) })).toBe("two-way A1:D8 F1:F8 -");
  });

  test("serve for one side if the other's have been typed over", async () => {
    expect(await found(edged("Total", ROW_SUMS, [800, 700, 690]))).toBe("two-way A1:D4 E2:E4 B5:D5");
  });

  test("that are out of date give way to targets", async () => {
    const stale = edged("Total", [600, 700, 800], [800, 700, 600]);
    expect(await found({ ...stale, "Plan!A1": byRegion("Target"), "Plan!D1": byMode("Target") })).toBe(
      "two-way A1:E5 Plan!A1:B4 Plan!D1:E4",
    );
  });

  test("are targets if they are called so, as after the table has been balanced in place", async () => {
    expect(await found(edged("Target", ROW_SUMS, COLUMN_SUMS))).toBe("two-way A1:D4 E2:E4 B5:D5");
  });
});

describe("last lines that are data", () => {
  test.each(["Control", "New York", "Target audience", "Target", "Plan B", "Index funds"])("%s", async (label) => {
    expect(await found({ A5: [[label, 300, 200, 250]] })).toBe("two-way A1:D5 - -");
  });

  test("a column that is as large as all the others", async () => {
    expect(await found({ E1: down("Walk", ...ROWS) })).toBe("two-way A1:E4 - -");
  });

  test("the last account of a social accounting matrix, whose row and column agree", async () => {
    const accounts = [
      ["", "Farms", "Mills", "Homes", "Abroad"],
      ["Farms", 5, 30, 10, 55],
      ["Mills", 20, 8, 40, 62],
      ["Homes", 30, 40, 2, 48],
      ["Abroad", 45, 52, 68],
    ];
    expect(await new Workbook({ A1: accounts }).found("B2")).toBe("two-way A1:E5 - -");
  });

  test("a row after a blank one, for which there is a total", async () => {
    const other = { A6: [["Other", 15, 25, 35]], F1: down("Target", ...ROWS, "", 80) };
    expect(await found(other)).toBe("two-way A1:D6 F2:F6 -");
  });
});

describe("totals with labels", () => {
  test("go to the side that has their labels, wherever they stand", async () => {
    expect(await found({ F1: byMode("Next"), "'My plan'!C7": transposed(byRegion("Next")) })).toBe(
      "two-way A1:D4 'My plan'!C7:F8 F1:G4",
    );
  });

  test("are found from one of their cells, on this sheet or another", async () => {
    const blocks = { F1: byMode("Target"), "Plan!A1": byRegion("Target") };
    for (const cell of ["G2", "Plan!B3"]) expect(await found(blocks, cell)).toBe("two-way A1:D4 Plan!A1:B4 F1:G4");
  });

  test("may touch each other, or the table", async () => {
    expect(await found({ F1: byRegion("Target"), H1: byMode("Target") })).toBe("two-way A1:D4 F1:G4 H1:I4");
    expect(await found({ F1: byRegion("Target"), F5: byMode("Target") })).toBe("two-way A1:D4 F1:G4 F5:G8");
    expect(await found({ E1: byRegion("Target"), G1: byMode("Target") })).toBe("two-way A1:D4 E1:F4 G1:H4");
  });

  test("may be one list of both sides' labels", async () => {
    const list = [["Label", "Target"], ...byRegion("").slice(1), ...byMode("").slice(1)];
    expect(await found({ F1: list })).toBe("two-way A1:D4 F1:G4 F5:G7");
  });

  test("may be one list of variable, category and total", async () => {
    const named = (rows: Rows) => rows.slice(1).map((row) => [rows[0][0], ...row]);
    expect(await found({ F1: [["Variable", "Category", "Total"], ...named(byRegion("")), ...named(byMode(""))] })).toBe(
      "two-way A1:D4 G1:H4 G5:H7",
    );
  });

  test("keep their labels across a blank column, and are not taken to be in order", async () => {
    const apart = [
      ["Region", "", "Target"],
      ["South", "", 850],
      ["North", "", 700],
      ["East", "", 750],
    ];
    expect(await found({ "Plan!A1": apart })).toBe("two-way A1:D4 Plan!A1:C4 -");
  });

  test("serve for both sides of accounts whose rows and columns agree", async () => {
    const accounts = [
      ["", "Farms", "Mills", "Homes"],
      ["Farms", 5, 30, 20],
      ["Mills", 10, 8, 40],
      ["Homes", 40, 20, 2],
    ];
    const totals = [
      ["Account", "New total"],
      ["Farms", 60],
      ["Mills", 61],
      ["Homes", 66],
    ];
    expect(await new Workbook({ A1: accounts, F1: totals }).found("B2")).toBe("two-way A1:D4 F1:G4 F1:G4");
  });

  test("are taken from the column that is headed as a target", async () => {
    expect(await found({ "Plan!A1": byRegion("2024", [655, 715, 800]), "Plan!C1": down("Target 2025", ...ROWS) })).toBe(
      "two-way A1:D4 Plan!C2:C4 -",
    );
  });

  test("are found with a misspelt label, so that the user is told", async () => {
    expect(await found({ F1: byRegion("Target"), F3: [["Eats"]] })).toBe("two-way A1:D4 F1:G4 -");
  });

  test("may be the edges of next year's table, whose cells are still empty", async () => {
    const empty = [
      [...TABLE[0], "Total"],
      ...TABLE.slice(1).map(([label], k) => [label, "", "", "", ROWS[k]]),
      ["Total", ...COLUMNS, 2300],
    ];
    expect(await found({ A8: empty })).toBe("two-way A1:D4 E9:E11 B12:D12");
  });

  test("of a trip table go by their headings", async () => {
    const zones = [["Zone", 1, 2, 3], ...TABLE.slice(1).map(([, ...cells], k) => [k + 1, ...cells])];
    const ends = transposed([
      ["Zone", 1, 2, 3],
      ["Attractions", ...COLUMNS],
      ["Productions", ...ROWS],
    ]);
    expect(await new Workbook({ A1: zones, "Ends!A1": ends }).found("B2")).toBe("two-way A1:D4 Ends!C2:C4 Ends!A1:B4");
  });
});

describe("what is never taken for totals", () => {
  test.each([
    ["other figures for the same labels", { F1: byRegion("Area km2", [650, 800, 790]) }],
    ["figures of another size under a heading that says nothing", { F1: byRegion("Depots", [3, 12, 7]) }],
    [
      "a summary of the table",
      { "Summary!A1": byRegion("Total", ROW_SUMS), "Summary!D1": byMode("Total", COLUMN_SUMS) },
    ],
    [
      "targets for something else",
      {
        F1: [
          ["Product", "Target"],
          ["Tea", 700],
          ["Rice", 750],
          ["Oats", 850],
        ],
      },
    ],
    ["stray numbers", { H9: down(12, 7, 1999), F2: [[0.2]] }],
    [
      "another table's targets",
      { "Old!A1": TABLE, "Old!E1": down("Target", ...ROWS), "Old!A5": [["Target", ...COLUMNS]] },
    ],
    ["the totals beside another table", { A20: TABLE, F21: down(...ROWS), B25: [COLUMNS] }],
    [
      "a column of another table with the same rows",
      {
        "Other!A1": TABLE.map(([label], k) => [
          label,
          ...(k ? [ROWS[k - 1], 3 * k, 9, 70 - k] : ["Total sales", "Staff", "Shops", "Vans"]),
        ]),
      },
    ],
    ["a result that the pane has written", { "Balanced!A1": byRegion("Target") }],
  ])("%s", async (_, blocks) => {
    expect(await found(blocks)).toBe("two-way A1:D4 - -");
  });
});

test("small tables with the same round numbers are not each other's totals", async () => {
  const round = [TABLE[0], ["North", 10, 20, 30], ["East", 40, 10, 10], ["South", 20, 30, 10]];
  expect(await new Workbook({ A1: round, F2: down(70, 50, 80), A20: round }).found("B21")).toBe("two-way A20:D23 - -");
});

describe("the table's extent", () => {
  test("leaves out titles, footnotes and a column of notes", async () => {
    const book = new Workbook({
      A1: [["Table 7"], ["Year:", 2024], ...TABLE, ["Source: a survey"]],
      E3: down("Notes", "", "Revised"),
    });
    expect(await book.found("B4")).toBe("two-way A3:D6 - -");
  });

  test.each(["B1", "B3", "A9", "F8"])("crosses blank lines and headings, from %s", async (cell) => {
    const rows = [TABLE[0], [], ...TABLE.slice(1), [], ["Islands"], ["Skye", 5, 6, 9], ["Mull", 7, 4, 8]];
    const book = new Workbook({ A1: rows, F1: down("Target", "", ...ROWS, "", "", 22, 21) });
    expect(await book.found(cell)).toBe("two-way A1:D9 F3:F9 -");
  });

  test("ends where another table begins, even one that touches it", async () => {
    const other = [
      ["Product", "Q1", "Q2", "Q3"],
      ["Tea", 1, 5, 3],
      ["Rice", 4, 2, 8],
    ];
    expect(await found({ A5: other, F1: other })).toBe("two-way A1:D4 - -");
    expect(await found({ A5: other }, "B6")).toBe("two-way A5:D7 - -");
  });

  test("is the selection, if that has its own header and labels", async () => {
    expect(await found({ A5: [["West", 5, 6, 7]], G1: byRegion("Target") }, "A1:D4")).toBe("two-way A1:D4 G1:H4 -");
  });

  test("is an Excel table's, by name and without its totals row", async () => {
    const book = new Workbook({ A1: [["Trips"], ...TABLE, ["Total", ...COLUMN_SUMS]], G1: byRegion("Target") });
    book.tables.push({
      id: "1",
      name: "Trips",
      area: areaOf("A2:D6"),
      hasHeaders: true,
      hasTotals: true,
      columns: TABLE[0] as string[],
    });
    expect(await book.found("B3")).toBe("two-way Trips G1:H4 -");
  });

  test("is nothing at a blank cell, a lone text or a lone number", async () => {
    for (const cell of ["K20", "H9", "H12"]) expect(await found({ H9: [["Notes"]], H12: [[5]] }, cell)).toBeNull();
  });
});

describe("tables with the same labels", () => {
  const twice = (numbers) => numbers.map((number) => 2 * number);
  const years = { A1: [[2023], ...TABLE], A7: [[2024], ...TABLE] };
  const forBoth = { "Plan!A1": byRegion("Target", twice(ROWS)), "Plan!D1": byMode("Target", twice(COLUMNS)) };

  test.each(["B3", "C10", "A7"])("are one table if the totals are for them all, from %s", async (cell) => {
    const book = new Workbook({
      ...years,
      ...forBoth,
      "Plan!G1": [
        ["Year", "Target"],
        [2023, 2250],
        [2024, 2350],
      ],
    });
    expect(await book.found(cell)).toBe("multi-way A1:D11 Plan!A1:B4 Plan!D1:E4 Plan!G1:H3");
  });

  test("may touch", async () => {
    const book = new Workbook({ A1: [["Men"], ...TABLE, ["Women"], ...TABLE], ...forBoth });
    expect(await book.found("B3")).toBe("multi-way A1:D10 Plan!A1:B4 Plan!D1:E4");
  });

  test("each take the totals that stand level with them", async () => {
    const own = { G2: byRegion("Target"), G8: byRegion("Target", [710, 760, 860]) };
    expect(await new Workbook({ ...years, ...own }).found("B9")).toBe("two-way A8:D11 G8:H11 -");
  });

  test("take totals by label and title in a crosstab", async () => {
    const joint = transposed([
      ["Region", "North", "East", "South"],
      [2023, ...ROWS],
      [2024, 710, 760, 860],
    ]);
    expect(await new Workbook({ ...years, G1: joint }).found("B3")).toBe("multi-way A1:D11 G1:I4");
  });

  test("stand alone if the totals are for one, or each has its own", async () => {
    expect(await new Workbook({ ...years, G1: byRegion("Target") }).found("B9")).toBe("two-way A8:D11 G1:H4 -");
    const own = { E2: down("Target", ...ROWS), E8: down("Target", ...ROWS) };
    expect(await new Workbook({ ...years, ...own }).found("B9")).toBe("two-way A8:D11 E9:E11 -");
  });

  test("under one header are a pivot table", async () => {
    const rows = [
      ["Sex", ...TABLE[0]],
      ...["Men", "Women"].flatMap((sex) => TABLE.slice(1).map((line, k) => [k ? "" : sex, ...line])),
    ];
    const book = new Workbook({
      A1: rows,
      ...forBoth,
      "Plan!G1": [
        ["Sex", "Target"],
        ["Men", 2250],
        ["Women", 2350],
      ],
    });
    expect(await book.found("C3")).toBe("multi-way A1:E7 Plan!A1:B4 Plan!D1:E4 Plan!G1:H3");
  });
});

test("a table too large to read whole is found from its edges", async () => {
  const zones = span(1, 301);
  const rows = [
    ["", ...zones, "", "Target"],
    ...zones.map((i) => [i, ...zones.map((j) => 1 + ((i * j) % 7)), "", 1200]),
    [],
    ["Target", ...zones.map(() => 1200)],
  ];
  expect(await new Workbook({ A1: rows }).found("C3", 5000, "A1:KO301")).toBe("two-way A1:KO301 KQ2:KQ301 B303:KO303");
});
