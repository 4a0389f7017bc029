import { blockAt, blocksBeside } from "../excel/blocks";
import { selectedArea } from "../excel/ranges";
import { readValues } from "../excel/read";
import { parseAddress } from "../model/address";
import { type Area, cellCount, cellOf, overlap } from "../model/area";
import { EXAMPLE, exampleRanges } from "../model/example";
import { Refusal } from "../model/fault";
import { BLANK_FORM, type Form } from "../model/form";
import { proposals, type Surroundings } from "../model/proposals";
import { perform } from "./perform";
import { readingOf, rereadSoon } from "./reading";
import { writeNewSheet } from "./safeWrite";
import { current, type Notice, type Reading, type State, update } from "./store";

/** How many lines of a block are looked at for a heading, or for any number. */
const GLANCE = 4;

const glanceAt = async (area: Area, rows: number, columns: number): Promise<Surroundings["lastRow"]> =>
  (await readValues({ ...area, rows: Math.min(area.rows, rows), columns: Math.min(area.columns, columns) })).flat();

async function surroundingsOf(block: Area): Promise<Surroundings> {
  const beside: Area[] = [];
  for (const area of await blocksBeside(block)) {
    const cells = cellCount(area) > 1 ? await glanceAt(area, 10 * GLANCE, 10 * GLANCE) : [];
    if (cells.some((cell) => typeof cell === "number" || /^[\d\s.,%]+$/.test(String(cell).trim()))) beside.push(area);
  }
  const corner = await glanceAt({ ...cellOf(block, block.rows - 2, block.columns - 2), rows: 2, columns: 2 }, 2, 2);
  return {
    block,
    beside,
    lastColumn: await glanceAt({ ...block, column: block.column + block.columns - 1, columns: 1 }, GLANCE, 1),
    lastRow: await glanceAt({ ...block, row: block.row + block.rows - 1, rows: 1 }, 1, GLANCE),
    hasOpenCorner: corner[3] === "" && corner[1] !== "" && corner[2] !== "",
  };
}

interface Proposal {
  readonly form: Form;
  readonly reading: Reading;
  readonly notice: Notice;
}

/** The first guess that reads as a table with totals; failing that, the likeliest, with what is wrong with it. */
async function proposalAt(selection: Area, options: Form["options"]): Promise<Proposal | null> {
  const block = await blockAt(selection);
  if (!block || block.rows < 2 || block.columns < 2) return null;
  let likeliest: Proposal | null = null;
  for (const ranges of proposals(await surroundingsOf(block))) {
    const form = { ...ranges, options };
    const reading = await readingOf(form);
    const next = !form.totals.some(Boolean)
      ? "but no totals beside it. Choose them, then press Balance."
      : `and totals beside it. Check the ranges${reading.isFault ? "" : ", then press Balance"}.`;
    const proposal: Proposal = {
      form,
      reading,
      notice: { tone: "info", text: `Found a table at ${form.table} ${next}` },
    };
    if (!reading.isFault) return proposal;
    likeliest ??= proposal;
  }
  return likeliest;
}

const isInForm = (selection: Area, { table, totals }: Form): boolean =>
  [table, ...totals].map(parseAddress).some((area) => area && overlap(area, selection));

/**
 * The proposal for where the selection has moved to; null to keep the present one. One that lacks totals or cannot
 * be read is made afresh, since the user may be typing or mending its totals.
 */
async function nextProposal(selection: Area, { form, reading }: State): Promise<Proposal | null> {
  const table = parseAddress(form.table);
  if (!table) return proposalAt(selection, form.options);
  // Several cells are probably being selected for a field.
  if (cellCount(selection) > 1) return null;
  const isComplete = !reading?.isFault && form.totals.every(Boolean);
  if (isComplete) return isInForm(selection, form) ? null : proposalAt(selection, form.options);
  const again = await proposalAt(table, form.options);
  const { rows, columns } = (await blockAt(selection)) ?? selection;
  const isTotals = again && isInForm(selection, again.form) && (!again.reading.isFault || rows <= 2 || columns <= 2);
  return isTotals ? again : ((await proposalAt(selection, form.options)) ?? again);
}

async function proposeIfWanted(): Promise<void> {
  const proposal = current().following ? await nextProposal(await selectedArea(), current()) : null;
  const { form, following, work, notice } = current();
  if (!proposal || !following) return;
  update({ ...proposal, form: { ...proposal.form, options: form.options }, notice: work ? notice : proposal.notice });
}

let underWay: Promise<void> = Promise.resolve();
let isWaiting = false;

/** Proposes the table at the selection, until the user has chosen or balanced one. A burst of moves costs one look. */
export function followSelection(): Promise<void> {
  if (isWaiting) return underWay;
  isWaiting = true;
  underWay = underWay.then(() => {
    isWaiting = false;
    // Nobody asked for this proposal, so a selection that allows none is no fault.
    return proposeIfWanted().catch(() => undefined);
  });
  return underWay;
}

/** Options that describe one table would mislead for the next. */
const freshOptions = (): Form["options"] => ({
  tolerance: current().form.options.tolerance ?? BLANK_FORM.options.tolerance,
});

export const findTable = (): Promise<void> =>
  perform(
    "Looking for the table…",
    async () => {
      const proposal = await proposalAt(await selectedArea(), freshOptions());
      if (!proposal) throw new Refusal("There is no table at the selection. Select one of its cells and try again.");
      update({ form: proposal.form, reading: proposal.reading, following: true, run: null });
      return proposal.notice;
    },
    false,
  );

export const insertExample = (): Promise<void> =>
  perform(
    "Inserting the example…",
    async (task) => {
      update({ following: false });
      const { sheet } = await writeNewSheet(EXAMPLE, task);
      update({ form: { ...exampleRanges(sheet), options: freshOptions() }, reading: null, run: null });
      rereadSoon();
      return { tone: "info", text: `The example is on the sheet “${sheet}”. Press Balance.` };
    },
    false,
  );
