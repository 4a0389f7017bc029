import { Checkbox, Field, makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { editOutput } from "../../actions/editing";
import { mayWriteInPlace, type Output, outputFor } from "../../model/form";
import { Fold } from "../layout";
import { RangeField } from "./RangeField";
import { usePane } from "../usePane";

const useStyles = makeStyles({
  small: { marginLeft: "-8px", "& label": { fontSize: tokens.fontSizeBase200 } },
});

const summaryOf = ({ as, to, cell, report }: Output, isBeside: boolean): string =>
  [
    as === "values" ? "Values" : "Formula",
    to === "cell" ? cell : isBeside && to === "in place" ? "beside" : to,
    report && "report",
  ]
    .filter(Boolean)
    .join(", ");

/** How and where "Write to sheet" writes. */
export function Writing(): ReactElement {
  const styles = useStyles();
  const kind = usePane((state) => state.form.kind);
  const output = outputFor(
    kind,
    usePane((state) => state.output),
  );
  const isBeside = kind === "survey";
  return (
    <Fold title="Writing" summary={summaryOf(output, isBeside)}>
      <Field label="Write as" size="small">
        <RadioGroup
          className={styles.small}
          value={output.as}
          onChange={(_, { value }) => editOutput({ as: value as Output["as"] })}
        >
          <Radio value="values" label="Values, which need no add-in" />
          <Radio value="formula" label="Live formula, which follows its inputs" />
        </RadioGroup>
      </Field>
      <Field label="Where" size="small">
        <RadioGroup
          className={styles.small}
          value={output.to}
          onChange={(_, { value }) => editOutput({ to: value as Output["to"] })}
        >
          <Radio value="new sheet" label="A new sheet" />
          <Radio value="cell" label="A cell that I choose" />
          <Radio
            value="in place"
            label={isBeside ? "Beside the respondents" : "In place (values only)"}
            disabled={!mayWriteInPlace(kind, output.as)}
          />
        </RadioGroup>
      </Field>
      {output.to === "cell" && (
        <RangeField
          label="First cell"
          value={output.cell}
          placeholder="The top left cell"
          onChange={(cell) => editOutput({ cell })}
        />
      )}
      <Checkbox
        className={styles.small}
        label="Add a report sheet"
        checked={output.report}
        onChange={(_, { checked }) => editOutput({ report: checked === true })}
      />
    </Fold>
  );
}
