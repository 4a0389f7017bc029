import { Button, Field, Input, makeStyles } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import { Eye16Regular } from "@fluentui/react-icons/svg/eye";
import { TableCursor16Regular } from "@fluentui/react-icons/svg/table-cursor";
import type { ReactElement } from "react";
import { pinRanges, showRange, takeSelection } from "../actions/editing";

const useStyles = makeStyles({
  line: { display: "flex", columnGap: "2px" },
  input: { flex: "1 1 0", minWidth: 0, marginRight: "2px" },
});

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly placeholder?: string;
  readonly hint?: string;
  readonly onRemove?: () => void;
}

function Tool({
  name,
  icon,
  onClick,
  disabled,
}: {
  name: string;
  icon: ReactElement;
  onClick: () => void;
  disabled?: boolean;
}): ReactElement {
  return <Button size="small" appearance="subtle" icon={icon} title={name} disabled={disabled} onClick={onClick} />;
}

/** An address that can be typed, taken from the selection, or shown on the sheet. */
export function RangeField({ label, value, onChange, placeholder, hint, onRemove }: Props): ReactElement {
  const styles = useStyles();
  return (
    <Field label={label} hint={hint} size="small">
      <div className={styles.line}>
        <Input
          className={styles.input}
          value={value}
          placeholder={placeholder}
          spellCheck={false}
          autoComplete="off"
          onChange={(_, data) => onChange(data.value)}
          onBlur={() => pinRanges().catch(() => undefined)}
        />
        <Tool
          name={`Use selection for ${label}`}
          icon={<TableCursor16Regular />}
          onClick={() => takeSelection(onChange)}
        />
        <Tool
          name={`Show ${label} on the sheet`}
          icon={<Eye16Regular />}
          disabled={!value.trim()}
          onClick={() => showRange(value, label)}
        />
        {onRemove && <Tool name={`Remove ${label}`} icon={<Dismiss16Regular />} onClick={onRemove} />}
      </div>
    </Field>
  );
}
