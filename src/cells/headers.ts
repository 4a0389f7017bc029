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

/** These also name a mode, a party or a kind of thing, unless a word for number follows. */
const LOOSE_ID = /^(key|ref|serial|(tele)?phone|tel)$/;
const NUMBER = /^(no|nr|num(ber)?|#)$/;

/** A header's last word, or the one before a word for number. */
const nounOf = (words: readonly string[]): string =>
  words[words.length - (words.length > 1 && NUMBER.test(words[words.length - 1]) ? 2 : 1)] ?? "";

/** "ID", "Zone code", "Code postal"; but not "Count of ID", "Phone calls" or "Code violations". */
export function namesId(words: readonly string[]): boolean {
  const noun = nounOf(words);
  if (/^(n|count|number|total|sum)$/.test(words[0])) return false;
  if (ID.test(noun)) return true;
  return words.some((word) => ID.test(word) && !LOOSE_ID.test(word)) && !AMOUNT.test(noun) && !noun.endsWith("s");
}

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

/** "No.", "#", "Obs" and "Household" head record numbers in one list, and counts in the next. */
export const mayNameCounts = (words: readonly string[]): boolean =>
  words.length === 1 && (/^(nr|#|obs)$/.test(words[0]) || EITHER.test(words[0]));

export const namesAnswer = (words: readonly string[]): boolean => words.some((word) => ANSWER.test(word));

/** What is measured of one person or place, and adds up to nothing. */
export const namesTrait = (words: readonly string[]): boolean =>
  words.length > 0 &&
  /^(age|height|bmi|temperature|latitude|longitude|lat|lon|lng)$/.test(words[0]) &&
  !namesAmount(words);

export const namesAmount = (words: readonly string[]): boolean =>
  !namesRecord(words) && words.some((word) => AMOUNT.test(word));

/** What a header says of a crosstab's line of numbers. "either" heads codes in one table, and a category's amounts in the next. */
export type Heading = "id" | "time" | "variable" | "either";

const CODE_SYSTEM = /^(coicop|cofog|isco|isced|sitc|lsoa|msoa|(code )?insee|plz|code postal)$/i;
const TIME =
  /^(year|yr|fy|quarter|qtr|month|date|hour|period|wave|jahr|quartal|monat|datum|jaar|maand|année|trimestre|mois|año|ano|anno|mes|mese|fecha|år|rok|год|年)$/;
const OF_TIME =
  /^(census|survey|reference|ref|data|base|fiscal|financial|tax|calendar|birth|start|end|update|release)$/;
/** These also name categories, as in State, Federal and Local, or Store and Online. */
const EITHER =
  /^(state|industry|household|school|student|pupil|patient|customer|person|product|item|account|line|no|case|interview|group|class|area|district|ward|week|day|time|age|size|store|shop|branch|site|station|stop|route|block|county|grade)$/;

/** "Zone 2" and "Row 1" are single categories. */
export const endsInNumber = (header: string): boolean => / \d+$/.test(header);

export function headingOf(header: string): Heading | null {
  const words = wordsOf(header);
  const noun = nounOf(words);
  if (CODE_SYSTEM.test(header)) return "id";
  // "Code client" heads codes, and "Code enforcement" does not.
  if (namesId(words)) return ID.test(noun) && !LOOSE_ID.test(words[words.length - 1]) ? "id" : "either";
  if (endsInNumber(header)) return null;
  if (EITHER.test(words.join(" "))) return "either";
  if (TIME.test(noun) && (words.length === 1 || (words.length === 2 && OF_TIME.test(words[0])))) return "time";
  return namesCategory(words) || /(tract|cost cent(re|er))$/.test(words.join(" ")) ? "variable" : null;
}

/** Such words where they are two categories of one variable. */
const TWO_CATEGORIES =
  /^(code\|(design|test(ing)?|review)|no\|yes|state\|(federal|local)|case\|control|industry\|(transport|services)|household\|(business|government)|school\|work)$/i;

/** A line's heading, given the headers of the lines beside it. Beside MT or MY, ID may be Idaho or Indonesia. */
export function headingBeside(header: string, others: readonly string[]): Heading | null {
  if (header === "ID" && others.some((other) => /^[A-Z]{2}$/.test(other))) return "either";
  return others.some((other) => TWO_CATEGORIES.test(`${header}|${other}`)) ? null : headingOf(header);
}
