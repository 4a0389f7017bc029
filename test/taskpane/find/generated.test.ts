import { span } from "../../../src/cells/range";
import { generate } from "./generator";
import { faultIn } from "./judge";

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
