import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import type { Outline } from "../../../src/formulas/results/outline";
import { sayFor } from "../../../src/messages/word";
import { counted } from "../../../src/support/words";
import { buttonsFor } from "../../actions/buttons";
import type { Notice } from "../../actions/store";
import type { Remark } from "../../model/mends";
import { shownFigure } from "../../model/numbers";
import { Buttons } from "../Buttons";
import { useLayout } from "../layout";
import { ToneIcon } from "../ToneIcon";
import { useDecimalMark, usePane } from "../usePane";
import { Picture } from "./Picture";
import { Spellings } from "./Spellings";

const MOST_SETS = 8;

const useStyles = makeStyles({
  callout: {
    padding: "8px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  sets: { margin: 0, padding: 0, listStyle: "none" },
  set: { display: "flex", justifyContent: "space-between", columnGap: "8px", "& > :last-child": { flexShrink: 0 } },
});

/** A question, a fault or a doubt, with its buttons. It is not said twice if the status has it. */
function Callout({ remark, tone }: { remark: Remark; tone: Notice["tone"] }): ReactElement | null {
  const [layout, styles] = [useLayout(), useStyles()];
  const isInStatus = usePane((state) => state.notice.text.includes(remark.text));
  const id = useId();
  if (isInStatus) return null;
  return (
    <div className={mergeClasses(layout.message, styles.callout)}>
      <ToneIcon tone={tone} />
      <p id={id} className={mergeClasses(layout.note, layout.plain)}>
        {remark.text}
      </p>
      <Buttons actions={buttonsFor(remark)} about={id} />
    </div>
  );
}

function Sets({ sets }: Pick<Outline, "sets">): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const mark = useDecimalMark();
  return (
    <ul aria-label="Sets of totals" className={mergeClasses(layout.note, styles.sets)}>
      {sets.slice(0, MOST_SETS).map(({ variables, totals, sum }, k) => (
        <li key={k} className={styles.set}>
          <b>{sayFor().variables(variables)}</b>
          <span>
            {counted(totals, "total")}, {sum === null ? "some free" : `sum ${shownFigure(sum, mark)}`}
          </span>
        </li>
      ))}
      {sets.length > MOST_SETS && <li>and {sets.length - MOST_SETS} more</li>}
    </ul>
  );
}

/** What the pane understood of the ranges, before anything is balanced. */
export function Reading(): ReactElement {
  const layout = useLayout();
  const reading = usePane((state) => state.reading);
  const isEmpty = usePane((state) => !state.form.table);
  const { isFault, warning, preview } = reading ?? {};
  return (
    <div className={mergeClasses(layout.stack, layout.close)}>
      <div className={mergeClasses(layout.stack, layout.close)} aria-live="polite" data-reading>
        {reading && !isFault && <p className={layout.note}>{reading.text}</p>}
        {reading && isFault && <Callout remark={reading} tone={preview?.question ? "question" : "error"} />}
        {warning && <Callout remark={warning} tone="warning" />}
      </div>
      {isEmpty && (
        <p className={layout.note}>
          Scales a table so that it adds up to new totals, or weights a survey to its targets. Start from any one of its
          cells.
        </p>
      )}
      {reading?.spellings && <Spellings {...reading.spellings} />}
    </div>
  );
}

/** The same as a picture, with the sets of totals that it has no place for. */
export function Sketch(): ReactElement | null {
  const layout = useLayout();
  const { table, preview } = usePane((state) => state.reading) ?? {};
  if (!table || table.grid.rows < table.area.rows) return null;
  const { sets = [], lineTotals = [] } = preview?.outline ?? {};
  return (
    <div className={mergeClasses(layout.stack, layout.close)}>
      <Picture table={table} preview={preview} />
      {sets.length > 0 && !lineTotals.some(Boolean) && <Sets sets={sets} />}
    </div>
  );
}
