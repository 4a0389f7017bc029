import { Button, Input } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { findErrors, testModel, writeErrors } from "../../actions/counting";
import { canWrite, type State } from "../../actions/store";
import { hasTotals } from "../../model/form";
import { testInWords } from "../../model/modelTest";
import { Row } from "../form/Row";
import { scrollToTop, Section, useLayout } from "../layout";
import { useDecimalMark, useIsBusy, usePane } from "../usePane";
import { Figures } from "./Figures";
import { Numbers } from "./Numbers";

/** A many-way table is not read until it has totals, and the test needs none. */
const mayHoldCounts = ({ form, reading }: State): boolean =>
  (form.kind === "two-way" || form.kind === "multi-way") &&
  (reading?.preview?.outline?.holdsCounts ?? (Boolean(reading?.table) && !hasTotals(form)));

/** The test of a table of counts, and the standard errors of its balanced cells. */
export function Counts(): ReactElement | null {
  const layout = useLayout();
  const [mark, isBusy] = [useDecimalMark(), useIsBusy()];
  const isOffered = usePane(mayHoldCounts);
  const takesModel = usePane((state) => state.form.kind === "multi-way");
  const run = usePane((state) => (canWrite(state) ? state.run : null));
  const test = usePane((state) => (state.test?.form === state.form ? state.test : null));
  const errors = usePane((state) => (run && state.errors?.run === run ? state.errors : null));
  const [typed, setModel] = useState("");
  const model = takesModel ? typed.trim() : "";
  const [testPart, errorsPart] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  useEffect(() => scrollToTop(testPart.current), [test, testPart]);
  useEffect(() => scrollToTop(errorsPart.current), [errors, errorsPart]);
  if (!isOffered) return null;

  const { figures = [], finding } = test ? testInWords(test.stats, test.model, mark) : {};
  return (
    <Section title="If these are counts">
      {takesModel && (
        <Row label="Model">
          <Input
            value={typed}
            placeholder="Such as Age*Sex + Region"
            onChange={(_, { value }) => setModel(value)}
            onKeyDown={({ key }) => key === "Enter" && testModel(model)}
          />
        </Row>
      )}
      <div className={layout.row}>
        <Button size="small" disabledFocusable={isBusy} onClick={() => testModel(model)}>
          {model ? "Test the model" : "Test independence"}
        </Button>
        {run && (
          <Button size="small" disabledFocusable={isBusy} onClick={() => findErrors(run)}>
            Standard errors
          </Button>
        )}
      </div>
      {test && (
        <div ref={testPart} className={layout.stack}>
          <h3 className={layout.subheading}>{test.model ? "Test of the model" : "Test of independence"}</h3>
          <p className={layout.note}>{finding}</p>
          <Figures figures={figures.slice(0, 2)} />
          <Figures figures={figures.slice(2)} />
        </div>
      )}
      {errors && (
        <div ref={errorsPart} className={layout.stack}>
          <h3 className={layout.subheading}>Standard error of each balanced cell</h3>
          <Numbers name="Standard errors" table={errors.table} run={errors.run} />
          <div>
            <Button size="small" disabledFocusable={isBusy} onClick={() => writeErrors(errors)}>
              Write these to a new sheet
            </Button>
          </div>
        </div>
      )}
    </Section>
  );
}
