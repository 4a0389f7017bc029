import { evaluate } from "../../functions";
import { Pace } from "../../src/support/pace";
import { cells, column, expectOnEveryHost, refusal, result, rolesOf, row, transposed, typedArguments } from "./sheets";

const doubled = (table) =>
  table.map((line, i) => line.map((cell, j) => (i > 0 && j > 0 && typeof cell === "number" ? 2 * cell : cell)));

// In each table the rows of data add up to 1444 and 1480, so these totals double every number, sums included.
const TWICE = row(2888, 2960);

describe.each([
  ["last, in Polish", "N|412|388 // S|977|1021 // W|55|71 // Razem|1444|1480", "ddds"],
  ["first, under a name", "Ruritania|1444|1480 // N|412|388 // S|977|1021 // W|55|71", "sddd"],
  ["without a label", "N|412|388 // S|977|1021 // W|55|71 // |1444|1480", "ddds"],
  ["between", "N|412|388 // S|977|1021 // Mainland|1389|1409 // Isles|55|71", "ddsd"],
  ["running", "A|412|388 // B|900|1000 // Gross|1312|1388 // C|77|21 // D|55|71 // Output|1444|1480", "ddsdds"],
  ["nested", "Land|1444|1480 // N|1312|1388 // A|412|388 // B|900|1000 // S|132|92 // C|77|21 // D|55|71", "ssddsdd"],
  ["sorted by size", "Land|1444|1480 // B|900|1000 // N|489|409 // A|412|388 // C|77|21 // D|55|71", "sdsddd"],
  ["over groups of one", "A|412|388 // Subtotal|412|388 // B|1032|1092 // Subtotal|1032|1092", "dsds"],
  [
    "as years over their months",
    "2020|1312|1388 // Jan|412|388 // Feb|900|1000 // 2021|132|92 // Jan|77|21 // Feb|55|71",
    "sddsdd",
  ],
])("sums that stand %s", (_, body, roles) => {
  const table = cells(`|Men|Women // ${body}`);
  test("are found, on either side", async () => {
    expect(await rolesOf("SINKHORN", table, null, TWICE)).toEqual([`l${roles}`, "ldd"]);
    expect(await rolesOf("SINKHORN", transposed(table), TWICE)).toEqual(["ldd", `l${roles}`]);
  });
  test("get the new sums", () => expectOnEveryHost("SINKHORN", [table, null, TWICE], doubled(table)));
});

test.each([65, 300])(
  "a subtotal of %i lines is found though some are negative, as in a supply table",
  async (count) => {
    const products = Array.from({ length: count }, (_, i) => [
      `P${i}`,
      ...[7919, 6007, 104_729].map((prime) => (i === 5 ? -1 : 1) * (100 + (((i + 3) ** 2 * prime) % 8999))),
    ]);
    const sumOf = (lines) => [1, 2, 3].map((j) => lines.reduce((sum, line) => sum + line[j], 0));
    const extras = [
      ["Adjustment", -310, 45, -77],
      ["Abroad", 2012, 733, 958],
    ];
    const table = [
      ["", "A", "B", "C"],
      ...products,
      ["Razem", ...sumOf(products)],
      ...extras,
      ["Ogółem", ...sumOf([...products, ...extras])],
    ];
    const [rows] = await rolesOf("SINKHORN", table, null, 1e6, "negatives", "gras");
    expect(rows).toBe(`l${"d".repeat(count)}sdds`);
  },
);

test("years above all their quarters, above all their months, are sums wherever those are given", async () => {
  const month = (k) => [7919, 6007, 104_729].map((prime) => 3000 + 40 * k + (((k + 3) ** 2 * prime) % 2999));
  const period = (label, first, months) => [
    label,
    ...[0, 1, 2].map((j) => Array.from({ length: months }, (_, k) => month(first + k)[j]).reduce((a, b) => a + b)),
  ];
  // Six years, the last five by quarter, and the last three by month.
  const table = [
    ["Period", "Housing", "Roads", "Repairs"],
    ...Array.from({ length: 6 }, (_, year) => period(`Year ${year + 1}`, 12 * year, 12)),
    ...Array.from({ length: 20 }, (_, quarter) => period(`Quarter ${quarter + 5}`, 12 + 3 * quarter, 3)),
    ...Array.from({ length: 36 }, (_, k) => period(`Month ${k + 37}`, 36 + k, 1)),
  ];
  const twice = period("", 0, 72)
    .slice(1)
    .map((total) => 2 * total);
  const roles = `ld${"s".repeat(5)}${"d".repeat(8)}${"s".repeat(12)}${"d".repeat(36)}`;
  expect((await rolesOf("SINKHORN", table, null, [twice]))[0]).toBe(roles);
  expect(await result("SINKHORN", table, null, [twice])).toEqual(doubled(table));
});

test("a category that sums the others is not emptied where they have no line", async () => {
  const table = cells(`
    ||x|y|z
    Land|Houses|1444|1480|913
    |Flats|377|290|155
    North|Houses|412|388|207
    South|Houses|977|1021|611
    West|Houses|55|71|95`);
  const balanced = await result("SINKHORN", table, null, row(3642, 3540, 2136), "asData", "Flats");
  expect(balanced.slice(1, 3).map((line) => line[2])).toEqual([2888, 754]);
});

test("a sum that was rounded by itself is replaced by the true one", async () =>
  expect(
    (await result("SINKHORN", cells("|M|W // N|412|388 // S|977|1021 // W|55|71 // Land|1445|1479"), null, TWICE))[4],
  ).toEqual(["Land", 2888, 2960]));

test.each([
  ["10 + 20 = 30 in one column", "|n // A|10 // B|20 // C|30", [null, 120]],
  [
    "round numbers that nearly add up",
    "|M|W // A|500|520 // B|300|310 // C|100|120 // D|50|70",
    [column(1100, 600, 250, 130)],
  ],
  ["two equal rows", "|M|W // A|412|388 // B|412|388 // C|55|71", [null, TWICE]],
  ["a seed of ones", "|M|W // A|1|1 // B|1|1 // C|1|1 // D|1|1", [null, TWICE]],
  [
    "a unit that is also a word for a total",
    "|A|B|C // |Persons|Persons|Persons // N|528|759|1061 // S|776|775|1812",
    [column(1, 2)],
  ],
  [
    "a chance sum that the grand totals deny",
    "|M|W // A|12|7 // B|31|22 // C|43|29",
    [column(20, 50, 80), row(90, 60)],
  ],
])("%s is data", async (_, table, totals) =>
  expect((await rolesOf("SINKHORN", table, ...totals)).join("")).toMatch(/^[ld]+$/),
);

describe("the evidence for a sum", () => {
  async function rolesIn(body) {
    const rows = cells(body);
    const header = rows[0].map((_, j) => (j > 0 ? `Column ${"ABCDEFGH"[j - 1]}` : ""));
    return (await rolesOf("SINKHORN", [header, ...rows]))[0];
  }

  test.each([
    [
      "members that share no column",
      "A|5210.4|0|733.9|0 // B|0|1877.2|0|64.3 // Razem|5210.4|1877.2|733.9|64.3",
      "ldds",
    ],
    [
      "a first member that keeps its share by chance",
      "A|16|4|5 // B|9|1|0 // C|88|21|31 // D|4|6|0 // E|3|0|2 // Razem|120|32|38",
      "lddddds",
    ],
    [
      "one member that is nearly all of it, within a larger sum",
      "A|1|0|1|1|0|1|1|1 // B|17|9|44|31|52|96|23|68 // AB|18|9|45|32|52|97|24|69 // " +
        "C|7|12|26|5|14|33|9|41 // D|65|310|187|174|203|549|111|92 // CD|72|322|213|179|217|582|120|133 // " +
        "Razem|90|331|258|211|269|679|144|202",
      "lddsddss",
    ],
  ])("is found in %s", async (_, body, roles) => expect(await rolesIn(body)).toBe(roles));

  test.each([
    [
      "neighbours that are nearly in proportion, and come within a unit of a sum",
      "A|90|41|12|7|66|3|18 // B|1|0|0|1|1|0|0 // C|15|21|30|49|23|38|11 // D|15|22|31|51|23|39|11 // E|4|70|19|2|8|55|61 // F|33|5|81|16|2|9|47",
    ],
    [
      "a line that repeats another, beside one that it leaves out",
      "A|18342.7|26411.3|0 // B|0|0|173920.6 // C|18342.7|26411.3|0 // D|940.2|77.5|3310.8 // E|12.9|40125.1|608.4",
    ],
  ])("is not found in %s", async (_, body) => expect(await rolesIn(body)).toMatch(/^ld+$/));

  test("is only a doubt if small figures miss it in every column", async () =>
    expect(await rolesIn("A|17|9|94|3 // B|3|0|25|4 // C|5|1|30|0 // D|8|7|37|1")).not.toContain("s"));
});

test("a last Total adds all the data, even if a few rows happen to come near it", async () =>
  expect((await result("SINKHORN", cells("|n // A|10 // B|95 // C|20 // Total|116"), null, 250))[4]).toEqual([
    "Total",
    250,
  ]));

describe("a total for a sum line", () => {
  const table = cells("|M|W // North|1389|1409 // A|412|388 // B|977|1021 // South|86|88 // C|55|71 // D|31|17");
  const rowSums = async (...totals) =>
    (await result("SINKHORN", table, ...typedArguments(totals))).slice(1).map(([, m, w]) => Math.round(m + w));

  test.each([
    ["may be left out, in order", "1600 // 1998 // 126 // 96", [3598, 1600, 1998, 222, 126, 96]],
    ["may be given, in order", "3598 // 1600 // 1998 // 222 // 126 // 96", [3598, 1600, 1998, 222, 126, 96]],
    ["binds members that have none", "North|5596 // South|87", [5596, 1600, 3996, 87, 63, 24]],
    [
      "binds members that are free, in order",
      "5596 // free // free // free // 63 // 48",
      [5596, 1600, 3996, 111, 63, 48],
    ],
    [
      "leaves the rest to a free member",
      "North|3000 // A|1000 // B|free // C|63 // D|48",
      [3000, 1000, 2000, 111, 63, 48],
    ],
    [
      "binds nothing if it is merely the sum of those given",
      "North|1000 // A|1000 // B|free // C|63 // D|48",
      [2998, 1000, 1998, 111, 63, 48],
    ],
  ])("%s", async (_, totals, sums) => expect(await rowSums(totals)).toEqual(sums));

  test("binds members that share its label, as in outline form", async () => {
    const outline = cells(
      "||M|W // North||1389|1409 // |A|412|388 // |B|977|1021 // South||86|88 // |C|55|71 // |D|31|17",
    );
    expect(await result("SINKHORN", outline, cells("North|5596 // South|348"))).toEqual(doubled(outline));
  });

  test("is impossible if its members' totals exceed it", async () =>
    expect(await refusal("SINKHORN", table, cells("North|900 // A|1000 // B|free // C|63 // D|48"))).toMatchObject({
      code: "#N/A",
      message: expect.stringContaining("North"),
    }));

  test("is ignored if it is labelled Total, with a note when the result misses it", async () => {
    const args = [cells("|M|W // A|1|2 // B|3|4 // Total|4|6"), cells("A|6 // B|14 // Total|25")];
    expect((await result("SINKHORN", ...args))[3]).toEqual(["Total", 8, 12]);
    expect(await result("SINKHORN.CHECK", ...args)).toContainEqual([
      "Note",
      expect.stringMatching(/asks for 25.*sums to 20/),
    ]);
  });
});

describe("a sum among the totals alone", () => {
  const table = cells("|M|W // A|1|3 // B|2|2");

  test("is found by arithmetic", async () =>
    expect(await result("SINKHORN", table, cells("A|412 // B|976 // Land|1388"))).toEqual(
      cells("|M|W // A|103|309 // B|488|488"),
    ));

  test("can be named, as the advice for doubled totals says", async () => {
    const args = [table, cells("A|4 // B|8 // Land|12"), row(5, 7), "asSums", "Land"];
    expect(await result("SINKHORN", ...args)).toEqual(cells("|M|W // A|1|3 // B|4|4"));
    args[1] = cells("A|4 // B|8 // Land|30");
    expect((await refusal("SINKHORN", ...args)).message).toMatch(/Land.*no other totals add up/);
  });
});

test.each([
  ["words", "Sex|Age|n // Both|a|1389 // Both|b|1409 // M|a|412 // M|b|388 // F|a|977 // F|b|1021", "a|2778 // b|2818"],
  [
    "codes",
    "Sex|Age|Count // 0|1|1389 // 0|2|1409 // 0|3|126 // 1|1|412 // 1|2|388 // 1|3|55 // 2|1|977 // 2|2|1021 // 2|3|71",
    "Age|t // 1|2778 // 2|2818 // 3|252",
  ],
])("a list may have a category that sums the others, in %s", async (_, list, totals) =>
  expect(await result("TENSORSCALE", cells(list), cells(totals))).toEqual(
    cells(list).map(([sex, age, n], i) => [sex, age, i > 0 ? 2 * n : n]),
  ),
);

test.each([
  [
    "one below another",
    "Men // |Bus|Car // N|1|1 // S|1|1 // | // Women // |Bus|Car // N|1|1 // S|1|1",
    "Men // |Bus|Car // N|1|3 // S|4|12 // | // Women // |Bus|Car // N|4|12 // S|16|48",
  ],
  [
    "side by side",
    "Men||||Women // |Bus|Car|||Bus|Car // N|1|1||N|1|1 // S|1|1||S|1|1",
    "Men||||Women // |Bus|Car|||Bus|Car // N|1|3||N|4|12 // S|4|12||S|16|48",
  ],
])("tables %s are one three-way table", (_, table, expected) =>
  expectOnEveryHost(
    "TENSORSCALE",
    typedArguments([table, "Men|20 // Women|80", "N|20 // S|80", "Bus|25 // Car|75"]),
    cells(expected),
  ),
);

test("the search for sums in a long table lets other work run", async () => {
  const table = Array.from({ length: 3000 }, (_, i) => [`r${i}`, 1 + ((i * 7919) % 1009), 1 + ((i * 104729) % 997)]);
  const due = jest.spyOn(Pace.prototype, "due", "get");
  await evaluate("SINKHORN.READ", table, null, row(1, 2));
  expect(due.mock.calls.length).toBeGreaterThan(20);
  due.mockRestore();
});

describe("a sum that includes withheld figures", () => {
  const args = [
    cells("|a|b|c|d // N|412|x|150|x // S|977|1021|333|64 // W|55|71|x|88 // Land|1444|1480|692|301"),
    null,
    1000,
  ];

  test("has the mark blamed first", async () =>
    expect((await refusal("SINKHORN", ...args)).message).toMatch(/Row N, column b holds "x"/));

  test("is known by the columns that have none", async () =>
    expect((await rolesOf("SINKHORN", ...args, "nil", "x"))[0]).toBe("lddds"));
});

test("a copy of the total and a check of zeros may follow it", async () => {
  const table = [
    ...cells("|x|y|Total|| // A|412|388|800|800|0 // B|977|1021|1998|1998|0"),
    ["C", 55, 71, 126, 126, 2e-13],
  ];
  expect((await rolesOf("SINKHORN", table, null, row(1, 2)))[1]).toBe("lddss-");
});

describe("sums that overlap", () => {
  const AGES = "|x|y // A|412|388 // B|977|1021 // C|1553|1710 // D|231|346";

  test("are both worked out afresh", async () => {
    const table = cells(`${AGES} // Alle|3173|3465 // Ohne A|2761|3077`);
    expect((await result("SINKHORN", table, null, row(6346, 3465))).slice(4)).toEqual(
      cells("D|462|346 // Alle|6346|3465 // Ohne A|5522|3077"),
    );
  });

  test("are found among a list's categories", async () => {
    const [, ...lines] = cells(`${AGES} // Alle|3173|3465 // AB|1389|1409 // BCD|2761|3077`);
    const list = (x, y) => [
      ["Area", "Age", "n"],
      ...lines.flatMap(([age, north, south]) => [
        ["N", age, x * north],
        ["S", age, y * south],
      ]),
    ];
    expect(await result("TENSORSCALE", list(1, 1), cells("N|6346 // S|10395"))).toEqual(list(2, 3));
  });

  test("cannot both bind a line that they share", async () => {
    const table = cells(`${AGES} // Jung|1389|1409 // Mitte|2530|2731`);
    const totals = (b) => column("free", b, "free", 577, 3000, 6000);
    expect((await refusal("SINKHORN", table, totals("free"))).message).toMatch(/Jung and Mitte hold sums that overlap/);
    const sums = (await result("SINKHORN", table, totals(2000))).slice(1).map(([, x, y]) => Math.round(x + y));
    expect(sums).toEqual([1000, 2000, 4000, 577, 3000, 6000]);
  });
});
