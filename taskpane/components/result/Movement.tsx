import { type ReactElement, useMemo } from "react";
import { localAddress } from "../../model/address";
import type { Area } from "../../model/area";
import { extremes, type Moved } from "../../model/movement";
import { shownChange, shownNumber } from "../../model/numbers";
import { type Run, sourceOf } from "../../model/run";
import { useLayout } from "../layout";
import { useDecimalMark } from "../usePane";
import { CellLink } from "./CellLink";
import { HeatMap } from "./HeatMap";
import { Spread } from "./Spread";

/** How far the table moved: a heat map of its cells or, for a list, the spread of its weights. */
export function Movement({ run }: { run: Run }): ReactElement | null {
  const layout = useLayout();
  const mark = useDecimalMark();
  const { ratios, table, preview } = run.report;
  const ends = useMemo(() => ratios && table && extremes(ratios, table.columns), [ratios, table]);
  if (!ratios || !table || !ends) return null;

  const isList = preview.layout === "list";
  const cellFor = (moved: Moved): Area => sourceOf(run, moved);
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
