import type { Remedy } from "../../messages/diagnostic";
import type { CellName } from "../../messages/subjects";
import { positionIn, readAmounts, type Area } from "../amounts";
import { jointLabel } from "../levels";
import { positionsOf } from "../positions";
import { lineLabel, linesWith, type ChosenSide, type Layout, type Reading, type Side } from "../reading";

/** A line that holds the sums of other lines. Both count as in the range. */
export interface SumLine {
  readonly index: number;
  readonly members: readonly number[];
}

/** Where a table's data and labels lie in its range. */
export interface Body extends Area {
  readonly sides: Reading["sides"];
  readonly headerRows: readonly number[];
  readonly labelColumns: readonly number[];
  readonly sumRows: readonly SumLine[];
  readonly sumColumns: readonly SumLine[];
  /** Whether the other columns hold data that passes through. */
  readonly isList: boolean;
  /** The header of the data column, if that is a new one beyond the range. */
  readonly added?: string;
}

export function bodyOf({ sides, layout }: Reading, header = "Weight"): Body {
  const { range } = sides[0];
  const isList = layout === "list";
  const rows = linesWith(sides[0].roles, "data");
  const columns = linesWith(sides[1].roles, "data");
  const added = isList && columns.length === 0 ? header : undefined;
  const labelsOf = (k: number): number[] =>
    sides[k].levels
      .map(({ column }) => column)
      .filter((column, i, all) => all.indexOf(column) === i)
      .sort((a, b) => a - b);
  if (rows.length === 0 || (columns.length === 0 && !added)) throw range.fault("noCells", {});
  return {
    range,
    sides,
    rows,
    columns: added ? [range.columns] : columns,
    headerRows: labelsOf(1),
    labelColumns: labelsOf(0),
    sumRows: sumsOf(sides[0], rows),
    sumColumns: sumsOf(sides[1], columns),
    isList,
    added,
  };
}

function sumsOf({ decisions, roles, evidence }: ChosenSide, data: readonly number[]): SumLine[] {
  // A line that the user skips stays in the sums that it was in.
  const counts = (line: number): boolean => roles[line] === "data" || (roles[line] === "skipped" && evidence.has(line));
  return decisions
    .filter(({ role }) => role === "sum")
    .map(({ evidence: { line, members = data } }) => ({ index: line, members: members.filter(counts) }));
}

/** What messages call the cells at some rows and columns. */
export function cellNamer(
  [down, across]: readonly Side[],
  [rows, columns]: readonly (readonly number[])[],
  layout: Layout,
): (cell: number) => CellName {
  const { range } = down;
  return (cell) => {
    const [row, column] = positionIn({ range, rows, columns }, cell);
    const { address } = range.positionOf(row, column < range.columns ? column : down.levels[0].column);
    if (layout === "list") return { listRow: row, labels: jointLabel(down.levels.slice(0, 3), row), address };
    return { row: lineLabel(down, row), column: lineLabel(across, column), address };
  };
}

/** The lines with words and no number, such as units and flags, among others that have numbers. */
function textLines({ range }: Side, lines: readonly number[], across: readonly number[]): number[] {
  const isText = (line: number): boolean =>
    across.some((column) => range.kind(line, column) === "text") &&
    across.every((column) => range.isEmpty(line, column) || !/\d/.test(range.key(line, column)));
  return across.length > 1 ? lines.filter(isText) : [];
}

const skippedByOption = ({ evidence }: Side): number[] =>
  [...evidence.values()]
    .filter(({ role, because }) => role === "skipped" && because === "option")
    .map(({ line }) => line);

/** The numbers at some rows and columns. */
export function cellsOf(sides: readonly Side[], lines: readonly (readonly number[])[], layout: Layout): Float64Array {
  const area = { range: sides[0].range, rows: lines[0], columns: lines[1] };
  const header = layout === "list" && area.columns.length > 0 ? lineLabel(sides[1], area.columns[0]) : undefined;
  const remedies = (cell: number): Remedy[] => {
    const at = positionIn(area, cell);
    const first = sides.flatMap(({ range }, k) =>
      at[k] === lines[k][0] && sides[1 - k].levels.length === 0 ? [`${range.side} ${at[k] + 1}`] : [],
    );
    if (first.length > 0) return [{ option: "asLabels", value: first.join("; ") }];
    const texts = layout === "list" ? [] : sides.map((side, k) => textLines(side, lines[k], lines[1 - k]));
    if (!texts.some((some, k) => some.includes(at[k]))) return [];
    const skipped = sides.map((side, k) => [...skippedByOption(side), ...texts[k]].sort((a, b) => a - b));
    return [{ option: "skip", value: positionsOf(skipped) }];
  };
  return readAmounts(area, { subject: (cell) => ({ cell: cellNamer(sides, lines, layout)(cell), header }), remedies });
}
