import type { Word } from "../../src/cells/grid";
import type { Area } from "../model/area";
import { type Cells, type Content, isFormula, RICH_VALUE } from "../model/cells";
import type { Task } from "../model/task";
import { batch, inChunks, rangeAt } from "./batch";
import { findRichValues } from "./rich";

/** About 2 MB of numbers; Excel on the web allows a request or a response 5 MB. */
const CHUNK_CELLS = 100_000;

/** Reads an area band by band. `properties` says how many of them a band loads, so that it stays small enough. */
async function readRows<T>(
  area: Area,
  { properties, task, patient }: { properties: number; task: Task; patient?: boolean },
  read: (range: Excel.Range) => Promise<T[]>,
): Promise<T[]> {
  const bands: T[][] = [];
  await inChunks(area, { cells: CHUNK_CELLS / properties, doing: "Reading", task }, async (chunk) => {
    bands.push(await batch((context) => read(rangeAt(context, chunk)), patient));
  });
  return bands.flat();
}

const mayBeError = (value: unknown): boolean => typeof value === "string" && value.startsWith("#");

/** What the cells show; linked data gives its label. Types are loaded only where text must be told from an error value. */
export const readValues = (area: Area, task: Task = {}, patient = false): Promise<(number | Word)[][]> =>
  readRows(area, { properties: 1, task, patient }, async (range) => {
    await range.load("values").context.sync();
    const { values } = range;
    if (!values.some((line) => line.some(mayBeError))) return values;
    await range.load("valueTypes").context.sync();
    const types = range.valueTypes;
    const richAt = await findRichValues(range);
    return values.map((line, row) =>
      line.map((value, k) => richAt(row, k)?.label ?? (types[row][k] === "Error" ? { error: value } : value)),
    );
  });

export const readFormats = (area: Area, task: Task): Promise<string[][]> =>
  readRows(area, { properties: 1, task }, async (range) => {
    await range.load("numberFormat").context.sync();
    return range.numberFormat;
  });

/** Formulas in the R1C1 notation, in which all copies of one read alike. */
export const readRelativeFormulas = (area: Area, task: Task): Promise<unknown[][]> =>
  readRows(area, { properties: 1, task }, async (range) => {
    await range.load("formulasR1C1").context.sync();
    return range.formulasR1C1;
  });

/** `formulas` gives the text "=1+1" just as it gives the formula; only the value tells them apart. */
function contentOf(formula: unknown, value: number | string | boolean, type: string): Content {
  if (typeof formula === "string" && formula.startsWith("=") && formula !== value) return { formula };
  return type === "Error" ? { error: String(value) } : value;
}

/** All that is needed to put an area back as it is. */
export async function readCells(area: Area, task: Task, patient = false): Promise<Cells> {
  const rows = await readRows(area, { properties: 3, task, patient }, async (range) => {
    await range.load("formulas, values, valueTypes, numberFormat").context.sync();
    const { formulas, values, valueTypes, numberFormat } = range;
    const richAt = await findRichValues(range);
    return values.map((line, row) => ({
      formats: numberFormat[row] as string[],
      contents: line.map((value, column) => {
        const content = contentOf(formulas[row][column], value, valueTypes[row][column]);
        return !isFormula(content) && richAt(row, column) ? RICH_VALUE : content;
      }),
    }));
  });
  return { contents: rows.map((row) => row.contents), formats: rows.map((row) => row.formats) };
}
