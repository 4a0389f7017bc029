import { Button, makeStyles, mergeClasses } from "@fluentui/react-components";
import { forwardRef } from "react";
import type { Action } from "../actions/store";
import { useLayout } from "./layout";

const useStyles = makeStyles({
  buttons: { gap: "4px", padding: "1px", "& button": { overflowWrap: "anywhere", maxWidth: "100%" } },
});

/** The answers to a message, whose element has the id `about`. */
export const Buttons = forwardRef<HTMLDivElement, { actions: readonly Action[]; about: string }>(function Buttons(
  { actions, about },
  ref,
) {
  const [layout, styles] = [useLayout(), useStyles()];
  if (actions.length === 0) return null;
  return (
    <div ref={ref} className={mergeClasses(layout.row, styles.buttons)}>
      {actions.map(({ label, run }) => (
        <Button key={label} size="small" onClick={run} aria-describedby={about}>
          {label}
        </Button>
      ))}
    </div>
  );
});
