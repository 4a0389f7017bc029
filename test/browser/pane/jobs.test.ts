// Whole jobs, from one selected cell.
import { expectTotals, TABLE, useAnalyst } from "./analyst";

const { sandbox, host, analyst } = useAnalyst();

/** Six men and four women, of whom half are young. */
const RESPONDENTS = [
  ["ID", "Sex", "Age"],
  ...["MY", "MY", "MY", "MO", "MO", "MO", "WY", "WY", "WO", "WO"].map(([sex, age], k) => [
    101 + k,
    sex === "M" ? "Men" : "Women",
    age === "Y" ? "Young" : "Old",
  ]),
];

/** The two variables are independent in the sample, so each weight is a product of two ratios. */
const weightsFor = (total: number, men: number, young: number) =>
  RESPONDENTS.slice(1).map(([, sex, age]) =>
    expect.closeTo(
      (total / 10) * (sex === "Men" ? men / 0.6 : (1 - men) / 0.4) * ((age === "Young" ? young : 1 - young) / 0.5),
    ),
  );

async function putSurvey(targets: (string | number)[][]) {
  await host.put("A1", RESPONDENTS);
  await host.addSheet("Targets");
  await host.put("A1", targets);
  await host.select("Sheet1!B3");
}

const PERCENTAGES = [["Sex", "%"], ["Men", 45], ["Women", 55], [], ["Age", "%"], ["Young", 40], ["Old", 60]];

async function threeClicks() {
  await analyst.press("Find my table");
  expect(await analyst.press("Balance")).toMatch(/^Balanced/);
  expect(await analyst.tone()).toBe("Done");
  return analyst.press("Write to sheet");
}

test("targets under a heading of the user's own are totals, and the answer comes first", async () => {
  const targets = ["Target 2025", 70, 50, 80];
  await host.put("A1", [...TABLE.map((line, row) => [...line, targets[row]]), ["Target 2025", 90, 60, 50]]);
  await host.select("C3");
  await threeClicks();
  const result = await host.read("Balanced!B2:D4");
  expectTotals(result);
  const [[label, first]] = await analyst.rowsOf("Balanced table");
  expect([label, Number(first)]).toEqual(["North", expect.closeTo(Number(result[0][0]), 1)]);
  expect(await analyst.figures()).toMatchObject({ Total: "200" });
});

test("a survey with percentages on another sheet gets a column of weights, and the figures for its report", async () => {
  await putSurvey(PERCENTAGES);
  expect(await threeClicks()).toBe("Written to Sheet1!D1:D11.");
  expect((await host.read("Sheet1!D1:D11")).flat()).toEqual(["Weight", ...weightsFor(10, 0.45, 0.4)]);
  // Kish's design effect is (0.6 × 0.75² + 0.4 × 1.375²) × (0.5 × 0.8² + 0.5 × 1.2²) = 1.1375.
  expect(await analyst.figures()).toEqual({ Efficiency: "87.9%", "Effective sample size": "9 of 10" });
  expect(await analyst.rowsOf("Shares")).toContainEqual(["Sex Men", "60.0%", "45.0%"]);

  await host.select("Sheet1!B3");
  await threeClicks();
  expect(await host.read("Sheet1!D1:E1")).toEqual([["Weight", "Weight 2"]]);
  await analyst.unfold("Writing");
  await analyst.choose("A new sheet");
  await analyst.press("Write to sheet");
  expect(await host.read("Balanced!A1:C11")).toEqual(RESPONDENTS);
});

test("a cap is a multiple, and one that is too low has a button to raise it", async () => {
  await putSurvey(PERCENTAGES);
  await analyst.press("Find my table");
  await analyst.fill({ Cap: "1.2" });
  expect(await analyst.press("Balance")).toMatch(/“Cap” = 1.2/);
  await analyst.button(/^Set “Cap” to/).waitFor();
  // 45% of ten respondents, in the same unit as the six men that there are.
  expect(await analyst.rowsOf("Totals")).toContainEqual(["Sex Men", "6", "4.5", "–"]);
  await analyst.fill({ Cap: "1.5" });
  await analyst.field("Cap").press("Enter");
  await analyst.sees(/^Balanced/);
  await analyst.press("Write to sheet");
  const weights = (await host.read("Sheet1!D2:D11")).flat() as number[];
  // The older women would have 1.65; the younger make up the women's 5.5.
  expect(weights.slice(6)).toEqual([1.25, 1.25, 1.5, 1.5].map((weight) => expect.closeTo(weight)));
});

test("answers and targets that are spelt differently are listed side by side", async () => {
  await host.put("A1", RESPONDENTS);
  await host.put("F1", [
    ["Sex", "%"],
    ["Male", 45],
    ["Women", 55],
  ]);
  await analyst.fill({ Kind: "survey", Respondents: "A1:C11", "Totals 1": "F1:G3" });
  await analyst.table("Spellings that differ").waitFor();
  expect(await analyst.rowsOf("Spellings that differ")).toEqual([["Men (6)", "Male"]]);
});

test("a sample is weighted to every zone, with a column for each", async () => {
  await putSurvey([
    ["Ward", "Men", "Women", "Young", "Old"],
    ["Abbey", 450, 550, 400, 600],
    ["Brook", 120, 80, 150, 50],
  ]);
  expect(await threeClicks()).toBe("Written to Sheet1!D1:E11.");
  expect((await host.read("Sheet1!E1:E11")).flat()).toEqual(["Brook", ...weightsFor(200, 0.6, 0.75)]);
  expect(await analyst.rowsOf("Groups")).toHaveLength(2);
  await analyst.field("Details for").selectOption({ index: 1 });
  expect(await analyst.rowsOf("Shares")).toContainEqual(["Age Young", "50.0%", "75.0%"]);
  expect(await sandbox.pane.getByRole("img", { name: /^Convergence/ }).count()).toBe(1);
});

test("when a later zone fails, the conflict names it and the details are its own", async () => {
  await putSurvey([
    ["Ward", "Men", "Women", "Young", "Old"],
    ["Abbey", 450, 550, 400, 600],
    ["Brook", 120, 80, 150, 51],
  ]);
  await analyst.press("Find my table");
  expect(await analyst.press("Balance")).toMatch(/Brook/);
  await sandbox.pane.getByText(/^These totals conflict in .*Brook\./).waitFor();
  expect(await analyst.rowsOf("Totals")).toContainEqual(["Age Old", expect.any(String), "51", "–"]);
});
