import type { CellName } from "../../messages/subjects";
import { sayFor } from "../../messages/word";
import { counted } from "../../support/words";
import { readAmounts } from "../amounts";
import type { Body } from "../body";
import { findSumLines } from "../frame/sum-lines";
import { entryLabel, selectLines, type Level } from "../levels";
import { filledOutline } from "../list/outline";
import type { Column, Records } from "../list/records";
import { findValueColumn, type ValueColumn } from "../list/value-column";
import { span } from "../range";
import type { Sheet, TableOptions } from "../sheet";
import { keyOf, shown } from "../text";

import type { Pairing } from "../totals/pairing";
import { settleTies } from "../totals/ties";
import { hintsAtTotal, isTotalLabel } from "../vocabulary";
import { cellsOf } from "./crosstab";
import { labelledProblem } from "./labelled";

/** A header row, a column for each variable and perhaps a column of values. Other columns pass through. */
export function readList(records: Records, pairings: readonly Pairing[], { value }: TableOptions): Sheet {
  const { range, header } = records;
  const chosen = settleTies(pairings) as Column[][];
  const variables = records.columns.filter((column) => chosen.some((set) => set.includes(column)));
  const found = findValueColumn(
    records,
    records.columns.filter((column) => !variables.includes(column)),
    value,
  );
  const { levelsOf, sumRows, rows } = arrange(records, variables, found, pairings);
  const levels = variables.map(levelsOf);

  const body: Body = {
    range,
    rows,
    sumRows,
    columns: [found.column?.index ?? range.columns],
    added: found.column ? undefined : "Weight",
    headerRows: [header],
    labelColumns: variables.map(({ index }) => index),
    blankLabels: levels.flatMap((level) => blanksIn(level, records.rows)),
    sumColumns: [],
    isList: true,
  };
  const name = (cell: number): CellName => ({
    listRow: rows[cell],
    labels: entryLabel(levels.slice(0, 3), cell),
    address: range.positionOf(rows[cell], found.column?.index ?? variables[0].index).address,
  });
  const values = found.column
    ? readAmounts(body, { name: (cell) => `${shown(found.column?.name ?? "")} in ${sayFor().cell(name(cell))}` })
    : new Float64Array(rows.length).fill(1);
  const sets = pairings.map(({ listing }, k) => ({
    listing,
    variables: chosen[k].map((column) => levels[variables.indexOf(column)]),
  }));
  const { by, ...parts } = labelledProblem({ values, name }, sets);
  const source = found.column ? `values in ${shown(found.column.name)}` : "each starting at 1";
  return {
    ...cellsOf(body),
    ...parts,
    placeOf: (cell) => range.place(rows[cell], found.column?.index ?? variables[0].index),
    notes: found.notes,
    preview: {
      layout: "list",
      valueColumns: found.choices,
      description: `A list of ${counted(rows.length, "row")}, ${source}, totals by ${by}`,
    },
  };
}

/** Sets the Total rows apart, and fills in labels that a pivot table's layout leaves blank. */
function arrange(
  records: Records,
  variables: readonly Column[],
  found: ValueColumn,
  pairings: readonly Pairing[],
): Pick<Body, "rows" | "sumRows"> & { levelsOf(column: Column): Level } {
  const { range, rows: all } = records;
  const valueIndex = found.column?.index;
  const marksTotal = ({ index }: Column): boolean =>
    all.length > 0 && isTotalLabel(keyOf(range.value(all[all.length - 1], index)));
  const hasBlanks = variables.some((column) => column.level().keys.includes(""));
  const hasTotals = range.grid.words.some((word) => typeof word === "string" && hintsAtTotal(word.toLowerCase()));
  if (!hasBlanks && !hasTotals) return { rows: all, sumRows: [], levelsOf: (column) => column.level() };

  const labelling = records.columns.filter(
    (column) => variables.includes(column) || found.textColumns.includes(column),
  );
  const leading = labelling.filter(({ index }) => valueIndex !== undefined && index < valueIndex);
  const listsBlanks = pairings.some(({ listing }) => listing.levels.some(({ keys }) => keys.includes("(blank)")));
  const filled = listsBlanks
    ? null
    : filledOutline(
        leading.map((column) => column.level()),
        all,
      );
  const whole = (column: Column): Level => filled?.[leading.indexOf(column)] ?? column.level();

  const marking = records.columns.filter((column) => !labelling.includes(column) && marksTotal(column));
  const levels = [...labelling.map(whole), ...marking.map((column) => column.level())];
  const sumRows = findSumLines({
    range,
    rows: all,
    columns: valueIndex === undefined ? [] : [valueIndex],
    levels,
    isList: !filled,
  });
  const isSum = new Set(sumRows.map(({ index }) => index));
  const lines = span(0, all.length).filter((line) => !isSum.has(all[line]));
  return { sumRows, rows: lines.map((line) => all[line]), levelsOf: (column) => selectLines(whole(column), lines) };
}

function blanksIn(level: Level, rows: readonly number[]): [number, number][] {
  const { range, column, labels } = level;
  if (!range.zeroMayBeBlank || labels.includes(0)) return [];
  return rows.filter((row) => range.value(row, column) === 0).map((row) => [row, column]);
}
