import { fullAddress, parseAddress } from "./address";
import type { Area } from "./area";
import { plainCells } from "./cells";
import type { Form } from "./form";
import type { NewSheet } from "./newSheet";

const ROWS = [
  ["Trips, in thousands"],
  [],
  ["Region", "Car", "Bus", "Train", "", "Target"],
  ["North", 420, 130, 60, "", 640],
  ["East", 310, 180, 110, "", 580],
  ["South", 510, 90, 40, "", 700],
  ["West", 260, 150, 190, "", 680],
  [],
  ["Target", 1480, 620, 500],
  [],
  ["Made-up figures: last year’s trips, and this year’s totals."],
];

const cells = plainCells(ROWS);

export const EXAMPLE: NewSheet = {
  name: "Example",
  cells: {
    ...cells,
    formats: cells.contents.map((line) => line.map((cell) => (typeof cell === "number" ? "#,##0.0" : null))),
  },
  headings: [0, 2, 8],
  widths: [],
};

export function exampleRanges(sheet: string): Pick<Form, "kind" | "table" | "totals"> {
  const at = (address: string): string => fullAddress({ ...(parseAddress(address) as Area), sheet });
  return { kind: "two-way", table: at("A3:D7"), totals: [at("F4:F7"), at("B9:D9")] };
}
