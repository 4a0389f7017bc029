import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import { writeReport } from "../../actions/writing";
import type { Run } from "../../model/run";
import { useLayout } from "../layout";
import { useIsBusy, usePane } from "../usePane";
import { Convergence } from "./Convergence";
import { Feasibility } from "./Feasibility";
import { Movement } from "./Movement";
import { Log, Statistics, Totals } from "./Tables";

const useStyles = makeStyles({
  result: { padding: "12px 0", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

function Findings({ run }: { run: Run }): ReactElement {
  const layout = useLayout();
  const { log, stats } = run.report;
  return (
    <>
      <Feasibility run={run} />
      {log && <h3 className={layout.subheading}>Convergence</h3>}
      {log && <Convergence log={log} report={run.report} />}
      <Movement run={run} />
      <h3 className={layout.subheading}>Totals</h3>
      <Totals run={run} />
      {log && <h3 className={layout.subheading}>Iteration log</h3>}
      {log && <Log log={log} />}
      {stats && <h3 className={layout.subheading}>Statistics</h3>}
      {stats && <Statistics stats={stats} />}
    </>
  );
}

/** What the last press of Balance found. A new result scrolls into view. */
export function Result(): ReactElement | null {
  const [layout, styles] = [useLayout(), useStyles()];
  const run = usePane((state) => state.run);
  const isOutdated = usePane((state) => state.run?.form !== state.form);
  const isBusy = useIsBusy();
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    // Not scrollIntoView, which on the web would scroll Excel's own page too.
    section.current?.parentElement?.scrollTo({ top: section.current.offsetTop + 1 });
  }, [run]);
  if (!run) return null;
  return (
    <section ref={section} aria-label="Result" className={mergeClasses(layout.stack, styles.result)}>
      {isOutdated && (
        <p className={mergeClasses(layout.note, layout.fault)}>
          Out of date: the ranges or options have changed since.
        </p>
      )}
      <Findings run={run} />
      <div>
        <Button size="small" disabledFocusable={isBusy} onClick={() => writeReport(run)}>
          Write report only
        </Button>
      </div>
    </section>
  );
}
