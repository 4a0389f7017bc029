import { evaluate } from "../../functions";
import { Random } from "../cells/generator/random";
import { cells, column, delivered, refusal, row, transposed } from "../cells/sheets";
import {
  AGE,
  answers,
  edited,
  LIST,
  near,
  notesOf,
  plainRake,
  SEX,
  SHARES,
  total,
  toShares,
  weightsOf,
} from "./surveys";

const RAKED = toShares(LIST, SHARES);
const START = answers(LIST, "Weight");
const weighted = (weights, numbers) => total(weights.map((weight, i) => weight * numbers[i]));

describe("shares and counts", () => {
  const times = (factor) =>
    near(
      RAKED.map((weight) => weight * factor),
      6,
    );
  const COUNTS = cells("Sex|People // F|4590 // M|4410");

  test.each([
    ["percentages", [SEX, AGE], 1],
    ["fractions", [cells("F|0.51 // M|0.49"), AGE], 1],
    ["percent signs in text", [cells("F|51% // M|49 %"), AGE], 1],
    ["percentages that sum to 98", [cells("F|49.98 // M|48.02"), AGE], 1],
    ["shares beside counts", [AGE, COUNTS], 1000],
    ["a number in reconcile", [COUNTS, AGE, "reconcile", 90], 10],
    ["reconcile to the starting weights", [COUNTS, AGE, "reconcile", "table"], 1],
    [
      "reconcile to the first counts, after shares",
      [AGE, COUNTS, cells("F|51000 // M|49000"), "reconcile", "first"],
      1000,
    ],
    ["reconcile to the last", [COUNTS, cells("18-34|36 // 35+|54"), "reconcile", "last"], 10],
    ["reconcile to the mean", [cells("F|137.7 // M|132.3"), cells("18-34|36 // 35+|54"), "reconcile", "mean"], 20],
    ["a free category among percentages", [cells("F|51 // M|free"), AGE], 1],
    [
      "a free category among fractions, beside counts",
      [cells("F|0.51 // M|free"), cells("18-34|3600 // 35+|5400")],
      1000,
    ],
    [
      "a free category among counts, reconciled",
      [cells("F|4590 // M|free"), cells("18-34|3600 // 35+|5400"), "reconcile", 9],
      1,
    ],
    [
      "a free category under a percent sign, beside counts",
      [cells("Sex|% // F|51 // M|free"), cells("18-34|3600 // 35+|5400")],
      1000,
    ],
    ["shares with their population", [cells("F|51 // M|49 // Population|9000"), AGE], 1000],
    ["a Total line", [cells("F|51 // M|49 // Total|100"), AGE], 1],
    ["a category of 0 that nobody gave", [cells("F|51 // M|49 // Other|0"), AGE], 1],
  ])("%s", async (_, args, factor) => {
    expect(await weightsOf(LIST, ...args)).toEqual(times(factor));
  });

  test("shares with a free category alone keep the sum of the weights", async () => {
    expect(await weightsOf(LIST, cells("F|0.6 // M|free"))).toEqual(near(toShares(LIST, { Sex: { F: 0.6, M: 0.4 } })));
  });

  test("a set that sums to 97 holds counts, and a note says so", async () => {
    const short = cells("F|50 // M|47");
    expect(total(await weightsOf(LIST, short))).toBeCloseTo(97);
    expect(await notesOf(LIST, short)).toEqual([expect.stringMatching(/sum to 97, and were read as counts/)]);
  });

  test("counts that disagree are named, and not the shares before them", async () => {
    const args = [LIST, AGE, COUNTS, cells("Car|n // 1|5000 // 2|4100")];
    const { code, message, detail } = await refusal("RAKE", ...args);
    expect([code, message]).toEqual([
      "#N/A",
      expect.stringMatching(/Sex totals sum to 9000, but the Car totals to 9100/),
    ]);
    const [{ option, value }] = detail.remedies;
    expect(total(await weightsOf(...args, option, value))).toBeCloseTo(9000);
  });

  test("a share that nobody gave is not taken for a net because it equals two others", async () => {
    const ages = cells("Age|% // 18-34|27.5 // 35+|22.5 // 65+|50");
    expect((await refusal("RAKE", LIST, ages)).message).toMatch(/^Nobody is 65\+, which needs 50%/);
  });

  test("a net of other categories asks for nothing more", async () => {
    const list = edited(LIST, "Age", { 4: "65+" });
    const ages = cells("Age|n // 18-34|3217 // 35+|4105 // 65+|1678 // All over 35|5783");
    const weights = await weightsOf(list, ages);
    expect([total(weights), weights[4]]).toEqual(near([9000, 1678]));
  });
});

describe("the list", () => {
  test.each(["", null, 0])("the result has a row for each row of the range, with blanks as %p", async (blank) => {
    const [gap, [header, ...people]] = [LIST[0].map(() => ""), LIST];
    const text = (words) => [words, ...gap.slice(1)];
    const list = [
      text("Survey of 2024"),
      gap,
      header,
      ...people.slice(0, 4),
      gap,
      ...people.slice(4),
      text("Total").with(7, 270),
      gap,
      text("Source: our panel"),
    ];
    const result = await evaluate("RAKE", delivered(list, blank), SEX, AGE);
    expect(result.flat()).toEqual(near(["", "", "Weight", ...RAKED.slice(0, 4), "", ...RAKED.slice(4), "", "", ""]));
  });

  test("whole columns end where the list does", async () => {
    const short = LIST.map(([, , sex, age]) => [sex, age]);
    expect(await weightsOf([...short, ...new Array(1_048_576 - short.length).fill([null, null])], SEX, AGE)).toEqual(
      near(RAKED),
    );
  });

  test("a respondent whose answers are all 0 is no blank row", async () => {
    const list = cells("A|B // 0|0 // 0|1 // 1|0 // 1|1");
    expect(await weightsOf(list, cells("A|% // 0|25 // 1|75"), cells("B|% // 0|50 // 1|50"))).toEqual(
      near([0.5, 0.5, 1.5, 1.5]),
    );
  });

  test("a row of zeros beside record numbers is a blank row", async () => {
    const list = cells("ID|A // 1|0 // 0|0 // 2|1");
    expect(await weightsOf(list, cells("A|% // 0|25 // 1|75"))).toEqual(near([0.5, "", 1.5]));
  });

  test("an answer that looks like a total is an answer", async () => {
    const list = cells("Trust // Not at all // Total // All // Total");
    expect(await weightsOf(list, cells("Trust|n // Not at all|10 // All|20 // Total|30"))).toEqual(
      near([10, 15, 20, 15]),
    );
  });

  test("skip leaves out respondents by an answer", async () => {
    const first = LIST.slice(0, 6);
    const list = edited(LIST, "Q2", { 5: "Speeder", 6: "Speeder", 7: "Speeder", 8: "Speeder" });
    expect(await weightsOf(list, SEX, AGE, "skip", "speeder")).toEqual(
      near([...toShares(first, SHARES), "", "", "", ""]),
    );
  });

  test("a code to skip is no record number", async () => {
    const weights = await weightsOf(edited(LIST, "Car", { 0: 9 }), cells("Car|% // 1|50 // 2|50"), "skip", 9);
    expect(weights).toEqual(near(["", 1, 1, 1, 1, 1, 1, 1, 1]));
  });

  test("a list without its header row is refused", async () => {
    const list = LIST.slice(1).map(([, , sex, age]) => [sex, age]);
    expect((await refusal("RAKE", list, cells("F|51 // M|49"))).message).toMatch(/header/);
  });
});

describe("layouts of totals", () => {
  test.each([
    "F|51|18-34|40 // M|49|35+|60",
    "Targets // | // Sex|||Age| // Category|Target||Category|Target // F|0.51||18-34|0.4 // M|0.49||35+|0.6 // Total|1||Total|1",
    "Gender||Age group| // F|M|18-34|35+ // 51|49|40|60",
    "Sex_F|SexM|Age=18-34|Age 35+ // 51|49|40|60",
    "|Code|Everyone|F|M|Other|18-34|35+|Total // Target|7|100|51|49|0|40|60|100",
  ])("%s", async (text) => {
    for (const range of [cells(text), transposed(cells(text))])
      expect(await weightsOf(LIST, range)).toEqual(near(RAKED));
  });

  test("the sample's own counts beside the targets are passed over, though they are record numbers too", async () => {
    expect(await weightsOf(LIST, cells("Sex|n|Target %|Factor // F|5|51|0.92 // M|4|49|1.1"), AGE)).toEqual(
      near(RAKED),
    );
  });

  test("joint shares", async () => {
    const joint = cells("|18-34|35+ // F|20|30 // M|10|40");
    expect(await weightsOf(LIST, joint)).toEqual(near([0.9, 0.9, 0.45, 1.8, 0.9, 0.45, 0.9, 0.9, 1.8]));
  });

  test.each([
    ["Yes|60 // No|40", /fit "Q1" and "Q2" equally/],
    ["F|M|Yes|No // 51|49|60|40", /"Yes" in totals 1 is an answer to Q1 and Q2.*"Q1: Yes"/],
    ["F|M|18-34|35+|Hectares // 51|49|40|60|17", /Nobody gave the answer "Hectares"/],
    ["F|M|18-34|35+|65+ // 51|49|40|35|25", /^Nobody is 65\+, which needs 25%/],
    ["Sex|Old|New // F|51|52 // M|49|48", /either it or the last holds the totals/],
    ["Car|% // 1|50 // 2|40 // 3|10", /^Nobody has Car = 3/],
    ["Sex|% // F|110 // M|-10", /Sex = M is negative/],
    ["Sex|% // F|100 // M|", /M is blank/],
    ["51 // 49", /needs labelled totals/],
  ])("%s is not guessed at", async (text, message) => {
    expect((await refusal("RAKE", LIST, cells(text))).message).toMatch(message);
  });

  test("where answers and totals are spelt differently, the fault has both lists", async () => {
    const { message, detail } = await refusal("RAKE", LIST, cells("Sex|% // Female|51 // Male|49"));
    expect(message).toMatch(/"F" \(5\) and "M" \(4\) to Sex.*nobody gave "Female" and "Male"/);
    expect(detail.diagnostic.facts).toMatchObject({
      answers: {
        first: [
          { label: "F", count: 5 },
          { label: "M", count: 4 },
        ],
      },
      targets: { first: ["Female", "Male"] },
    });
    expect(detail.place).toEqual({ argument: 0, row: 1, column: 2 });
  });
});

describe("starting weights", () => {
  test("shares keep their sum", async () => {
    expect(await weightsOf(LIST, SEX, AGE, "start", "weight")).toEqual(
      near(toShares(LIST, SHARES, { start: START, grand: 14 })),
    );
  });

  test("each replicate is weighted alone, and a weight of 0 stays", async () => {
    const list = LIST.map((line, i) => [...line, i === 0 ? "R1" : i === 1 ? 0 : 2]);
    const [header, ...weights] = await evaluate("RAKE", list, SEX, AGE, "start", column("R1", "Weight"));
    expect(header).toEqual(["Weight: R1", "Weight: Weight"]);
    expect(transposed(weights)).toEqual([
      near(toShares(LIST, SHARES, { start: answers(list, "R1"), grand: 16 })),
      near(toShares(LIST, SHARES, { start: START, grand: 14 })),
    ]);
  });

  test("later replicates of a hard survey, which start where the first ended, get the same weights and factors", async () => {
    const random = new Random(3);
    const people = Array.from({ length: 300 }, () => {
      const leaning = random.between(0, 2);
      const answer = () => "abc"[random.chance(0.8) ? leaning : random.between(0, 2)];
      return [answer(), answer(), answer(), 1, random.between(0, 2)];
    });
    const list = [["A", "B", "C", "R1", "R2"], ...people];
    const shares = { A: { a: 0.4, b: 0.3, c: 0.3 }, B: { a: 0.25, b: 0.45, c: 0.3 }, C: { a: 0.3, b: 0.25, c: 0.45 } };
    const totals = Object.entries(shares).map(([name, own]) => [[name, "Share"], ...Object.entries(own)]);
    const args = [list, ...totals, "start", row("R1", "R2")];
    expect(await evaluate("RAKE.LOG", ...args)).toContainEqual(expect.arrayContaining(["R1", "all (Newton)"]));

    const start = answers(list, "R2");
    const expected = near(toShares(list, shares, { start, grand: total(start) }), 6);
    expect((await evaluate("RAKE", ...args)).slice(1).map(([, second]) => second)).toEqual(expected);
    const factors = (await evaluate("RAKE.FACTORS", ...args)).filter(([group]) => group === "R2");
    const factorOf = (answer, k) => factors.find(([, name, label]) => name === "ABC"[k] && label === answer)[3];
    expect(
      people.map((person, i) =>
        person
          .slice(0, 3)
          .map(factorOf)
          .reduce((a: number, b: number) => a * b, start[i]),
      ),
    ).toEqual(expected);
  });

  test.each([
    [{ 2: "" }, /Weight in row 4 of the list is blank/],
    [{ 2: -1 }, /is negative/],
    [{ 2: "heavy" }, /"heavy", which is not a number/],
    [{ ...START.map(() => 0) }, /Every starting weight in Weight is 0/],
  ])("%j is refused", async (entries, message) => {
    expect((await refusal("RAKE", edited(LIST, "Weight", entries), SEX, "start", "Weight")).message).toMatch(message);
  });
});

describe("floors and caps", () => {
  test("a cap is a multiple of the rescaled start, whatever the totals' unit", async () => {
    const list = cells("Sex|Age // F|Young // F|Old // M|Young // M|Old");
    const totals = [cells("F|600 // M|400"), cells("Young|600 // Old|400")];
    // Raking would give 360, 240, 240 and 160. The totals then fix the rest.
    expect(await weightsOf(list, ...totals, "maxRatio", 1.4)).toEqual(near([350, 250, 250, 150], 6));
  });

  test("the cap that is offered works, and so does the compromise", async () => {
    const { code, message, detail } = await refusal("RAKE", LIST, SEX, "maxRatio", 1.05);
    expect([code, message]).toEqual(["#N/A", expect.stringMatching(/^Sex = M needs 49%, but can reach only 46.67%/)]);
    const [cap, compromise] = detail.remedies;
    expect(Math.max(...(await weightsOf(LIST, SEX, cap.option, cap.value)))).toBeCloseTo((0.49 * 9) / 4);
    const nearest = answers(LIST, "Sex").map((sex) => (sex === "M" ? 1.05 : (9 - 4 * 1.05) / 5));
    expect(await weightsOf(LIST, SEX, "maxRatio", 1.05, compromise.option, compromise.value)).toEqual(near(nearest));
  });

  test("a compromise may hold one set exact", async () => {
    const weights = await weightsOf(
      LIST,
      SEX,
      cells("18-34|10 // 35+|90"),
      "maxRatio",
      1.3,
      "compromise",
      row("exact", 1),
    );
    expect(
      weighted(
        weights,
        answers(LIST, "Sex").map((sex) => Number(sex === "F")),
      ),
    ).toBeCloseTo(0.51 * 9);
    expect(Math.max(...weights)).toBeCloseTo(1.3);
  });

  test("options for each respondent follow their groups", async () => {
    const known = column("", "", "", "", "", 0.5, "", "", "");
    const weights = await weightsOf(LIST, SEX, "by", "Wave", "known", known);
    expect(weights).toEqual(near([0.85, 0.85, 1.225, 1.225, 0.85, 0.5, 1.02, 1.02, 1.46]));
  });
});

test("groups and groupTotals are one more question, to which a blank is no answer", async () => {
  const groups = column("Mode", "Phone", "Phone", "", "", "", "", "", "", 0);
  const weights = await weightsOf(LIST, SEX, "groups", groups, "groupTotals", cells("Mode|% // Phone|30"));
  expect(weights).toEqual(near([1.35, 1.35, 1.1025, 1.1025, 0.63, 1.1025, 0.63, 0.63, 1.1025]));
});

describe("blank answers", () => {
  const WITH_BLANK = edited(LIST, "Age", { 3: "", 7: "" });
  const kept = (start) => {
    const [grand, blank] = [total(start), start[3] + start[7]];
    const ages = { "18-34": 0.4 * (grand - blank), "35+": 0.6 * (grand - blank), "": blank };
    return near(
      plainRake(start, [
        [answers(LIST, "Sex"), { F: 0.51 * grand, M: 0.49 * grand }],
        [answers(WITH_BLANK, "Age"), ages],
      ]),
    );
  };

  test.each(["", null, 0])("as %p are refused, and keep their share when the remedy is followed", async (blank) => {
    const args = [delivered(WITH_BLANK, blank), SEX, AGE];
    const { message, detail } = await refusal("RAKE", ...args);
    expect(message).toMatch(/^Age is blank for 2 respondents, first in row 5/);
    const [{ option, value }] = detail.remedies;
    expect(await weightsOf(...args, option, value)).toEqual(kept(START.map(() => 1)));
    expect(await weightsOf(...args, option, value, "start", "Weight")).toEqual(kept(START));
  });

  test.each(["", 0])("among codes, as %p", async (blank) => {
    const weights = await weightsOf(
      edited(LIST, "Car", { 0: blank }),
      cells("Car|% // 1|75 // 2|25"),
      "missing",
      "keep",
    );
    expect(weights).toEqual(near([1, 0.5, 1.5, 1.5, 0.5, 0.5, 1.5, 0.5, 1.5]));
  });

  test("a total for (blank) is met", async () => {
    const weights = await weightsOf(WITH_BLANK, cells("18-34|40 // 35+|30 // (blank)|30"), "missing", "keep");
    expect(weights[3] + weights[7]).toBeCloseTo(2.7);
  });

  test("a free total for (blank) that has no room is refused, and keep makes room", async () => {
    const args = [WITH_BLANK, SEX, [...AGE, ["(blank)", "free"]]];
    expect((await refusal("RAKE", ...args)).message).toMatch(/no weight.*"missing", "keep"/);
    expect(await weightsOf(...args, "missing", "keep")).toEqual(kept(START.map(() => 1)));
  });

  test("in joint totals they are one category", async () => {
    const joint = cells("|18-34|35+ // F|20|30 // M|10|40");
    expect(await weightsOf(WITH_BLANK, joint, "missing", "keep")).toEqual(
      near([0.7, 1.05, 0.35, 1, 1.05, 0.35, 0.7, 1, 2.8]),
    );
  });

  test("an average is then that of those who answered", async () => {
    const list = edited(LIST, "Income", { 0: "" });
    expect((await refusal("RAKE", list, row("Average of Income", 35))).message).toMatch(
      /^Income is blank for 1 respondent/,
    );
    const [first, ...rest] = await weightsOf(list, row("Average of Income", 35), "missing", "keep");
    expect([first, total(rest), weighted(rest, answers(LIST, "Income").slice(1)) / 8]).toEqual(near([1, 8, 35]));
  });
});

describe("sums and averages", () => {
  const INCOME = answers(LIST, "Income");

  test.each([
    "Sex|% // F|51 // M|49 // Average of Income|33",
    "Variable|Category|Total // Income|average|33 // Sex|F|51 // Sex|M|49",
    "F|M|Sum of Income // 51|49|297",
    "Sex|%|Income|Target // F|51|Mean|33 // M|49||",
  ])("%s", async (text) => {
    const weights = await weightsOf(LIST, cells(text));
    const women = answers(LIST, "Sex").map((sex) => Number(sex === "F"));
    expect([total(weights), weighted(weights, women), weighted(weights, INCOME)]).toEqual(near([9, 4.59, 297]));
    // Under entropy, the logarithm of a woman's weight is linear in her income.
    expect(weights[1] / weights[0]).toBeCloseTo((weights[4] / weights[1]) ** (1 / 3), 7);
  });

  // From R's survey 4.1.1: calibrate(design, ~Sex + Age + Income, totals, calfun, bounds), with Weight for the design's.
  test.each([
    [[], [0.9322092, 1.0014434, 1.3886066, 2.2376056, 2.2016482, 1.3244436, 1.9547406, 1.0499586, 1.9093441]],
    [
      ["distance", "squares"],
      [1.0929899, 0.8561212, 1.4081549, 2.2296768, 2.0489495, 1.1954209, 1.9034343, 1.2385051, 2.0267475],
    ],
    [
      ["minRatio", 0.55, "maxRatio", 2.1],
      [0.8550806, 1.1, 1.4678861, 2.2033264, 2.1, 1.2208864, 2.0561469, 1.0287725, 1.9679011],
    ],
  ])("with %j, the weights are those of R's calibrate", async (options, expected) => {
    expect(await weightsOf(LIST, SEX, AGE, row("Average of Income", 33), "start", "Weight", ...options)).toEqual(
      near(expected, 6),
    );
  });

  test("an average alone keeps the sum of the weights", async () => {
    expect(await weightsOf(cells("Income // 10 // 20"), row("Average of Income", 17.5))).toEqual(near([0.5, 1.5]));
  });

  test("household and person totals are met together", async () => {
    const households = cells("Tenure|Adults|Children // Owns|1|0 // Owns|2|2 // Rents|2|0 // Rents|1|1");
    const totals = cells("Owns|70 // Rents|80 // Sum of Adults|240 // Sum of Children|110");
    expect(await weightsOf(households, totals)).toEqual(near([30, 40, 50, 30], 6));
  });

  test("a header gives sums by category, unless it is a pivot table's count", async () => {
    const weights = await weightsOf(LIST, cells("Sex|Sum of Income // F|150 // M|160"));
    const incomeOf = (sex) =>
      weighted(
        weights,
        answers(LIST, "Sex").map((own, i) => (own === sex ? INCOME[i] : 0)),
      );
    expect([incomeOf("F"), incomeOf("M")]).toEqual(near([150, 160], 6));
    expect(total(await weightsOf(LIST, cells("Sex|Sum of Weight // F|150 // M|160")))).toBeCloseTo(310);
  });

  test("sum beside a coded variable's name is a sum of its codes, unless it adds its categories", async () => {
    const sizes = cells("Size // 1 // 2 // 3");
    const totals = (rest, sum) =>
      cells(`Variable|Category|n // Size|1|10 // Size|2|${rest} // Size|3|${rest} // Size|sum|${sum}`);
    expect(total((await weightsOf(sizes, totals("free", 60))).map((weight, i) => weight * (i + 1)))).toBeCloseTo(60);
    expect(await weightsOf(sizes, totals(20, 50))).toEqual(near([10, 20, 20]));
  });

  test("Sum under a coded variable's categories is their total", async () => {
    expect(total(await weightsOf(LIST, cells("Car|n // 1|300 // 2|200 // Sum|500")))).toBeCloseTo(500);
  });

  test.each([
    [[row("Average of Income", 60)], /run from 10 to 50.*average of 60/],
    [[row("Average of Incme", 30)], /Did you mean "Income"/],
    [[row("Sum of Sex", 30)], /"F", which is not a number/],
    [[cells("Sex|Average of Income // F|30 // M|30")], /Sum of Income/],
    [
      [cells("F|5 // M|5"), cells("18-34|5 // 35+|6"), row("Average of Income", 30), "compromise", "all"],
      /"reconcile"/,
    ],
  ])("%j is refused", async (args, message) => {
    expect((await refusal("RAKE", LIST, ...args)).message).toMatch(message);
  });
});

test.each(["value", "output", "labels", "negatives", "asLabels", "asData", "asSums"])(
  "%s is refused by name",
  async (option) => {
    expect((await refusal("RAKE", LIST, SEX, option, "x")).message).toContain(`"${option}" has no meaning for RAKE`);
  },
);
