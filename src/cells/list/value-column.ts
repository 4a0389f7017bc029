import { closest } from "fastest-levenshtein";
import { listInWords } from "../../support/words";
import { roughAmount } from "../amounts";
import type { Value } from "../grid";
import { isAmount } from "../kinds";
import { keyOf, quoted } from "../text";
import { isMissingMark, isTotalLabel, namesAmount, namesId, namesRecord, wordsOf } from "../vocabulary";
import type { Column, Records } from "./records";

/** What a column that no totals name holds. "rising" numbers may be amounts or record numbers; "mixed" has text too. */
type Content = "amounts" | "mixed" | "rising" | "record numbers" | "text";

export interface ValueColumn {
  /** Null if every row starts at 1. */
  readonly column: Column | null;
  /** The headers that "value" could name. */
  readonly choices: readonly string[];
  readonly notes: readonly string[];
  /** The other columns that hold text. */
  readonly textColumns: readonly Column[];
}

/** The column that "value" names, else the one column of amounts among `others`. */
export function findValueColumn(records: Records, others: readonly Column[], value?: Value): ValueColumn {
  const contents = others.map((column) => contentOf(records, column));
  const holding = (...wanted: Content[]): Column[] => others.filter((_, i) => wanted.includes(contents[i]));
  const choices = holding("amounts", "mixed", "rising", "record numbers")
    .map(({ name }) => name)
    .filter(Boolean);
  const found = { choices, notes: [], textColumns: holding("text") };
  if (value !== undefined) return { ...found, column: keyOf(value) === "none" ? null : named(records, others, value) };

  const isEvident = holding("amounts").some(({ name }) => namesAmount(wordsOf(name)));
  const likely = isEvident ? holding("amounts") : holding("amounts", "mixed");
  const rising = holding("rising");
  const rivals = likely.length > 0 ? likely : rising;
  if (rivals.length > 1) throw choose(records, rivals, `The list has several columns of numbers: ${headers(rivals)}.`);
  if (likely.length === 0 && rising.length > 0)
    throw choose(records, rising, `${headers(rising)} could hold values or record numbers.`);
  const notes = [...rising, ...holding("record numbers")]
    .filter(({ name }) => !namesId(wordsOf(name)))
    .map(
      ({ name }) => `Column ${quoted(name)} is taken for record numbers. If it holds the values, name it with "value".`,
    );
  if (likely.length > 0 && !isEvident)
    notes.push(
      `Column ${quoted(likely[0].name)} is the one column of numbers, so it is scaled. If it holds no values, add "value", "none".`,
    );
  return { ...found, notes, column: likely[0] ?? null };
}

const headers = (columns: readonly Column[]): string =>
  listInWords(
    columns.map(({ name }) => quoted(name)),
    3,
  );

function choose({ range, header }: Records, columns: readonly Column[], problem: string): Error {
  const values = [
    ...columns
      .map(({ name }) => name)
      .filter(Boolean)
      .slice(0, 5),
    "none",
  ];
  const crosstab = columns.length > 1 ? ' For a crosstab, add "labels", "both".' : "";
  return range.fault(
    `${problem} Add "value" with the header of the one to scale, or "value", "none" to start every row at 1.${crosstab}`,
    header,
    columns[0].index,
    values.map((value) => ({ option: "value", value })),
  );
}

function named({ range, header, columns }: Records, others: readonly Column[], value: Value): Column {
  const loosely = columns.filter(({ name }) => keyOf(name) === keyOf(value));
  const [column, twin] =
    loosely.length > 1 && loosely.some(({ name }) => name === value)
      ? loosely.filter(({ name }) => name === value)
      : loosely;
  if (twin)
    throw range.fault(
      `Two columns of the list are headed ${quoted(value)}. Give the one to scale a header of its own.`,
      header,
      twin.index,
    );
  if (column && others.includes(column)) return column;
  if (column)
    throw range.fault(
      `"value" names ${quoted(value)}, which has totals and so is a variable. Name another column, or "none".`,
      header,
      column.index,
    );
  const nearest = closest(String(value).slice(0, 40), [...others.map(({ name }) => name).filter(Boolean), "none"]);
  throw range.fault(
    `"value" names ${quoted(value)}, but no column of the list has that header. Did you mean ${quoted(nearest)}?`,
    header,
    0,
    [{ option: "value", value: nearest }],
  );
}

function contentOf({ range, rows }: Records, { index, name }: Column): Content {
  const numbers: number[] = [];
  let [texts, unknown, zeros] = [0, 0, 0];
  for (const row of rows) {
    const kind = range.kind(row, index);
    if (range.isEmpty(row, index)) zeros += kind === "number" ? 1 : 0;
    else if (kind === "dash") zeros++;
    else if (isAmount(kind)) numbers.push(roughAmount(range, row, index));
    else if (kind === "error" || (texts < 50 && isMissingMark(String(range.value(row, index)).trim()))) unknown++;
    else if (row !== rows[rows.length - 1] || !isTotalLabel(keyOf(range.value(row, index)))) texts++;
  }
  const words = wordsOf(name);
  const isAmounts = namesAmount(words);
  if (namesId(words) && !/^(n|count|number|total|sum)$/.test(words[0]))
    return numbers.length > texts ? "record numbers" : "text";
  // A column of weights with faults in it must be refused, not passed through.
  if (isAmounts && (numbers.length > 0 || (texts === 0 && unknown + zeros > 0))) return "amounts";
  if (numbers.length === 0 || numbers.length < texts) return "text";
  if (texts > 0) return "mixed";
  return unknown > 0 || zeros > 1 ? "amounts" : numberingOf(numbers, namesRecord(words) || name === "");
}

function numberingOf(numbers: readonly number[], isSoHeaded: boolean): Content {
  if (!numbers.every(Number.isInteger) || new Set(numbers).size < numbers.length) return "amounts";
  const rises = numbers.every((number, i) => i === 0 || number > numbers[i - 1]);
  const [least, most] = [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
  const isRun = most - least + 1 === numbers.length && numbers.length > 1;
  if (isRun && (rises || numbers.length > 5)) return "record numbers";
  if (rises && (isSoHeaded || numbers.length > 5)) return "record numbers";
  return (rises && numbers.length > 1) || isSoHeaded ? "rising" : "amounts";
}
