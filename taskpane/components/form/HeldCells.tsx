import { Button, Input, makeStyles, mergeClasses } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import { Edit16Regular } from "@fluentui/react-icons/svg/edit";
import { LockClosed16Regular } from "@fluentui/react-icons/svg/lock-closed";
import { type ReactElement, useEffect, useRef } from "react";
import { capitalise } from "../../../src/support/words";
import { editForm } from "../../actions/editing";
import { keepSelection, knowSelection } from "../../actions/marking";
import { parseAddress } from "../../model/address";
import { optionsFor } from "../../model/fields";
import type { Mark } from "../../model/form";
import { isCellOption, markName, withoutMarks } from "../../model/marks";
import { labelsAt } from "../../model/picture";
import { useLayout } from "../layout";
import { CellLink } from "../result/CellLink";
import { useIsBusy, usePane } from "../usePane";
import { Tool } from "./Row";

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: "none" },
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) 80px 24px", alignItems: "center", columnGap: "2px" },
  name: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  buttons: { gap: "4px", "& button": { flex: "1 1 auto", paddingInline: "4px" } },
  icon: { fontSize: "16px", width: "16px" },
});

function HeldLine({ mark }: { mark: Mark }): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const reading = usePane((state) => state.reading);
  const [name, area] = [markName(mark.cells), parseAddress(mark.cells)];
  const labels = area && reading?.table && reading.preview ? labelsAt(area, reading.table, reading.preview) : "";
  const isThis = ({ option, cells }: Mark): boolean => option === mark.option && cells === mark.cells;
  const setValue = (value: string): void =>
    editForm((form) => ({ ...form, marks: form.marks.map((other) => (isThis(other) ? { ...other, value } : other)) }));
  return (
    <li className={mergeClasses(layout.note, styles.line)}>
      <span className={styles.name} title={labels}>
        <CellLink name={capitalise(name)} cell={area} /> {labels}
      </span>
      {mark.option === "known" ? (
        <Input
          size="small"
          aria-label={`Value of ${name}`}
          value={mark.value}
          placeholder="Its value"
          autoComplete="off"
          onChange={(_, { value }) => setValue(value)}
        />
      ) : (
        <span>Kept as it is</span>
      )}
      <Tool
        name={`Release ${name}`}
        icon={<Dismiss16Regular />}
        onClick={() => editForm((form) => withoutMarks(form, isThis))}
      />
    </li>
  );
}

/** Cells that keep their values or take known ones, chosen by selecting them on the sheet. */
export function HeldCells(): ReactElement | null {
  const [layout, styles] = [useLayout(), useStyles()];
  const form = usePane((state) => state.form);
  const isBusy = useIsBusy();
  const list = useRef<HTMLUListElement>(null);
  const held = form.marks.filter(({ option }) => isCellOption(option));
  const known = held.filter(({ option }) => option === "known").length;
  useEffect(() => [...(list.current?.querySelectorAll("input") ?? [])].find(({ value }) => !value)?.focus(), [known]);
  const isOffered = form.table && form.kind !== "survey" && optionsFor(form).some(({ name }) => isCellOption(name));
  if (!isOffered && held.length === 0) return null;
  const icon = (children: ReactElement): { className: string; children: ReactElement } => ({
    className: styles.icon,
    children,
  });
  return (
    <div role="group" aria-label="Cells to hold" className={mergeClasses(layout.stack, layout.close)}>
      <div className={mergeClasses(layout.row, styles.buttons)}>
        <Button
          size="small"
          icon={icon(<LockClosed16Regular />)}
          disabledFocusable={isBusy}
          title="The cells selected on the sheet stay as they are"
          onClick={keepSelection}
        >
          Keep selected cells
        </Button>
        <Button
          size="small"
          icon={icon(<Edit16Regular />)}
          disabledFocusable={isBusy}
          title="The cells selected on the sheet take values that you type"
          onClick={knowSelection}
        >
          Set known values
        </Button>
      </div>
      {held.length > 0 && (
        <ul ref={list} className={mergeClasses(layout.stack, layout.close, styles.list)}>
          {held.map((mark) => (
            <HeldLine key={mark.option + mark.cells} mark={mark} />
          ))}
        </ul>
      )}
    </div>
  );
}
