import { cells, column, refusal, result, rolesOf, row, transposed, typedArguments } from "./sheets";

const BODY = "N|412|388 // S|977|1021 // W|55|71";
const LETTERS = { asLabels: "l", asData: "d", asSums: "s", skip: "-" };

// Each table has totals for its columns only, which cannot settle a doubt about its rows.
describe.each([
  ["small groups", "|x|y // North|4|6 // A|1|2 // B|3|4 // South|12|14 // C|12|14", "l?dd?d", ["asSums", "asData"]],
  ["a total that includes withheld figures", `|x|y // ${BODY} // Land|1450|1487`, "lddd?", ["asSums", "asData"]],
  ["a first Total that is out of date", `|x|y // All ages|1600|1500 // ${BODY}`, "l?ddd", ["asSums", "asData"]],
  ["a part, so labelled", "|x|y // N|412|388 // darunter A|100|50 // S|977|1021", "ld?d", ["skip", "asData"]],
  [
    "a part that the total leaves out",
    "|x|y // N|412|388 // A|100|50 // S|977|1021 // W|55|71 // Land|1444|1480",
    "ld?dds",
    ["skip", "asData"],
  ],
  ["a mean", `|x|y // ${BODY} // Mittel|481.33|493.33`, "lddd?", ["skip", "asData"]],
  [
    "a ratio",
    "|x|y|z // M|412|977|55 // F|388|1021|71 // Alle|800|1998|126 // Quote|48.5|51.1|56.3",
    "ldds?",
    ["skip", "asData"],
  ],
  ["shares", "|x|y|z // M|412|977|55 // Part|28.5|67.7|3.8 // F|388|1021|71", "ld?d", ["skip", "asData"]],
  ["a difference", "|x|y|z // 2020|412|977|55 // 2021|488|1021|71 // Change|76|44|16", "ldd?", ["skip", "asData"]],
  [
    "a base after the total",
    "|x|y // Yes|41|38 // No|59|62 // Total|100|100 // Base|512|488",
    "ldds?",
    ["skip", "asData"],
  ],
  ["last year's total", `|x|y // ${BODY} // Total|1444|1480 // Vorjahr|1390|1502`, "lddds?", ["skip", "asData"]],
  [
    "a total that is net of a line",
    "|x|y // Gross|977|1021 // Other|120|88 // Returns|412|388 // Net total|685|721",
    "lddd?",
    ["skip", "asData"],
  ],
  ["a date in a footer", `|x|y // ${BODY} // Last updated|45292`, "lddd?", ["skip", "asData"]],
  ["targets", `|x|y // ${BODY} // Target|1500|1600`, "lddd?", ["skip", "asData"]],
  [
    "an aggregate between a sum and its members",
    "|x|y // Union|21409|22330 // Zone|17254|17519 // A|4120|3881 // B|9771|10213 // C|4398|4628 // D|1810|2247 // E|1310|1361",
    "ls?ddddd",
    ["skip", "asData"],
  ],
  ["rates", "|x|y // N|412|388 // Rate per 100,000|38.5|61.2 // S|977|1021", "ld?d", ["skip", "asData"]],
  [
    "a second breakdown, each with its total",
    "|x|y // Men|412|388 // Women|977|1021 // Total|1389|1409 // Young|301|455 // Mid|566|411 // Old|522|543 // Total|1389|1409",
    "ldds???s",
    ["skip", "asData"],
  ],
  [
    "a total in the middle that is a little off, as chained volumes are",
    `|x|y // ${BODY} // Total new work|1490|1431 // Repairs|812|633 // Design|95|170`,
    "lddd?dd",
    ["asSums", "asData"],
  ],
  [
    "a total of more lines than are shown",
    `|x|y // ${BODY} // Total inputs|7012|9344 // Taxes|812|633 // Wages|5095|4170 // Output|12919|14147`,
    "lddd?dds",
    ["skip", "asData"],
  ],
  [
    "an index",
    "|x|y|z // 2015|412|977|55 // 2023|488|1021|71 // Wskaźnik|118.4|104.5|129.1",
    "ldd?",
    ["skip", "asData"],
  ],
  ["growth", "|x|y|z // 2015|412|977|55 // 2023|488|1021|71 // Wzrost|18.4|4.5|29.1", "ldd?", ["skip", "asData"]],
  ["a running total", "|x|y|z // M|412|977|55 // F|388|1021|71 // Kumuliert|800|2798|2924", "ldd?", ["skip", "asData"]],
  ["a running share", "|x|y|z // Anzahl|412|977|55 // Kumuliert|28.5|96.2|100", "ld?", ["skip", "asData"]],
  [
    "the highest and the lowest",
    "|x|y|z // N|412|3881|155 // S|977|1021|733 // W|553|7129|271 // Haut|977|7129|733 // Bas|412|1021|155",
    "lddd??",
    ["skip", "asData"],
  ],
  [
    "a total in thousands",
    "|x|y // N|412300|388100 // S|977400|1021600 // Land|1389.7|1409.7",
    "ldd?",
    ["skip", "asData"],
  ],
  [
    "shares of totals that are not shown, each under its counts",
    "|x|y|z // Yes|412|388|121 // |0.662|0.561|0.519 // No|210|304|112 // |0.338|0.439|0.481",
    "ld?d?",
    ["skip", "asData"],
  ],
  [
    "the same in a block",
    "|x|y|z // H|412|977|155 // F|388|1021|171 // H|51.5|48.9|47.5 // F|48.5|51.1|52.5",
    "ldd??",
    ["skip", "asData"],
  ],
  [
    "confidence limits",
    "|x|y // M|4312|2210 // Lower|4100|2050 // Upper|4524|2370 // F|4120|2304 // Lower|3900|2130 // Upper|4340|2478",
    "ld??d??",
    ["skip", "asData"],
  ],
  ["prices among counts", `|x|y // Price|0.05|1.12 // ${BODY}`, "l?ddd", ["skip", "asData"]],
  [
    "percentages that outnumber the counts",
    "|x|y // Frequency|412|977 // Percent|28.1|66.3 // Valid percent|29.7|70.3 // Cumulative percent|29.7|100",
    "ld???",
    ["skip", "asData"],
  ],
  ["a test statistic", `|x|y // ${BODY} // Chi-square|912.4`, "lddd?", ["skip", "asData"]],
  ["targets after a sum", `|x|y // ${BODY} // Dj|1444|1480 // Future Dj|2100|2600`, "lddds?", ["skip", "asData"]],
  [
    "a band within another",
    "|x|y // Under 18|412|388 // 18 to 64 years|977|1021 // 65 years and over|355|471 // 85 years and over|41|60",
    "lddd?",
    ["skip", "asData"],
  ],
  [
    "an indented part",
    "|x|y // Farming|412|388 // Industry|977|1021 // '   Mining|155|71 // Services|3318|4301",
    "ldd?d",
    ["skip", "asData"],
  ],
  [
    "a whole over a few indented parts",
    "|x|y // Land|9771|10210 // '  N|412|388 // '  S|977|1021",
    "l?dd",
    ["skip", "asData"],
  ],
  ["small indented parts that add up", "|x|y // N|3|6 // '  A|1|2 // '  B|2|4 // S|7|1", "l?ddd", ["asSums", "asData"]],
  [
    "a base over shares",
    "|x|y|z // Vastaajat|801|912|37 // A|52.6|44|36.4 // B|26.8|34.5|33.7 // C|20.6|21.5|29.9",
    "l?ddd",
    ["skip", "asData"],
  ],
  [
    "each column's share",
    "|w|x|y|z // M|4312|2210|6110|1110 // F|4100|2350|5600|1040 // Osuus|31.4|17|43.6|8",
    "ldd?",
    ["skip", "asData"],
  ],
  [
    "ranks",
    "|v|w|x|y|z // M|4312|2210|6110|1110|1310 // F|4100|2350|5600|1040|1440 // Sija|2|3|1|5|4",
    "ldd?",
    ["skip", "asData"],
  ],
  [
    "a mean among the data",
    "|x|y|z // A|4312|2210|6110 // B|4400|2350|6840 // Avg AB|4356|2280|6475 // C|910|4400|700",
    "ldd?d",
    ["skip", "asData"],
  ],
  [
    "a change between years",
    "|x|y|z // '2011|412|977|55 // '2021|488|1021|71 // 2011-21|76|44|16",
    "ldd?",
    ["skip", "asData"],
  ],
  ["a part under its heading", "|x|y // N|412|388 // Of which: // A|100|50 // S|977|1021", "ldd?d", ["skip", "asData"]],
  ["memo items", `|x|y // ${BODY} // Memorandum items // A|100|50`, "ldddd?", ["skip", "asData"]],
  [
    "parts that their codes show",
    "|x|y // A|431|44 // C|4312|440 // C10|1210|135 // C29|810|95 // F|2210|235",
    "ldd??d",
    ["skip", "asData"],
  ],
  ["numbered columns", "|x|y|z // A|1|2|3 // N|412|388|150 // S|977|1021|333", "l?dd", ["asLabels", "asData"]],
  ["ages in fives", "Alter|0|5|10|15|20 // M|412|977|55|91|77 // F|388|1021|71|83|13", "?dd", ["asLabels", "asData"]],
  [
    "district codes",
    "AGS|5111000|5112000|5113000|5314000 // M|412|977|55|31 // F|388|1021|71|17",
    "?dd",
    ["asLabels", "asData"],
  ],
])("%s", (_, table, roles, options) => {
  const args = [cells(table), null, 5000];

  test("is a question, and .READ marks it", async () => {
    const { code, message, detail } = await refusal("SINKHORN", ...args);
    expect([code, detail.remedies.map(({ option }) => option)]).toEqual(["#VALUE!", options]);
    for (const { option, value } of detail.remedies) expect(message).toContain(`"${option}", "${value}"`);
    expect((await rolesOf("SINKHORN", ...args))[0]).toBe(roles);
  });

  test("is read as each answer says", async () => {
    for (const { option, value } of (await refusal("SINKHORN", ...args)).detail.remedies) {
      const [answered] = await rolesOf("SINKHORN", ...args, option, value);
      const doubted = [...roles].flatMap((role, line) => (role === "?" ? answered[line] : []));
      expect(new Set(doubted)).toEqual(new Set([LETTERS[option]]));
      const balanced = await result("SINKHORN", ...args, option, value);
      expect(balanced.reduce((sum, line, i) => sum + (answered[i] === "d" ? line[1] : 0), 0)).toBeCloseTo(5000, 4);
    }
  });
});

describe("groups with the same sums", () => {
  const SEX = "||x|y // Sex|Men|412|388 // |Women|977|1021";
  const BANNER = `${SEX} // Age|Young|301|455 // |Mid|566|411 // |Old|522|543`;

  test("are two breakdowns, on either side, even with no line of sums", async () => {
    expect((await rolesOf("SINKHORN", BANNER, null, 5000))[0]).toBe("ldd???");
    expect((await rolesOf("SINKHORN", transposed(cells(BANNER)), 5000))[1]).toBe("ldd???");
    const balanced = await result("SINKHORN", cells(BANNER), null, row(2778, 2818), "skip", "Age");
    expect(balanced.slice(1).map((line) => line[2])).toEqual([824, 1954, 301, 566, 522]);
  });

  test("are data if each line has a total", async () =>
    expect((await rolesOf("SINKHORN", BANNER, column(1, 2, 3, 4, 5)))[0]).toBe("lddddd"));

  test.each([
    ["under the same labels", "||x|y // 2020|Men|412|388 // |Women|977|1021 // 2021|Men|500|609 // |Women|889|800"],
    ["as percentages", "||x|y // Sex|Men|41.2|38.8 // |Women|58.8|61.2 // Age|Young|30.1|45.5 // |Old|69.9|54.5"],
    ["in small numbers", "||x|y // North|A|1|2 // |B|4|5 // South|C|2|3 // |D|3|4"],
  ])("are data %s", async (_, table) => expect((await rolesOf("SINKHORN", table, null, 5000))[0]).toBe("ldddd"));
});

test("a category that starts with All is data, however large", async () => {
  const table = `|x|y // ${BODY} // All motor vehicles|7012|9344 // Other|812|633`;
  expect((await rolesOf("SINKHORN", table, null, 5000))[0]).toBe("lddddd");
});

test("totals that each stand beside one of their parts are not cut down to that part", async () => {
  const table = "||x|y // North|Total|135|134 // |Houses|51|57 // South|Total|652|625 // |Houses|456|458";
  expect((await rolesOf("SINKHORN", table, null, 5000))[0]).toBe("l?d?d");
});

test("an answer that names many rows and some columns fits in its message, and can be typed", async () => {
  const states = Array.from({ length: 40 }, (_, i) => [
    [`State ${i}`, "Cases", 1000 + 37 * i * i, 12.5 + i, 3100 + 11 * i ** 3],
    ["", "Percent change", 1.5 + i / 7, 0.3 * i, 2.5],
  ]);
  const args = [[["", "", "Theft", "Rate per 1,000", "Fraud"], ...states.flat()], 1, null];
  const { message, detail } = await refusal("SINKHORN", ...args, "skip", "Percent change");
  expect(detail.remedies[0]).toEqual({ option: "skip", value: "Percent change; column 4" });
  expect(message).toContain('"skip", "Percent change; column 4"');
  expect(await rolesOf("SINKHORN", ...args.with(1, null), "skip", "Percent change; column 4")).toEqual([
    `l${"d-".repeat(40)}`,
    "lld-d",
  ]);
  expect((await refusal("SINKHORN", ...args, "skip", "Percent change; Arson")).message).toMatch(
    /no such row or column/,
  );
});

test("the totals settle a doubt by leaving a line out, or by giving it a total", async () => {
  const table = `|x|y // ${BODY} // Target|1500|1600`;
  expect((await rolesOf("SINKHORN", table, "1 // 2 // 3"))[0]).toBe("lddd-");
  expect((await rolesOf("SINKHORN", table, "N|1 // S|2 // W|3 // Target|4"))[0]).toBe("ldddd");
});

test("a sum whose total disagrees with its members' may be data", async () => {
  const args = typedArguments([`|x|y // ${BODY} // Land|1444|1480`, "800 // 1998 // 126 // 5848"]);
  const { message, detail } = await refusal("SINKHORN", ...args);
  expect(message).toMatch(/Row Land.*5848.*2924/);
  const [{ option, value }] = detail.remedies;
  expect((await result("SINKHORN", ...args, null, option, value))[4]).toEqual(["Land", 2888, 2960]);
});

test("one total too few does not make a sum of a line that is only near one", async () => {
  const table = cells("|x|y|z // A|1|2|1 // N|4312|4400|4520 // S|2210|2350|2291 // E|6110|6840|6533");
  expect((await refusal("SINKHORN", table, column(10, 9000, 5000))).code).toBe("#VALUE!");
});

test("the lines under Of which are asked about one by one, until one is data or too large", async () => {
  const table = "|x|y // N|412|388 // Of which: // A|100|50 // B|71|93 // S|207|121 // W|977|1021";
  const rolesWith = async (...options) => (await rolesOf("SINKHORN", table, null, 5000, ...options))[0].slice(3);
  expect(await rolesWith("skip", "A")).toBe("-?dd");
  expect(await rolesWith("skip", "A; B", "asData", "S")).toBe("--dd");
  expect(await rolesWith("skip", "A; B; S")).toBe("---d");
});

test("two breakdowns of one total are not scaled together", async () => {
  const args = [
    cells("|All|Men|Women|Young|Mid|Old // N|1000|480|520|211|555|234 // S|2117|1010|1107|601|917|599"),
    column(2000, 2117),
  ];
  expect((await refusal("SINKHORN", ...args)).message).toMatch(/Column All.*more than once.*"skip"/);
  expect((await result("SINKHORN", ...args, null, "skip", "columns 5-7"))[1]).toEqual([
    "N",
    2000,
    960,
    1040,
    211,
    555,
    234,
  ]);
});

test("the option labels has small groups read as data, as it always has", async () => {
  const table = cells("|x|y // North|4|6 // A|1|2 // B|3|4 // South|12|14 // C|12|14");
  expect((await result("SINKHORN", table, null, row(64, 80), "labels", "both"))[1]).toEqual(["North", 8, 12]);
});

test.each([
  ["(1), (2), (3)", "|x|y|z // |(1)|(2)|(3) // N|412|388|150 // S|977|1021|333", "lldd"],
  ["months as digits", "Monat|202101|202102|202103 // M|412|977|55 // F|388|1021|71", "ldd"],
  ["zones beside a Total", "Zone|Total|1|2 // M|1389|412|977 // F|1409|388|1021", "ldd"],
  ["a year over a unit", "Field|1987 // |Number // M|412 // F|388", "lldd"],
  ["codes over names, with labels at the right", "4943|4435|5766 // Tea|Rice|Oats // 9|5|27|N // 77|27|66|S", "lldd"],
])("%s head the columns", async (_, table, roles) =>
  expect((await rolesOf("SINKHORN", table, null, 5000))[0]).toBe(roles),
);

describe("a lone column of numbers in a list of records", () => {
  const SEX = cells("Sex|n // F|60 // M|40");
  const listOf = (header, numbers) => [["Sex", header], ...numbers.map((number, i) => [i % 2 ? "M" : "F", number])];

  test.each([
    ["dates", "When", [45301, 45299, 45310, 45301]],
    ["telephone numbers", "Phone", [7700900123, 7700900456, 7700900789, 7700900321]],
    ["a shuffled numbering", "Nummer", [4, 1, 6, 3, 2, 5]],
  ])("passes through if it holds %s", async (_, header, numbers) =>
    expect((await result("TENSORSCALE", listOf(header, numbers), SEX))[1]).toEqual([
      "F",
      numbers[0],
      120 / numbers.length,
    ]),
  );

  test.each([
    ["ratings", [3, 1, 3, 5, 4, 4]],
    ["numbers that all differ", [1043, 17, 522, 980, 311, 76]],
    ["numbers with one prefix", [7700900123, 7700900956, 7700900789, 7700900321]],
  ])("is asked about if it holds %s", async (_, numbers) => {
    const list = listOf("Foo", numbers);
    const { detail } = await refusal("TENSORSCALE", list, SEX);
    const women = numbers.reduce((sum, number, i) => sum + (i % 2 ? 0 : number), 0);
    const answers = await Promise.all(
      detail.remedies.map(({ option, value }) => result("TENSORSCALE", list, SEX, option, value)),
    );
    expect(answers.map((rows) => rows[1])).toEqual([
      ["F", expect.closeTo((60 * numbers[0]) / women, 5)],
      ["F", numbers[0], 120 / numbers.length],
    ]);
  });
});

test("a second header in another order is refused", async () => {
  const args = [cells("|Bus|Car // N|1|2 // |Car|Bus // S|3|2"), null, row(8, 8)];
  const { message, detail } = await refusal("SINKHORN", ...args);
  expect(message).toMatch(/^Row 3 .* differs from the first/);
  const [{ option, value }] = detail.remedies;
  expect(await result("SINKHORN", ...args, option, value)).toEqual(cells("|Bus|Car // N|2|4 // |Car|Bus // S|6|4"));
});

test("percentages among the rows of a list are asked about", async () => {
  const args = typedArguments([
    "Area|Measure|n // N|Count|412 // N|Percent|29.7 // S|Count|977 // S|Percent|70.3",
    "N|500 // S|1000",
  ]);
  const [skip, asData] = (await refusal("TENSORSCALE", ...args)).detail.remedies;
  const values = async ({ option, value }) =>
    (await result("TENSORSCALE", ...args, option, value)).slice(1, 3).map((line) => line[2]);
  expect([skip.value, await values(skip)]).toEqual(["Percent", [500, 29.7]]);
  expect(await values(asData)).toEqual([412, 29.7].map((value) => expect.closeTo((500 * value) / 441.7, 5)));
});
