import { Button, Field, makeStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  beside: { gridTemplateColumns: "96px minmax(0, 1fr)" },
  label: { marginRight: 0 },
  line: {
    display: "flex",
    alignItems: "center",
    columnGap: "2px",
    "& > :first-child": { flex: "1 1 0", minWidth: 0 },
    "& select, & input": { width: "100%", minWidth: 0, textOverflow: "ellipsis" },
  },
});

interface Props {
  readonly label: string;
  /** A field that needs explaining has its label above and this below. Others take one line. */
  readonly hint?: string;
  /** The control, then any tools. */
  readonly children: ReactNode;
}

/** A labelled control. */
export function Row({ label, hint, children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <Field
      size="small"
      label={{ children: label, className: styles.label }}
      hint={hint}
      orientation={hint ? "vertical" : "horizontal"}
      className={hint ? undefined : styles.beside}
    >
      <div className={styles.line}>{children}</div>
    </Field>
  );
}

interface ToolProps {
  readonly name: string;
  readonly icon: ReactElement;
  readonly onClick: () => void;
  readonly disabled?: boolean;
}

export function Tool({ name, icon, onClick, disabled }: ToolProps): ReactElement {
  return <Button size="small" appearance="subtle" icon={icon} title={name} disabled={disabled} onClick={onClick} />;
}
