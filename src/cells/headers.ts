// What a header says of the numbers under it: that they are amounts, or that they stand for something.

/** A header's words, with "RespID" and "resp_id" split. */
export function wordsOf(header: string): string[] {
  const spaced = header.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase();
  return spaced.match(/\p{L}+|[#%\p{Sc}]/gu) ?? [];
}

const AMOUNT =
  /^(count|counts|cnt|n|freq\p{L}*|\p{L}*weights?|wt|wgt|wght|w|pw|values?|val|amounts?|totals?|sum|qty|quantit\p{L}+|pop|population|people|persons|households|cases|respondents|trips|flows?|volume|sales|revenue|costs?|spend\p{L}*|income|output|tonnes|tons|units|jobs|employ\p{L}+|shares?|percent\p{L}*|pct|prob\p{L}*|proportion|seed|estimate|observed|number|num|anzahl|gewicht|wert|poids|effectif|valeur|peso|valor|%|\p{Sc})$/u;
const ID =
  /^(ids?|uu?id|(case|resp|respondent|user|person|row|hh|p|geo)id|key|serial(no)?|seqn?|idx|(zip|post)?code|ref|sku|ean|upc|zip|fips|nace|naics|isic|sic|taz|(tele)?phone|tel)$/;
const ONE_RECORD =
  /^(respondent|resp|record|rec|case|row|obs|person|participant|subject|interview|household|hh|student|pupil|patient|customer|school|line|no|nr|#|index)$/;
const CATEGORY =
  /^(zone|region|area|district|ward|origin|orig|destination|dest|from|to|od|o|d|year|month|quarter|week|wave|date|period|age|size|sector|industry|product|item|account|group|class|category|band|sex|gender|state|type|label)$/;
const ANSWER = /^(q|question|rating|score|satisfaction|answer|rank|nps|grade)$/;

/** "ID", "Zone code", "SKU"; but not "Count of ID". */
export const namesId = (words: readonly string[]): boolean =>
  words.some((word) => ID.test(word)) && !/^(n|count|number|total|sum)$/.test(words[0]);

/** "Respondent", "Record number", "Zone no."; but not "No. of trips" or "Person weight". */
export function namesRecord(words: readonly string[]): boolean {
  const isNoun = (word: string): boolean => ONE_RECORD.test(word) || (words.length > 1 && CATEGORY.test(word));
  const isNumber = (word: string): boolean => /^num(ber)?$/.test(word);
  const isNumbered = words.some((word) => ONE_RECORD.test(word) || (isNumber(word) && words.length > 1));
  return isNumbered && words.every((word) => isNoun(word) || isNumber(word));
}

/** "Zone", "Age group": a header for labels and not for amounts. */
export const namesCategory = (words: readonly string[]): boolean =>
  namesId(words) || namesRecord(words) || (words.length > 0 && words.every((word) => CATEGORY.test(word)));

export const namesAnswer = (words: readonly string[]): boolean => words.some((word) => ANSWER.test(word));

export const namesAmount = (words: readonly string[]): boolean =>
  !namesRecord(words) && words.some((word) => AMOUNT.test(word));
