import { Button, Field, Input, makeStyles, mergeClasses } from "@fluentui/react-components";
import { Delete16Regular } from "@fluentui/react-icons/svg/delete";
import { type ReactElement, useState } from "react";
import { counted } from "../../../src/support/words";
import { askToDelete, openSetup, saveSetup } from "../../actions/remembering";
import type { Saved } from "../../model/stored";
import { Fold, useLayout } from "../layout";
import { useIsBusy, usePane } from "../usePane";

const LONGEST_TITLE = 60;

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: "none", rowGap: "4px" },
  line: { display: "flex", alignItems: "center", columnGap: "4px" },
  wide: { flex: "1 1 0", minWidth: 0, overflowWrap: "anywhere" },
});

function SavedLine({ saved, onOpen }: { saved: Saved; onOpen: () => void }): ReactElement {
  const styles = useStyles();
  const isBusy = useIsBusy();
  const { title } = saved.setup;
  return (
    <li className={styles.line}>
      <span className={styles.wide}>{title}</span>
      <Button size="small" aria-label={`Open ${title}`} disabledFocusable={isBusy} onClick={onOpen}>
        Open
      </Button>
      <Button
        size="small"
        appearance="subtle"
        icon={<Delete16Regular />}
        title={`Delete ${title}`}
        disabledFocusable={isBusy}
        onClick={() => askToDelete(saved)}
      />
    </li>
  );
}

/** The named set-ups that are kept in the workbook. */
export function Setups(): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const { saved, newer, damaged } = usePane((state) => state.shelf);
  const isBusy = useIsBusy();
  const [title, setTitle] = useState("");
  const open = (entry: Saved): void => {
    setTitle(entry.setup.title);
    void openSetup(entry);
  };
  const summary = [saved.length > 0 && `${saved.length} saved`, newer + damaged > 0 && `${newer + damaged} unreadable`];
  const fault = mergeClasses(layout.note, layout.fault);
  return (
    <Fold title="Set-ups" summary={summary.filter(Boolean).join(", ")}>
      {saved.length > 0 && (
        <ul className={mergeClasses(layout.stack, styles.list)}>
          {saved.map((entry) => (
            <SavedLine key={entry.key} saved={entry} onOpen={() => open(entry)} />
          ))}
        </ul>
      )}
      {newer > 0 && (
        <p className={fault}>
          Left untouched: {counted(newer, "set-up")} from a newer Table Balancer. Update the add-in to open such
          set-ups.
        </p>
      )}
      {damaged > 0 && (
        <p className={fault}>
          Left untouched: {counted(damaged, "damaged set-up")}, which cannot be opened. You can still save others.
        </p>
      )}
      <Field
        label="Set-up name"
        size="small"
        hint="Keeps the ranges and options in this workbook. They follow moved cells and renamed sheets."
      >
        <div className={styles.line}>
          <Input
            className={styles.wide}
            value={title}
            maxLength={LONGEST_TITLE}
            onChange={(_, { value }) => setTitle(value)}
            onKeyUp={({ key }) => key === "Enter" && saveSetup(title)}
          />
          <Button size="small" disabledFocusable={isBusy} onClick={() => saveSetup(title)}>
            Save
          </Button>
        </div>
      </Field>
    </Fold>
  );
}
