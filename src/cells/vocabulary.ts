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
  /^(%|pct|per ?cent(age)?s?|moe|margins? of error|(relative )?(standard|std\.?) (err(ors?|\.)?|dev(iation|\.)?)|rse|median)( |$)/;

const PART =
  /^(of which|o\/w|thereof|incl(uding)?|darunter|dont|waarvan|di cui|de los cuales|w tym)\b|^(в том числе|из них|うち|其中)/;

export const namesPart = (key: string): boolean => PART.test(key);

/** The heading over lines that stand outside a table's sums. */
export const namesMemo = (key: string): boolean =>
  /^(memo(randum)?( items?)?|addend(um|a)|nachrichtlich|pour mémoire):?$/.test(key);

const anyOf = (patterns: readonly RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"));

const MEASURE = anyOf([
  STATISTIC,
  /(^|[^\d ]) ?%\)?$| per (capita|head|km.?|sq.*)$|\bper (1|10|100)[,. ]?000\b|\d{4} ?= ?100\)?$/,
  PART,
  /^(cum(ulative|\.)( (total|count|freq\S*|per ?cent\S*))?|running total|(target|control) totals?|valid percent)$/,
  /^((effective )?sample size|(unweighted|effective) base|(\S+ )?ratio|(population )?density|latitude|longitude|easting|northing)$/,
  /^((land |total )?area|fläche|superficie)\W+(km|sq|ha\b)|^((pearson )?chi-? ?squared?|p[- ]value|degrees of freedom)$/,
  /^(\d\d ?% )?((lower|upper) (\d\d ?% )?(ci|cl|limit|bound|confidence.*)|ci (lower|upper))$/,
]);

/** Figures that are about amounts, or are part of another line, and so cannot be added to them. */
export const namesMeasure = (key: string): boolean => MEASURE.test(key);

/**
 * Words that name such figures in one table and a category in the next, as Notes does beside Coins. So the figures must
 * bear them out.
 */
export const MAY_NAME = {
  share: /\b(shares?|proportion|anteil)\b/,
  mean: /\b(mean|average|avg)\b/,
  rate: /\b(rate|ratio|index|factor|price|weight|density|score|growth|change|per|taux|tasa|[ií]ndice|quote|fx)\b|^(lat|lon|lng|long)$/,
  place: /^(rank(ing)?|rang|(foot)?notes?( no\.?)?):?$/,
  date: /^((last )?updated?|(released|published|extracted)( on)?):?$/,
  target: /^targets?$/,
  bound: /^(lower|upper|low|high|lcl|ucl)$/,
};

export const namesShare = (key: string): boolean => MAY_NAME.share.test(key);

const ANY_MEASURE = anyOf([MEASURE, ...Object.values(MAY_NAME)]);

/** One test for all of these, since most labels are none. */
export const mayNameMeasure = (key: string): boolean => ANY_MEASURE.test(key);

/** What people put after a total, without its being a part of the table. */
export const namesAside = (key: string): boolean =>
  /^n$|\b(bases?|basis|target|goal|control|check|error|gap|diff\p{L}*|change|growth|previous|prior|last year|memo|ratio|rate|index|factor|mean|average|avg|future|forecast|productions|attractions)\b/u.test(
    key,
  );

export const namesDifference = (key: string): boolean =>
  /^((net|absolute) )?(change|diff(erence)?|variance|growth|increase|balance|saldo|net|gap|\+\/-|veränderung|differenz|différence|écart|variation|variación|diferencia)( (on|from|since|\d).*)?$/.test(
    key,
  );

/** The header of the totals, where other numbers stand beside them. Target group heads labels. */
export const namesTarget = (key: string): boolean =>
  /\b(targets?|controls?|goals?|wanted|desired|benchmarks?)\b(?! (group|audience|market|segment|area|zone|region|sector|year|type)$)/.test(
    key,
  );

export const isYear = (cell: unknown): boolean =>
  Number.isInteger(cell) && Number(cell) >= 1900 && Number(cell) <= 2100;

/** Excel's serial numbers for 1990 to 2050. */
export const isDate = (number: number): boolean => number > 32_800 && number < 55_000;

/** "Source: …" in any language, "(a) …", "1) …", or a sentence. */
export const isRemark = (key: string): boolean =>
  /^(sources?|notes?|comments?|remarks?|footnotes?|units?|n\.?b)\b|^[*†©]|^\p{L}{4,} ?: \S|^\(?\w\) \S/u.test(key) ||
  key.length > 70;

/** The header of a column of text about the figures beside it. */
export const namesAnnotation = (key: string): boolean =>
  /^((foot)?notes?|flags?|remarks?|comments?|symbols?)$/.test(key);

/** What stands in for a number that is unknown or withheld. It is never taken for a line of labels. */
export const isMissingMark = (text: string): boolean =>
  text === "x" ||
  /^(n\/[akd]|n\.[adp]\.?|na|np|nan|null|tb[acd]|missing|\.+|…|\*+|:|\?|<\s?\d+|\[[a-z]\])$/i.test(text);

/** The open end of a run of numeric labels: "4+", "65 and over". */
export const isOpenBand = (key: string): boolean => /^\d+ ?(\+|plus|or more|(and|or) (over|above|up))/.test(key);

/** What a range of known values holds for a cell that is known to be 0. */
export const KNOWN_ZERO = "zero";
