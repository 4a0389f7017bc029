// Lays one set of totals against the answers of one sample.
import type { Value } from "../cells/grid";
import { keyAt, type Level } from "../cells/levels";
import { span } from "../cells/range";
import type { TotalsReading } from "../cells/reading";
import { shown } from "../cells/text";
import { positionIn, readAmounts } from "../cells/amounts";
import { amountOf, isVoid, type Listing } from "../cells/totals/listing";
import { matchTotals, nearestLabel, unusable, type Totals } from "../cells/totals/match";
import { mayBeTotal } from "../cells/totals/vector";
import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import type { TableError } from "../messages/errors";
import { some } from "../messages/subjects";
import { picked } from "../numerics/vectors";
import { sum, wholeOf } from "../problem/sums";
import type { Combinations, Sample } from "./sample";
import type { Found, Measure } from "./targets/types";

/** One set of totals, and the questions that it is for. */
export interface TargetSet extends Pick<Found, "measure" | "isHeadedShares"> {
  readonly questions: readonly Level[];
  /** What becomes of those who gave no answer, if (blank) has no total. */
  readonly blanks: "refuse" | "keep" | "free";
}

/** A set of totals for one sample. It holds nothing for each respondent, so that many zones cost little. */
export interface Match {
  readonly set: TargetSet;
  /** Its `totalOf` goes by combination of answers, and is -1 for one with a blank that has no total. */
  readonly totals: TotalsReading;
  /** Of the totals that are not free. */
  readonly sum: number;
  readonly hasFree: boolean;
  readonly notes: readonly Diagnostic[];
}

export const KEEP = { option: "missing", value: "keep" };
/** The most spellings that a fault carries for the task pane. */
const MOST_SPELLINGS = 200;

export function matchSet(set: TargetSet, listing: Listing, sample: Sample): Match {
  const keepsBlanks = set.blanks !== "refuse";
  const given = sample.combinations(set.questions);
  const found = listing.levels.length > 0 ? matchTotals(listing, given.levels, 0) : oneTotal(listing, set);
  const isBlank = (id: number): boolean => given.levels.some((level) => keyAt(level, id) === "");
  const isKept = (total: number, id: number): boolean =>
    keepsBlanks && isBlank(id) && (total < 0 || Number.isNaN(found.amounts[total]));
  const totalOf = found.totalOf.map((total, id) => (isKept(total, id) ? -1 : total));
  const lacking = totalOf.findIndex((total, id) => total < 0 && !isBlank(id));
  if (lacking >= 0) throw misspelt(listing, given, lacking) ?? found.missing(lacking);
  const blanks = span(0, totalOf.length).filter((id) => totalOf[id] < 0);
  if (blanks.length > 0 && !keepsBlanks) throw blankAnswers(given, blanks);
  if (set.measure && !keepsBlanks) refuseBlankNumbers(sample, set.measure);

  const { restored, notes } = unmatched(listing, found, given);
  const amounts = [...new Set([...totalOf, ...found.lacking, ...restored])]
    .filter((total) => total >= 0)
    .map((total) => found.amounts[total]);
  return {
    set,
    totals: { ...found, totalOf, lacking: [...found.lacking, ...restored] },
    sum: sum(amounts.filter((amount) => !Number.isNaN(amount))),
    hasFree: amounts.includes(NaN) || (set.blanks === "free" && blanks.length > 0),
    notes,
  };
}

/** The total of a measure, or a grand total. */
function oneTotal(listing: Listing, { measure }: TargetSet): Totals {
  const { range } = listing;
  const label = measure ? `${measure.column.name} ${measure.kind}` : "Total";
  const [row, column] = positionIn(listing, listing.rows.length - 1);
  const at = range.positionOf(row, column);
  if (listing.rows.length > 1) throw range.fault("listedTwice", { label, at }, row, column);
  const subject = { total: { variables: [], label, line: 0 }, at };
  if (!mayBeTotal(range, row, column)) throw unusable(listing, 0, subject);
  return {
    range,
    by: "one number",
    side: 0,
    variables: [],
    totalOf: Int32Array.of(0),
    amounts: readAmounts(listing, { mayBeFree: true, subject: () => subject }),
    lacking: [],
    ignored: [],
    labels: () => [],
    place: () => range.place(row, column),
    missing: () => unusable(listing, 0, subject),
  };
}

/**
 * The reader passes over a total that matches no answer if it is the sum of others, as a net is. Round shares often add up
 * by chance, so it is a category after all if another group gave that answer, or the shares need it to make a whole.
 */
function unmatched(
  listing: Listing,
  found: Totals,
  { levels }: Combinations,
): { restored: number[]; notes: Diagnostic[] } {
  const { amounts, totalOf, lacking, ignored } = found;
  const used = new Set([...totalOf, ...lacking]);
  const passed = span(0, amounts.length).filter(
    (entry) => Math.abs(amounts[entry]) > 0 && !used.has(entry) && !ignored.some(({ total }) => total === entry),
  );
  if (passed.length === 0) return { restored: [], notes: [] };
  const sumOf = (entries: readonly number[]): number => sum(entries.map((entry) => amounts[entry] || 0));
  const isNeeded = !wholeOf(sumOf([...used])) && wholeOf(sumOf([...used, ...passed])) !== null;
  const isAnswer = (entry: number): boolean =>
    levels.every(
      ({ keys }, k) => keyAt(listing.levels[k], entry) !== "" && keys.includes(keyAt(listing.levels[k], entry)),
    );
  const restored = passed.filter((entry) => isNeeded || isAnswer(entry));
  const nets = passed.filter((entry) => !restored.includes(entry));
  const facts = { labels: some(nets, (entry) => found.labels(entry).map(shown).join(" / ")) };
  return {
    restored,
    notes: nets.length > 0 ? [diagnostic("netsPassedOver", facts, { places: [found.place(nets[0])] })] : [],
  };
}

/** The fault of an answer that the totals do not list at all; null if they list it, but not usably. */
function misspelt(listing: Listing, { levels, counts }: Combinations, id: number): TableError | null {
  const k = levels.findIndex((level, k) => !listing.levels[k].keys.includes(keyAt(level, id)));
  const row = levels[k]?.firstRows[levels[k].of[id]];
  if (k < 0 || levels[k].range.kind(row, levels[k].column) === "error") return null;
  const [{ range, column, name, labels, keys, of }, listed] = [levels[k], listing.levels[k]];
  const unlisted = new Map<string, { label: Value; count: number }>();
  of.forEach((answer, other) => {
    if (keys[answer] === "" || listed.keys.includes(keys[answer])) return;
    const { label = labels[answer], count = 0 } = unlisted.get(keys[answer]) ?? {};
    unlisted.set(keys[answer], { label, count: count + counts[other] });
  });
  const entries = span(0, listed.of.length).filter(
    (entry) => !isVoid(listing, entry) && amountOf(listing, entry) !== 0,
  );
  const spare = [...new Set(picked(listed.of, entries))].filter(
    (label) => listed.keys[label] !== "" && !keys.includes(listed.keys[label]),
  );
  const facts = {
    name,
    at: range.positionOf(row, column),
    totals: listing.range.source.name,
    answers: {
      first: [...unlisted.values()]
        .slice(0, MOST_SPELLINGS)
        .map(({ label, count }) => ({ label: shown(label), count })),
      count: unlisted.size,
    },
    targets: { first: spare.slice(0, MOST_SPELLINGS).map((label) => shown(listed.labels[label])), count: spare.length },
    like: nearestLabel(keyAt(levels[k], id), listed, keys),
  };
  return range.fault("answersWithoutTotals", facts, row, column);
}

function blankAnswers({ levels, rows, counts }: Combinations, blanks: readonly number[]): TableError {
  const [first] = blanks;
  const level = levels.find((one) => keyAt(one, first) === "") as Level;
  const { range, column, name } = level;
  const count = sum(blanks.filter((id) => keyAt(level, id) === "").map((id) => counts[id]));
  return range.fault(
    "blankAnswers",
    { name, count, at: range.positionOf(rows[first], column), isNumeric: false },
    rows[first],
    column,
    [KEEP],
  );
}

function refuseBlankNumbers(sample: Sample, { column }: Measure): void {
  const { range, rows } = sample;
  const numbers = sample.numbers(column);
  if (!numbers.includes(NaN)) return;
  const row = rows[numbers.findIndex(Number.isNaN)];
  const facts = {
    name: column.name,
    count: numbers.filter(Number.isNaN).length,
    at: range.positionOf(row, column.index),
    isNumeric: true,
  };
  throw range.fault("blankAnswers", facts, row, column.index, [KEEP]);
}
