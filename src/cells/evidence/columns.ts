import { isAmount } from "../kinds";
import {
  endsInNumber,
  mayNameCounts,
  namesAmount,
  namesAnswer,
  namesCategory,
  namesId,
  namesRecord,
  namesTrait,
  wordsOf,
} from "../headers";
import { isDate, isMissingMark, isTotalLabel, isYear } from "../vocabulary";
import type { Column, Records } from "./records";

/**
 * What a column of a list holds. "ids" have an ID's header or none, "ids or counts" one such as No., "numbering"
 * counts the rows, "dates" include years, "codes" look like coded answers, "serials" and the few numbers that are
 * "rising" could be record numbers, and "mixed" has text too.
 */
export type Holding =
  "amounts" | "mixed" | "ids" | "ids or counts" | "numbering" | "dates" | "codes" | "serials" | "rising" | "text";

/** So few numbers may well differ by chance. */
const FEW = 5;

export function holdingOf({ range, rows }: Records, { index, name }: Column): Holding {
  const numbers: number[] = [];
  let [texts, unknown, zeros] = [0, 0, 0];
  for (const row of rows) {
    const kind = range.kind(row, index);
    if (range.isEmpty(row, index)) zeros += kind === "number" ? 1 : 0;
    else if (kind === "dash") zeros++;
    else if (isAmount(kind)) numbers.push(range.amount(row, index));
    else if (kind === "error" || (texts < 50 && isMissingMark(String(range.value(row, index)).trim()))) unknown++;
    else if (row !== rows[rows.length - 1] || !isTotalLabel(range.key(row, index))) texts++;
  }
  const words = wordsOf(name);
  if (namesId(words)) return numbers.length > texts ? "ids" : "text";
  // A column of weights with faults in it must be refused, not passed through.
  if (namesAmount(words) && (numbers.length > 0 || (texts === 0 && unknown + zeros > 0))) return "amounts";
  if (numbers.length === 0 || numbers.length < texts) return "text";
  if (texts > 0) return "mixed";
  return unknown > 0 && !namesAnswer(words) && !namesCategory(words)
    ? "amounts"
    : holdingOfNumbers(numbers, endsInNumber(name) ? [] : words, name === "");
}

function holdingOfNumbers(numbers: readonly number[], words: readonly string[], isUnheaded: boolean): Holding {
  const { length } = numbers;
  const [least, most] = [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
  const isTimed = words.some((word) => /^(date|time|timestamp|year|day|submitted|started|completed)$/.test(word));
  const isDated = isDate(least) && isDate(most) && (isTimed || (length > 3 && most - least <= 1100));
  const isStamp = (number: number): boolean => number >= 19_000_101 && number <= 21_001_231;
  if (isDated || (isTimed && isStamp(least) && isStamp(most))) return "dates";
  if (namesTrait(words)) return "codes";
  if (!numbers.every(Number.isInteger))
    return namesAnswer(words) && most <= 10 && numbers.every((n) => Number.isInteger(2 * n)) ? "codes" : "amounts";
  if (isYear(least) && isYear(most) && (isTimed || length > 3)) return "dates";

  const distinct = new Set(numbers).size;
  const rises = numbers.every((number, i) => i === 0 || number > numbers[i - 1]);
  const isRun = distinct === length && length > 1 && most - least + 1 === length;
  const isNumbering = most - least < 2 * length;
  if (distinct === length && namesRecord(words) && mayNameCounts(words) && !isNumbering) return "ids or counts";
  if (distinct === length && (namesRecord(words) || (isUnheaded && (isRun || rises)))) return "ids";
  // Of n amounts spread over a range r, about n² ÷ 2r pairs would be equal. Record numbers never are.
  const isDense = length * (length - 1) > 8 * (most - least + 1) || isNumbering;
  if ((isRun && rises) || (distinct === length && length > FEW && (isDense || rises))) return "numbering";
  if (namesAnswer(words) || namesCategory(words)) return "codes";
  const sharesPrefix = length > 1 && least >= 1e6 && most - least < least / 100;
  if (distinct === length) return length > FEW || sharesPrefix ? "serials" : rises && length > 1 ? "rising" : "amounts";
  return distinct > 1 && length > 3 && (most <= 12 || 2 * distinct <= length) ? "codes" : "amounts";
}
