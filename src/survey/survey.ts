// Reads a survey: who is weighted together, to which totals, and from which starting weights.
import { recordsIn, type Records } from "../cells/evidence/records";
import type { Value } from "../cells/grid";
import type { Range } from "../cells/range";
import { keyOf } from "../cells/text";
import type { Diagnostic } from "../messages/diagnostic";
import { unreadable } from "../messages/errors";
import { checkCellLimit, checkMarginLimit } from "../problem/limits";
import type { Pace } from "../support/pace";
import { groupsOf, type Group } from "./groups";
import { matchSet, type Match, type TargetSet } from "./match";
import { groupsAsQuestion, setsOf, takesZeroRows } from "./questions";
import { findRespondents } from "./respondents";
import { sharesAmong } from "./shares";
import { findSets } from "./targets/find";
import { readTargets, textsOf, type Targets } from "./targets/read";
import { inGroup } from "./within";

/** The options that say how to read a survey. */
export interface SurveyOptions {
  readonly start?: Range;
  readonly missing?: "keep";
  readonly by?: Value;
  readonly skip?: Range;
  readonly groups?: Range;
  readonly groupTotals?: Range;
}

export interface MatchedGroup extends Group {
  /** The sets that have totals for it, in the order typed. */
  readonly matches: readonly Match[];
}

export interface Survey extends Omit<Targets, "found"> {
  readonly list: Records;
  readonly sets: readonly TargetSet[];
  /** The sets that hold shares, each with its whole: 1 or 100. */
  readonly shares: ReadonlyMap<TargetSet, number>;
  readonly groups: readonly MatchedGroup[];
  readonly notes: readonly Diagnostic[];
}

export async function readSurvey(
  respondents: Range,
  totals: readonly Range[],
  options: SurveyOptions,
  pace: Pace,
): Promise<Survey> {
  const [list, { found: typed, ...targets }] = await readList(respondents, totals, options, pace);
  const { by, groupColumn, starts } = targets;
  const open = options.groups && groupsAsQuestion(list, options.groups);
  const found = open && options.groupTotals ? [...typed, ...findSets(options.groupTotals, [open], by)] : typed;
  const { sets, notes } = setsOf(list, found, options.missing === "keep", open);
  const groups = groupsOf(list, found, by, groupColumn);
  if (by && !groupColumn && starts.length > 1) throw unreadable("replicatesByZone", { name: by.name });
  checkCellLimit(respondents.rows * Math.max(groupColumn ? 1 : groups.length, starts.length), "result");

  const matched: MatchedGroup[] = [];
  for (const group of groups) {
    const match = async (set: TargetSet, k: number): Promise<Match[]> => {
      const listing = group.listings[k];
      // A fault in totals that all groups share is no one group's.
      return listing
        ? [await inGroup(found[k].byGroup ? group.name : null, () => matchSet(set, listing, group.sample))]
        : [];
    };
    const matches = (await Promise.all(sets.map(match))).flat();
    checkMarginLimit(matches.length);
    matched.push({ ...group, matches });
    if (pace.due) await pace.rest();
  }
  const shares = sharesAmong(matched.flatMap(({ matches }) => matches));
  return { ...targets, list, sets, shares, groups: matched, notes };
}

/** The respondents and their totals, each of which is evidence for how to read the other. */
async function readList(
  range: Range,
  totals: readonly Range[],
  options: SurveyOptions,
  pace: Pace,
): Promise<[Records, Targets]> {
  const names = [...totals, ...(options.start ? [options.start] : [])].flatMap(textsOf);
  const list = findRespondents(range, new Set([...names, keyOf(options.by ?? "")]), options.skip);
  const targets = await readTargets(list, totals, options, pace);
  if (takesZeroRows(list, targets.found)) {
    const all = recordsIn(
      range,
      list.header,
      [...list.rows, ...list.zeroRows].sort((a, b) => a - b),
      true,
    );
    return [all, await readTargets(all, totals, options, pace)];
  }
  if (list.rows.length === 0) throw range.fault("noRespondents", {});
  return [list, targets];
}
