// The questions that each set of totals is for. Some hosts deliver a blank cell as 0, so here a 0 may be a blank.
import type { Column, Records } from "../cells/evidence/records";
import { levelOf, type Level } from "../cells/levels";
import { overlay } from "../cells/overlay";
import type { Range } from "../cells/range";
import { isVoid, type Listing } from "../cells/totals/listing";
import { settleTies } from "../cells/totals/pairing";
import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import { bareBodyOf } from "./list";
import type { TargetSet } from "./match";
import type { Found } from "./targets/types";

/** Whether a listing has a total for the answer 0 to its kth question. A row of nothing but zeros may be blank. */
const listsZero = (listing: Listing, k: number): boolean =>
  listing.levels[k].of.some((label, entry) => listing.levels[k].keys[label] === "0" && !isVoid(listing, entry));

/** A row of zeros is a respondent if 0 is an answer to every question, and every other column has a 0 elsewhere too. */
export function takesZeroRows({ columns, zeroRows }: Records, found: readonly Found[]): boolean {
  const used = found.flatMap(({ candidates, measure }) => [...candidates.flat(), measure?.column]);
  const hasTotals = found.every(({ listing }) => listing.levels.every((_, k) => listsZero(listing, k)));
  return (
    zeroRows.length > 0 &&
    hasTotals &&
    columns.every((column) => used.includes(column) || column.level().labels.includes(0))
  );
}

/** `open` is the question that the option `groups` asks, if it is given. */
export function setsOf(
  { rows }: Records,
  found: readonly Found[],
  keepsBlanks: boolean,
  open?: Column,
): { sets: TargetSet[]; notes: Diagnostic[] } {
  const chosen = settleTies(found) as Column[][];
  const notes: Diagnostic[] = [];
  const questionOf = (column: Column): Level => {
    const level = column.level();
    const listings = found.flatMap(({ listing }, set) =>
      chosen[set].includes(column) ? { listing, k: chosen[set].indexOf(column) } : [],
    );
    const lists = (key: string): boolean => listings.some(({ listing, k }) => listing.levels[k].keys.includes(key));
    if (!level.labels.includes(0) || lists("0")) return level;
    if (column === open) return zerosAsBlanks(level, rows);
    const isCoded = level.labels.some((label) => typeof label === "number" && label !== 0);
    if (!level.range.zeroMayBeBlank || (isCoded && !keepsBlanks && !lists("(blank)"))) return level;
    if (isCoded) notes.push(diagnostic("zerosReadAsBlanks", { name: column.name }));
    return zerosAsBlanks(level, rows);
  };
  const questions = new Map([...new Set(chosen.flat())].map((column) => [column, questionOf(column)]));
  const sets = found.map(({ measure, isHeadedShares }, set): TargetSet => ({
    questions: chosen[set].map((column) => questions.get(column) as Level),
    measure,
    isHeadedShares,
    blanks: chosen[set].includes(open as Column) ? "free" : keepsBlanks ? "keep" : "refuse",
  }));
  return { sets, notes };
}

function zerosAsBlanks(level: Level, rows: readonly number[]): Level {
  const zero = level.labels.indexOf(0);
  const blank = level.labels.includes("") ? level.labels.indexOf("") : zero;
  const of = level.of.slice();
  for (const row of rows) if (of[row] === zero) of[row] = blank;
  return { ...level, of, labels: level.labels.with(zero, ""), keys: level.keys.with(zero, "") };
}

/** The option `groups` as one more question, whose answers lie in a range of their own. */
export function groupsAsQuestion(list: Records, groups: Range): Column {
  const { range, rows, columns } = overlay(groups, bareBodyOf(list));
  const own = levelOf(
    range,
    rows,
    columns[0],
    "Group",
    rows.map((row) => range.value(row, columns[0])),
  );
  const of = new Int32Array(list.range.rows).fill(-1);
  list.rows.forEach((row, i) => (of[row] = own.of[rows[i]]));
  const level = { ...own, of };
  return { index: -1, name: own.name, level: () => level };
}
