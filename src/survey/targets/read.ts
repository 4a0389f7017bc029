// Every set of totals of a call, with the options that say which of the list's columns they cannot be for.
import { headerless } from "../../cells/choice/layout";
import type { Column, Records } from "../../cells/evidence/records";
import type { Range } from "../../cells/range";
import { keyOf, tidy } from "../../cells/text";
import { unreadable, type TableError } from "../../messages/errors";
import type { Pace } from "../../support/pace";
import { columnHeaded, nearestHeader, startColumns } from "../respondents";
import type { SurveyOptions } from "../survey";
import { findSets } from "./find";
import type { By, Found } from "./types";

export interface Targets {
  /** In the order typed. */
  readonly found: readonly Found[];
  /** None for equal weights. */
  readonly starts: readonly Column[];
  readonly by: By | null;
  /** The list's column of groups, if it has one. */
  readonly groupColumn?: Column;
}

/** The keys of a range's texts. */
export const textsOf = ({ grid }: Range): string[] =>
  grid.words.flatMap((word) => (typeof word === "string" && word !== "" ? keyOf(word) : []));

export async function readTargets(
  list: Records,
  totals: readonly Range[],
  options: SurveyOptions,
  pace: Pace,
): Promise<Targets> {
  const starts = options.start ? startColumns(list, options.start) : [];
  const groupColumn = options.by === undefined ? undefined : columnHeaded(list, options.by);
  const keys = groupColumn ? new Set(groupColumn.level().keys) : null;
  const by = options.by === undefined ? null : { name: groupColumn?.name ?? tidy(options.by), keys };
  const zones = groupColumn ? undefined : by?.name;
  const texts = new Set(totals.flatMap(textsOf));
  if (zones !== undefined && ![...texts].some((text) => text.startsWith(keyOf(zones)))) throw noSuchGroups(list, zones);

  // Comparing labels with hundreds of replicate weights would be slow, and could only mislead.
  const columns = list.columns.filter(
    (column) => column !== groupColumn && (!starts.includes(column) || texts.has(keyOf(column.name))),
  );
  const found: Found[] = [];
  for (const range of totals) {
    found.push(...findSets(range, columns, by));
    if (pace.due) await pace.rest();
  }
  for (const { fault } of found) if (fault) throw fault();
  if (zones !== undefined && !found.some(({ byGroup }) => byGroup)) throw noSuchGroups(list, zones);
  refuseHeaderless(list, found);
  return { found, starts, by, groupColumn };
}

const noSuchGroups = ({ columns }: Records, typed: string): TableError =>
  unreadable("noSuchGroups", { typed, nearest: nearestHeader(columns, typed) });

/** One header may be spelt as an answer is, as Smoker may. If all are, and none is text over numbers, they are a respondent. */
function refuseHeaderless(records: Records, found: readonly Found[]): void {
  const sets = found.filter(({ candidates }) => candidates.length > 0);
  const { range, header, rows, columns } = records;
  const isHeaded = columns.some(
    ({ index }) => range.kind(header, index) === "text" && rows.every((row) => range.kind(row, index) === "number"),
  );
  if (isHeaded || sets.length === 0 || !sets.every((set) => headerless({ records, sets: [[set]] }))) return;
  const [{ listing, candidates }] = sets;
  throw range.fault("listWithoutHeader", { range: listing.range.source.name, name: candidates[0][0].name }, header);
}
