import { type ReactElement, useMemo } from "react";

import { localAddress } from "../../model/address";
import { type Area, cellOf } from "../../model/area";
import { extremes, type Moved } from "../../model/movement";
import { shownChange, shownNumber } from "../../model/numbers";
import { type Run, tableIn } from "../../model/run";
import { useLayout } from "../layout";
import { useDecimalMark } from "../usePane";
import { CellLink } from "./CellLink";
import { HeatMap } from "./HeatMap";
import { Spread } from "./Spread";

/** How far the table moved: a heat map of its cells or, for a list, the spread of its weights. */
export function Movement({ run: { report, request } }: { run: Run }): ReactElement | null {
  const layout = useLayout();
  const mark = useDecimalMark();
  const { ratios, table, firstColumn, preview } = report;
  const ends = useMemo(() => ratios && table && extremes(ratios, table.columns), [ratios, table]);
  if (!ratios || !table || !ends) return null;

  const source = tableIn(request);
  const isList = preview.layout === "list";
  const cellFor = ({ row, column }: Moved): Area =>
    isList ? { ...cellOf(source, row, 0), columns: source.columns } : cellOf(source, row, firstColumn + column);
  const end = (moved: Moved): ReactElement => (
    <>
      {isList ? `×${shownNumber(moved.ratio, mark, 3)}` : shownChange(moved.ratio, mark)} in{" "}
      <CellLink inline name={localAddress(cellFor(moved))} cell={cellFor(moved)} />
    </>
  );
  return (
    <>
      <h3 className={layout.subheading}>{isList ? "Spread of the weights" : "How far each cell moved"}</h3>
      {isList ? (
        <Spread ratios={ratios} least={ends.least.ratio} most={ends.most.ratio} />
      ) : (
        <HeatMap ratios={ratios} columns={table.columns} cellFor={cellFor} />
      )}
      <p className={layout.note}>
        From {end(ends.least)} to {end(ends.most)}.
      </p>
    </>
  );
}
