import { Button, makeStyles, mergeClasses, ProgressBar, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import { balance } from "../actions/balancing";
import { putBack } from "../actions/puttingBack";
import { canWrite, statusOf, type Work } from "../actions/store";
import { write } from "../actions/writing";
import { Buttons } from "./Buttons";
import { useLayout } from "./layout";
import { ToneIcon } from "./ToneIcon";
import { usePane } from "./usePane";

const useStyles = makeStyles({
  footer: {
    padding: "8px 16px",
    borderTop: `1px solid ${tokens.colorNeutralStroke1}`,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  notice: { maxHeight: "45vh", overflowY: "auto" },
  progress: { flex: "1 1 0", minWidth: 0, rowGap: "4px" },
  buttons: {
    flexWrap: "nowrap",
    "& > *": { flex: "1 1 auto", minWidth: 0, paddingInline: "4px", whiteSpace: "nowrap" },
  },
});

function Progress({ work }: { work: Work }): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  return (
    <div className={layout.row}>
      <div className={mergeClasses(layout.stack, styles.progress)}>
        <ProgressBar aria-label="Progress" value={work.share} />
        <p className={layout.note}>{work.detail || "\u00a0"}</p>
      </div>
      {work.cancel && (
        <Button size="small" onClick={work.cancel}>
          Cancel
        </Button>
      )}
    </div>
  );
}

/** The status and the main buttons, which stay in view however small the pane is. */
export function Footer(): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const { work, changes, form } = usePane((state) => state);
  const notice = usePane(statusOf);
  const isWritable = usePane(canWrite);
  const answers = useRef<HTMLDivElement>(null);
  const main = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (notice.tone === "question") (answers.current?.lastElementChild as HTMLElement).focus();
    // A button that has gone, such as an answer or Cancel, must not take the keyboard's place with it.
    else if (document.hasFocus() && document.activeElement === document.body) main.current?.focus();
  }, [notice]);

  return (
    <footer className={mergeClasses(layout.stack, styles.footer)}>
      <div className={mergeClasses(layout.message, styles.notice)} tabIndex={notice.text.length > 200 ? 0 : undefined}>
        <ToneIcon tone={notice.tone} />
        <p role="status" id="status" className={mergeClasses(layout.note, layout.plain)}>
          {notice.text}
        </p>
        <Buttons ref={answers} actions={notice.actions ?? []} about="status" />
      </div>
      {work && <Progress work={work} />}
      <div className={mergeClasses(layout.row, styles.buttons)}>
        <Button
          ref={main}
          appearance={isWritable || !form.table ? "secondary" : "primary"}
          disabledFocusable={work !== null}
          onClick={balance}
        >
          Balance
        </Button>
        <Button
          appearance={isWritable ? "primary" : "secondary"}
          disabledFocusable={work !== null || !isWritable}
          onClick={() => write()}
        >
          Write to sheet
        </Button>
        {changes.length > 0 && (
          <Button disabledFocusable={work !== null} onClick={() => putBack()}>
            Put back
          </Button>
        )}
      </div>
    </footer>
  );
}
