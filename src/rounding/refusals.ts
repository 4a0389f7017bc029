import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import type { Model } from "../problem/model";
import type { Names } from "../problem/names";
import type { Choices } from "./choices";
import { Units, type TableInUnits } from "./units";

export function noValueWithinBounds({ bounds }: Model, cell: number, decimals: number, names: Names): Diagnostic {
  const [lower, upper] = [bounds?.lower[cell] ?? 0, bounds?.upper[cell] ?? 0];
  // The decimals that are offered must be enough for the other cells too.
  const fits = (units: Units): boolean =>
    !bounds?.lower.some(
      (floor, at) =>
        floor < bounds.upper[at] && Math.ceil(units.countGiven(floor)) > units.countGiven(bounds.upper[at]),
    );
  let enough = decimals + 1;
  while (enough < 15 && !fits(new Units(enough))) enough++;
  const facts = { cell: names.cell(cell), lower, upper, decimals, enough };
  return diagnostic("noRoundValueInBounds", facts, { remedies: [{ option: "round", value: enough }] });
}

interface Failure {
  readonly given: Model;
  readonly table: TableInUnits;
  readonly choices: Choices;
  readonly units: Units;
  /** The smallest gap found to work. */
  readonly gap: number;
  readonly isProved: boolean;
}

export function gapTooSmall({ given, table, choices, units, gap, isProved }: Failure, names: Names): Diagnostic {
  const facts = { decimals: units.decimals, gap, amount: units.value(gap) };
  const pointers = { remedies: [{ option: "roundGap", value: gap }] };
  for (const [margin, { least, most }] of choices.quotas.entries()) {
    const line = least.findIndex((n, at) => n > most[at]);
    if (line < 0) continue;
    const lines = given.margins[margin].lines();
    const cell = table.fraction.findIndex(
      (fraction, at) => fraction !== 0 && table.kept[at] === 1 && lines[at] === line,
    );
    const [value, total] = [given.bounds?.lower[cell] ?? 0, given.margins[margin].target[line]];
    return diagnostic("fixedCellNotRound", { ...facts, cell: names.cell(cell), value, total }, pointers);
  }
  return diagnostic("noRounding", { ...facts, isProved, isBounded: given.bounds !== null }, pointers);
}
