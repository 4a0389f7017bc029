// A label's words count only where the figures bear them out. Each table has totals for its columns alone.
import { cells, column, refusal, result, rolesOf, row, transposed } from "./sheets";

/** The roles of a table's rows, which must be the same with the table turned on its side. */
async function rolesBothWays(table) {
  const [upright] = await rolesOf("SINKHORN", cells(table), null, 5000);
  expect((await rolesOf("SINKHORN", transposed(cells(table)), 5000))[1]).toBe(upright);
  return upright;
}

describe.each([
  ["Phone", "Web"],
  ["Key accounts", "Retail"],
  ["Key West", "Miami"],
  ["Tel Aviv", "Haifa"],
  ["ID", "MT"],
  ["Code", "Design"],
  ["Code enforcement", "Police"],
  ["Ref", "Lab"],
  ["Industry", "Homes"],
  ["State", "Federal"],
  ["Household", "Firm"],
  ["No", "Yes"],
  ["Student", "Employed"],
  ["Zone 1", "Zone 2"],
  ["Notes", "Coins"],
  ["Released", "Charged"],
  ["Rank", "File"],
  ["Fixed rate", "Tracker"],
  ["Lower", "Upper"],
])("the category %s", (label, other) => {
  const [own, next, third] = [`${label}|412|977|2150|6031`, `${other}|388|1021|733|2509`, "Rest|1200|2002|5117|460"];

  test.each([
    ["first", `|w|x|y|z // ${own} // ${next} // ${third}`],
    ["last", `|w|x|y|z // ${third} // ${next} // ${own}`],
  ])("is data when it comes %s", async (_, table) => {
    // The columns sum to 2000, 4000, 8000 and 9000, so these totals double every cell.
    const doubled = cells(table).map((line) => line.map((cell) => (typeof cell === "number" ? 2 * cell : cell)));
    const totals = [4000, 8000, 16000, 18000];
    expect(await result("SINKHORN", cells(table), null, row(...totals))).toEqual(doubled);
    expect(await result("SINKHORN", transposed(cells(table)), column(...totals))).toEqual(transposed(doubled));
  });
});

const REST = "Wages|7100|9350|6200|8840 // Power|310|455|120|690";

test.each([
  ["a rent of 2000 a month", `|a|b|c|d // Rent|2000|2000|2000|2000 // ${REST}`, "lddd"],
  ["the same with no header", `Rent|2000|2000|2000|2000 // ${REST}`, "ddd"],
  ["salaries of the size of dates", `|a|b|c|d // Pay|45000|45100|45200|45300 // ${REST}`, "lddd"],
  ["small counts labelled id", "|a|b|c // hs|1539|204|186 // id|28|12|4 // het|18|8|5", "lddd"],
  ["high and low after a middle", "|a|b // none|195|190 // high|89|87 // low|268|266", "lddd"],
  ["a flat seed whose other rows add up to 100", "|a|b|c // A|50|50|50 // B|50|50|50 // C|50|50|50", "lddd"],
  ["zones whose names start alike", "|a|b // Z1|4120|3880 // Z10|412|388 // Z11|97|102 // Z2|55|71", "ldddd"],
  ["a scale in half steps", "Baths|a|b // '1|412|388 // '1.5|97|102 // '2|550|710 // 3 or more|41|77", "ldddd"],
  ["a shop called Target", `|a|b|c|d // Target|310|290|405|377 // ${REST}`, "lddd"],
  ["a small category that starts with All", `|a|b|c|d // ${REST} // All inclusive|41|38|77|12`, "lddd"],
  ["a forecast with decimals", `|a|b|c|d // ${REST} // Next year|7348.5|9677.25|6417|9149.4`, "lddd"],
  ["bands in other units", "|a|b // 1-6 days|412|977 // 1-2 weeks|88|121 // 3+ weeks|55|71", "lddd"],
  ["bands that are lined up by spaces", "|a|b // 100-999|412|977 // '   10-99|88|121 // '     1-9|55|71", "lddd"],
])("%s is data", async (_, table, roles) => expect(await rolesBothWays(table)).toBe(roles));

test.each([
  ["codes after the amounts", `|a|b|c|d // ${REST} // FIPS|36061|17031|6075|13121`, "ldd-"],
  ["years after the amounts", `|a|b|c|d // ${REST} // Census year|2021|2020|2021|2016`, "ldd-"],
  ["codes among the amounts", "|a|b|c // Own|412|977|55 // GEOID|36061|17031|6075 // Rent|388|1021|71", "ld?d"],
  ["years under the table", `${REST} // Jahrgang|2021|2022|2023|2024`, "dd?"],
  ["codes with decimals", `|a|b|c|d // Code|1.1|1.2|2.1|2.2 // ${REST}`, "lldd"],
  ["the ends of bands", `From|0|15|30|45 // To|14|29|44|64 // ${REST}`, "lldd"],
  ["quarters under their years", `Year|2022|2022|2023|2023 // Qtr|3|4|1|2 // ${REST}`, "lldd"],
  ["the same under unknown words", `Vuosi|2022|2022|2023|2023 // Neljännes|3|4|1|2 // ${REST}`, "l?dd"],
  ["hours", `Hour|7|8|17|18 // ${REST}`, "ldd"],
  ["old census years", "Town|1851|1861|1871|1881 // A|43100|48107|52450|61200 // B|5220|6320|7128|7640", "?dd"],
  ["times of day", `Line|0.25|0.291666667|0.333333333|0.375 // ${REST}`, "?dd"],
  ["a scale from −2 to 2", "Item|-2|-1|0|1|2 // A|431|481|245|120|88 // B|522|320|128|64|19", "?dd"],
  ["numbers under a word that may name either", `Store|4411|1207|3390|2815 // ${REST}`, "?dd"],
])("%s are not scaled unasked", async (_, table, roles) => expect(await rolesBothWays(table)).toBe(roles));

test.each([
  ["1, 2, 3", "No.|State|Rural|Urban // 1|2|3|4 // 1|Assam|4312|812 // 2|Bihar|2210|304", "lldd", "lldd"],
  ["(1), (2), (3)", "State|Rural|Urban // -1|-2|-3 // Assam|4312|812 // Bihar|2210|304", "lldd", "ldd"],
])("columns may be numbered %s, those of the labels too", async (_, table, rows, columns) =>
  expect(await rolesOf("SINKHORN", table, null, 5000)).toEqual([rows, columns]),
);

describe("a column of text after the first column of numbers", () => {
  test.each([
    ["units", "Crop|2021|Unit|2022 // Wheat|40|kt|60 // Oats|10|kt|30", "column 3"],
    ["flags", "Area|Y2020|Y2020F|Y2021|Y2021F // BE|40|A|60|E // DK|10|E|30|A", "column 3"],
  ])("of %s does not make those labels, and can be left out", async (_, table, value) => {
    const args = [cells(table), column(200, 80), null];
    expect((await refusal("SINKHORN", ...args)).detail.remedies).toEqual([{ option: "skip", value }]);
    const doubled = cells(table).map((line, i) => line.map((cell) => (i > 0 && cell > 0 ? 2 * cell : cell)));
    expect(await result("SINKHORN", ...args, "skip", value)).toEqual(doubled);
  });

  test("passes through if it has no header", async () =>
    expect(await result("SINKHORN", cells("|Car||Bus| // N|40|p|60|e // S|10|e|30|p"), column(200, 80))).toEqual(
      cells("|Car||Bus| // N|80|p|120|e // S|20|e|60|p"),
    ));

  test("makes them labels if it names them", async () =>
    expect((await rolesOf("SINKHORN", "Area|Class|Name|x|y // N|71|Tea|40|60 // S|38|Oats|10|30", 5000))[1]).toBe(
      "llldd",
    ));
});

describe("in a list of distinct combinations", () => {
  const list = (header) => cells(`Area|Sex|${header} // N|M|412 // N|F|388 // S|M|977 // S|F|1021`);
  const TOTALS = cells("N|1600 // S|999");

  test.each(["Phone calls", "Key sales", "Code violations", "No.", "#", "Obs", "Row 1"])(
    "a last column headed %s holds the values",
    async (header) =>
      expect((await result("TENSORSCALE", list(header), TOTALS)).map((line) => line.slice(2))).toEqual(
        column(header, 824, 776, 488.5, 510.5),
      ),
  );

  test.each(["Phone number", "Code postal", "ID client"])("one headed %s passes through", async (header) =>
    expect((await result("TENSORSCALE", list(header), TOTALS))[1]).toEqual(["N", "M", 412, 800]),
  );

  test("a first column headed No. is a question, unless it counts the rows", async () => {
    const numbered = (...numbers) => list("x").map(([area, sex], i) => [numbers[i - 1] ?? "No.", area, sex]);
    expect((await refusal("TENSORSCALE", numbered(412, 388, 977, 1021), TOTALS)).message).toMatch(/"value", "No."/);
    expect((await result("TENSORSCALE", numbered(2, 1, 4, 3), TOTALS))[1]).toEqual([2, "N", "M", 800]);
  });
});

test("a line that has a total under its own label is data, though it looks like years", async () => {
  const table = cells("|x|y|z|w // Rent|2000|2010|2020|2030 // Pay|3500|1000|4400|1100");
  expect(await result("SINKHORN", table, cells("Pay|5000 // Rent|16120"), row(5750, 4520, 6240, 4610))).toEqual(
    cells("|x|y|z|w // Rent|4000|4020|4040|4060 // Pay|1750|500|2200|550"),
  );
});

test("numbers under Target group are the labels of totals", async () =>
  expect(
    await result("SINKHORN", cells("|x|y // 1|40|60 // 2|10|30"), cells("Target group|Count // 2|80 // 1|50")),
  ).toEqual(cells("|x|y // 1|20|30 // 2|20|60")));

test.each([
  ["Height", [1.81, 1.77, 1.62, 1.7]],
  ["Latitude", [51.2, 52.33, 50.1, 50.72]],
  ["Age in years", [34.5, 61.2, 19.8, 47.1]],
  ["Rating", [3.5, 4, 2.5, 5]],
])("a respondent's %s does not become the weight unasked", async (header, numbers) => {
  const list = [["Area", header], ...numbers.map((number, i) => [i < 2 ? "N" : "S", number])];
  const { detail } = await refusal("TENSORSCALE", list, cells("N|200 // S|80"));
  expect(detail.remedies.map(({ value }) => value)).toEqual([header, "none"]);
});

test.each([
  ["a band within another", ["0-64", "65+", "85+"]],
  ["a part", ["Cars", "Vans", "of which electric"]],
  ["a rate", ["Men", "Women", "Rate per 1,000"]],
])("in a list, %s is asked about and can be left out", async (_, [a, b, c]) => {
  const list = (n, s) =>
    cells(
      `Area|Kind|n // N|${a}|${412 * n} // N|${b}|${88 * n} // N|${c}|17 // S|${a}|${170 * s} // S|${b}|${30 * s} // S|${c}|9`,
    );
  const args = [list(1, 1), cells("N|1000 // S|600")];
  const [{ option, value }] = (await refusal("TENSORSCALE", ...args)).detail.remedies;
  expect(await result("TENSORSCALE", ...args, option, value)).toEqual(list(2, 3));
});
