import type { Area } from "../grid/area";
import type { Content } from "../grid/read";

/** A workbook as plain data: what is read from a file, and what is written to one. */
export interface Workbook {
  readonly sheets: Sheet[];
  readonly activeSheet: number;
  readonly styles: Style[];
  readonly names: Name[];
  /** What the add-in has saved in the workbook, each value as JSON text. */
  readonly settings: Record<string, string>;
}

export interface Sheet {
  readonly name: string;
  readonly cells: Cell[];
  readonly merges: Area[];
  readonly tables: Table[];
  /** Widths and heights in pixels, by index, where they are not the default. 0 is hidden. */
  readonly widths: Record<number, number>;
  readonly heights: Record<number, number>;
  readonly frozen?: { readonly rows: number; readonly columns: number };
  readonly hidden?: boolean;
  readonly hidesGridlines?: boolean;
}

export interface Cell {
  readonly row: number;
  readonly column: number;
  /** For a formula, its last result. */
  content: Content;
  /** As it is typed, with its equals sign. */
  formula?: string;
  /** The area that an array formula fills. Its other cells hold their values alone. */
  spill?: Area;
  /** The addresses that a formula from a file refers to. */
  precedents?: string[];
  /** An index into the workbook's styles. */
  style?: number;
}

export const SIDES = ["top", "right", "bottom", "left"] as const;

export interface Border {
  readonly line: "hair" | "thin" | "medium" | "thick" | "dotted" | "dashed" | "double";
  readonly colour?: string;
}

/** Colours are written #rrggbb. */
export interface Style {
  readonly format?: string;
  readonly font?: string;
  readonly size?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly colour?: string;
  readonly fill?: string;
  readonly horizontal?: "left" | "center" | "right";
  readonly vertical?: "top" | "center" | "bottom";
  /** In Excel's steps. Published tables show their hierarchy by it. */
  readonly indent?: number;
  readonly wrap?: boolean;
  readonly borders?: Partial<Record<(typeof SIDES)[number], Border>>;
}

export interface Table {
  readonly name: string;
  /** With its header and its row of totals. */
  readonly area: Area;
  readonly columns: string[];
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

export interface Name {
  readonly name: string;
  /** What it refers to, without an equals sign. */
  readonly formula: string;
  /** The sheet that it belongs to, if it is not the whole workbook's. */
  readonly sheet?: string;
  readonly hidden?: boolean;
}

/** How a text file was read, where the file itself does not say. */
export interface TextChoices {
  readonly encoding?: string;
  readonly decimalMark?: "." | ",";
}

export interface Opened {
  readonly workbook: Workbook;
  /** The kinds of thing that the file has and the workbook lacks, such as "charts". */
  readonly leftOut: string[];
  /** The addresses of formulas that were replaced by their saved values. */
  readonly uncalculated: string[];
  /** Sentences for the user. */
  readonly remarks: string[];
  readonly guesses: TextChoices;
}

/** Files measure a column in digits. The grid's digits are this wide. */
export const PIXELS_PER_DIGIT = 8;

export const PIXELS_PER_POINT = 4 / 3;

export const emptySheet = (name: string): Sheet => ({
  name,
  cells: [],
  merges: [],
  tables: [],
  widths: {},
  heights: {},
});

/** The nearest name that Excel allows for a sheet. */
export function legalSheetName(wanted: string): string {
  const name = wanted
    .replace(/[[\]:*?/\\]/g, " ")
    .slice(0, 31)
    .replace(/^[\s']+|[\s']+$/g, "");
  return /^history$/i.test(name) ? `${name} 1` : name || "Sheet1";
}
