import { workbook } from "../host/objects/workbook";
import type { Written } from "../grid/write";

const GREEN = "#0f703b";
const TINT = { labels: "#e7f3ec", totals: "#fff4ce" };

const SURVEY: Written[][] = [
  ["", "Walk", "Cycle", "Bus", "Car"],
  ["Alder", 120, 35, 80, 265],
  ["Birch", 60, 45, 150, 145],
  ["Cedar", 25, 0, 40, 235],
  ["Dale", 210, 90, 170, 130],
];

const TRIALS = [
  "Change Alder's total in G5 to 600: the totals no longer agree, and B15 says so.",
  'Mend that by adding "reconcile", "rows" to the formula in B15.',
  "Type =SINKHORN.CHECK(B4:F8, G5:G8, C9:F9) or .LOG, .FACTORS or .STATS in an empty cell.",
];

/** Fills the first sheet with a small worked example and things to try. */
export function welcome(): void {
  const sheet = workbook.Worksheets.GetActiveWorksheet();
  const range = (address: string): ReturnType<typeof sheet.GetRange> => sheet.GetRange(address);
  range("B2").Values = [["Last year's trips, and this year's totals"]];
  range("B4:F8").Values = SURVEY;
  range("G4:G8").Values = [["Target"], [540], [430], [350], [680]];
  range("B9:F9").Values = [["Target", 470, 240, 510, 780]];
  range("B13").Values = [["The same table, balanced by the formula in B15"]];
  range("B15").Values = [['=SINKHORN(B4:F8, G5:G8, C9:F9, "round", 0)']];
  range("B21:B24").Values = [["Things to try"], ...TRIALS.map((trial) => [trial])];
  for (const title of ["B2", "B13", "B21"])
    Object.assign(range(title).Format.Font, { Bold: true, Size: 13, Color: GREEN });
  for (const labels of ["B4:F4", "B5:B8", "B15:F15", "B16:B19"]) range(labels).Format.Fill.Color = TINT.labels;
  for (const totals of ["G4:G8", "B9:F9"]) range(totals).Format.Fill.Color = TINT.totals;
  for (const header of ["C4:G4", "C15:F15"]) range(header).Format.HorizontalAlignment = "Right";
  range("A1").Format.ColumnWidth = 18;
  range("C5").Select();
}
