import type { ReactElement } from "react";
import { valueOfWord } from "../../../src/cells/convert";
import type { Grid } from "../../../src/cells/grid";

import { contentAt } from "../../model/cells";
import { shownNumber } from "../../model/numbers";
import { cellAt, type Run } from "../../model/run";
import { useDecimalMark } from "../usePane";
import { CellLink } from "./CellLink";
import { type Column, VirtualTable } from "./VirtualTable";

const numbers = (title: string, share: number): Column => ({ title, share, isNumber: true });

export function Totals({ run: { report, request } }: { run: Run }): ReactElement {
  const mark = useDecimalMark();
  const columns = [{ title: "Total", share: 5 }, ...["Before", "Wanted", "Reached"].map((title) => numbers(title, 3))];
  function cellsAt(row: number): (ReactElement | string)[] {
    const { name, place, before, wanted, reached } = report.totals[row];
    const shown = (sum: number | null, absent = ""): string => (sum === null ? absent : shownNumber(sum, mark, 5));
    return [
      <CellLink key="name" name={name} cell={cellAt(request, place)} />,
      shown(before),
      shown(wanted, "free"),
      shown(reached, "–"),
    ];
  }
  return <VirtualTable name="Totals" columns={columns} count={report.totals.length} cellsAt={cellsAt} />;
}

/** A cell of a formula's result as text. */
function shownCell(grid: Grid, row: number, column: number, shown: (value: number) => string): string {
  const content = contentAt(grid, row, column);
  return typeof content === "number" ? shown(content) : String(valueOfWord(content));
}

export function Log({ log }: { log: Grid }): ReactElement {
  const mark = useDecimalMark();
  const columns = [
    { title: "Step", share: 3 },
    { title: "Scaled", share: 4 },
    numbers("Error", 4),
    numbers("Objective", 5),
  ];
  const plain = (value: number): string => shownNumber(value, mark);
  const scientific = (value: number): string => value.toExponential(1).toUpperCase().replace(".", mark);
  const cellsAt = (step: number): string[] =>
    [plain, plain, scientific, plain].map((shown, column) => shownCell(log, step + 1, column, shown));
  return <VirtualTable name="Iteration log" columns={columns} count={log.rows - 1} cellsAt={cellsAt} />;
}

export function Statistics({ stats }: { stats: Grid }): ReactElement {
  const mark = useDecimalMark();
  const columns = [{ title: "Statistic", share: 3 }, numbers("Value", 2)];
  const cellsAt = (row: number): string[] =>
    [0, 1].map((column) => shownCell(stats, row, column, (value) => shownNumber(value, mark, 5)));
  return <VirtualTable name="Statistics" columns={columns} count={stats.rows} cellsAt={cellsAt} />;
}
