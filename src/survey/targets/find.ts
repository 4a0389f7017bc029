// Finds the sets of totals in a range. The table reader pairs labels with answers; the files here cut the range into the
// pieces that it can read, in each way that the range might be meant, and keep the way that fits best.
import type { Column } from "../../cells/evidence/records";
import { extent, holdsAmount } from "../../cells/evidence/tally";
import type { Range } from "../../cells/range";
import { unmatched, type Pairing } from "../../cells/totals/pairing";
import { setsIn } from "../../cells/totals/sets";
import { vectorIn } from "../../cells/totals/vector";
import { setsByCategory } from "./categories";
import { grandTotalsIn, groupingsOf, isHeadedBy, splitByGroup } from "./groups";
import { measuresIn, withHeadedMeasure } from "./measures";
import { stripsOf } from "./strips";
import type { Attempt, By, Found } from "./types";

const NOTHING: Attempt = { sets: [], fit: 0 };
/** What is left of its fit to a reading that cannot be used. It still has more to say than none. */
const FAULTY = 1e-6;

/** The sets of totals in a range, in the order typed. `columns` are the list's. */
export function findSets(range: Range, columns: readonly Column[], by: By | null): readonly Found[] {
  const { sets } = bestOf(layouts(range, columns, by));
  if (sets.length > 0) return sets;
  if (!range.grid.codes && vectorIn(range))
    throw range.fault("totalsNeedLabels", { range: range.source.name, isList: true });
  throw unmatched(range, columns, "list");
}

/** The first of those that fit best. */
function bestOf(attempts: Iterable<Attempt>): Attempt {
  let best = NOTHING;
  for (const attempt of attempts) {
    if (attempt.fit > best.fit) best = attempt;
    if (best.fit === 1) break;
  }
  return best;
}

function* layouts(range: Range, columns: readonly Column[], by: By | null): Generator<Attempt> {
  const sideBySide = (view: Range): Attempt => {
    const parts = stripsOf(view, columns, by).map((strip) => bestOf(inGroups(strip, columns, by)));
    const fit = parts.length > 0 ? Math.min(...parts.map((part) => part.fit)) : 0;
    return { sets: parts.flatMap(({ sets }) => sets), fit };
  };
  yield sideBySide(range);
  yield* inGroups(range, columns, by);
  yield sideBySide(range.flipped);
}

function* inGroups(range: Range, columns: readonly Column[], by: By | null): Generator<Attempt> {
  const plain = by && isHeadedBy(range, by) ? NOTHING : bestOf(eitherWay(range, columns));
  // Coded answers look like the labels of groups, unless a header says whose they are.
  const isNamed = plain.fit === 1 && plain.sets.every((set) => set.isNamed);
  for (const grouping of by ? groupingsOf(range, by, columns) : []) {
    if (isNamed && !grouping.isPlainlyGroups) continue;
    const { sets, fit } = bestOf([...eitherWay(grouping.template, columns), attemptOf(grandTotalsIn(grouping))]);
    const split = splitByGroup(sets, grouping);
    if (split) yield { sets: split, fit };
  }
  yield plain;
}

function* eitherWay(range: Range, columns: readonly Column[]): Generator<Attempt> {
  for (const view of [range, range.flipped]) {
    const { measures, rest } = measuresIn(view, columns);
    const joined = (pairings: readonly Pairing[]): Found[] =>
      [...pairings.map((set) => withHeadedMeasure(set, columns)), ...measures].sort(
        (a, b) => Number(measures.length > 0) * (a.listing.rows[0] - b.listing.rows[0]),
      );
    if (!extent(rest, (row) => holdsAmount(rest, row)) && measures.length > 0) yield attemptOf(measures);
    const sets = setsIn(rest, columns);
    if (sets) yield attemptOf(joined(sets));
    const mixed = setsByCategory(rest, columns);
    // Its fault is a doubt between readings that fit, and so takes nothing from its fit.
    if (mixed) yield { sets: joined(mixed), fit: Math.min(...mixed.map(fitOf)) };
  }
}

function attemptOf(sets: readonly Found[]): Attempt {
  const fits = sets.map((set) => fitOf(set) * (set.fault ? FAULTY : 1));
  return { sets, fit: sets.length > 0 ? Math.min(...fits) : 0 };
}

/** A pairing scores 1 more if its header matches, and ½ if nothing else does. */
function fitOf({ score, isNamed }: Pairing): number {
  if (score > 1) return score - 1;
  return isNamed && score === 0.5 ? Math.sqrt(FAULTY) : score;
}
