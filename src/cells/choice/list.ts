import { paced, type Pace, type Steps } from "../../support/pace";
import { holdingOf, type Holding } from "../evidence/columns";
import { measuresInList } from "../evidence/measures";
import { headerLevel, filledOutline, type Column, type Records } from "../evidence/records";
import type { Declared } from "../evidence/sides";
import { findSumLines, settledSums } from "../evidence/sum-lines";
import { countCombinations, countTexts, keyAt, type Level } from "../levels";
import { OPTION_OF } from "../positions";
import { span } from "../range";
import {
  type ChosenSide,
  type Content,
  type Evidence,
  type Reading,
  type Role,
  type Side,
  type TotalsReading,
} from "../reading";
import type { TableOptions } from "../sheet";
import { keyOf } from "../text";
import { matchTotals } from "../totals/match";
import { settleTies, type Pairing } from "../totals/pairing";
import { hintsAtTotal, isTotalLabel } from "../vocabulary";
import { declaredBy, keysIn } from "./overrides";
import { decide } from "./roles";
import { chooseValueColumn, namedColumn, type ValueColumn } from "./value-column";

/** With more columns of text than this, a list is one of records. */
const MOST_LABEL_COLUMNS = 8;

/** A header row, a column for each variable and perhaps a column of values. Other columns pass through. `unpaired` are variables without totals. */
export async function chooseList(
  all: Records,
  pairings: readonly Pairing[],
  options: TableOptions,
  pace: Pace,
  unpaired: readonly Column[] = [],
): Promise<Reading> {
  const chosen = settleTies(pairings) as Column[][];
  const variables = all.columns.filter((column) => [...chosen, unpaired].some((set) => set.includes(column)));
  const declared = declaredIn(all, variables, pairings, options);
  const records =
    declared[0].size > 0 ? { ...all, rows: all.rows.filter((row) => declared[0].get(row) !== "skipped") } : all;
  const { range, rows } = records;
  const others = all.columns.filter((column) => !variables.includes(column));
  const holdings = new Map<Column, Holding>();
  for (const column of others.filter(({ index }) => declared[1].get(index) !== "skipped")) {
    holdings.set(column, declared[1].get(column.index) === "label" ? "text" : holdingOf(records, column));
    if (pace.due) await pace.rest();
  }

  const labelling = all.columns.filter((column) => variables.includes(column) || holdings.get(column) === "text");
  let distinct: boolean | undefined;
  const isDistinct = (): boolean => (distinct ??= areDistinct(records, variables, labelling));
  const asData = others.filter(({ index }) => declared[1].get(index) === "data");
  const value: ValueColumn =
    options.value !== undefined
      ? { column: namedColumn(records, others, options.value), notes: [] }
      : chooseValueColumn(
          records,
          asData.length > 0 ? new Map(asData.map((column) => [column, "amounts"])) : holdings,
          isDistinct,
        );
  // Codes that have no totals still tell the rows apart, and one of them may stand for all the others.
  const coded = all.columns.filter(
    (column) => labelling.includes(column) || (holdings.get(column) === "codes" && column !== value.column),
  );
  const isCounts =
    value.column !== null && coded.length > labelling.length && !isDistinct() && areDistinct(records, variables, coded);
  const { levelOf: whole, evidence } = await paced(
    arrange(records, isCounts ? coded : labelling, value.column, {
      pairings,
      declared,
      isDistinct: () => isCounts || isDistinct(),
    }),
    pace,
  );
  if (pace.due) await pace.rest();

  const passing = labelling.filter((column) => !variables.includes(column));
  const isLong = value.column !== null && passing.length > 0 && passing.length <= MOST_LABEL_COLUMNS && isDistinct();
  const otherLevels = isLong ? passing.map(whole) : [];
  for (const measure of measuresInList(otherLevels, rows, evidence))
    if (!declared[0].has(measure.line)) evidence.set(measure.line, measure);
  for (const [line, role] of declared[0])
    if (role === "skipped") evidence.set(line, { line, role, because: "option", bits: Infinity });
  const contents = new Array<Content>(range.rows).fill("remark").fill("head", 0, all.header + 1);
  for (const row of all.rows) contents[row] = "numbers";
  const down: Side = { range, contents, levels: variables.map(whole), evidence };
  const across = columnsOf(
    all,
    [...variables, ...others.filter(({ index }) => declared[1].get(index) === "label")],
    value,
  );
  const sets = [];
  for (const [k, { listing }] of pairings.entries()) {
    sets.push(matchTotals(listing, chosen[k].map(whole), 0, keysIn(options.asSums)));
    if (pace.due) await pace.rest();
  }
  const valueColumns = [...holdings].flatMap(([{ name }, holding]) => (name && holding !== "text" ? [name] : []));
  const reading = decide("list", [down, across], value.doubt ? [] : sets, { declared, otherLevels });
  if (reading.questions.length === 0) refuseEmptiedBlanks(reading.totals);
  const questions = [...(value.doubt ? [value.doubt.question] : []), ...reading.questions];
  return {
    ...reading,
    sides: [reading.sides[0], across],
    questions,
    notes: [...value.notes, ...reading.notes],
    valueColumns,
  };
}

/** A header names its column, and a label of a variable names its rows. */
function declaredIn(
  { range, rows, columns, header }: Records,
  variables: readonly Column[],
  pairings: readonly Pairing[],
  options: TableOptions,
): Declared {
  const lookUp = (key: string): number[][] => {
    const headed = columns.filter(({ name }) => keyOf(name) === key).map(({ index }) => index);
    return [
      headed.length > 0
        ? []
        : rows.filter((row) =>
            columns.some(
              (column) =>
                (variables.includes(column) || range.kind(row, column.index) === "text") &&
                range.key(row, column.index) === key,
            ),
          ),
      headed,
    ];
  };
  const declared = declaredBy(options, range, lookUp, (key) =>
    pairings.some(({ listing }) => listing.levels.some(({ keys }) => keys.includes(key))),
  );
  const isVariable = (line: number): boolean => variables.some(({ index }) => index === line);
  const isMeant = (k: number, line: number, role: Role): boolean =>
    k === 0 ? (line === header) === (role === "label") : role === "label" || (role !== "sum" && !isVariable(line));
  for (const [k, roles] of declared.entries())
    for (const [line, role] of roles)
      if (!isMeant(k, line, role))
        throw range.fault(
          "roleNotForList",
          { option: OPTION_OF[role], side: k === 0 ? "row" : "column", line },
          k === 0 ? line : header,
          k === 0 ? 0 : line,
        );
  return declared;
}

/** Whether the rows are distinct combinations of the variables, and of any other columns whose texts repeat. */
function areDistinct({ range, rows }: Records, variables: readonly Column[], labelling: readonly Column[]): boolean {
  const isApart = (columns: readonly Column[]): boolean =>
    countCombinations(
      columns.map(({ level }) => level()),
      rows,
    ) === rows.length;
  // A column of names is seen to have too many without the work of making them labels.
  const repeats = (column: Column): boolean =>
    variables.includes(column) ||
    (2 * countTexts(range, rows, column.index) <= rows.length + 2 &&
      2 * column.level().labels.length <= rows.length + 2);
  return (
    isApart(variables) ||
    (labelling.length > variables.length &&
      labelling.length <= MOST_LABEL_COLUMNS &&
      isApart(labelling.filter(repeats)))
  );
}

/** Finds the rows of sums, and fills in labels that a pivot table's layout leaves blank. */
function* arrange(
  { range, rows, columns }: Records,
  labelling: readonly Column[],
  value: Column | null,
  { pairings, declared, isDistinct }: { pairings: readonly Pairing[]; declared: Declared; isDistinct(): boolean },
): Steps<{ levelOf(column: Column): Level; evidence: Map<number, Evidence> }> {
  const hasBlanks =
    pairings.length === 0 ||
    pairings.some(({ candidates }) => candidates.flat().some(({ level }) => level().keys.includes("")));
  const hasTotals = range.grid.words.some((word) => typeof word === "string" && hintsAtTotal(word.toLowerCase()));
  if (!hasBlanks && !hasTotals && declared[0].size === 0 && !(value && isDistinct()))
    return { levelOf: ({ level }) => level(), evidence: new Map() };

  const leading = labelling.filter(({ index }) => value !== null && index < value.index);
  const listsBlanks = pairings.some(({ listing }) => listing.levels.some(({ keys }) => keys.includes("(blank)")));
  const filled = listsBlanks
    ? null
    : filledOutline(
        leading.map(({ level }) => level()),
        rows,
      );
  const whole = (column: Column): Level => filled?.[leading.indexOf(column)] ?? column.level();
  const last = rows[rows.length - 1];
  const marking = columns.filter((column) => labelling.includes(column) || isTotalLabel(range.key(last, column.index)));
  const evidence = yield* findSumLines({
    range,
    rows,
    columns: value ? [value.index] : [],
    levels: marking.filter((column) => column !== value).map(whole),
    last,
    declared: settledSums(declared[0]),
    isList: !filled,
  });
  return { levelOf: whole, evidence };
}

function columnsOf(
  { range, header, columns }: Records,
  labels: readonly Column[],
  { column, doubt }: ValueColumn,
): ChosenSide {
  const roles = span(0, range.columns).map((index): Role =>
    index === column?.index ? "data" : labels.some((one) => one.index === index) ? "label" : "skipped",
  );
  const contents = roles.map((role, index): Content =>
    role === "label" ? "head" : columns.some((one) => one.index === index) ? "numbers" : "blank",
  );
  const headers = headerLevel(range, header, columns);
  const decisions = (doubt?.columns ?? []).map(({ index }) => ({
    evidence: { line: index, role: "skipped", because: "numbering", bits: 0 } as const,
    role: "skipped" as const,
    sure: false,
  }));
  return { range: range.flipped, contents, levels: [headers], evidence: new Map(), roles, decisions };
}

/** Totals that already add up to the grand total leave nothing for those who gave no answer, if theirs is free. */
function refuseEmptiedBlanks(sets: readonly TotalsReading[]): void {
  const sumOf = ({ totalOf, amounts }: TotalsReading, free: number): number =>
    [...new Set(totalOf)].reduce(
      (sum, total) => sum + (total < 0 ? 0 : Number.isNaN(amounts[total]) ? free : amounts[total]),
      0,
    );
  for (const set of sets.filter(({ amounts }) => amounts.includes(NaN))) {
    const line = set.totalOf.findIndex(
      (total, row) =>
        Number.isNaN(set.amounts[total]) && total >= 0 && set.variables.some((level) => keyAt(level, row) === ""),
    );
    const sum = sumOf(set, 0);
    if (line < 0 || !sets.some((other) => Math.abs(sumOf(other, NaN) - sum) <= 1e-9 * sum)) continue;
    const { row, column } = set.place(set.totalOf[line]);
    const range = set.range.isFlipped ? set.range.flipped : set.range;
    throw range.fault("nothingLeftForBlanks", { range: range.source.name, sum }, row, column);
  }
}
