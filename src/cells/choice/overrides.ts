// The options by which the user gives lines their roles.
import type { Remedy } from "../../messages/diagnostic";
import { NOTHING_DECLARED, type Declared } from "../evidence/sides";
import { keyAt, labelAt } from "../levels";
import { namesIn, OPTION_OF, positionsIn, positionsOf } from "../positions";
import { span, type Range } from "../range";
import type { Role, Side } from "../reading";
import type { TableOptions } from "../sheet";
import { tidy } from "../text";

/** The rows and the columns that have a label. */
export type Lookup = (key: string) => readonly (readonly number[])[];

/** A remedy must fit in a message, which in a cell has 255 characters. */
const [LONGEST_POSITIONS, LONGEST_LABEL] = [40, 24];
/** A label is worth its length if it names so many lines. Each try at one is a pass over all the lines. */
const [FEWEST_FOR_LABEL, MOST_TRIES] = [4, 20];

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
      const lines = linesNamed(key, table, lookUp);
      if (isNone(lines) && !(role === "sum" && isInTotals(key)))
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

type Lines = ReturnType<Lookup>;

const isNone = (lines: Lines): boolean => lines.every(({ length }) => length === 0);

/** A text is one label, or else labels and positions with semicolons between. None if any of those names no line. */
function linesNamed(key: string, table: Range, lookUp: Lookup): Lines {
  const labelled = lookUp(key);
  if (!isNone(labelled)) return labelled;
  const placed = positionsIn(key, table);
  if (!isNone(placed) || !key.includes(";")) return placed;
  const parts = namesIn(key).map((part) => linesNamed(part, table, lookUp));
  return parts.some(isNone) ? placed : [0, 1].map((k) => parts.flatMap((lines) => lines[k]));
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
  const whole = labelFor(sides, k, all[k][0], (named) => named.every((some, j) => some.join() === all[j].join()));
  const positions = positionsOf(all);
  const value = whole?.text ?? (positions.length > LONGEST_POSITIONS ? shortened(all, sides) : positions);
  return { option: OPTION_OF[role], value };
}

/** A line's innermost label that can be typed in an option, and whose lines pass a test. */
function labelFor(
  sides: readonly Side[],
  k: number,
  line: number,
  test: (named: Lines) => boolean,
): { text: string; named: Lines } | undefined {
  for (const level of [...sides[k].levels].reverse()) {
    const key = keyAt(level, line);
    if (!Number.isNaN(Number(key)) || key.length > LONGEST_LABEL || key.includes(";")) continue;
    const named = sides.map((side) => linesLabelled(side, key));
    if (test(named)) return { text: tidy(labelAt(level, line)), named };
  }
  return undefined;
}

/** The labels that many of these lines share, and the positions of the rest. */
function shortened(lines: Lines, sides: readonly Side[]): string {
  const left = lines.map((some) => new Set(some));
  const isWorthNaming = (named: Lines): boolean =>
    named.flat().length >= FEWEST_FOR_LABEL && named.every((some, k) => some.every((line) => left[k].has(line)));
  const labels: string[] = [];
  left.forEach((some, k) => {
    let tries = MOST_TRIES;
    for (const line of some) {
      const label = tries-- > 0 ? labelFor(sides, k, line, isWorthNaming) : undefined;
      if (label) labels.push(label.text);
      label?.named.forEach((named, j) => named.forEach((one) => left[j].delete(one)));
    }
  });
  return [...labels, positionsOf(left.map((some) => [...some]))].filter(Boolean).join("; ");
}
