import { IFunctionService } from "@univerjs/preset-sheets-core";
import { checkFileSize, Refusal } from "../../files/limits";
import type { Opened, TextChoices } from "../../files/workbook";
import { isBusy } from "../../formulas/calls";
import { calculated, isCalculating, pause } from "../../grid/calculation";
import { book, injector, type Sheet } from "../../grid/univer";
import { workbook } from "../../host/objects/workbook";
import { withPaneClosed } from "../pane";
import { captureWorkbook } from "./capture";
import { runJob } from "./jobs";
import { loadWorkbook } from "./load";
import { keepSavedValues } from "./saved-values";
import { currentVersion, hasUnsavedWork, markSaved } from "./unsaved";

const PATIENCE_SECONDS = 30;

/** What became of a file on its way in or out. */
export interface Report extends Omit<Opened, "workbook"> {
  readonly name: string;
  /** The addresses of formulas whose results are not those that the file had saved. */
  readonly different?: string[];
  /** The addresses of the add-in's formulas that were written as values. */
  readonly asValues?: string[];
}

let source: Report = { name: "Sandbox", leftOut: [], uncalculated: [], remarks: [], guesses: {} };

/** Waits for every formula. False if the add-in's are still busy after a while. */
async function settled(): Promise<boolean> {
  await calculated();
  const end = Date.now() + PATIENCE_SECONDS * 1000;
  while (isCalculating() || (isBusy() && Date.now() < end)) await pause(20);
  return !isBusy();
}

/** Null if the user would rather keep the open workbook, which is also untouched if the file is refused. */
export async function openFile(file: File, choices?: TextChoices): Promise<Report | null> {
  checkFileSize(file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Refusal("The browser cannot read it. It may be a folder, or have been moved or changed.");
  });
  const functions = [...injector.get(IFunctionService).getExecutors().keys()].map(String);
  const { name } = file;
  const { workbook: opened, ...report } = await runJob("read", {
    name,
    bytes: new Uint8Array(buffer),
    functions,
    choices,
  });
  if (hasUnsavedWork() && !confirm(`Discard the changes that you have not downloaded, and open ${name}?`)) return null;
  if (book.isCellEditing()) await book.endEditingAsync(false);
  let sheets: Sheet[] = [];
  await withPaneClosed(() => {
    sheets = loadWorkbook(opened);
    workbook.Name = name;
    source = { ...report, name };
    markSaved();
  });
  if (!(await settled())) return source;
  const isUntouched = !hasUnsavedWork();
  const { kept, different } = await keepSavedValues(opened.sheets, sheets);
  if (isUntouched) markSaved();
  source = { ...source, uncalculated: [...report.uncalculated, ...kept] };
  return { ...source, different };
}

function save(bytes: Uint8Array<ArrayBuffer>, name: string): void {
  const type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  const href = URL.createObjectURL(new Blob([bytes], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The new file never has the original's name, so that the browser cannot offer to replace that. */
function downloadName(original: string): string {
  const [, stem, mark, count = "1"] = /^(.*?)(-balanced(?:-(\d+))?)?(?:\.[^.]*)?$/s.exec(original) as RegExpExecArray;
  return `${stem}-balanced${mark ? `-${Number(count) + 1}` : ""}.xlsx`;
}

export async function download(addinFunctions: string[]): Promise<Report> {
  if (book.isCellEditing()) await book.endEditingAsync(true);
  if (!(await settled()))
    throw new Refusal("Some cells are still #BUSY!. Wait for them, or clear them, and try again.");
  const version = currentVersion();
  const { bytes, asValues } = await runJob("write", { workbook: captureWorkbook(), addinFunctions });
  const name = downloadName(source.name);
  save(bytes, name);
  markSaved(version);
  return { ...source, name, asValues, remarks: [], guesses: {} };
}
