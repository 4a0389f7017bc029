import type { Workbook } from "../workbook";

const DAYS_FROM_1900_TO_1904 = 1462;

/** Whether a number format shows a day or a year. Quoted text and [colours] are not part of its code. */
const showsDate = (format = ""): boolean => /[dy]|mmm/i.test(format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""));

/** Old Mac workbooks count days from 1904, and the grid counts from 1900. Returns what to tell the user. */
export function moveDatesTo1900({ sheets, styles }: Workbook): string {
  const isDate = styles.map(({ format }) => showsDate(format));
  for (const { cells } of sheets)
    for (const cell of cells)
      if (typeof cell.content === "number" && isDate[cell.style ?? 0]) cell.content += DAYS_FROM_1900_TO_1904;
  return "The file counts days from 1904. Cells formatted as dates now count from 1900, and show the same dates.";
}
