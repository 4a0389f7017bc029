import { type ReactElement, useMemo } from "react";
import { valueOfWord } from "../../../src/cells/convert";
import type { Grid } from "../../../src/cells/grid";
import type { TotalReport } from "../../../src/formulas/types";
import { contentAt } from "../../model/cells";
import { furthestMoved } from "../../model/movement";
import { shownChange, shownNumber } from "../../model/numbers";
import { cellAt, type Request, type Run } from "../../model/run";
import { useLayout } from "../layout";
import { useDecimalMark } from "../usePane";
import { CellLink } from "./CellLink";
import { numbers, VirtualTable } from "./VirtualTable";

export function Totals({ request, totals }: { request: Request; totals: readonly TotalReport[] }): ReactElement {
  const mark = useDecimalMark();
  const columns = [{ title: "Total", share: 5 }, ...["Before", "Wanted", "Reached"].map((title) => numbers(title, 3))];
  function cellsAt(row: number): (ReactElement | string)[] {
    const { name, place, before, asked, reached } = totals[row];
    const shown = (sum: number | null, absent = ""): string => (sum === null ? absent : shownNumber(sum, mark, 5));
    return [
      <CellLink key="name" name={name} cell={cellAt(request, place)} />,
      shown(before),
      shown(asked, "free"),
      shown(reached, "–"),
    ];
  }
  return <VirtualTable name="Totals" columns={columns} count={totals.length} cellsAt={cellsAt} />;
}

/** The totals that reconciling or a compromise moved, furthest first. */
export function MovedTotals({ run: { report, request } }: { run: Run }): ReactElement | null {
  const layout = useLayout();
  const mark = useDecimalMark();
  const moved = useMemo(() => furthestMoved(report.totals), [report]);
  if (moved.length === 0) return null;
  const columns = [
    { title: "Total", share: 6.5 },
    ...["As typed", "As used", "Change"].map((title) => numbers(title, 3)),
  ];
  function cellsAt(row: number): (ReactElement | string)[] {
    const { name, group, place, wanted, asked, used, move } = moved[row];
    // A total that was typed as a share is shown as one.
    const inTypedUnit = wanted === asked ? used : (wanted ?? 0) * (1 + move);
    return [
      <CellLink key="name" name={group ? `${group}: ${name}` : name} cell={cellAt(request, place)} />,
      ...[wanted, inTypedUnit].map((total) => shownNumber(total ?? 0, mark, 5)),
      shownChange(1 + move, mark),
    ];
  }
  return (
    <>
      <p className={layout.note}>{moved.length === 1 ? "One total was" : "These totals were"} not used as typed:</p>
      <VirtualTable name="Moved totals" columns={columns} count={moved.length} cellsAt={cellsAt} rowsInView={4.5} />
    </>
  );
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
