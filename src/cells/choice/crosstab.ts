import { diagnostic } from "../../messages/diagnostic";
import { TableError } from "../../messages/errors";
import { paced, type Pace } from "../../support/pace";
import { cellsOf } from "../compile/body";
import type { Hint } from "../evidence/labels";
import { textFrame } from "../evidence/frame";
import { withEvidence } from "../evidence/lines";
import { sidesOf, type Declared } from "../evidence/sides";
import { keyAt } from "../levels";
import { span, type Range } from "../range";
import { BITS, linesWith, usualLines, type ChosenSide, type Reading, type Side } from "../reading";
import type { TableOptions } from "../sheet";
import { keyOf } from "../text";
import { framesOf, type Framing } from "./frames";
import { declaredBy, keysIn, linesLabelled, remedyFor, type Lookup } from "./overrides";
import type { Context } from "./roles";

/** Lays a call's totals against one framing of its table. It throws if they do not fit. */
export type Fitting = (sides: readonly Side[], context: Context) => Reading;

type Suspects = Framing["suspects"];

interface Choice {
  readonly reading: Reading;
  readonly suspects: Suspects;
}

/** The likeliest framing of a crosstab that its totals fit. */
export async function chooseCrosstab(
  table: Range,
  hints: readonly Hint[],
  options: TableOptions,
  fit: Fitting,
  pace: Pace,
): Promise<Reading> {
  const { labels = "auto" } = options;
  const isInTotals = (key: string): boolean => hints.some(({ labelSets }) => labelSets.some((set) => set.has(key)));
  const declared = declaredBy(options, table, lookupIn(table, hints, options), isInTotals);
  // Workbooks rely on "labels" as a way to have group rows read as data.
  const context = { declared, sumLabels: keysIn(options.asSums), trustsGroups: labels !== "auto" };

  let fault: (() => TableError) | undefined;
  let chosen: Choice | undefined;
  let lacking: Choice | undefined;
  for (const { frame, suspects } of framesOf(table, labels, hints, declared)) {
    if (pace.due) await pace.rest();
    const plain = sidesOf(frame, declared);
    if (!options.isMatrix) refuseOtherHeaders(plain, declared);
    if (pace.due) await pace.rest();
    const sides = options.isMatrix ? plain : await paced(withEvidence(plain, declared), pace);
    if (pace.due) await pace.rest();
    try {
      const reading = fit(sides, context);
      // A line with a total of its own is data, so this framing stands only if no other fits.
      if (suspects.length > 0 && hasTotalForLabels(reading, suspects)) {
        lacking ??= { reading, suspects };
        continue;
      }
      if (chosen) return asked(chosen.reading, chosen.suspects, declared);
      if (suspects.length === 0) return reading;
      if (!isBorneOut(reading, suspects)) continue;
      chosen = { reading, suspects };
      if (options.isMatrix || doubtOf(suspects) === undefined) break;
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      fault ??= () => textAmongNumbers(sides) ?? error;
    }
  }
  chosen ??= lacking;
  if (!chosen) throw (fault as () => TableError)();
  return noted(chosen.reading, chosen.suspects, declared);
}

/** Whether a total has the label that stands beside some numbers which were taken for labels. */
function hasTotalForLabels({ totals, sides }: Reading, suspects: Suspects): boolean {
  const unmet = new Set(totals.flatMap(({ lacking, labels }) => lacking.flatMap((total) => labels(total).map(keyOf))));
  const isUnmet = (k: number, line?: number): boolean =>
    line !== undefined && sides[k].levels.some(({ column }) => unmet.has(sides[k].range.key(line, column)));
  return (
    unmet.size > 0 &&
    suspects.some(({ role, row, column }) => role === "label" && (isUnmet(0, row) || isUnmet(1, column)))
  );
}

/** Numbers that only may be labels are taken for them where the totals count one line fewer. */
function isBorneOut({ totals, layout }: Reading, suspects: Suspects): boolean {
  const isCounted = (k: number): boolean =>
    totals.some(({ side, by }) => (side === k || layout === "block") && by !== "one number");
  return suspects.every(({ role, bits, row, column }) => {
    const counted = [row, column].filter((line, k) => line !== undefined && isCounted(k)).length;
    return role === "data" || bits >= BITS.sure || counted >= (bits >= BITS.doubt ? 1 : 2);
  });
}

/** Numbers that look like labels but were read as data: a doubt, if the totals fit the other reading as well. */
const doubtOf = (suspects: Suspects): Suspects[number] | undefined =>
  suspects.find(({ role, bits }) => role === "data" && bits >= BITS.doubt && bits < BITS.sure);

function asked(reading: Reading, suspects: Suspects, declared: Declared): Reading {
  const { row, column, bits } = doubtOf(suspects) as Suspects[number];
  const lines = [row, column].map((line) => (line === undefined ? [] : [line]));
  const [first, ...others] = reading.sides.map((side, k): ChosenSide => {
    const evidence = lines[k].map((line) => ({ line, role: "label", because: "numbering", bits }) as const);
    return {
      ...side,
      decisions: [...evidence.map((one) => ({ evidence: one, role: one.role, sure: false })), ...side.decisions],
    };
  });
  const place = first.range.place(row ?? usualLines(first)[0], column ?? usualLines(others[0])[0]);
  const at = first.range.positionOf(place.row, place.column);
  const remedies = (["label", "data"] as const).map((role) => remedyFor(role, lines, reading.sides, declared));
  const question = diagnostic("mayBeLabels", { row, column, address: at.address }, { places: [place], remedies });
  return { ...reading, sides: [first, others[0]], questions: [question, ...reading.questions] };
}

function noted(reading: Reading, suspects: Suspects, declared: Declared): Reading {
  const notes = suspects
    .filter(({ bits, role }) => bits < Infinity && (role === "label" || bits >= BITS.doubt))
    .map(({ row, column, role }) => {
      const lines = [row, column].map((line) => (line === undefined ? [] : [line]));
      const remedies = [remedyFor(role === "label" ? "data" : "label", lines, reading.sides, declared)];
      return diagnostic("numbersReadAs", { row, column, role }, { remedies });
    });
  return { ...reading, notes: [...notes, ...reading.notes] };
}

/** A second header that differs from the first would put numbers under the wrong labels. */
function refuseOtherHeaders(sides: readonly Side[], declared: Declared): void {
  sides.forEach(({ range, contents }, k) => {
    if (!contents.includes("remark")) return;
    const [first, last] = [contents.indexOf("numbers"), contents.lastIndexOf("numbers")];
    const { levels, contents: across } = sides[1 - k];
    const isHeader = (line: number): boolean => {
      const texts = linesWith(across, "numbers").filter((column) => range.kind(line, column) === "text");
      const keys = new Set(texts.map((column) => range.key(line, column)));
      const isReordered = levels.some((level) =>
        texts.some(
          (column) => level.keys.includes(range.key(line, column)) && keyAt(level, column) !== range.key(line, column),
        ),
      );
      // Between columns, text is more often flags or comments.
      return keys.size > 1 && (isReordered || (k === 0 && keys.size === linesWith(across, "numbers").length));
    };
    const line = linesWith(contents, "remark").find(
      (one) => one > first && one < last && levels.length > 0 && !declared[k].has(one) && isHeader(one),
    );
    if (line === undefined) return;
    const remedies = [remedyFor("skipped", k === 0 ? [[line], []] : [[], [line]], sides, declared)];
    throw range.fault("headerDiffers", { side: range.side, line }, line, across.indexOf("numbers"), remedies);
  });
}

/** Text among the table's numbers explains totals that do not fit better than the totals do. */
function textAmongNumbers(sides: readonly Side[]): TableError | null {
  try {
    cellsOf(sides, sides.map(usualLines), "two-way");
    return null;
  } catch (error) {
    if (error instanceof TableError) return error;
    throw error;
  }
}

/** A label names the lines that have it. A corner names the line of labels, or of numbers, that it heads. */
function lookupIn(table: Range, hints: readonly Hint[], { labels = "auto" }: TableOptions): Lookup {
  let sides: Side[] | undefined;
  return (key) => {
    sides ??= sidesOf(framesOf(table, labels, hints).next().value.frame);
    const lines = sides.map((side) => linesLabelled(side, key));
    if (lines.some(({ length }) => length > 0)) return lines;
    const { top, left } = textFrame(table, [Infinity, Infinity]);
    const [rows, columns] = sides.map((side) => span(0, Math.min((usualLines(side)[0] ?? 0) + 1, side.range.rows)));
    for (const row of rows)
      for (const column of columns)
        if (table.kind(row, column) === "text" && table.key(row, column) === key)
          return [row < top ? [] : [row], row >= top && column < left ? [] : [column]];
    return [[], []];
  };
}
