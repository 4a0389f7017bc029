import { Button, makeStyles, mergeClasses, Select } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons/svg/add";
import type { ReactElement } from "react";
import { editForm } from "../../actions/editing";
import { type Kind, KINDS, shownTotals, totalsLabel, withTotals } from "../../model/form";
import { useLayout } from "../layout";
import { usePane } from "../usePane";
import { RangeField } from "./RangeField";
import { Row } from "./Row";

const useStyles = makeStyles({ add: { justifySelf: "start", marginLeft: "96px", paddingInline: "2px" } });

/** The kind of job, the table and its totals. */
export function Ranges(): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const form = usePane((state) => state.form);
  const takesMore = KINDS[form.kind].totals === null;
  const remove = (index: number): void =>
    editForm((old) => ({ ...old, totals: old.totals.filter((_, k) => k !== index) }));
  return (
    <div className={mergeClasses(layout.stack, layout.close)}>
      <Row label="Kind">
        <Select value={form.kind} onChange={(_, { value }) => editForm((old) => ({ ...old, kind: value as Kind }))}>
          {Object.entries(KINDS).map(([kind, { title }]) => (
            <option key={kind} value={kind}>
              {title}
            </option>
          ))}
        </Select>
      </Row>
      <RangeField
        label={KINDS[form.kind].table}
        value={form.table}
        placeholder="A range, with labels"
        onChange={(table) => editForm((old) => ({ ...old, table }))}
      />
      {shownTotals(form).map((text, index) => (
        <RangeField
          key={index}
          label={totalsLabel(form.kind, index)}
          value={text}
          placeholder={form.kind === "two-way" ? "A range or a number" : "A range"}
          onChange={(typed) => editForm((old) => withTotals(old, index, typed))}
          onRemove={takesMore && form.totals.length > 1 ? () => remove(index) : undefined}
        />
      ))}
      {takesMore && (
        <Button
          size="small"
          appearance="subtle"
          className={styles.add}
          icon={<Add16Regular />}
          onClick={() => editForm((old) => withTotals(old, old.totals.length, ""))}
        >
          Add totals
        </Button>
      )}
    </div>
  );
}
