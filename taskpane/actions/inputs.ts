import { toGrid } from "../../src/cells/convert";
import type { Grid } from "../../src/cells/grid";
import type { Call } from "../../src/formulas/types";
import { checkCellLimit } from "../../src/problem/limits";
import { findRange, narrow } from "../excel/ranges";
import { readValues } from "../excel/read";
import { fullAddress } from "../model/address";
import { type Area, cellCount } from "../model/area";
import { type Field, fieldsOf } from "../model/fields";
import type { Form } from "../model/form";
import { markedOptions } from "../model/markedOptions";
import { checkNothingIgnored, checkTotalsHoldNumbers } from "../model/mends";
import { areasIn, argumentsOf, type Input, inputsOf, isArea, type Option, type Request } from "../model/run";
import type { Task } from "../model/task";
import { current } from "./store";

async function inputOf({ label, entry }: Field, like?: Area): Promise<Input> {
  if (typeof entry !== "object") return { label, source: entry };
  const { area, reference } = await findRange(entry.range, label);
  return { label, source: await narrow(area, like), reference };
}

/** Finds the cells that a form refers to. */
export async function requestOf(form: Form): Promise<Request> {
  checkNothingIgnored(form);
  const { decimalMark } = current();
  const fields = fieldsOf(form, decimalMark);
  const inputs: (Input | null)[] = [];
  for (const field of fields.inputs) inputs.push(field && (await inputOf(field)));
  const options: Option[] = [];
  const { source, reference } = inputs[0] as Input;
  const area = source as Area;
  for (const field of fields.options) options.push({ name: field.name, ...(await inputOf(field, area)) });
  const table = { area, reference: reference ?? fullAddress(area, "$") };
  return { name: fields.name, inputs, options: [...options, ...markedOptions(form.marks, table, decimalMark)] };
}

export const cellsIn = (request: Request): number => areasIn(request).reduce((sum, area) => sum + cellCount(area), 0);

/** The formula's arguments as the workbook holds them now. */
export async function readGrids(request: Request, task: Task = {}): Promise<(Grid | null)[]> {
  for (const area of areasIn(request)) checkCellLimit(cellCount(area), { name: fullAddress(area) });
  const grids: (Grid | null)[] = [];
  for (const input of inputsOf(request)) {
    const source = input?.source ?? null;
    grids.push(input?.built?.grid ?? toGrid(isArea(source) ? await readValues(source, task) : source));
  }
  checkTotalsHoldNumbers(request, grids);
  return grids;
}

/** The engine takes a call's buffers for itself, so it is given copies. */
export const callOf = (request: Request, grids: readonly (Grid | null)[]): Call => ({
  name: request.name,
  args: grids.map((grid) => grid && { ...grid, numbers: grid.numbers.slice(), codes: grid.codes?.slice() ?? null }),
  addresses: argumentsOf(request).map((source) => (isArea(source) ? fullAddress(source) : null)),
  decimalMark: current().decimalMark,
});
