import { type ReactElement, useMemo } from "react";
import type { Grid } from "../../../src/cells/grid";
import { localAddress } from "../../model/address";
import { extremes, type Moved } from "../../model/movement";
import { shownChange, shownFigure } from "../../model/numbers";
import { sourceOf, type Run } from "../../model/run";
import { useDecimalMark } from "../usePane";
import { CellLink } from "./CellLink";
import { type Figure, Figures } from "./Figures";
import { Numbers } from "./Numbers";

/** A balanced table or list, with its grand total and the cells that moved furthest each way. */
export function TableAnswer({ run, table }: { run: Run; table: Grid }): ReactElement {
  const mark = useDecimalMark();
  const { ratios, grandTotal } = run.report;
  const ends = useMemo(() => ratios && extremes(ratios, table.columns), [ratios, table]);
  const change = (name: string, moved: Moved): Figure => {
    const cell = sourceOf(run, moved);
    return [name, shownChange(moved.ratio, mark), <CellLink key={name} name={localAddress(cell)} cell={cell} />];
  };
  const total: Figure = [
    "Total",
    shownFigure(grandTotal.after ?? 0, mark),
    `was ${shownFigure(grandTotal.before, mark)}`,
  ];
  const changes = ends
    ? [
        change(ends.most.ratio >= 1 ? "Rose most" : "Fell least", ends.most),
        change(ends.least.ratio < 1 ? "Fell most" : "Rose least", ends.least),
      ]
    : [];
  return (
    <>
      <Numbers name="Balanced table" table={table} run={run} />
      <Figures figures={run.form.kind === "bridge" ? changes : [total, ...changes]} />
    </>
  );
}
