import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { engine } from "../../functions/engine";
import type { Word } from "../../src/cells/grid";
import { perform } from "../actions/perform";
import { writeNewSheet } from "../actions/safeWrite";
import { useLayout } from "../components/layout";
import { useIsBusy } from "../components/usePane";
import { contentsOf } from "../model/cells";
import { messageOf } from "../model/fault";
import { Cells } from "./Cells";
import { Code } from "./Entry";
import { callFor, formulaFor, sheetFor } from "./examples";
import type { FunctionTopic } from "./topics";

interface Props {
  readonly topic: FunctionTopic;
  /** What this deployment puts before a function's name. */
  readonly prefix: string;
  readonly onInserted: () => void;
}

/** A function's example, with the result that the add-in gives for it. */
export function Worked({ topic: { name, example }, prefix, onInserted }: Props): ReactElement {
  const [layout, isBusy] = [useLayout(), useIsBusy()];
  const [result, setResult] = useState<(number | Word)[][] | null>(null);
  useEffect(() => {
    void engine
      .formula(callFor(name, example))
      .then(contentsOf, (error) => [[messageOf(error)]])
      .then(setResult);
  }, [name, example]);

  function insert(): void {
    onInserted();
    void perform("Inserting the example…", async (task) => {
      const { sheet } = await writeNewSheet(sheetFor(prefix + name, example), task);
      return { tone: "info", text: `The example of ${name} is on the sheet “${sheet}”.` };
    });
  }

  return (
    <>
      <p className={layout.note}>
        <b>Example.</b> {example.about}
      </p>
      <Cells name={`The cells for ${name}`} rows={example.cells} hasAddresses />
      <Code>{formulaFor(prefix + name, example)}</Code>
      {result && <Cells name={`The result of ${name}`} rows={result} />}
      <div>
        <Button size="small" disabledFocusable={isBusy} onClick={insert}>
          Try it on a new sheet
        </Button>
      </div>
    </>
  );
}
