import { driver } from "./driver";
import { watchCalculations } from "./formulas/calls";
import { loadDeclarations } from "./formulas/metadata";
import { registerFunctions } from "./formulas/register";
import { steadyVolatileFunctions } from "./formulas/volatile";
import { copySpilledCells } from "./grid/copying";
import { allowSpillReferences } from "./grid/spill-references";
import { extendTablesOnEdit } from "./grid/table-editing";
import { allowTwoPartReferences } from "./grid/table-references";
import { started } from "./grid/univer";
import { forwardEvents } from "./host/events";
import { loadRequirements } from "./host/requirements";
import { connectControls, followTheme } from "./page/controls";
import { showErrorMessages } from "./page/errors";
import { connectFiles } from "./page/files";
import { fitNumbersToColumns } from "./page/numbers";
import { connectPane } from "./page/pane";
import "./page/sandbox.css";
import { welcome } from "./page/welcome";
import { parseSwitches, setSwitches } from "./switches";

const bar = document.getElementById("message") as HTMLElement;

async function start(): Promise<void> {
  const query = new URLSearchParams(location.search);
  setSwitches(parseSwitches(query));
  connectControls(document.forms[0]);
  followTheme();
  const [declarations] = await Promise.all([loadDeclarations("addin/functions.json"), loadRequirements(), started]);
  registerFunctions(declarations);
  watchCalculations();
  steadyVolatileFunctions();
  allowSpillReferences();
  copySpilledCells();
  showErrorMessages(bar);
  fitNumbersToColumns();
  extendTablesOnEdit();
  allowTwoPartReferences();
  forwardEvents();
  if (!query.has("empty")) welcome();
  connectFiles(declarations.map(({ name }) => name));
  connectPane();
  Object.assign(window, { sandbox: driver });
}

start().catch((error: Error) => {
  bar.textContent = `The sandbox could not start: ${error.message}`;
  bar.hidden = false;
  reportError(error);
});
