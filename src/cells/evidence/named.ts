// Lines whose labels say that they are not amounts, and whose figures bear that out.
import { headingBeside } from "../headers";
import { labelAt } from "../levels";
import { span } from "../range";
import { BITS, hasLabel, type Evidence } from "../reading";
import { tidy } from "../text";
import { hintsAtTotal, isDate, isYear, MAY_NAME, mayNameMeasure, namesMeasure } from "../vocabulary";
import { meanBits } from "./derived";
import { apart, figuresOf, sumOf, type Lines } from "./figures";
import { countsUp } from "./patterns";

/** Ranks and the numbers of footnotes are no higher. */
const LAST_PLACE = 300;
/** The most lines that a mean among the data is taken over: a year's months. */
const LONGEST_RUN = 12;
/** Bearing out a word can take a pass over the table, so it is tried for no more lines than this. */
const MOST_WORDED = 500;

/** What a line's figures must be like, if its label has such a word. */
const BEARS_OUT: Record<keyof typeof MAY_NAME, (all: Lines, line: number) => boolean> = {
  share: (all, line) => isWhole(all, line) && !all.lines.every((other) => isWhole(all, other)),
  mean: (all, line) => meanBits(all, line) >= BITS.doubt || isMeanOfRun(all, line) || isAmongCounts(all, line),
  rate: isAmongCounts,
  place: (all, line) => figuresOf(all, line).every((n) => Number.isInteger(n) && n <= LAST_PLACE),
  date: (all, line) => figuresOf(all, line).every((n) => isDate(n) || isYear(n)),
  target: isOfTargetSize,
  bound: isBound,
};

export function namedMeasures(all: Lines): Evidence[] {
  const { side, lines } = all;
  if (!side.levels.some(({ keys }) => keys.some(mayNameMeasure))) return [];
  const kinds = Object.keys(MAY_NAME) as (keyof typeof MAY_NAME)[];
  const worded = lines.filter((line) => hasLabel(side, line, mayNameMeasure));
  const isBorneOut = (line: number): boolean =>
    worded.length <= MOST_WORDED &&
    kinds.some((kind) => hasLabel(side, line, (key) => MAY_NAME[kind].test(key)) && BEARS_OUT[kind](all, line));
  const named = worded.filter((line) => hasLabel(side, line, namesMeasure) || isBorneOut(line));
  // Where nearly every line is called a percentage, percentages are the data, unless counts stand beside them.
  const isNamed = new Set(named);
  const holdsCounts = (line: number): boolean =>
    !isNamed.has(line) && !hasLabel(side, line, hintsAtTotal) && figuresOf(all, line).every(Number.isInteger);
  const areFractions = (line: number): boolean => !figuresOf(all, line).every(Number.isInteger);
  const areData = 3 * named.length > 2 * lines.length && !(named.some(areFractions) && lines.some(holdsCounts));
  return areData ? [] : named.map((line) => apart(line, "label"));
}

/** Whether a line adds up to 1 or to 100, or to twice that because its own total is among its cells. */
function isWhole(all: Lines, line: number): boolean {
  const sum = sumOf(all, line);
  return [1, 2, 100, 200].some((whole) => Math.abs(sum / whole - 1) < 0.02);
}

/** Whether a line is the mean of the few just before it. */
function isMeanOfRun(all: Lines, line: number): boolean {
  const at = all.lines.indexOf(line);
  return span(Math.max(at - LONGEST_RUN, 0), at - 1).some(
    (from) => meanBits({ ...all, lines: all.lines.slice(from, at + 1) }, line) >= BITS.sure,
  );
}

/** Whether a line has mostly fractions, where the lines without such a word have whole numbers that are far larger. */
function isAmongCounts(all: Lines, line: number): boolean {
  const figures = figuresOf(all, line);
  if (figures.length < 2 || 2 * figures.filter(Number.isInteger).length >= figures.length) return false;
  const others = all.lines.filter((other) => !hasLabel(all.side, other, mayNameMeasure)).slice(0, 20);
  const size = figures.reduce((sum, n) => sum + Math.abs(n), 0);
  return (
    others.every((other) => figuresOf(all, other).every(Number.isInteger)) &&
    others.some((other) => sumOf(all, other) > 10 * size)
  );
}

/** Targets end a table, or stand beside the actual figures, or are about as large as the rest together. Target is also a shop. */
function isOfTargetSize(all: Lines, line: number): boolean {
  const { side, lines } = all;
  const rest = lines.reduce((sum, other) => sum + (other === line ? 0 : sumOf(all, other)), 0);
  const hasActual = lines.some((other) => hasLabel(side, other, (key) => /^(actual|total|sum)/.test(key)));
  return hasActual || line === lines.at(-1) || 1.5 * sumOf(all, line) >= rest;
}

/** Lower and Upper follow an estimate that lies midway between them. They are also classes. */
function isBound({ side, lines, across }: Lines, line: number): boolean {
  const isMidway = (i: number): boolean =>
    i >= 0 &&
    across.length > 1 &&
    i + 2 < lines.length &&
    [/^l/, /^[hu]/].every((start, k) =>
      hasLabel(side, lines[i + k + 1], (key) => MAY_NAME.bound.test(key) && start.test(key)),
    ) &&
    across.every((column) => {
      const [estimate, lower, upper] = [0, 1, 2].map((k) => side.range.amount(lines[i + k], column));
      return Math.abs(lower + upper - 2 * estimate) <= 0.3 * (upper - lower);
    });
  const at = lines.indexOf(line);
  return isMidway(at - 1) || isMidway(at - 2);
}

/** How the labels of codes and dates end. It spares the other labels a closer look. */
const MAY_HEAD_CODES =
  /(id|code|sku|ean|upc|zip|fips|nace|naics|sic|taz|plz|no\.?|number|year|yr|date|jahr|datum|année|año)$/;

/** Codes have three digits or more, unless they count the lines. */
const looksCoded = (figures: readonly number[]): boolean => figures.every((n) => n >= 100) || countsUp(figures);

/** Codes, years and dates that stand among the amounts or after them. Those that come first are found with the frame. */
export function codesAmong(all: Lines): Evidence[] {
  const { side, lines } = all;
  const last = lines[lines.length - 1];
  const textsOf = (line: number): string[] => side.levels.map((level) => tidy(labelAt(level, line)));
  const holdsCodes = (line: number, i: number): boolean => {
    const beside = [lines[i - 1], lines[i + 1]].flatMap((other) => textsOf(other).slice(-1));
    const headings = textsOf(line).map((text) => headingBeside(text, beside));
    const figures = figuresOf(all, line);
    if (headings.includes("time")) return figures.every(isYear) || figures.every(isDate);
    return headings.includes("id") && figures.every(Number.isInteger) && (line === last || looksCoded(figures));
  };
  const mayHeadCodes = (key: string): boolean => MAY_HEAD_CODES.test(key);
  const headed = side.levels.some(({ keys }) => keys.some(mayHeadCodes))
    ? lines.filter((line, i) => hasLabel(side, line, mayHeadCodes) && holdsCodes(line, i))
    : [];
  const isSure = (line: number): boolean => line === last && looksCoded(figuresOf(all, line));
  if (2 * headed.length > lines.length) return [];
  if (headed.length > 0) return headed.map((line) => apart(line, "label", isSure(line) ? BITS.sure : BITS.doubt));
  // A header may be repeated under the table.
  const years = isYear(side.range.amount(last, all.across[0])) ? figuresOf(all, last) : [];
  return years.length > 2 && countsUp(years) ? [apart(last, "numbering")] : [];
}
