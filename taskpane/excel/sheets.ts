import { type Area, cellOf } from "../model/area";
import { Refusal } from "../model/fault";
import type { NewSheet, Style } from "../model/newSheet";
import { batch, rangeAt } from "./batch";

/** Fitting columns to every row of a large table would take longer than writing it. */
const FITTED_ROWS = 100;

/** Adds a sheet called `name`, or "name 2" and so on if that is taken, and gives its name. */
export const addSheet = (name: string): Promise<string> =>
  batch(async (context) => {
    const { worksheets, protection } = context.workbook;
    worksheets.load("items/name");
    protection.load("protected");
    await context.sync();
    if (protection.protected)
      throw new Refusal("The workbook’s structure is protected, so no sheet can be added. Unprotect it under Review.");
    const taken = new Set(worksheets.items.map((sheet) => sheet.name.toLowerCase()));
    let free = name;
    for (let n = 2; taken.has(free.toLowerCase()); n++) free = `${name} ${n}`;
    worksheets.add(free);
    await context.sync();
    return free;
  });

export const deleteSheet = (name: string): Promise<void> =>
  batch(async (context) => {
    context.workbook.worksheets.getItem(name).delete();
    await context.sync();
  }, true);

/** A sheet's id, which stays the same when it is renamed, and its present name, from either. Null once deleted. */
export const identifySheet = (nameOrId: string): Promise<{ id: string; name: string } | null> =>
  batch(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(nameOrId).load("id, name");
    await context.sync();
    return sheet.isNullObject ? null : { id: sheet.id, name: sheet.name };
  });

const STYLES: Record<Style, (format: Excel.RangeFormat) => void> = {
  title: ({ font }) => Object.assign(font, { bold: true, size: 16, color: "#0e6d39" }),
  heading: ({ font }) => Object.assign(font, { bold: true, size: 13, color: "#0e6d39" }),
  header: ({ font, fill }) => {
    font.bold = true;
    fill.color = "#e7f3ec";
  },
  note: ({ font }) => (font.color = "#616161"),
  warning: ({ font }) => Object.assign(font, { bold: true, color: "#8a3707" }),
  left: (format) => (format.horizontalAlignment = "Left"),
  right: (format) => (format.horizontalAlignment = "Right"),
};

/** Gives a sheet its headings, styles and columns' widths. Only for sheets that the pane has added. */
export const tidy = (area: Area, { headings, styles = [], widths }: NewSheet): Promise<void> =>
  batch(async (context) => {
    for (const { style, ...cells } of styles) STYLES[style](rangeAt(context, { ...cells, sheet: area.sheet }).format);
    for (const row of headings) rangeAt(context, { ...area, row, rows: 1 }).format.font.bold = true;
    widths?.forEach((width, column) => (rangeAt(context, cellOf(area, 0, column)).format.columnWidth = width));
    if (!widths) rangeAt(context, { ...area, rows: Math.min(area.rows, FITTED_ROWS) }).format.autofitColumns();
    await context.sync();
  }, true);
