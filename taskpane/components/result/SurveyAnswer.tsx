import { Select } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { WeightingReport } from "../../../src/formulas/types";
import { counted } from "../../../src/support/words";
import { update } from "../../actions/store";
import { shownAmount, shownFigure, shownNumber, shownShare } from "../../model/numbers";
import { cellAt, partOf, type Run } from "../../model/run";
import { Row } from "../form/Row";
import { useLayout } from "../layout";
import { useDecimalMark, usePane } from "../usePane";
import { CellLink } from "./CellLink";
import { Figures } from "./Figures";
import { numbers, VirtualTable } from "./VirtualTable";

function KeyFigures({ weighting }: { weighting: WeightingReport }): ReactElement | null {
  const layout = useLayout();
  const mark = useDecimalMark();
  const { respondents, effectiveSampleSize, efficiency, smallestRatio, largestRatio, atBound } = weighting;
  if (efficiency === null || effectiveSampleSize === null) return null;
  const [least, most] = [smallestRatio, largestRatio].map((ratio) => shownNumber(ratio ?? 1, mark, 3));
  return (
    <>
      <Figures
        figures={[
          ["Efficiency", shownShare(efficiency, mark)],
          [
            "Effective sample size",
            `${shownAmount(effectiveSampleSize, 0, mark)} of ${shownAmount(respondents, 0, mark)}`,
          ],
        ]}
      />
      <p className={layout.note}>
        Weights run from {least} to {most} times their start.
        {atBound ? ` ${counted(atBound, "weight")} ${atBound === 1 ? "is" : "are"} at the floor or cap.` : ""}
      </p>
    </>
  );
}

/** A total that is no share, such as a sum of incomes, shows its amounts. */
function Shares({ run, group }: { run: Run; group: number }): ReactElement {
  const mark = useDecimalMark();
  const { totals } = useMemo(() => partOf(run.report, group), [run, group]);
  function cellsAt(row: number): (ReactElement | string)[] {
    const { name, place, before, reached, shareBefore, shareReached } = totals[row];
    const shown = (share: number | null, amount: number | null): string =>
      share === null ? shownFigure(amount ?? 0, mark) : shownShare(share, mark);
    return [
      <CellLink key="name" name={name} cell={cellAt(run.request, place)} />,
      shown(shareBefore, before),
      shown(shareReached, reached),
    ];
  }
  const columns = [{ title: "Share", share: 5 }, numbers("Before", 2), numbers("After", 2)];
  return <VirtualTable name="Shares" columns={columns} count={totals.length} cellsAt={cellsAt} />;
}

/** Every group's figures, the poorest first. */
export function Groups({ weighting }: { weighting: readonly WeightingReport[] }): ReactElement {
  const mark = useDecimalMark();
  const ranked = useMemo(() => [...weighting].sort((a, b) => (a.efficiency ?? 0) - (b.efficiency ?? 0)), [weighting]);
  function cellsAt(row: number): string[] {
    const { group, effectiveSampleSize, efficiency } = ranked[row];
    return efficiency === null
      ? [group ?? "", "–", "failed"]
      : [group ?? "", shownAmount(effectiveSampleSize ?? 0, 0, mark), shownShare(efficiency, mark)];
  }
  const columns = [{ title: "Poorest first", share: 3 }, numbers("Effective size", 3), numbers("Efficiency", 2.5)];
  return <VirtualTable name="Groups" columns={columns} count={weighting.length} cellsAt={cellsAt} rowsInView={4.5} />;
}

/** Which group the figures, totals and log below are for. */
export function GroupChoice({ weighting }: { weighting: readonly WeightingReport[] }): ReactElement {
  const group = usePane((state) => state.group);
  return (
    <Row label="Details for">
      <Select value={group} onChange={(_, { value }) => update({ group: Number(value) })}>
        {weighting.map(({ group: name }, k) => (
          <option key={k} value={k}>
            {name}
          </option>
        ))}
      </Select>
    </Row>
  );
}

/** The figures that go in a survey's report. */
export function SurveyAnswer({ run, weighting }: { run: Run; weighting: readonly WeightingReport[] }): ReactElement {
  const group = usePane((state) => state.group);
  return (
    <>
      {weighting.length > 1 && <Groups weighting={weighting} />}
      {weighting.length > 1 && <GroupChoice weighting={weighting} />}
      <KeyFigures weighting={weighting[group]} />
      <Shares run={run} group={group} />
    </>
  );
}
