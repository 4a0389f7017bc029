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

/** The sets of totals that have most evidence between them. No set is taken merely for want of a better. */
export function choose(all: readonly Candidate[]): Choice {
  const candidates = [...all].sort((a, b) => b.bits - a.bits).slice(0, MOST_CANDIDATES);
  const choices = candidates.flatMap((anchor) => choiceWith(anchor, candidates) ?? []);
  const best = choices.reduce((most, next) => (next.bits > most.bits ? next : most), { totals: [], bits: 0 });
  const isPassedOver = (one: Candidate): boolean =>
    !one.arePresent &&
    !best.totals.some(({ numbers }) => numbers.overlaps(one.numbers)) &&
    best.totals.every((taken) => !clash(taken, one) || (one.bits >= ENOUGH && one.bits > taken.bits - 2)) &&
    one.bits >= ENOUGH - 2;
  return { ...best, runnerUp: candidates.find((one) => !one.isOwnLine && isPassedOver(one)) };
}
