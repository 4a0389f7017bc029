// The words by which people mark the parts of a sheet. Each test takes a label's key.

/** The labels that make a last line a line of sums, whatever it holds. */
export const isTotalLabel = (key: string): boolean => /^((grand|row|column) )?totals?:?$|^sum:?$/.test(key);

const TOTAL_WORD =
  /(^|[^\p{L}])((sub-?)?total(s|e|t|en|es)?|totaal|sum|summe|suma|somme|gesamt\p{L}*|insgesamt|ensemble|overall|all(?! other)|both sexes|итого|всего)($|[^\p{L}])|^persons$|合計|合计|总计|総計|小計|小计/u;

/** The labels that make a line a line of sums if it adds up. */
export const hintsAtTotal = (key: string): boolean => TOTAL_WORD.test(key);

/** "north" from "north total" or "total north"; null for any other label. */
export function groupOfSubtotal(key: string): string | null {
  const [, before, after] = /^(?:(.+?),? (?:sub-?)?total|(?:sub-?)?total[,:]? (.+))$/.exec(key) ?? [];
  return before ?? after ?? null;
}

export const isYear = (cell: unknown): boolean =>
  Number.isInteger(cell) && Number(cell) >= 1900 && Number(cell) <= 2100;

export const isRemark = (key: string): boolean =>
  /^(sources?|notes?|comments?|remarks?|footnotes?|units?|n\.?b)\b|^[*†]/.test(key) || key.length > 70;

/** What stands in for a number that is unknown or withheld. It is never taken for a line of labels. */
export const isMissingMark = (text: string): boolean =>
  text === "x" || /^(n\/[akd]|n\.[ad]\.?|na|nan|null|tb[acd]|missing|\.+|…|\*+|:|\?|<\s?\d+)$/i.test(text);

/** The open end of a run of numeric labels: "4+", "65 and over". */
export const isOpenBand = (key: string): boolean => /^\d+ ?(\+|plus|or more|(and|or) (over|above|up))/.test(key);

/** A header's words, with "RespID" and "resp_id" split. */
export function wordsOf(header: string): string[] {
  const spaced = header.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase();
  return spaced.match(/\p{L}+|[#%\p{Sc}]/gu) ?? [];
}

const AMOUNT =
  /^(count|counts|cnt|n|freq\p{L}*|\p{L}*weights?|wt|wgt|wght|w|pw|values?|val|amounts?|totals?|sum|qty|quantit\p{L}+|pop|population|people|persons|households|cases|respondents|trips|flows?|volume|sales|revenue|costs?|spend\p{L}*|income|output|tonnes|tons|units|jobs|employ\p{L}+|shares?|percent\p{L}*|pct|prob\p{L}*|proportion|seed|estimate|observed|number|num|anzahl|gewicht|wert|poids|effectif|valeur|peso|valor|%|\p{Sc})$/u;
const RECORD =
  /^(id|ids|uid|uuid|(case|resp|respondent|user|person|row|hh|p)id|key|serial|seq|seqn|index|idx|code|ref)$/;
const ONE_RECORD =
  /^(respondent|resp|record|rec|case|row|obs|person|participant|subject|interview|household|hh|student|pupil|patient|customer|school|line|no|nr|#)$/;

const CATEGORY =
  /^(zone|taz|region|area|district|ward|origin|orig|destination|dest|from|to|od|year|month|quarter|week|date|period|age|size|sector|industry|product|group|class|category|band|sex|gender|state|type|label)$/;

/** "Zone", "Age group": a header for labels and not for amounts. */
export const namesCategory = (words: readonly string[]): boolean =>
  namesId(words) || namesRecord(words) || (words.length > 0 && words.every((word) => CATEGORY.test(word)));

export const namesId = (words: readonly string[]): boolean => words.some((word) => RECORD.test(word));

/** "Respondent", "Record number", "No."; but not "No. of trips" or "Person weight". */
export const namesRecord = (words: readonly string[]): boolean =>
  words.some((word) => ONE_RECORD.test(word)) &&
  words.every((word) => ONE_RECORD.test(word) || /^num(ber)?$/.test(word));

export const namesAmount = (words: readonly string[]): boolean =>
  !namesRecord(words) && words.some((word) => AMOUNT.test(word));
