import { span } from "../../../src/cells/range";
import { cellOf, overlap } from "../../../taskpane/model/area";
import { Random } from "../../cells/generator/random";
import { generate } from "./generator";
import { faultIn } from "./judge";
import { areaOf, Workbook } from "./workbook";

/** FIND_SEEDS=5000 tries more. */
const SEEDS = Number(process.env.FIND_SEEDS ?? 200);

test("the table and its totals are found in workbooks that are laid out at random", async () => {
  const faults = [];
  for (const seed of span(0, SEEDS)) {
    const made = generate(seed);
    const fault = await faultIn(made);
    if (fault) faults.push(`${seed}: ${fault} (${made.features.join("; ")})`);
  }
  expect(faults).toEqual([]);
});

test("no jumble of cells makes the search fail, or gives totals within the table that are not skipped", async () => {
  const cells = [
    "",
    "",
    "",
    "",
    0,
    1,
    2,
    3,
    10,
    2024,
    -4.5,
    "a",
    "b",
    "Total",
    "Target",
    "Sex",
    "x",
    "-",
    "#N/A",
    "5%",
  ];
  for (const seed of span(0, SEEDS)) {
    const random = new Random(seed);
    const some = random.shuffled(cells).slice(0, random.between(3, cells.length));
    const jumble = () => span(0, random.between(1, 12)).map(() => span(0, 8).map(() => random.pick(some)));
    const workbook = new Workbook({ A1: jumble(), "Other!A1": jumble() });
    if (workbook.used("Data").rows === 0) continue;
    const found = await workbook.find(cellOf(areaOf("A1"), random.between(0, 6), random.between(0, 6)));
    const within = found?.form.totals.filter((range) => range && overlap(areaOf(range), areaOf(found.form.table)));
    expect([seed, found?.form.marks.length ? [] : (within ?? [])]).toEqual([seed, []]);
  }
});
