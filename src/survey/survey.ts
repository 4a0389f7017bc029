// Reads a survey: who is weighted together, to which totals, and from which starting weights.
import { recordsIn, type Column, type Records } from "../cells/evidence/records";
import type { Value } from "../cells/grid";
import type { Level } from "../cells/levels";
import type { Range } from "../cells/range";
import { keyOf, tidy } from "../cells/text";
import { amountOf } from "../cells/totals/listing";
import { settleTies } from "../cells/totals/pairing";
import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import { unreadable } from "../messages/errors";
import { checkCellLimit, checkMarginLimit } from "../problem/limits";
import type { Pace } from "../support/pace";
import { inGroup } from "./explain";
import { groupsOf, type Group } from "./groups";
import { matchSet, type Match, type TargetSet } from "./match";
import { columnHeaded, findRespondents, nearestHeader, startColumns } from "./respondents";
import { zerosAsBlanks } from "./sample";
import { sharesAmong } from "./shares";
import { findSets } from "./targets/find";
import type { By, Found } from "./targets/types";

/** The options that say how to read a survey. */
export interface SurveyOptions {
  readonly start?: Range;
  readonly missing?: "keep";
  readonly by?: Value;
  readonly skip?: Range;
}

export interface MatchedGroup extends Group {
  /** The sets that have totals for it, in the order typed. */
  readonly matches: readonly Match[];
}

export interface Survey {
  readonly list: Records;
  readonly by: By | null;
  /** The list's column of groups, if it has one. */
  readonly groupColumn?: Column;
  /** None for equal weights. */
  readonly starts: readonly Column[];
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
  const texts = new Set([...totals, ...(options.start ? [options.start] : [])].flatMap(textsOf));
  const names = options.by === undefined ? texts : new Set([...texts, keyOf(options.by)]);
  const all = findRespondents(respondents, names, options.skip);
  const first = await readTotals(all, totals, options, pace);
  // A row of zeros may be a blank row. It is a respondent only if 0 is an answer to every question.
  const hasZero = ({ listing }: Found): boolean =>
    listing.levels.every(({ of, keys }) =>
      of.some((label, entry) => keys[label] === "0" && amountOf(listing, entry) !== 0),
    );
  const takesZeros =
    all.zeroRows.length > 0 &&
    first.found.some(({ candidates }) => candidates.length > 0) &&
    first.found.every(hasZero);
  const list = takesZeros
    ? recordsIn(
        all.range,
        all.header,
        [...all.rows, ...all.zeroRows].sort((a, b) => a - b),
        true,
      )
    : all;
  if (list.rows.length === 0) throw respondents.fault("noRespondents", {});
  const { found, starts, by, groupColumn } = takesZeros ? await readTotals(list, totals, options, pace) : first;

  const keepsBlanks = options.missing === "keep";
  const { sets, notes } = targetSets(list, found, keepsBlanks);
  const groups = groupsOf(list, found, by, groupColumn);
  if (by && !groupColumn && starts.length > 1) throw unreadable("replicatesByZone", { name: by.name });
  checkCellLimit(respondents.rows * Math.max(groupColumn ? 1 : groups.length, starts.length), "result");

  const matched: MatchedGroup[] = [];
  for (const group of groups) {
    const match = (set: TargetSet, k: number): Match[] => {
      const listing = group.listings[k];
      return listing ? [matchSet(set, listing, group.sample, keepsBlanks)] : [];
    };
    const matches = await inGroup(found.some(({ byGroup }) => byGroup) ? group.name : null, () => sets.flatMap(match));
    checkMarginLimit(matches.length);
    matched.push({ ...group, matches });
    if (pace.due) await pace.rest();
  }
  const shares = sharesAmong(matched.flatMap(({ matches }) => matches));
  return { list, by, groupColumn, starts, sets, shares, groups: matched, notes };
}

const textsOf = ({ grid }: Range): string[] =>
  grid.words.filter((word) => typeof word === "string" && word !== "").map((word) => keyOf(word as string));

async function readTotals(
  list: Records,
  totals: readonly Range[],
  options: SurveyOptions,
  pace: Pace,
): Promise<Pick<Survey, "starts" | "by" | "groupColumn"> & { found: Found[] }> {
  const starts = options.start ? startColumns(list, options.start) : [];
  const groupColumn = options.by === undefined ? undefined : columnHeaded(list, options.by);
  const by =
    options.by === undefined
      ? null
      : { name: groupColumn?.name ?? tidy(options.by), keys: groupColumn ? new Set(groupColumn.level().keys) : null };
  const texts = new Set(totals.flatMap(textsOf));
  const columns = list.columns.filter(
    (column) => column !== groupColumn && (!starts.includes(column) || texts.has(keyOf(column.name))),
  );
  const noSuchGroups = (): Error => {
    const nearest = nearestHeader(list.columns, by?.name ?? "");
    return unreadable("noSuchGroups", { typed: by?.name ?? "", nearest });
  };
  const isUnknown = by && !groupColumn && ![...texts].some((text) => text.startsWith(keyOf(by.name)));
  if (isUnknown) throw noSuchGroups();

  const found: Found[] = [];
  for (const range of totals) {
    found.push(...findSets(range, columns, by));
    if (pace.due) await pace.rest();
  }
  for (const { fault } of found) if (fault) throw fault();
  if (by && !groupColumn && !found.some(({ byGroup }) => byGroup)) throw noSuchGroups();
  return { found, starts, by, groupColumn };
}

/** Gives each set its questions. Some hosts deliver a blank as 0, so a 0 that has no total may be a blank answer. */
function targetSets(
  { range, rows, header }: Records,
  found: readonly Found[],
  keepsBlanks: boolean,
): Pick<Survey, "sets" | "notes"> {
  const chosen = settleTies(found) as Column[][];
  const notes: Diagnostic[] = [];
  const questionOf = (column: Column): Level => {
    const level = column.level();
    const listed = found.flatMap(({ listing }, k) => listing.levels[chosen[k].indexOf(column)]?.keys ?? []);
    if (listed.includes(keyOf(column.name)) && column.mayBeLabel)
      throw range.fault(
        "listWithoutHeader",
        { range: found[chosen.findIndex((set) => set.includes(column))].listing.range.source.name, name: column.name },
        header,
      );
    if (!range.zeroMayBeBlank || !level.labels.includes(0) || listed.includes("0")) return level;
    const isCoded = level.labels.some((label) => typeof label === "number" && label !== 0);
    if (isCoded && !keepsBlanks && !listed.includes("(blank)")) return level;
    if (isCoded) notes.push(diagnostic("zerosReadAsBlanks", { name: column.name }));
    return zerosAsBlanks(level, rows);
  };
  const questions = new Map([...new Set(chosen.flat())].map((column) => [column, questionOf(column)]));
  const sets = found.map(({ measure }, k) => ({
    questions: chosen[k].map((column) => questions.get(column) as Level),
    measure,
  }));
  return { sets, notes };
}
