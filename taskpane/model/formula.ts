import { NAMESPACE } from "../../functions/namespace";
import { rowsForExcel } from "../../functions/result-size";
import { SIGNATURES } from "../../functions/signatures";
import type { Grid } from "../../src/cells/grid";
import { fullAddress } from "./address";
import { Refusal } from "./fault";
import { argumentsOf, type Input, inputsOf, isArea, type Request, type Run } from "./run";

/** The most characters that Excel lets a formula have. */
const LONGEST_FORMULA = 8192;

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function written({ source, reference, built }: Partial<Input>): string {
  if (built?.formula) return built.formula;
  if (reference) return reference;
  if (isArea(source)) return fullAddress(source, "$");
  return typeof source === "string" ? quoted(source) : String(source ?? "").toUpperCase();
}

/** The formula that gives the same result as the pane, in the English notation that `Range.formulas` takes. */
export function formulaOf(request: Request, namespace: string): string {
  const list = inputsOf(request)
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
  const marked = request.options.filter(({ built }) => built);
  const unfit =
    marked.find(({ built }) => !built?.formula) ??
    (formulaOf(request, NAMESPACE).length > LONGEST_FORMULA && marked.at(-1));
  if (unfit)
    throw new Refusal(
      `A live formula cannot carry these “${unfit.label}”: it takes no known 0, and only so many choices made in the pane. Write values, or list them in a range.`,
    );
  if (![grids[0], report.table].every((grid) => grid && fitsInFormula(grid)))
    throw new Refusal("This table is over the 5 MB that Excel lets a formula carry. Write it as values.");
}
