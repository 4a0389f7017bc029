// Finds the sets of totals in a range. The table reader pairs labels with answers; the files here cut the range into the
// pieces that it can read, in each way that the range might be meant, and keep the way that fits best.
import type { Column } from "../../cells/evidence/records";
import { extent, holdsAmount } from "../../cells/evidence/tally";
import type { Level } from "../../cells/levels";
import type { Range } from "../../cells/range";
import { setsByCategory } from "../../cells/totals/categories";
import { unmatched, type Pairing } from "../../cells/totals/pairing";
import { scoreOf, setsIn } from "../../cells/totals/sets";
import { tablesSideBySide } from "../../cells/totals/side-by-side";
import { vectorIn } from "../../cells/totals/vector";
import { groupingsOf, headerOf } from "./groupings";
import { measuresIn, withHeader } from "./measures";
import { grandTotalsIn, likenessOf, splitByGroup } from "./split";
import type { Attempt, By, Found } from "./types";

const NOTHING: Attempt = { sets: [], fit: 0 };
/** What is left of its fit to a reading that cannot be used. Its fault says more than a chance match of a few labels. */
const FAULTY = 0.3;
/** The fit of totals whose header names a question, but whose labels are none of its answers. */
const BY_HEADER_ALONE = 0.1;
/** Between readings whose labels fit equally, one in which headers name the questions is the better. */
const UNNAMED = 1 - 1e-6;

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
  const headers = [...columns, ...(by ? [by] : [])].map(({ name }) => name);
  const sideBySide = (view: Range): Attempt => {
    const tables = tablesSideBySide(view, headers).map((table) => readTable(table, columns, by));
    const sets = tables.flatMap((table) => table.sets);
    // One line of groups' labels that runs through them all makes them one table.
    const isCut = sets.some(({ byGroup }) => byGroup) && sets.some(({ byGroup }) => !byGroup);
    return {
      sets,
      fit: tables.length > 0 ? Math.min(...tables.map(({ fit }) => fit)) * (isCut ? UNNAMED ** 3 : 1) : 0,
    };
  };
  yield sideBySide(range);
  yield readTable(range, columns, by);
  yield sideBySide(range.flipped);
}

/** One table of totals. It is given by group if it can be read so at least as well as otherwise. */
function readTable(range: Range, columns: readonly Column[], by: By | null): Attempt {
  const plain = by && headerOf(range, by) ? NOTHING : bestOf(eitherWay(range, columns));
  if (!by) return plain;
  const grouped = bestOf(inGroups(range, columns, by, plain.fit === 1 ? plain.sets : []));
  return grouped.sets.length > 0 && grouped.fit / likenessOf(grouped.sets, by) >= plain.fit * UNNAMED ** 2
    ? grouped
    : plain;
}

/** `named` are sets whose headers say whose answers their labels are. Those labels are no groups'. */
function* inGroups(range: Range, columns: readonly Column[], by: By, named: readonly Found[]): Generator<Attempt> {
  for (const grouping of groupingsOf(range, by, columns)) {
    const isSameLine = ({ range: own, column }: Level): boolean =>
      own.isFlipped === grouping.range.isFlipped && column === grouping.column;
    if (grouping.mayBeAnswers && named.some(({ listing }) => listing.levels.some(isSameLine))) continue;
    yield attemptOf(splitByGroup(grandTotalsIn(grouping), grouping, by) ?? []);
    for (const { sets, fit } of eitherWay(grouping.template, columns)) {
      const split = splitByGroup(sets, grouping, by);
      const isSpoilt = split?.some(({ fault }, k) => fault !== sets[k].fault && fault !== grouping.fault);
      if (split) yield { sets: split, fit: fit * likenessOf(split, by) * (isSpoilt ? FAULTY : 1) };
    }
  }
}

function* eitherWay(range: Range, columns: readonly Column[]): Generator<Attempt> {
  for (const view of [range, range.flipped]) {
    const { measures, rest } = measuresIn(view, columns);
    const joined = (pairings: readonly Pairing[]): Found[] =>
      [...pairings.map((set) => withHeader(set, columns)), ...measures].sort(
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
function fitOf(set: Pairing): number {
  const score = set.fault ? set.score : scoreOf(set);
  if (set.isNamed && score === 0.5) return BY_HEADER_ALONE;
  return (score > 1 ? score - 1 : score) * (set.isNamed ? 1 : UNNAMED);
}
