// The words by which people mark the parts of a sheet. Each test takes a label's key.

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

/** What a range of known values holds for a cell that is known to be 0. */
export const KNOWN_ZERO = "zero";
