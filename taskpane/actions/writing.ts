import { NAMESPACE } from "../../functions/namespace";
import type { Grid } from "../../src/cells/grid";
import { isOnTheWeb } from "../excel/host";
import { findArea } from "../excel/ranges";
import { readFormats, readValues } from "../excel/read";
import { deleteSheet, identifySheet } from "../excel/sheets";
import { tablesAffected } from "../excel/tables";
import { checkCanSpill, checkTablesCanBeRestored } from "../excel/tableTarget";
import { checkTarget } from "../excel/target";
import { fullAddress } from "../model/address";
import { type Area, cellOf, overlap } from "../model/area";
import { type Cells, firstDifference } from "../model/cells";
import { checkNoRichValueLost, lossInWords, lossOf, sameCells } from "../model/change";
import { Refusal } from "../model/fault";
import type { Output } from "../model/form";
import { checkLiveFormula, formulaOf } from "../model/formula";
import { remarksOnWarnings } from "../model/mends";
import { textsOf } from "../model/picture";
import { asFormula, asValues, inPlace, sideBySide } from "../model/result";
import { areasIn, cellAt, type Run, tableIn } from "../model/run";
import { addsColumns, type ExcelTable, withFreeHeaders } from "../model/tables";
import type { Task } from "../model/task";
import { voiceOf } from "../model/voice";
import { reportSheet } from "../report";
import { CHANGED, editOutput } from "./editing";
import { shiftsFollowed } from "./following";
import { cellsIn, readGrids, requestOf } from "./inputs";
import { overwrite, type Target, targetAt } from "./overwriting";
import { perform, question } from "./perform";
import { areaFrom, reveal, writeNewSheet } from "./safeWrite";
import { canWrite, current, type Notice, outputOf, update } from "./store";

/** Excel on the web may give #CALC! for a formula that refers to more cells than this. */
const SAFE_ON_THE_WEB = 10_000;

const REFUSED_BY_EXCEL = ["#NAME?", "#SPILL!", "#CALC!"];

async function checkInputsUnchanged({ form, request, grids }: Run, task: Task): Promise<void> {
  const stale = (what: string, area?: Area | null): Refusal =>
    new Refusal(`Nothing was written: ${what} since this result was worked out. Press Balance again.`, area);
  for (const { sheet } of areasIn(request))
    if (!(await identifySheet(sheet))) throw stale(`the sheet “${sheet}” has been renamed or deleted`);
  // A whole column may have grown, and a defined name may point elsewhere.
  const now = areasIn(await requestOf(form));
  const moved = areasIn(request).find((area, k) => fullAddress(area) !== fullAddress(now[k]));
  if (moved) throw stale(`${fullAddress(moved)} has moved or changed size`);
  (await readGrids(request, task)).forEach((grid, argument) => {
    const difference = grid && firstDifference(grid, grids[argument] as Grid);
    const cell = difference && cellAt(request, { argument, ...difference });
    if (cell) throw stale(`${fullAddress(cell)} has changed`, cell);
  });
}

async function targetOf({ request, report }: Run, table: Grid, output: Output, task: Task): Promise<Target> {
  if (output.to === "cell" && !output.cell.trim())
    throw new Refusal("Choose the first cell to write to, under Writing.");
  const corner =
    output.to === "cell" ? await findArea(output.cell, "First cell") : cellOf(tableIn(request), 0, report.firstColumn);
  const area = areaFrom(corner, table.rows, table.columns);
  if (output.as === "formula") checkCanSpill(area, await tablesAffected(area));
  const input = areasIn(request).find((other) => overlap(other, area));
  if (input && output.as === "formula")
    throw new Refusal(
      `A formula in ${fullAddress(area)} would cover its own input, ${fullAddress(input)}. Choose another cell.`,
    );
  await checkTarget(area, output.to === "cell");
  const target = await targetAt(area, task);
  // A live formula touches no table, since it only clears the cells that it will spill into.
  return output.as === "formula" ? { ...target, tables: [] } : target;
}

async function copyOf({ form, request, grids, report }: Run, table: Grid, output: Output, task: Task): Promise<Cells> {
  const formats = await readFormats(tableIn(request), task);
  const values = asValues(table, report.firstColumn, formats);
  if (output.as === "formula") return asFormula(values, formulaOf(request, NAMESPACE));
  // On a sheet of their own, weights would mean nothing without their respondents.
  const isAlone = form.kind === "survey" && output.to === "new sheet";
  return isAlone ? sideBySide(asValues(grids[0] as Grid, 0, formats), values) : values;
}

async function writeTable(cells: Cells, target: Target | null, output: Output, task: Task): Promise<Area> {
  // A formula's result is not there yet to fit the columns to.
  const widths = output.as === "formula" ? [] : undefined;
  if (!target) return writeNewSheet({ name: "Balanced", cells, headings: [], widths }, task);
  const change = await overwrite(target, cells, task);
  update({ changes: [...current().changes, change] });
  await reveal(target.area);
  return target.area;
}

/** What to say if a formula that has just been written is not working, or may not. */
async function formulaWarning({ request }: Run, area: Area): Promise<string> {
  const [[shown]] = await readValues(cellOf(area, 0, 0)).catch(() => [[""]]);
  if (typeof shown === "object" && REFUSED_BY_EXCEL.includes(shown.error))
    return `It shows ${shown.error} here, so write values instead.`;
  return isOnTheWeb() && cellsIn(request) > SAFE_ON_THE_WEB ? "If it shows #CALC!, write values instead." : "";
}

async function written(
  run: Run,
  output: Output,
  area: Area,
  report: Area | null,
  joined?: ExcelTable,
): Promise<Notice> {
  const { warnings } = run.report;
  const isLive = output.as === "formula";
  const sentences = [
    `Written to ${fullAddress(area)}${isLive ? " as a live formula" : ""}.`,
    joined && `The table ${joined.name} now includes it.`,
    report && `The report is on the sheet “${report.sheet}”.`,
    isLive && (await formulaWarning(run, area)),
    ...remarksOnWarnings(warnings, run.request, voiceOf(current())).map(({ text }) => text),
  ];
  return { tone: warnings.length > 0 ? "warning" : "success", text: sentences.filter(Boolean).join(" ") };
}

/** The list beside which a survey's weights go. It may have a column headed Weight already. */
function respondentsOf({ form, request, grids }: Run): Pick<ExcelTable, "area" | "columns"> | null {
  if (form.kind !== "survey") return null;
  return { area: tableIn(request), columns: textsOf(grids[0] as Grid, { side: 0, index: 0 }, Infinity) };
}

/** `agreed` is what the user was asked about; if the cells are no longer those, the question is asked again. */
async function writeRun(run: Run, output: Output, agreed: Target | undefined, task: Task): Promise<Notice> {
  const table = run.report.table as Grid;
  if (output.as === "formula") checkLiveFormula(run);
  await checkInputsUnchanged(run, task);
  const target = output.to === "new sheet" ? null : await targetOf(run, table, output, task);
  const result =
    target && output.to === "in place" && output.as === "values"
      ? inPlace(run, table, target.present)
      : await copyOf(run, table, output, task);
  const joined = target?.tables.find((near) => addsColumns(near, target.area));
  const neighbour = joined ?? (output.to === "in place" && output.as === "values" ? respondentsOf(run) : null);
  const cells = target && neighbour ? withFreeHeaders(result, target.area, neighbour) : result;
  if (target) {
    checkNoRichValueLost(target.area, target.present, cells);
    await checkTablesCanBeRestored(target, cells, task);
  }
  if (
    target &&
    !(agreed && fullAddress(agreed.area) === fullAddress(target.area) && sameCells(agreed.present, target.present))
  ) {
    const loss = lossInWords(lossOf(target.present, cells));
    const text = `This replaces ${loss} in ${fullAddress(target.area)}. You can put that back afterwards.`;
    const elsewhere = (): void => {
      editOutput({ to: "new sheet" });
      void write();
    };
    const answers = [
      { label: "Overwrite", run: () => void write(target) },
      { label: "Use a new sheet", run: elsewhere },
    ];
    if (loss) return question(text, answers, "Keep my cells");
  }
  const report = output.report ? await writeNewSheet(reportSheet(run, new Date(), current().decimalMark), task) : null;
  try {
    return written(run, output, await writeTable(cells, target, output, task), report, joined);
  } catch (error) {
    if (report) await deleteSheet(report.sheet).catch(() => undefined);
    throw error;
  }
}

export async function write(agreed?: Target): Promise<void> {
  if (!canWrite(current())) return;
  await perform("Writing…", async (task) => {
    await shiftsFollowed();
    const state = current();
    return canWrite(state) ? writeRun(state.run as Run, outputOf(state), agreed, task) : CHANGED;
  });
}

/** The report alone, which an impossible table has too. */
export const writeReport = (run: Run): Promise<void> =>
  perform("Writing the report…", async (task) => {
    await checkInputsUnchanged(run, task);
    const area = await writeNewSheet(reportSheet(run, new Date(), current().decimalMark), task);
    return { tone: "success", text: `Written to ${fullAddress(area)}: the report.` };
  });
