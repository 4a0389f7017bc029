import { mergeClasses } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import { balance } from "../../actions/balancing";
import { buttonsFor } from "../../actions/buttons";
import { type Remark, remarkOn, remarksOnWarnings } from "../../model/mends";
import type { Run } from "../../model/run";
import { voiceOf } from "../../model/voice";
import { Buttons } from "../Buttons";
import { useLayout } from "../layout";
import { ToneIcon } from "../ToneIcon";
import { useDecimalMark, usePane } from "../usePane";

const MOST_NOTES = 5;

function Note({ remark }: { remark: Remark }): ReactElement {
  const layout = useLayout();
  const inStatus = usePane((state) => state.notice.actions);
  const id = useId();
  const actions = buttonsFor({ mends: remark.mends }, balance).filter(
    ({ label }) => !inStatus?.some((action) => action.label === label),
  );
  return (
    <>
      <p id={id} className={layout.note}>
        <b>Note:</b> {remark.text}
      </p>
      <Buttons actions={actions} about={id} />
    </>
  );
}

/** The run's warnings, once the status has moved on to something else. */
export function Warnings({ run: { form, request, report } }: { run: Run }): ReactElement {
  const layout = useLayout();
  const status = usePane((state) => state.notice.text);
  const remarks = remarksOnWarnings(report.warnings, request, voiceOf({ form, decimalMark: useDecimalMark() }));
  return (
    <>
      {remarks
        .filter(({ text }) => !status.includes(text))
        .map(({ text }) => (
          <div key={text} className={layout.message}>
            <ToneIcon tone="warning" />
            <p className={mergeClasses(layout.note, layout.plain)}>{text}</p>
          </div>
        ))}
    </>
  );
}

/** What the reader decided, and whatever else is worth knowing. */
export function Notes({ run: { form, request, report } }: { run: Run }): ReactElement {
  const layout = useLayout();
  const voice = voiceOf({ form, decimalMark: useDecimalMark() });
  // The status has the button for a compromise.
  const notes = report.notes.filter(({ code }) => code !== "compromiseOffered");
  return (
    <>
      {notes.slice(0, MOST_NOTES).map((note, k) => (
        <Note key={k} remark={remarkOn(note, request, voice)} />
      ))}
      {notes.length > MOST_NOTES && <p className={layout.note}>The report has all {notes.length} notes.</p>}
    </>
  );
}
