import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useRef } from "react";
import { writeReport } from "../../actions/writing";
import { partOf, type Run } from "../../model/run";
import { scrollToTop, useLayout } from "../layout";
import { useIsBusy, usePane } from "../usePane";
import { Convergence } from "./Convergence";
import { Counts } from "./Counts";
import { Feasibility } from "./Feasibility";
import { Movement } from "./Movement";
import { Notes, Warnings } from "./Notes";
import { GroupChoice, Groups, SurveyAnswer } from "./SurveyAnswer";
import { TableAnswer } from "./TableAnswer";
import { Log, MovedTotals, Statistics, Totals } from "./Tables";

const useStyles = makeStyles({
  part: { padding: "12px 0", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

/** What the user came for: the numbers, or else the totals that stand in their way. */
function Answer({ run }: { run: Run }): ReactElement {
  const layout = useLayout();
  const { table, warnings, weighting } = run.report;
  if (!table)
    return (
      <>
        <Feasibility run={run} />
        {weighting && weighting.length > 1 && <Groups weighting={weighting} />}
        {weighting && weighting.length > 1 && <GroupChoice weighting={weighting} />}
        <Notes run={run} />
      </>
    );
  return (
    <>
      <h2 className={layout.heading}>{weighting ? "The weights" : "The balanced table"}</h2>
      <Warnings run={run} />
      {warnings.length > 0 && <MovedTotals run={run} />}
      {weighting ? <SurveyAnswer run={run} weighting={weighting} /> : <TableAnswer run={run} table={table} />}
      {warnings.length === 0 && <MovedTotals run={run} />}
      <Notes run={run} />
    </>
  );
}

function Workings({ run }: { run: Run }): ReactElement {
  const layout = useLayout();
  const isBusy = useIsBusy();
  const group = usePane((state) => state.group);
  const { totals, log, stats } = useMemo(() => partOf(run.report, group), [run, group]);
  return (
    <>
      {run.report.table && <Feasibility run={run} />}
      <Movement run={run} />
      <h3 className={layout.subheading}>Totals</h3>
      <Totals request={run.request} totals={totals} />
      {log && <h3 className={layout.subheading}>Convergence</h3>}
      {log && <Convergence log={log} report={run.report} />}
      {log && <h3 className={layout.subheading}>Iteration log</h3>}
      {log && <Log log={log} />}
      {stats && <h3 className={layout.subheading}>Statistics</h3>}
      {stats && <Statistics stats={stats} />}
      <div>
        <Button size="small" disabledFocusable={isBusy} onClick={() => writeReport(run)}>
          Write report only
        </Button>
      </div>
    </>
  );
}

/** What the last press of Balance found. A new result scrolls into view. */
export function Result(): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const run = usePane((state) => state.run);
  const isOutdated = usePane((state) => state.run?.form !== state.form);
  const section = useRef<HTMLElement>(null);
  useEffect(() => scrollToTop(section.current), [run?.report]);
  const part = mergeClasses(layout.stack, styles.part);
  return (
    <>
      {run && (
        <section ref={section} aria-label="Result" className={part}>
          {isOutdated && (
            <p className={mergeClasses(layout.note, layout.fault)}>
              Out of date: the ranges or options have changed since.
            </p>
          )}
          <Answer run={run} />
        </section>
      )}
      <Counts />
      {run && (
        <section aria-label="Workings" className={part}>
          <Workings run={run} />
        </section>
      )}
    </>
  );
}
