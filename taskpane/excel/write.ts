import { fullAddress } from "../model/address";
import { type Area, cellOf } from "../model/area";
import { byRow, type Cells, type Content, GENERAL, isFormula, keptAs, sameContent, TEXT_FORMAT } from "../model/cells";
import { Refusal } from "../model/fault";
import type { Task } from "../model/task";
import { batch, inChunks, rangeAt } from "./batch";
import { readValues } from "./read";

const CHUNK_CELLS = 50_000;

/** Two ways to stop Excel reading text as a formula, a number or a date. Neither is promised, so both are checked. */
type Guard = "apostrophe" | "text format";

interface Job {
  readonly area: Area;
  readonly wanted: Cells;
  /** What the area holds now, so that cells which are already right are left alone. Null for a new sheet. */
  readonly present: Cells | null;
}

function typed(content: Content, guard: Guard): unknown {
  if (isFormula(content)) return content.formula;
  if (typeof content === "object") return "error" in content ? content.error : null;
  return typeof content === "string" && content !== "" && guard === "apostrophe" ? `'${content}` : content;
}

/** For one cell: the format to type under, what to type, and the format to leave. Null where nothing is needed. */
function stepsFor({ wanted, present }: Job, row: number, column: number, guard: Guard) {
  const content = wanted.contents[row][column];
  const format = present?.formats[row][column] ?? GENERAL;
  const finalFormat = wanted.formats[row][column] ?? format;
  if (content === null || sameContent(content, present ? present.contents[row][column] : ""))
    return { under: null, entry: null, after: finalFormat === format ? null : finalFormat };
  const asText = guard === "text format" && typeof content === "string";
  const under = asText ? TEXT_FORMAT : format === TEXT_FORMAT ? GENERAL : null;
  // Excel gives a formula the format of the cells that it refers to.
  const mayDiffer = under !== null || finalFormat !== format || isFormula(content);
  return { under, entry: typed(content, guard), after: mayDiffer ? finalFormat : null };
}

const send = (job: Job, guard: Guard, task: Task): Promise<void> =>
  inChunks(job.area, { cells: CHUNK_CELLS, doing: "Writing", task }, (chunk, first) =>
    batch(async (context) => {
      const steps = byRow(chunk.rows, chunk.columns, (row, column) => stepsFor(job, first + row, column, guard));
      const range = rangeAt(context, chunk);
      for (const [step, property] of [
        ["under", "numberFormat"],
        ["entry", "formulas"],
        ["after", "numberFormat"],
      ] as const)
        if (steps.some((line) => line.some((cell) => cell[step] !== null)))
          range[property] = steps.map((line) => line.map((cell) => cell[step]));
      await context.sync();
    }, true),
  );

/** The first cell that does not hold what was written to it. */
async function firstWrong({ area, wanted }: Job, task: Task): Promise<{ cell: Area; content: Content } | null> {
  const found = await readValues(area, { ...task, report: (_, share) => task.report?.("Checking", share) }, true);
  const maySpill = isFormula(wanted.contents[0][0]);
  for (let row = 0; row < area.rows; row++)
    for (let column = 0; column < area.columns; column++) {
      const content = wanted.contents[row][column];
      if (typeof content === "object" || (content === "" && maySpill)) continue;
      if (!keptAs(content, found[row][column])) return { cell: cellOf(area, row, column), content };
    }
  return null;
}

/** Writes cells and reads them back. If it throws, the area may be half written. */
export async function writeCells(job: Job, task: Task): Promise<void> {
  await send(job, "apostrophe", task);
  let wrong = await firstWrong(job, task);
  if (typeof wrong?.content === "string") {
    await send(job, "text format", task);
    wrong = await firstWrong(job, task);
  }
  if (wrong)
    throw new Refusal(
      `${fullAddress(wrong.cell)} did not keep what was written to it; it may be merged or filtered.`,
      wrong.cell,
    );
}
