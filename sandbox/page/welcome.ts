import { book } from "../grid/univer";
import type { Range } from "../host/objects/range";
import { workbook } from "../host/objects/workbook";

const GREEN = "#0f703b";
const GREY = "#616161";
const TINT = { labels: "#e7f3ec", totals: "#fff4ce" };

const TRIPS = [
  ["", "Walk", "Cycle", "Bus", "Car", "Target"],
  ["Alder", 120, 35, 80, 265, 540],
  ["Birch", 60, 45, 150, 145, 430],
  ["Cedar", 25, 0, 40, 235, 350],
  ["Dale", 210, 90, 170, 130, 680],
  ["Target", 470, 240, 510, 780, ""],
];

const FORMULA = '=SINKHORN(B4:F8, G5:G8, C9:F9, "round", 0)';

const TRIALS = [
  "Select a cell of the first table, and press Balance in the pane.",
  "Change one of its numbers, and watch the second table follow.",
  "In I4, type =SINKHORN.STATS(B4:F8, G5:G8, C9:F9). Try .CHECK and .LOG too.",
  "Set G5 to 600, so that the targets disagree. B13 will say what to do.",
];

const range = (address: string): Range => workbook.Worksheets.GetActiveWorksheet().GetRange(address);

function fill(): void {
  range("B2").Values = [["Last year's trips, and this year's targets"]];
  range("B4:G9").Values = TRIPS;
  range("B11:B13").Values = [["The same trips, balanced to the targets"], [`'${FORMULA}`], [FORMULA]];
  range("G14:G17").Values = [14, 15, 16, 17].map((row) => [`=SUM(C${row}:F${row})`]);
  range("B18:F18").Values = [["Sum", ...[..."CDEF"].map((column) => `=SUM(${column}14:${column}17)`)]];
  range("B20:B24").Values = [["Things to try"], ...TRIALS.map((trial, i) => [`${i + 1}.  ${trial}`])];
}

function format(): void {
  for (const title of ["B2", "B11", "B20"])
    Object.assign(range(title).Format.Font, { Bold: true, Size: 13, Color: GREEN });
  Object.assign(range("B12").Format.Font, { Size: 10, Color: GREY });
  for (const labels of ["B4:F4", "B5:B8", "B13:F13", "B14:B17"]) range(labels).Format.Fill.Color = TINT.labels;
  for (const totals of ["G4:G8", "B9:F9", "G14:G17", "B18:F18"]) range(totals).Format.Fill.Color = TINT.totals;
  for (const header of ["C4:G4", "C13:F13"]) range(header).Format.HorizontalAlignment = "Right";
  for (const [cell, points] of Object.entries({ A1: 18, H1: 40, I1: 110 })) range(cell).Format.ColumnWidth = points;
}

/** Fills the first sheet with a small worked example and things to try. */
export function welcome(): void {
  fill();
  format();
  const sheet = book.getActiveSheet();
  for (const spacer of [0, 2]) sheet.setRowHeightsForced(spacer, 1, 12);
  sheet.setHiddenGridlines(true);
  range("C5").Select();
}
