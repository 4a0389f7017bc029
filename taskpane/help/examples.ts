// A small example for each family of functions. Help works out their results, so those cannot go out of date.
import { toGrid } from "../../src/cells/convert";
import type { Value } from "../../src/cells/grid";
import type { FamilyName } from "../../src/formulas/declarations";
import type { Call } from "../../src/formulas/types";
import { parseAddress } from "../model/address";
import type { Area } from "../model/area";
import { byRow, plainCells } from "../model/cells";
import type { NewSheet } from "../model/newSheet";

export interface Example {
  /** What the cells are, in a sentence. */
  readonly about: string;
  /** From A1. */
  readonly cells: readonly (readonly Value[])[];
  /** The addresses of the formula's arguments. */
  readonly ranges: readonly string[];
}

const TRIPS = [
  ["", "Bus", "Car"],
  ["North", 40, 10],
  ["South", 20, 30],
];

export const EXAMPLES: Readonly<Record<FamilyName, Example>> = {
  SINKHORN: {
    about: "Last year’s trips, with this year’s totals.",
    cells: [
      [...TRIPS[0], "Target"],
      [...TRIPS[1], 80],
      [...TRIPS[2], 120],
      ["Target", 90, 110],
    ],
    ranges: ["A1:C3", "D2:D3", "B4:C4"],
  },
  TENSORSCALE: {
    about: "A list of trips, with totals for each of its variables.",
    cells: [
      ["Area", "Mode", "Trips", "", "Area", "Target"],
      ["North", "Bus", 40, "", "North", 80],
      ["North", "Car", 10, "", "South", 120],
      ["South", "Bus", 20, "", "Mode", "Target"],
      ["South", "Car", 30, "", "Bus", 90],
      ["", "", "", "", "Car", 110],
    ],
    ranges: ["A1:C5", "E1:F3", "E4:F6"],
  },
  "SINKHORN.BRIDGE": {
    about: "The chances of moving, with the shares that live in each place now and are to live there next year.",
    cells: [
      ["", "Town", "Farm", "Start", "End"],
      ["Town", 0.9, 0.1, 0.5, 0.55],
      ["Farm", 0.3, 0.7, 0.5, 0.45],
    ],
    ranges: ["A1:C3", "D2:D3", "E2:E3"],
  },
  QUADMIN: {
    about: "The matrix A, and beside it the column b.",
    cells: [
      [2, 1, "", -8],
      [1, 3, "", -14],
    ],
    ranges: ["A1:B2", "D1:D2"],
  },
  LOGLINEAR: {
    about: "A count of trips. Does the way that people travel depend on where they live?",
    cells: TRIPS,
    ranges: ["A1:C3"],
  },
  RAKE: {
    about: "Five respondents, with the population’s percentages.",
    cells: [
      ["Sex", "Age", "", "Sex", "%"],
      ["F", "Young", "", "F", 51],
      ["F", "Old", "", "M", 49],
      ["M", "Young", "", "Age", "%"],
      ["F", "Old", "", "Young", 40],
      ["M", "Old", "", "Old", 60],
    ],
    ranges: ["A1:B6", "D1:E3", "D4:E6"],
  },
};

export const formulaFor = (name: string, { ranges }: Example): string => `=${name}(${ranges.join(", ")})`;

export function callFor(name: string, { cells, ranges }: Example): Call {
  const valuesIn = (area: Area): Value[][] =>
    byRow(area.rows, area.columns, (row, column) => cells[area.row + row][area.column + column] ?? "");
  return { name, args: ranges.map((range) => toGrid(valuesIn(parseAddress(range) as Area))), addresses: ranges };
}

/** An example's cells, with its formula under them. */
export function sheetFor(name: string, example: Example): NewSheet {
  const formula = formulaFor(name, example);
  return {
    name: "Example",
    cells: plainCells([...example.cells, [], [formula], [{ formula }]]),
    headings: [],
    widths: [],
  };
}
