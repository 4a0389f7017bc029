// The options by which the user gives lines their roles.
import type { Remedy } from "../../messages/diagnostic";
import { NOTHING_DECLARED, type Declared } from "../evidence/sides";
import { keyAt, labelAt } from "../levels";
import { OPTION_OF, positionsIn, positionsOf } from "../positions";
import { span, type Range } from "../range";
import type { Role, Side } from "../reading";
import type { TableOptions } from "../sheet";
import { tidy } from "../text";

/** The rows and the columns that have a label. */
export type Lookup = (key: string) => readonly (readonly number[])[];

const ROLE_OPTIONS = Object.values(OPTION_OF);

/** The roles that the options give. `isInTotals` tells a label that only the totals have, which may be that of a sum. */
export function declaredBy(
  options: TableOptions,
  table: Range,
  lookUp: Lookup,
  isInTotals: (key: string) => boolean,
): Declared {
  if (!ROLE_OPTIONS.some((option) => options[option])) return NOTHING_DECLARED;
  const declared = [new Map<number, Role>(), new Map<number, Role>()] as const;
  for (const [role, option] of Object.entries(OPTION_OF) as [Role, (typeof OPTION_OF)[Role]][]) {
    const range = options[option];
    for (const [row, column] of range ? filledCells(range) : []) {
      const given = range as Range;
      const [key, typed] = [given.key(row, column), tidy(given.value(row, column))];
      const labelled = lookUp(key);
      const lines = labelled.some(({ length }) => length > 0) ? labelled : positionsIn(key, table);
      if (lines.every(({ length }) => length === 0) && !(role === "sum" && isInTotals(key)))
        throw given.fault("noSuchLine", { option, typed, rows: table.rows, columns: table.columns }, row, column);
      lines.forEach((some, k) => {
        const other = some.map((line) => declared[k].get(line)).find((earlier) => earlier && earlier !== role);
        if (other) throw given.fault("lineHasTwoRoles", { option, other: OPTION_OF[other], typed }, row, column);
        for (const line of some) declared[k].set(line, role);
      });
    }
  }
  return declared;
}

function filledCells(range: Range): [row: number, column: number][] {
  const isFilled = (row: number, column: number): boolean =>
    !(range.isSingle ? range.isBlank(row, column) : range.isEmpty(row, column));
  return span(0, range.rows).flatMap((row) =>
    span(0, range.columns).flatMap((column): [number, number][] => (isFilled(row, column) ? [[row, column]] : [])),
  );
}

/** The keys of the texts that an option lists. */
export const keysIn = (range: Range | undefined): Set<string> | undefined =>
  range && new Set(filledCells(range).map((cell) => range.key(...cell)));

export const linesLabelled = ({ contents, levels }: Side, key: string): number[] =>
  span(0, contents.length).filter((line) => levels.some((level) => keyAt(level, line) === key));

/** The option's value that gives a role to these rows and columns, and keeps it for those that have it already. */
export function remedyFor(
  role: Role,
  lines: readonly (readonly number[])[],
  sides: readonly Side[],
  declared: Declared,
): Remedy {
  const all = declared.map((roles, k) =>
    [...[...roles.keys()].filter((line) => roles.get(line) === role), ...lines[k]].sort((a, b) => a - b),
  );
  const k = all[0].length > 0 ? 0 : 1;
  const namesAll = (key: string): boolean =>
    Number.isNaN(Number(key)) &&
    key.length <= 24 &&
    sides.every((side, j) => linesLabelled(side, key).join() === all[j].join());
  const level = sides[k].levels.findLast((one) => namesAll(keyAt(one, all[k][0])));
  return { option: OPTION_OF[role], value: level ? tidy(labelAt(level, all[k][0])) : positionsOf(all) };
}
