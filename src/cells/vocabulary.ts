// The words by which people mark the parts of a sheet. Each test takes a label's key, or a header's words.

/** The labels that make a last line a line of sums, whatever it holds. */
export const isTotalLabel = (key: string): boolean => /^((grand|row|column) )?totals?:?$|^sum:?$/.test(key);

const TOTAL_WORD =
  /(^|[^\p{L}])((sub-?)?total(s|e|t|en|es)?|totaal|sum|summe|suma|somme|gesamt\p{L}*|insgesamt|ensemble|overall|all(?! other)|both sexes|итого|всего)($|[^\p{L}])|^persons$|合計|合计|总计|総計|小計|小计/u;

/** The labels that make a line a line of sums if it adds up, even roughly. */
export const hintsAtTotal = (key: string): boolean => TOTAL_WORD.test(key);

/** A stronger hint: All and Overall also start the names of categories. */
export const saysTotal = (key: string): boolean => key.includes("total");

/** "north" from "north total" or "total north"; null for any other label. */
export function groupOfSubtotal(key: string): string | null {
  const [, before, after] = /^(?:(.+?),? (?:sub-?)?total|(?:sub-?)?total[,:]? (.+))$/.exec(key) ?? [];
  return before ?? after ?? null;
}

const STATISTIC =
  /^(%|pct|per ?cent(age)?s?|moe|margins? of error|(relative )?(standard|std\.?) err(ors?|\.)?|rse|median)( |$)/;

export const namesStatistic = (key: string): boolean => STATISTIC.test(key);

const anyOf = (patterns: readonly RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"));

const MEASURE = anyOf([
  STATISTIC,
  /(^|[^\d ]) ?%\)?$| per (capita|head)$|\bper (1|10|100)[,. ]?000\b/,
  /^(of which|darunter|dont|waarvan|di cui|de los cuales|w tym)\b|^(в том числе|из них|うち|其中)/,
  /^(rank(ing)?|cumulative( total)?|running total|targets?|(target|control) totals?|sample size|unweighted base)$/,
  /^((last )?updated?|(released|published|extracted)( on)?|(foot)?notes?( no\.?)?):?$/,
]);

/** Figures that are about amounts, or are part of another line, and so cannot be added to them. */
export const namesMeasure = (key: string): boolean => MEASURE.test(key);

/** What people put after a total, without its being a part of the table. */
export const namesAside = (key: string): boolean =>
  /^n$|\b(bases?|basis|target|goal|control|check|error|gap|diff\p{L}*|change|growth|previous|prior|last year|memo|ratio|rate|index|factor|mean|average)\b/u.test(
    key,
  );

export const namesDifference = (key: string): boolean =>
  /^((net|absolute) )?(change|diff(erence)?|variance|growth|increase|balance|saldo|net|gap|\+\/-)( (on|from|since|\d).*)?$/.test(
    key,
  );

/** The header of the totals, where other numbers stand beside them. */
export const namesTarget = (key: string): boolean =>
  /\b(targets?|controls?|goals?|wanted|desired|benchmarks?)\b/.test(key);

const [SHARE, MEAN] = [/\b(shares?|proportion|anteil)\b/, /\b(mean|average|avg)\b/];
const ANY_MEASURE = anyOf([MEASURE, SHARE, MEAN]);

export const namesShare = (key: string): boolean => SHARE.test(key);

export const namesMean = (key: string): boolean => MEAN.test(key);

/** One test for a measure, a share or a mean, since most labels are none. */
export const mayNameMeasure = (key: string): boolean => ANY_MEASURE.test(key);

export const isYear = (cell: unknown): boolean =>
  Number.isInteger(cell) && Number(cell) >= 1900 && Number(cell) <= 2100;

/** Excel's serial numbers for 1990 to 2050. */
export const isDate = (number: number): boolean => number > 32_800 && number < 55_000;

/** "Source: …" in any language, "(a) …", "1) …", or a sentence. */
export const isRemark = (key: string): boolean =>
  /^(sources?|notes?|comments?|remarks?|footnotes?|units?|n\.?b)\b|^[*†©]|^\p{L}{4,} ?: \S|^\(?\w\) \S/u.test(key) ||
  key.length > 70;

/** What stands in for a number that is unknown or withheld. It is never taken for a line of labels. */
export const isMissingMark = (text: string): boolean =>
  text === "x" ||
  /^(n\/[akd]|n\.[adp]\.?|na|np|nan|null|tb[acd]|missing|\.+|…|\*+|:|\?|<\s?\d+|\[[a-z]\])$/i.test(text);

/** The open end of a run of numeric labels: "4+", "65 and over". */
export const isOpenBand = (key: string): boolean => /^\d+ ?(\+|plus|or more|(and|or) (over|above|up))/.test(key);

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

/** What a range of known values holds for a cell that is known to be 0. */
export const KNOWN_ZERO = "zero";
