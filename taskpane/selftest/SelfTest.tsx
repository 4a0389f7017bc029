import {
  Button,
  Caption1,
  Field,
  makeStyles,
  ProgressBar,
  Text,
  Textarea,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import type { Finding } from "./finding";
import { reportOf, summarise } from "./report";
import { runSelfTest } from "./run";

const useStyles = makeStyles({
  column: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: tokens.spacingVerticalS },
  button: { justifySelf: "start" },
  failures: {
    margin: 0,
    paddingLeft: tokens.spacingHorizontalXL,
    overflowWrap: "anywhere",
    ...typographyStyles.caption1,
  },
  report: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200 },
});

/** Excel on the web may deny the pane the clipboard, in which case the text is left selected. */
async function copy(box: HTMLTextAreaElement): Promise<string> {
  box.select();
  try {
    await navigator.clipboard.writeText(box.value);
    return "Copied.";
  } catch {
    return document.execCommand("copy") ? "Copied." : "The text is selected: press Ctrl+C, or ⌘C, to copy it.";
  }
}

function Findings({ findings }: { findings: Finding[] }): ReactElement {
  const styles = useStyles();
  const box = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState("");
  const failures = findings.filter(({ outcome }) => outcome === "failed");
  return (
    <>
      {failures.length > 0 && (
        <ul className={styles.failures} aria-label="Failed checks">
          {failures.map(({ name, detail }) => (
            <li key={name}>
              <strong>{name}.</strong> {detail}
            </li>
          ))}
        </ul>
      )}
      <Field size="small" label="Findings to paste" hint="They hold nothing from your sheets.">
        <Textarea ref={box} readOnly rows={8} value={reportOf(findings)} textarea={{ className: styles.report }} />
      </Field>
      <Button
        size="small"
        className={styles.button}
        onClick={async () => box.current && setCopied(await copy(box.current))}
      >
        Copy findings
      </Button>
      <Caption1 aria-live="polite">{copied}</Caption1>
    </>
  );
}

export function SelfTest(): ReactElement {
  const styles = useStyles();
  const running = useRef<AbortController | null>(null);
  const [progress, setProgress] = useState<{ step: string; share: number } | null>(null);
  const [findings, setFindings] = useState<Finding[] | null>(null);

  async function startOrStop(): Promise<void> {
    if (running.current) return running.current.abort();
    running.current = new AbortController();
    setFindings(null);
    setProgress({ step: "Adding a scratch sheet", share: 0 });
    const onProgress = (step: string, share: number): void => setProgress({ step, share });
    setFindings(await runSelfTest({ signal: running.current.signal, onProgress }));
    setProgress(null);
    running.current = null;
  }

  return (
    <div className={styles.column}>
      <Caption1>
        Tries the add-in on a scratch sheet, which it then deletes. Your cells are left alone, but Excel forgets what it
        could undo.
      </Caption1>
      <Button size="small" className={styles.button} onClick={startOrStop}>
        {progress ? "Stop checking" : "Check this Excel"}
      </Button>
      {progress && <ProgressBar value={progress.share} aria-label="Checks done" />}
      <Text aria-live="polite" weight={findings ? "semibold" : "regular"}>
        {findings ? `Checked: ${summarise(findings)}.` : progress && `${progress.step}…`}
      </Text>
      {findings && <Findings findings={findings} />}
    </div>
  );
}
