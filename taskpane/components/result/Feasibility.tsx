import type { ReactElement } from "react";
import type { Verdict } from "../../../src/feasibility/types";
import { word } from "../../../src/messages/word";
import { shownNumber } from "../../model/numbers";
import { cellAt, type Run } from "../../model/run";
import { voiceOf } from "../../model/voice";
import { useLayout } from "../layout";
import { useDecimalMark, usePane } from "../usePane";
import { CellLink } from "./CellLink";
import { VirtualTable } from "./VirtualTable";

const HEADLINES: Record<Verdict, string> = {
  exact: "The table can be balanced",
  "forced zeros": "The totals force some cells to 0",
  impossible: "The totals cannot be met",
  compromise: "Some totals had to give way",
};

/** The verdict, with the totals or cells that it rests on. */
export function Feasibility({ run: { form, report, request } }: { run: Run }): ReactElement {
  const layout = useLayout();
  const mark = useDecimalMark();
  const { verdict, conflict, forcedZeros } = report;
  const voice = voiceOf({ form, decimalMark: mark });
  const reason = word(report.reason, voice);
  const isInStatus = usePane((state) => state.notice.text.includes(reason));
  const group = report.weighting?.[report.leadingGroup ?? 0].group;
  const link = ({ name, place }: (typeof forcedZeros)[number]): ReactElement => (
    <CellLink name={name} cell={cellAt(request, place)} />
  );
  return (
    <>
      <h2 className={layout.heading}>{HEADLINES[verdict]}</h2>
      {!isInStatus && <p className={layout.note}>{reason}</p>}
      {conflict.length > 0 && (
        <>
          <p className={layout.note}>These totals conflict{group && ` in ${group}`}. Click one to go to its cell.</p>
          <VirtualTable
            name="Conflicting totals"
            columns={[
              { title: "Total", share: 2 },
              { title: "Wanted", share: 1, isNumber: true },
            ]}
            count={conflict.length}
            cellsAt={(row) => [link(conflict[row]), shownNumber(conflict[row].total, mark)]}
          />
        </>
      )}
      {forcedZeros.length > 0 && (
        <VirtualTable
          name="Forced zeros"
          columns={[{ title: "Cells that become 0", share: 1 }]}
          count={forcedZeros.length}
          cellsAt={(row) => [link(forcedZeros[row])]}
        />
      )}
    </>
  );
}
