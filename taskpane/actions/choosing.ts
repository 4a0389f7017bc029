import { listInWords } from "../../src/support/words";
import { excerptAt, otherExcerpts } from "../excel/excerpts";
import { findArea, selectedArea } from "../excel/ranges";
import { carriedOver, describe, find, type Finding, formsOf, type Sameness } from "../find";
import { parseAddress } from "../model/address";
import { type Area, cellCount, overlap } from "../model/area";
import { EXAMPLE, exampleRanges } from "../model/example";
import { Refusal } from "../model/fault";
import { BLANK_FORM, type Form, withOption } from "../model/form";
import type { Task } from "../model/task";
import { editForm } from "./editing";
import { perform } from "./perform";
import { readingOf, rereadSoon } from "./reading";
import { writeNewSheet } from "./safeWrite";
import { type Action, current, type Notice, type Reading, type State, update } from "./store";

interface Proposal {
  readonly form: Form;
  readonly reading: Reading;
  readonly notice: Notice;
}

async function findAt(selection: Area, task: Task = {}): Promise<Finding | null> {
  const selected = await excerptAt(selection, task);
  return selected && find({ selected, others: () => otherExcerpts(selection.sheet, task) }, selection);
}

const areaOf = async (text: string): Promise<Area | null> =>
  text ? (parseAddress(text) ?? findArea(text, "").catch(() => null)) : null;

/** Options that were set before any table was chosen are meant for the first one. */
async function samenessOf(before: Form, found: Form, { table }: Finding): Promise<Sameness> {
  if (!before.table.trim()) return "same";
  const area = await areaOf(before.table);
  if (!area || !overlap(area, table.area)) return "another table";
  const rangesOf = ({ totals }: Form): string => totals.filter(Boolean).sort().join();
  return rangesOf(before) === rangesOf(found) ? "same" : "same table";
}

/** No column is taken for starting weights unasked. */
function offerOf({ weights }: Finding, { options }: Form): Action[] {
  if (!weights || options.start) return [];
  return [{ label: `Start from “${weights}”`, run: () => editForm((form) => withOption(form, "start", weights)) }];
}

/** The first form for a finding that the reader can read; failing that, the plainest, with what is wrong with it. */
async function proposalOf(finding: Finding, before: Form): Promise<Proposal> {
  let plainest: Proposal | undefined;
  for (const found of formsOf(finding)) {
    const { form, cleared } = carriedOver(before, found, await samenessOf(before, found, finding));
    const reading = await readingOf(form);
    const text = [
      describe(finding, form, reading.isFault ?? false),
      ...(cleared.length > 0 ? [`Cleared, since the ranges are new: ${listInWords(cleared)}.`] : []),
    ].join(" ");
    const proposal: Proposal = { form, reading, notice: { tone: "info", text, actions: offerOf(finding, form) } };
    if (!reading.isFault) return proposal;
    plainest ??= proposal;
  }
  return plainest as Proposal;
}

const isInForm = async (selection: Area, { table, totals }: Form): Promise<boolean> =>
  (await Promise.all([table, ...totals].map(areaOf))).some((area) => area && overlap(area, selection));

/**
 * What to propose for where the selection has moved to; null to keep the present form. A table that lacks totals or
 * cannot be read is looked at afresh, since the user may be typing or mending its totals.
 */
async function nextFinding(selection: Area, { form, reading }: State): Promise<Finding | null> {
  const table = await areaOf(form.table);
  if (!table) return findAt(selection);
  // Several cells are probably being selected for a field.
  if (cellCount(selection) > 1) return null;
  const isComplete = !reading?.isFault && form.totals.every(Boolean);
  if (isComplete && (await isInForm(selection, form))) return null;
  const found = await findAt(selection);
  // A short list without totals of its own is more likely to be the totals that the user is about to choose.
  if (found && (found.totals.length > 0 || found.shape !== "list" || found.table.columns > 3)) return found;
  return isComplete ? null : findAt({ ...table, rows: 1, columns: 1 });
}

async function proposeIfWanted(): Promise<void> {
  const finding = current().following ? await nextFinding(await selectedArea(), current()) : null;
  // An option may be typed while the reader judges, and must not be lost.
  for (let before: Form | null = null; finding && current().following && before !== current().form;) {
    before = current().form;
    const proposal = await proposalOf(finding, before);
    const { form, following, work, notice } = current();
    if (following && form === before) return update({ ...proposal, notice: work ? notice : proposal.notice });
  }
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

export const findTable = (): Promise<void> =>
  perform("Looking for the table…", async (task) => {
    await underWay;
    const finding = await findAt(await selectedArea(), task);
    if (!finding) throw new Refusal("There is no table at the selection. Select one of its cells and try again.");
    const { form, reading, notice } = await proposalOf(finding, current().form);
    update({ form, reading, following: true, run: null });
    return notice;
  });

export const insertExample = (): Promise<void> =>
  perform(
    "Inserting the example…",
    async (task) => {
      update({ following: false });
      const { sheet } = await writeNewSheet(EXAMPLE, task);
      const { tolerance = BLANK_FORM.options.tolerance } = current().form.options;
      update({ form: { ...BLANK_FORM, ...exampleRanges(sheet), options: { tolerance } }, reading: null, run: null });
      rereadSoon();
      return { tone: "info", text: `The example is on the sheet “${sheet}”. Press Balance.` };
    },
    false,
  );
