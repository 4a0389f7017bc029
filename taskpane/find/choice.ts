import { keyOf } from "../../src/cells/text";
import { isClose, sumOf } from "./figures";
import type { Candidate } from "./view";
import { senseOf } from "./words";

/** The evidence that it takes to propose cells as totals. */
export const ENOUGH = 6;
const MOST_CANDIDATES = 80;

export interface Choice {
  readonly totals: readonly Candidate[];
  readonly bits: number;
  /** The likeliest cells that were passed over, if it was a close call. */
  readonly runnerUp?: Candidate;
}

/** What two candidates say of each other. Totals for one table have one grand total, and often one heading. */
function support(one: Candidate, other: Candidate): number {
  if (one.by !== other.by && one.by && other.by) return -ENOUGH;
  // A table's own sums always agree. They are totals only along with a line of the same name that has been changed.
  const isTwin = keyOf(one.heading) === keyOf(other.heading);
  // A sample may already have the shares that are wanted of it, as one with quotas does.
  const areAlike = isTwin && one.areShares && other.areShares && one.block.excerpt === other.block.excerpt;
  if (areAlike && one.arePresent && !other.arePresent) return ENOUGH;
  if (one.arePresent || other.arePresent)
    if (one.arePresent === other.arePresent || !isTwin || !one.isOwnLine || !other.isOwnLine) return 0;
  const heading = isTwin ? (one.heading ? 2 : 1) : 0;
  if (one.areShares || other.areShares) return heading + Number(one.areShares && other.areShares);
  if (isClose(one.total, other.total, 1e-6)) return heading + 5;
  if (isClose(one.total, other.total, 0.005)) return heading + 3;
  // Totals that disagree are still proposed if they are headed as totals: the user must be told of a typing error.
  return isTwin || senseOf(one.heading) === "target" || Number.isNaN(one.total + other.total) ? heading : -2;
}

const clash = (a: Candidate, b: Candidate): boolean =>
  a.slots.some((slot) => b.slots.includes(slot)) || a.numbers.overlaps(b.numbers);

/** Of the targets of several years, the latest are meant. */
function lessIfEarlier(one: Candidate, _: number, all: readonly Candidate[]): Candidate {
  const isLater = ({ year = 0, slots, bits }: Candidate): boolean =>
    year > (one.year || Infinity) && slots[0] === one.slots[0] && bits >= ENOUGH;
  return all.some(isLater) ? { ...one, bits: one.bits - 1.5 } : one;
}

/** The best candidates for the other slots, given that one is right. */
function choiceWith(anchor: Candidate, candidates: readonly Candidate[]): Choice | null {
  const ranked = candidates
    .filter((one) => !clash(one, anchor))
    .map((one) => ({ one, bits: one.bits + support(one, anchor) }))
    .filter(({ bits }) => bits >= ENOUGH)
    .sort((a, b) => b.bits - a.bits);
  const taken: typeof ranked = [];
  for (const next of ranked) if (!taken.some(({ one }) => clash(one, next.one))) taken.push(next);
  const own = anchor.bits + Math.max(0, ...taken.map(({ one }) => support(anchor, one)));
  if (own < ENOUGH) return null;
  const totals = [anchor, ...taken.map(({ one }) => one)];
  // A range with several sets counts for as much as they would apart.
  const further = sumOf(totals.map(({ slots }) => ENOUGH * (slots.length - 1)));
  return { totals, bits: own + further + sumOf(taken.map(({ bits }) => bits)) };
}

/** Whether a block without the table's labels has the grand total of the totals that were chosen. */
const agrees = (stray: Candidate, totals: readonly Candidate[]): boolean =>
  !stray.areShares && totals.some(({ total }) => isClose(total, stray.total, 1e-6));

/** Whether it is laid out as they are, on their sheet, and holds shares as they do. */
const isAlike = (stray: Candidate, totals: readonly Candidate[]): boolean =>
  stray.areShares &&
  totals.some(
    ({ areShares, heading, block }) => areShares && heading === stray.heading && block.excerpt === stray.block.excerpt,
  );

/**
 * The sets of totals that have most evidence between them. No set is taken merely for want of a better. A two-way
 * table has no room for a further set.
 */
export function choose(all: readonly Candidate[], hasRoom = true): Choice {
  const strays = all.filter(({ isStray }) => isStray);
  const candidates = all
    .filter(({ isStray }) => !isStray)
    .sort((a, b) => b.bits - a.bits)
    .slice(0, MOST_CANDIDATES)
    .map(lessIfEarlier);
  const choices = candidates.flatMap((anchor) => choiceWith(anchor, candidates) ?? []);
  const { totals, bits } = choices.reduce((most, next) => (next.bits > most.bits ? next : most), {
    totals: [],
    bits: 0,
  });
  const isCloseCall = (one: Candidate): boolean =>
    one.bits >= ENOUGH - 2 &&
    !one.arePresent &&
    !one.isOwnLine &&
    !totals.some(({ numbers }) => numbers.overlaps(one.numbers)) &&
    totals.every((taken) => !clash(taken, one) || (one.bits >= ENOUGH && one.bits > taken.bits - 2));
  const misspelt = strays.filter((stray) => agrees(stray, totals));
  const doubtful = [...(hasRoom ? [] : misspelt), ...strays.filter((stray) => isAlike(stray, totals))];
  return {
    totals: hasRoom ? [...totals, ...misspelt] : totals,
    bits,
    runnerUp: doubtful[0] ?? candidates.find(isCloseCall),
  };
}
