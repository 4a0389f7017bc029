import { evaluate } from "../../functions";
import { cells, refusal, row, transposed } from "../cells/sheets";
import { AGE, edited, LIST, near, notesOf, SEX, SHARES, total, toShares, weightsOf } from "./surveys";

const WAVES = [1, 2].map((wave) => LIST.filter((line, i) => i === 0 || line[1] === wave));
const SECOND = { ...SHARES, Sex: { F: 0.6, M: 0.4 } };
const byWave = (...totals) => weightsOf(LIST, ...totals, "by", "Wave");

describe("groups of the list", () => {
  test("each is weighted alone to the same totals", async () => {
    expect(await byWave(SEX, AGE)).toEqual(near(WAVES.flatMap((wave) => toShares(wave, SHARES))));
  });

  test.each([
    "Sex|Wave|% // F|2|60 // F|1|51 // M|1|49 // M|2|40",
    "Wave|Sex|% // 1|F|51 // |M|49 // 2|F|60 // |M|40",
    "Wave|Sex|% // 1|F|51 // 1|M|49 // || // Wave|Sex|% // 2|F|60 // 2|M|40",
    "Sex|Wave 2|Wave 1|Total // F|60|51|55 // M|40|49|45",
    "Sex|1|2|Total // F|51|60|55 // M|49|40|45",
    "|Wave| // Sex|1|2 // F|51|60 // M|49|40",
    "Wave|F|M // 1|0.51|0.49 // 2|60|40",
  ])("%s", async (text) => {
    const expected = near([...toShares(WAVES[0], SHARES), ...toShares(WAVES[1], SECOND)]);
    for (const range of [cells(text), transposed(cells(text))]) expect(await byWave(range, AGE)).toEqual(expected);
  });

  test("codes that are also the groups' labels are told apart", async () => {
    expect(await byWave(cells("Car|% // 1|30 // 2|70"))).toEqual(near([0.5, 1.75, 0.5, 0.5, 1.75, 1.4, 0.6, 1.4, 0.6]));
    expect(await byWave(cells("Car|1|2 // 1|30|50 // 2|70|50"))).toEqual(near([0.5, 1.75, 0.5, 0.5, 1.75, 1, 1, 1, 1]));
  });

  test("each may have a grand total, variables or a range of its own", async () => {
    const sized = [...toShares(WAVES[0], SHARES, { grand: 100 }), ...toShares(WAVES[1], SHARES, { grand: 50 })];
    expect(await byWave(cells("Wave|Population // 1|100 // 2|50"), SEX, AGE)).toEqual(near(sized));
    const own = near([...toShares(WAVES[0], { Sex: SHARES.Sex }), ...toShares(WAVES[1], { Age: SHARES.Age })]);
    expect(
      await byWave(cells("Wave|Variable|Category|% // 1|Sex|F|51 // 1|Sex|M|49 // 2|Age|18-34|40 // 2|Age|35+|60")),
    ).toEqual(own);
    expect(await byWave(cells("Wave|F|M // 1|51|49"), cells("Wave|18-34|35+ // 2|40|60"))).toEqual(own);
  });

  test("each may have its own average", async () => {
    const list = cells("Wave|Income // 1|10 // 1|20 // 2|10 // 2|20");
    for (const text of [
      "Wave|Average of Income // 1|12.5 // 2|17.5",
      "Wave|Variable|Category|Target // 1|Income|average|12.5 // 2|Income|average|17.5",
    ])
      expect(await weightsOf(list, cells(text), "by", "Wave")).toEqual(near([1.5, 0.5, 0.5, 1.5]));
  });

  test("a set holds shares only if it does in every group", async () => {
    const totals = cells("Sex|1|2 // F|51|120 // M|49|80");
    const weights = await byWave(totals);
    expect([total(weights.slice(0, 5)), total(weights.slice(5))]).toEqual(near([100, 200]));
    expect(await notesOf(LIST, totals, "by", "Wave")).toEqual([expect.stringContaining("in every group")]);
  });

  test("replicates are weighted within each group", async () => {
    const [header, ...weights] = await evaluate("RAKE", LIST, SEX, "by", "Wave", "start", row("Weight", "Car"));
    expect(header).toEqual(["Weight: Weight", "Weight: Car"]);
    expect(weights[5]).toEqual(near([(0.49 * 6) / 2, (0.49 * 6 * 2) / 3]));
  });

  test("the message counts the groups that fail and explains the first", async () => {
    const list = edited(LIST, "Age", { 5: "35+", 6: "35+" });
    const { code, message, detail } = await refusal("RAKE", list, AGE, "by", "Wave");
    expect([code, message]).toEqual([
      "#N/A",
      expect.stringMatching(/^1 of 2 groups failed\. Nobody in Wave 2 is 18-34, which needs 40%\./),
    ]);
    expect(detail.place).toEqual({ argument: 1, row: 1, column: 1 });
  });

  test.each([
    [["Wave|F|M // 1|51|49"], /nothing for Wave 2 in totals 1/],
    [["Wave|F|M // 1|51|49 // 2|51|49", "Wave|18-34|35+ // 1|40|60"], /nothing for Wave 2 in totals 2/],
    [["Sex|1|2|Target // F|51|51|51 // M|49|49|49"], /Nobody is in Target/],
    [["Sex|1|2|3 // F|51|51|51 // M|49|49|49"], /Nobody is in Wave 3/],
    [["Wave|F|M // 1|51|49 // 2|51|49 // 2|50|50"], /2 is listed twice/],
    [["Wave|Sex|% // 1|F|51 // 1|M|49 // 2|F|100"], /^Wave 2: There is no total for M/],
    [
      ["Sex|1|2 // F|51|60 // M|49|40 // || // Age|2|1 // 18-34|40|30 // 35+|60|70"],
      /not in the order of the first header/,
    ],
  ])("%j is refused", async (texts, message) => {
    expect((await refusal("RAKE", LIST, ...texts.map(cells), "by", "Wave")).message).toMatch(message);
  });

  test("a respondent in no group, and a header that is nowhere, are refused", async () => {
    expect((await refusal("RAKE", edited(LIST, "Wave", { 1: "" }), SEX, "by", "Wave")).message).toMatch(
      /row 3 has no Wave/,
    );
    expect((await refusal("RAKE", LIST, SEX, "by", "Wav")).message).toMatch(/Did you mean "Wave"/);
  });
});

describe("zones", () => {
  const ZONES = [toShares(LIST, SHARES, { grand: 100 }), toShares(LIST, SECOND, { grand: 250 })];

  test.each([
    "Zone|F|M|18-34|35+ // A|51|49|40|60 // B|150|100|100|150",
    "Zone|Name|Population|F|M|18-34|35+ // A|Leeds|100|51|49|40|60 // B|York|250|150|100|100|150 // Total||350|201|149|140|210",
    "Zone|Population|F|M|18-34|35+ // A|100|0.51|0.49|40|60 // B|250|0.6|0.4|40|60",
    "|Sex||Age| // Zone|F|M|18-34|35+ // A|51|49|40|60 // B|150|100|100|150 // |||| // Source: census",
    "||Zone| // Variable|Category|A|B // Sex|F|51|150 // |M|49|100 // Age|18-34|40|100 // |35+|60|150",
  ])("%s", async (text) => {
    for (const range of [cells(text), transposed(cells(text))]) {
      const [header, ...weights] = await evaluate("RAKE", LIST, range, "by", "Zone");
      expect([header, transposed(weights)]).toEqual([["A", "B"], ZONES.map((zone) => near(zone, 6))]);
    }
  });

  test("ranges may list the zones in any order, and shares for all zones take each one's size", async () => {
    const sexes = cells("Zone|Sex|n // 0|F|51 // 0|M|49 // 7|M|100 // 7|F|150");
    for (const ages of [AGE, cells("Zone|18-34|35+ // 7|100|150 // 0|40|60")]) {
      const [header, ...weights] = await evaluate("RAKE", LIST, sexes, ages, "by", "Zone");
      expect([header, transposed(weights)]).toEqual([[0, 7], ZONES.map((zone) => near(zone, 6))]);
    }
  });

  test("joint totals, and a zone where nobody lives", async () => {
    const totals = cells("Zone|Sex|18-34|35+ // A|F|2|6 // A|M|0|8 // B|F|0|0 // B|M|0|0");
    const [, ...weights] = await evaluate("RAKE", LIST, totals, "by", "Zone", "minRatio", 0);
    expect(transposed(weights)).toEqual([near([1, 2, 0, 4, 2, 0, 1, 2, 4]), new Array(9).fill(0)]);
  });

  test("round gives whole people who meet each zone's totals", async () => {
    const [, ...weights] = await evaluate("RAKE", LIST, cells("Zone|F|M // A|7|3 // B|2|9"), "by", "Zone", "round", 0);
    const women = weights.filter((_, i) => LIST[i + 1][2] === "F");
    expect(weights.flat().every(Number.isInteger)).toBe(true);
    expect([transposed(women).map(total), transposed(weights).map(total)]).toEqual([
      [7, 2],
      [10, 11],
    ]);
  });

  test("a zone that one range lacks, replicates and a result beyond the limit are refused", async () => {
    const sexes = cells("Zone|F|M // A|5|4 // B|10|8");
    expect((await refusal("RAKE", LIST, sexes, cells("Zone|18-34|35+ // A|5|4"), "by", "Zone")).message).toMatch(
      /nothing for Zone B in totals 2/,
    );
    expect((await refusal("RAKE", LIST, sexes, "by", "Zone", "start", row("Weight", "Car"))).message).toMatch(
      /"start".*"by"/,
    );
    const many = (header, line) => [header, ...Array.from({ length: 3200 }, (_, i) => line(i))];
    const args = [many(["Sex"], (i) => ["FM"[i % 2]]), many(["Zone", "F", "M"], (i) => [`Z${i}`, 5, 4]), "by", "Zone"];
    expect((await refusal("RAKE", ...args)).message).toMatch(/The result has 10,243,200 cells/);
  });
});
