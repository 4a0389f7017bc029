import { Field, Input, makeStyles, mergeClasses } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { NAMESPACE } from "../../functions/namespace";
import { useLayout } from "../components/layout";
import { useDecimalMark } from "../components/usePane";
import { Entry } from "./Entry";
import { functionTopics, matching, optionTopics } from "./topics";
import { Worked } from "./Worked";

const PREFIX = NAMESPACE ? `${NAMESPACE}.` : "";
const FUNCTIONS = functionTopics(PREFIX);

const useStyles = makeStyles({
  heading: { margin: "16px 0 4px" },
  lead: { marginBottom: "8px" },
  steps: { margin: "0 0 4px", paddingLeft: "20px" },
});

/** How to start, then every function and option, with a search. */
export function Help({ onLeave }: { onLeave: () => void }): ReactElement {
  const [layout, styles, mark] = [useLayout(), useStyles(), useDecimalMark()];
  const [query, setQuery] = useState("");
  const [functions, options] = [matching(FUNCTIONS, query), matching(optionTopics(mark), query)];
  const heading = mergeClasses(layout.heading, styles.heading);
  const lead = mergeClasses(layout.note, styles.lead);
  return (
    <>
      <Field label="Search functions and options" size="small">
        <Input type="search" value={query} onChange={(_, { value }) => setQuery(value)} />
      </Field>
      <p className={layout.note} aria-live="polite">
        {functions.length + options.length === 0 && "No function or option has those words."}
      </p>
      {query.trim() === "" && (
        <section>
          <h2 className={heading}>In the pane</h2>
          <ol className={styles.steps}>
            <li>
              Select a cell of your table, and press <b>Find my table</b>.
            </li>
            <li>
              Check what was found, and press <b>Balance</b>.
            </li>
            <li>
              Press <b>Write to sheet</b>.
            </li>
          </ol>
          <p className={layout.note}>
            Totals may stand along the table’s edges, or be listed with their labels on any sheet. A heading such as
            Target settles any doubt.
          </p>
        </section>
      )}
      {functions.length > 0 && (
        <section>
          <h2 className={heading}>Functions</h2>
          <p className={lead}>
            A function spills its result. If it shows #VALUE! or #N/A, the cell’s error flag says why and what to do.
          </p>
          {functions.map((topic) => (
            <Entry key={topic.name} topic={topic} syntax={topic.syntax}>
              <Worked topic={topic} prefix={PREFIX} onInserted={onLeave} />
            </Entry>
          ))}
        </section>
      )}
      {options.length > 0 && (
        <section>
          <h2 className={heading}>Options</h2>
          <p className={lead}>
            In a formula, options follow the ranges in pairs of a name and a value, such as &quot;round&quot;, 0.
          </p>
          {options.map((topic) => (
            <Entry key={topic.name + topic.summary} topic={topic} />
          ))}
        </section>
      )}
    </>
  );
}
