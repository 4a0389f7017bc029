import { Input } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons/svg/dismiss";
import { Eye16Regular } from "@fluentui/react-icons/svg/eye";
import { TableCursor16Regular } from "@fluentui/react-icons/svg/table-cursor";
import { type ReactElement, useId } from "react";
import { pinRanges, showRange, takeSelection } from "../../actions/editing";
import { Row, Tool } from "./Row";

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly placeholder?: string;
  readonly hint?: string;
  /** What may be typed in place of a range. */
  readonly suggestions?: readonly string[];
  readonly onRemove?: () => void;
}

/** An address that can be typed, taken from the selection, or shown on the sheet. */
export function RangeField({ label, value, onChange, placeholder, hint, suggestions, onRemove }: Props): ReactElement {
  const listId = useId();
  return (
    <Row label={label} hint={hint}>
      <Input
        value={value}
        placeholder={placeholder}
        list={suggestions && listId}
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
      {suggestions && <Suggestions id={listId} words={suggestions} />}
    </Row>
  );
}

export function Suggestions({ id, words }: { id: string; words: readonly string[] }): ReactElement {
  return (
    <datalist id={id}>
      {words.map((word, k) => (
        <option key={k}>{word}</option>
      ))}
    </datalist>
  );
}
