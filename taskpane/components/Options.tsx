import { Field, Input, makeStyles, Select } from "@fluentui/react-components";
import { type ReactElement, useId } from "react";
import type { OptionDefinition } from "../../src/formulas/options";
import { editForm } from "../actions/editing";
import { optionsFor, optionsSet } from "../model/fields";
import { withOption } from "../model/form";
import { textOf } from "../model/numbers";
import { Fold } from "./layout";
import { RangeField } from "./RangeField";
import { useDecimalMark, usePane } from "./usePane";

const useStyles = makeStyles({ tolerance: { padding: "8px 0 12px" } });

function OptionField({ option }: { option: OptionDefinition }): ReactElement {
  const { name, label, help, words, number, range, header, default: usual } = option;
  const text = usePane((state) => state.form.options[name] ?? "");
  const columns = usePane((state) => state.reading?.valueColumns);
  const placeholder = textOf(usual ?? "", useDecimalMark());
  const listId = useId();
  const set = (value: string): void => editForm((form) => withOption(form, name, value));
  if (range) return <RangeField label={label} hint={help} value={text} placeholder={placeholder} onChange={set} />;
  const choices = [...((header && columns) || []), ...(words ?? [])].map((word, k) => <option key={k}>{word}</option>);
  return (
    <Field label={label} hint={help} size="small">
      {number || header ? (
        <>
          <Input
            value={text}
            placeholder={placeholder}
            list={words && listId}
            autoComplete="off"
            onChange={(_, { value }) => set(value)}
          />
          {words && <datalist id={listId}>{choices}</datalist>}
        </>
      ) : (
        <Select value={text || (usual ?? "")} onChange={(_, { value }) => set(value)}>
          {usual === undefined && <option value="">not set</option>}
          {choices}
        </Select>
      )}
    </Field>
  );
}

const isTolerance = ({ name }: OptionDefinition): boolean => name === "tolerance";

/** The tolerance, and the other options folded away. */
export function Options(): ReactElement {
  const styles = useStyles();
  const form = usePane((state) => state.form);
  const options = optionsFor(form).filter(
    ({ listsOnly, name }) => !listsOnly || form.kind === "multi-way" || form.options[name],
  );
  const fields = (wanted: boolean): ReactElement[] =>
    options
      .filter((option) => isTolerance(option) === wanted)
      .map((option) => <OptionField key={option.name} option={option} />);
  const set = optionsSet(form).filter((option) => !isTolerance(option));
  return (
    <>
      <div className={styles.tolerance}>{fields(true)}</div>
      <Fold title="More options" summary={set.map(({ label }) => label).join(", ")}>
        {fields(false)}
      </Fold>
    </>
  );
}
