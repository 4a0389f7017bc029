// The statistics of a table of counts.
import { engine } from "../../functions/engine";
import { optionsOf } from "../../src/formulas/options";
import { fullAddress } from "../model/address";
import { asValues } from "../model/result";
import { type Request, type Run } from "../model/run";
import type { Task } from "../model/task";
import { refusalOf, settledForm } from "./balancing";
import { callOf, readGrids, requestOf } from "./inputs";
import { perform } from "./perform";
import { writeNewSheet } from "./safeWrite";
import { type Errors, type Notice, update } from "./store";

/** The table alone, read in the same way. Kept cells are no part of the question, as they would be in the formula. */
function testOf({ inputs: [table], options }: Request, model: string): Request {
  const taken = optionsOf("LOGLINEAR").flatMap(({ name }) => (name === "fixed" ? [] : name));
  return {
    name: "LOGLINEAR.STATS",
    inputs: [table, model.trim() ? { label: "Model", source: model } : null],
    options: options.filter(({ name }) => taken.includes(name)),
  };
}

async function test(model: string, task: Task): Promise<Notice> {
  const form = await settledForm();
  update({ test: null, following: false });
  let request: Request | undefined;
  try {
    request = testOf(await requestOf(form), model);
    const stats = await engine.formula(callOf(request, await readGrids(request, task)), { signal: task.signal });
    update({ test: { form, model: model.trim(), stats } });
    return { tone: "info", text: "Tested the table as it stands, without its totals." };
  } catch (error) {
    return refusalOf(error, request, () => testModel(model));
  }
}

/** Tests the table against a log-linear model; a blank one is independence. */
export const testModel = (model: string): Promise<void> => perform("Testing…", (task) => test(model, task));

export const findErrors = (run: Run): Promise<void> =>
  perform("Working out the standard errors…", async ({ signal }) => {
    const request = { ...run.request, name: `${run.request.name}.SE` };
    try {
      update({ errors: { run, table: await engine.formula(callOf(request, run.grids), { signal }) } });
      return {
        tone: "info",
        text: "The standard errors take the table for a simple random sample, and the totals as exact.",
      };
    } catch (error) {
      return refusalOf(error, request);
    }
  });

export const writeErrors = ({ table }: Errors): Promise<void> =>
  perform("Writing…", async (task) => {
    const area = await writeNewSheet({ name: "Standard errors", cells: asValues(table, 0, []), headings: [] }, task);
    return { tone: "success", text: `Written to ${fullAddress(area)}: the standard errors.` };
  });
