import { listOfCounts, listOfRecords } from "./lists";
import { Random } from "./random";
import type { Layout, Value } from "./sheet";
import { threeWay } from "./three-way";
import { twoWay } from "./two-way";

/** A formula on a known problem that was laid out at random, with its right result. */
export interface Case {
  formula: Layout["formula"];
  args: Layout["rest"];
  expected: Value[][];
  features: string[];
}

const LAYOUTS = { "two-way": twoWay, "three-way": threeWay, counts: listOfCounts, records: listOfRecords };

export function generate(seed: number): Case {
  const random = new Random(seed);
  const kind = random.kind("layout", { "two-way": 13, "three-way": 3, counts: 2, records: 2 });
  const { formula, table, rest, expected } = LAYOUTS[kind](random);
  // Versions of Excel differ in how they pass a blank cell.
  const blank = { null: null, "empty text": "", "0": 0 }[
    random.kind("blanks as", { null: 2, "empty text": 1, "0": 1 })
  ];
  const args = [table, ...rest].map((arg) =>
    Array.isArray(arg) ? arg.map((row) => row.map((cell) => cell ?? blank)) : arg,
  );
  return { formula, args, expected, features: [...random.features] };
}
