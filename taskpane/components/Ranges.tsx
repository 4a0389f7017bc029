import { Button, Field, mergeClasses, Select } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons/svg/add";
import type { ReactElement } from "react";
import { findTable, insertExample } from "../actions/choosing";
import { editForm } from "../actions/editing";
import { type Kind, KINDS, shownTotals, totalsLabel, withTotals } from "../model/form";
import { useLayout } from "./layout";
import { RangeField } from "./RangeField";
import { useIsBusy, usePane } from "./usePane";

const PLACEHOLDERS: Record<Kind, string> = {
  "two-way": "A range, one number, or blank",
  "multi-way": "A range",
  survey: "A range",
  bridge: "A range",
};

/** The table, its totals, and how they were read. */
export function Ranges(): ReactElement {
  const layout = useLayout();
  const form = usePane((state) => state.form);
  const reading = usePane((state) => state.reading);
  const isBusy = useIsBusy();
  const takesMore = KINDS[form.kind].totals === null;
  const remove = (index: number): void =>
    editForm((old) => ({ ...old, totals: old.totals.filter((_, k) => k !== index) }));
  return (
    <div className={layout.stack}>
      <div className={layout.row}>
        <Button
          size="small"
          disabledFocusable={isBusy}
          onClick={findTable}
          title="Finds the table at the selected cell, and the totals beside it"
        >
          Find my table
        </Button>
        <Button
          size="small"
          disabledFocusable={isBusy}
          onClick={insertExample}
          title="Adds a sheet with a worked example"
        >
          Insert example
        </Button>
      </div>
      <Field label="Kind" size="small">
        <Select value={form.kind} onChange={(_, { value }) => editForm((old) => ({ ...old, kind: value as Kind }))}>
          {Object.entries(KINDS).map(([kind, { title }]) => (
            <option key={kind} value={kind}>
              {title}
            </option>
          ))}
        </Select>
      </Field>
      <RangeField
        label={KINDS[form.kind].table}
        value={form.table}
        placeholder="A range, with any labels"
        onChange={(table) => editForm((old) => ({ ...old, table }))}
      />
      {shownTotals(form).map((text, index) => (
        <RangeField
          key={index}
          label={totalsLabel(form.kind, index)}
          value={text}
          placeholder={PLACEHOLDERS[form.kind]}
          onChange={(typed) => editForm((old) => withTotals(old, index, typed))}
          onRemove={takesMore && form.totals.length > 1 ? () => remove(index) : undefined}
        />
      ))}
      {takesMore && (
        <div>
          <Button
            size="small"
            icon={<Add16Regular />}
            onClick={() => editForm((old) => withTotals(old, old.totals.length, ""))}
          >
            Add totals
          </Button>
        </div>
      )}
      <p className={mergeClasses(layout.note, reading?.isFault && layout.fault)} aria-live="polite" data-reading>
        {reading?.text}
      </p>
    </div>
  );
}
