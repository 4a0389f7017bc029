import { Button, makeStyles, mergeClasses, ProgressBar, tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled } from "@fluentui/react-icons/svg/checkmark-circle";
import { ErrorCircle16Filled } from "@fluentui/react-icons/svg/error-circle";
import { Info16Regular } from "@fluentui/react-icons/svg/info";
import { Warning16Filled } from "@fluentui/react-icons/svg/warning";
import { type ReactElement, useEffect, useRef } from "react";
import { balance } from "../actions/balancing";
import { putBack } from "../actions/puttingBack";
import { canWrite, type Notice, type Work } from "../actions/store";
import { write } from "../actions/writing";
import { useLayout } from "./layout";
import { usePane } from "./usePane";

const useStyles = makeStyles({
  footer: {
    padding: "8px 16px",
    borderTop: `1px solid ${tokens.colorNeutralStroke1}`,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  notice: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr)",
    gap: "4px 8px",
    maxHeight: "45vh",
    overflowY: "auto",
  },
  text: { color: tokens.colorNeutralForeground1 },
  actions: { gridColumn: 2, gap: "4px", padding: "1px" },
  progress: { flex: "1 1 0", minWidth: 0, rowGap: "4px" },
  buttons: {
    flexWrap: "nowrap",
    "& > *": { flex: "1 1 auto", minWidth: 0, paddingInline: "4px", whiteSpace: "nowrap" },
  },
});

const ICONS: Record<Notice["tone"], ReactElement> = {
  info: <Info16Regular />,
  success: <CheckmarkCircle16Filled color={tokens.colorStatusSuccessForeground1} />,
  error: <ErrorCircle16Filled color={tokens.colorStatusDangerForeground1} />,
  question: <Warning16Filled color={tokens.colorStatusWarningForeground1} />,
};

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
  const { notice, work, changes } = usePane((state) => state);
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
      <div className={styles.notice} tabIndex={notice.text.length > 200 ? 0 : undefined}>
        {ICONS[notice.tone]}
        <p role="status" id="status" className={mergeClasses(layout.note, styles.text)}>
          {notice.text}
        </p>
        {Boolean(notice.actions?.length) && (
          <div ref={answers} className={mergeClasses(layout.row, styles.actions)}>
            {notice.actions?.map(({ label, run }) => (
              <Button key={label} size="small" onClick={run} aria-describedby="status">
                {label}
              </Button>
            ))}
          </div>
        )}
      </div>
      {work && <Progress work={work} />}
      <div className={mergeClasses(layout.row, styles.buttons)}>
        <Button
          ref={main}
          appearance={isWritable ? "secondary" : "primary"}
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
