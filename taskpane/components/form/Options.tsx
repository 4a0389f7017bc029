import { Input, mergeClasses, Select } from "@fluentui/react-components";
import { TableCursor16Regular } from "@fluentui/react-icons/svg/table-cursor";
import { Fragment, type ReactElement, useId } from "react";
import type { OptionDefinition } from "../../../src/formulas/options";
import { editForm, takeSelection } from "../../actions/editing";
import { foldedOptions, wordOf } from "../../model/choices";
import { optionLabel, optionsFor } from "../../model/fields";
import { withOption } from "../../model/form";
import { textOf } from "../../model/numbers";
import { Fold, useLayout } from "../layout";
import { useDecimalMark, usePane } from "../usePane";
import { RangeField, Suggestions } from "./RangeField";
import { Row, Tool } from "./Row";

/** An option's text and label, and the way to change it. */
function useOption(name: string): { text: string; label: string; set: (text: string) => void } {
  return {
    text: usePane((state) => state.form.options[name] ?? ""),
    label: usePane((state) => optionLabel(name, state.form.kind)),
    set: (text) => editForm((form) => withOption(form, name, text)),
  };
}

interface ChoiceProps {
  readonly value: string;
  readonly choices: readonly (readonly [value: string, shown: string])[];
  readonly onChange: (value: string) => void;
}

/** A value that is not among the choices, as a set-up may hold, is shown too. */
function Choice({ value, choices, onChange }: ChoiceProps): ReactElement {
  const all = choices.some(([choice]) => choice === value) ? choices : [...choices, [value, value]];
  return (
    <Select value={value} onChange={(_, data) => onChange(data.value)}>
      {all.map(([choice, shown], k) => (
        <option key={k} value={choice}>
          {shown}
        </option>
      ))}
    </Select>
  );
}

function OptionField({ option, hint }: { option: OptionDefinition; hint?: string }): ReactElement {
  const { name, words = [], number, range, header, default: usual } = option;
  const { text, label, set } = useOption(name);
  const columns = usePane((state) => state.reading?.preview?.valueColumns);
  const placeholder = textOf(usual ?? "", useDecimalMark());
  const listId = useId();
  const suggestions = [...((header && columns) || []), ...words];
  if (range)
    return (
      <RangeField
        {...{ label, hint, placeholder }}
        value={text}
        suggestions={suggestions.length > 0 ? suggestions : undefined}
        onChange={set}
      />
    );
  const choices = words.map((word) => [word, wordOf(name, word)] as const);
  return (
    <Row label={label} hint={hint}>
      {number || header ? (
        <>
          <Input
            value={text}
            placeholder={placeholder}
            list={suggestions.length > 0 ? listId : undefined}
            autoComplete="off"
            onChange={(_, { value }) => set(value)}
          />
          <Suggestions id={listId} words={suggestions} />
        </>
      ) : (
        <Choice
          value={text || placeholder}
          choices={usual === undefined ? [["", "Not set"], ...choices] : choices}
          onChange={set}
        />
      )}
    </Row>
  );
}

export function Tolerance(): ReactElement {
  const kind = usePane((state) => state.form.kind);
  return (
    <>
      {optionsFor({ kind })
        .filter(({ name }) => name === "tolerance")
        .map((option) => (
          <OptionField key={option.name} option={option} />
        ))}
    </>
  );
}

function HeaderField(props: {
  name: string;
  none: string;
  headers: readonly string[];
  takesRange?: boolean;
}): ReactElement {
  const { text, label, set } = useOption(props.name);
  return (
    <Row label={label}>
      <Choice
        value={text}
        choices={[["", props.none], ...props.headers.map((header) => [header, header] as const)]}
        onChange={set}
      />
      {props.takesRange && (
        <Tool
          name={`Use the selected headers for ${label}`}
          icon={<TableCursor16Regular />}
          onClick={() => takeSelection(set)}
        />
      )}
    </Row>
  );
}

function MultipleField({ name }: { name: string }): ReactElement {
  const layout = useLayout();
  const { text, label, set } = useOption(name);
  return (
    <Row label={label}>
      <Input value={text} placeholder="None" autoComplete="off" onChange={(_, { value }) => set(value)} />
      <span className={layout.note} style={{ paddingLeft: 4 }}>
        × starting weight
      </span>
    </Row>
  );
}

/** What a survey is usually weighted with. */
export function SurveyOptions(): ReactElement | null {
  const layout = useLayout();
  const isSurvey = usePane((state) => state.form.kind === "survey");
  const reading = usePane((state) => state.reading);
  if (!isSurvey) return null;
  const { own = [], totals = [] } = reading?.headers ?? {};
  return (
    <div className={mergeClasses(layout.stack, layout.close)}>
      <HeaderField name="start" none="Equal" headers={reading?.preview?.valueColumns ?? own} takesRange />
      <MultipleField name="minRatio" />
      <MultipleField name="maxRatio" />
      <HeaderField name="by" none="All together" headers={[...new Set([...totals, ...own])]} />
    </div>
  );
}

export function MoreOptions(): ReactElement {
  const layout = useLayout();
  const form = usePane((state) => state.form);
  return (
    <Fold title="More options">
      {foldedOptions(form).map(([heading, options]) => (
        <Fragment key={heading}>
          <h3 className={layout.subheading}>{heading}</h3>
          {options.map((option) => (
            <OptionField key={option.name} option={option} hint={option.help} />
          ))}
        </Fragment>
      ))}
    </Fold>
  );
}
