import { rowsForExcel } from "../../functions/result-size";
import { SIGNATURES } from "../../functions/signatures";
import type { Grid, Value } from "../../src/cells/grid";
import { fullAddress } from "./address";
import type { Area } from "./area";
import { Refusal } from "./fault";
import { argumentsOf, isArea, type Request, type Run } from "./run";

function written(source: Area | Value | null): string {
  if (isArea(source)) return fullAddress(source, "$");
  return typeof source === "string" ? `"${source.replaceAll('"', '""')}"` : String(source ?? "").toUpperCase();
}

/** The formula that gives the same result as the pane, in the English notation that `Range.formulas` takes. */
export function formulaOf(request: Request, namespace: string): string {
  const list = argumentsOf(request).map(written).join(",").replace(/,+$/, "");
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
