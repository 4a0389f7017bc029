import { blockAt, surroundingsOf } from "../excel/blocks";
import { findArea, selectedArea } from "../excel/ranges";
import { parseAddress } from "../model/address";
import { type Area, cellCount, overlap } from "../model/area";
import { EXAMPLE, exampleRanges } from "../model/example";
import { Refusal } from "../model/fault";
import { BLANK_FORM, type Form, withOption } from "../model/form";
import { proposals } from "../model/proposals";
import { perform } from "./perform";
import { readingOf, rereadSoon } from "./reading";
import { writeNewSheet } from "./safeWrite";
import { current, type Notice, type Reading, type State, update } from "./store";

interface Proposal {
  readonly form: Form;
  readonly reading: Reading;
  readonly notice: Notice;
}

function noticeOf({ table, totals }: Form, { isFault }: Reading): Notice {
  const next = totals.some(Boolean)
    ? `and totals beside it. Check the ranges${isFault ? "" : ", then press Balance"}.`
    : "but no totals beside it. Choose them, then press Balance.";
  return { tone: "info", text: `Found a table at ${table} ${next}` };
}

/** Labels that are numbers need their option. It is proposed too, if the totals on both sides then fit. */
async function judge(form: Form): Promise<Proposal> {
  const reading = await readingOf(form);
  const labels = reading.remedies?.find(({ option }) => option === "labels");
  if (labels && !form.options.labels && form.kind === "two-way" && form.totals.every(Boolean)) {
    const labelled = await judge(withOption(form, "labels", String(labels.value)));
    if (!labelled.reading.isFault) return labelled;
  }
  return { form, reading, notice: noticeOf(form, reading) };
}

/** The first guess that reads as a table with totals; failing that, the likeliest, with what is wrong with it. */
async function proposalAt(selection: Area, options: Form["options"]): Promise<Proposal | null> {
  const block = await blockAt(selection);
  if (!block || block.rows < 2 || block.columns < 2) return null;
  let likeliest: Proposal | null = null;
  for (const ranges of proposals(await surroundingsOf(block))) {
    const proposal = await judge({ ...BLANK_FORM, ...ranges, options: { ...options, labels: "" } });
    if (!proposal.reading.isFault) return proposal;
    likeliest ??= proposal;
  }
  return likeliest;
}

const areaOf = async (text: string): Promise<Area | null> =>
  text ? (parseAddress(text) ?? findArea(text, "").catch(() => null)) : null;

const isInForm = async (selection: Area, { table, totals }: Form): Promise<boolean> =>
  (await Promise.all([table, ...totals].map(areaOf))).some((area) => area && overlap(area, selection));

/**
 * The proposal for where the selection has moved to; null to keep the present one. One that lacks totals or cannot
 * be read is made afresh, since the user may be typing or mending its totals.
 */
async function nextProposal(selection: Area, { form, reading }: State): Promise<Proposal | null> {
  const table = await areaOf(form.table);
  if (!table) return proposalAt(selection, form.options);
  // Several cells are probably being selected for a field.
  if (cellCount(selection) > 1) return null;
  const isComplete = !reading?.isFault && form.totals.every(Boolean);
  if (isComplete) return (await isInForm(selection, form)) ? null : proposalAt(selection, form.options);
  const again = await proposalAt(table, form.options);
  const { rows, columns } = (await blockAt(selection)) ?? selection;
  const isTotals =
    again && (await isInForm(selection, again.form)) && (!again.reading.isFault || rows <= 2 || columns <= 2);
  return isTotals ? again : ((await proposalAt(selection, form.options)) ?? again);
}

async function proposeIfWanted(): Promise<void> {
  const proposal = current().following ? await nextProposal(await selectedArea(), current()) : null;
  const { form, following, work, notice } = current();
  if (!proposal || !following) return;
  const options = { ...form.options, labels: proposal.form.options.labels };
  update({ ...proposal, form: { ...proposal.form, options }, notice: work ? notice : proposal.notice });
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
      update({ form: { ...BLANK_FORM, ...exampleRanges(sheet), options: freshOptions() }, reading: null, run: null });
      rereadSoon();
      return { tone: "info", text: `The example is on the sheet “${sheet}”. Press Balance.` };
    },
    false,
  );
