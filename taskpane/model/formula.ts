import { rowsForExcel } from "../../functions/result-size";
import { SIGNATURES } from "../../functions/signatures";
import type { Grid } from "../../src/cells/grid";
import { fullAddress } from "./address";
import { Refusal } from "./fault";
import { argumentsOf, type Input, isArea, type Request, type Run } from "./run";

function written({ source, reference }: Partial<Input>): string {
  if (reference) return reference;
  if (isArea(source)) return fullAddress(source, "$");
  return typeof source === "string" ? `"${source.replaceAll('"', '""')}"` : String(source ?? "").toUpperCase();
}

/** The formula that gives the same result as the pane, in the English notation that `Range.formulas` takes. */
export function formulaOf(request: Request, namespace: string): string {
  const list = [...request.inputs, ...request.options.flatMap((option) => [{ source: option.name }, option])]
    .map((input) => written(input ?? {}))
    .join(",")
    .replace(/,+$/, "");
  return `=${namespace ? `${namespace}.` : ""}${request.name}(${list})`;
}

function fitsInFormula(grid: Grid): boolean {
  try {
    return Boolean(rowsForExcel(grid));
  } catch {
    return false;
  }
}

/** Refuses a run that a formula could not repeat. */
export function checkLiveFormula({ request, grids, report }: Run): void {
  const parameters = SIGNATURES.find(({ name }) => name === request.name)?.parameters ?? [];
  if (!parameters.some(({ repeating }) => repeating) && argumentsOf(request).length > parameters.length)
    throw new Refusal(`${request.name} takes fewer options than are set here. Clear some, or write values.`);
  if (![grids[0], report.table].every((grid) => grid && fitsInFormula(grid)))
    throw new Refusal("This table is over the 5 MB that Excel lets a formula carry. Write it as values.");
}
