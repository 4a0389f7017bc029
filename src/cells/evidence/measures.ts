// Lines of numbers that are about a table's amounts, and so cannot be added to them: percentages, means, codes, targets
// and parts of other lines. The result could not tell such a line from data, so most of this evidence is a doubt.
import { keyAt, type Level } from "../levels";
import { BITS, countedIn, isUndoubted, hasLabel, isLabelledTotal, type Evidence, type Side } from "../reading";
import { hintsAtTotal, isYear, namesAside, namesDifference, namesMeasure, namesPart } from "../vocabulary";
import { derivedAmong } from "./derived";
import { apart, sumOf, type Lines } from "./figures";
import { codesAmong, namedMeasures } from "./named";
import { bandOf, liesWithin } from "./outline";
import { ratiosAmong } from "./ratios";
import { GIANT } from "./runs";
import type { Found } from "./subtotals";

/** A column of a list with more labels than this is a variable, and no list of measures. */
const MOST_MEASURES = 6;
/** Nor is one with more than this made of bands. */
const MOST_BANDS = 200;

/** What can be seen before the sums are known. */
export function measuresAmong(all: Lines): Evidence[] {
  if (all.side.levels.length === 0 || all.lines.length < 2) return [];
  return [
    ...[...ratiosAmong(all), ...derivedAmong(all)].map((line) => apart(line, "arithmetic")),
    ...namedMeasures(all),
    ...codesAmong(all),
  ];
}

/** What can be seen only beside the sums. */
export function measuresBeside(all: Lines, sums: Found): Evidence[] {
  const unproven = all.side.levels.length > 0 ? totalsOfOtherThings(all, sums) : [];
  if (sums.size === 0) return unproven;
  const sure = [...sums.values()].filter(({ role, bits }) => role === "sum" && bits >= BITS.sure);
  if (sure.length === 0) return unproven;
  const counted = countedIn(sure);
  const loose = all.lines.filter((line) => !counted.has(line) && !sums.has(line));
  return [
    ...unproven,
    ...differencesIn(all, sure),
    ...partsLeftOut(all, sure, loose),
    ...otherAggregates(all, sure, loose),
    ...afterLastSum(all, sure, loose),
  ];
}

/** A first or last line that is called a total but does not add up may be net of some lines, or cover more than are shown. */
function totalsOfOtherThings(all: Lines, sums: Found): Evidence[] {
  const { side, lines } = all;
  const isCalledTotal = (line: number): boolean =>
    side.levels.some(
      (level) =>
        hintsAtTotal(keyAt(level, line)) &&
        lines.every((other) => other === line || level.of[other] !== level.of[line]),
    );
  const isLargest = (line: number): boolean =>
    lines.every((other) => other === line || sumOf(all, other) < sumOf(all, line));
  // All inclusive is a category, unless it has the figures of a mean, as All households has among percentages.
  const isOwnName = (line: number): boolean => hasLabel(side, line, (key) => /^(all|overall)[ -]\S/.test(key));
  return (lines.length > 2 ? [lines[0], lines[lines.length - 1]] : [])
    .filter((line) => isUndoubted(sums, line) && isCalledTotal(line) && !countedIn(sums.values()).has(line))
    .filter((line) => isLargest(line) || (line !== lines[0] && (!isOwnName(line) || liesAmongOthers(all, line))))
    .map((line) => apart(line, "label"));
}

function liesAmongOthers({ side: { range }, lines, across }: Lines, line: number): boolean {
  const hasOther = (column: number, sign: number): boolean =>
    lines.some((other) => other !== line && sign * (range.amount(other, column) - range.amount(line, column)) >= 0);
  return across.every((column) => hasOther(column, 1) && hasOther(column, -1));
}

/** The rows of a list whose label in a column such as Measure is Percent or the like, or is that of a part of another. */
export function measuresInList(levels: readonly Level[], rows: readonly number[], sums: Found): Evidence[] {
  if (levels.length === 0) return [];
  const counted = countedIn(sums.values());
  return levels.flatMap(({ keys, of, firstRows }) => {
    const isLoose = (label: number): boolean => !counted.has(firstRows[label]) && !sums.has(firstRows[label]);
    const bands =
      keys.length > MOST_BANDS ? [] : keys.map((key, label) => (sums.has(firstRows[label]) ? null : bandOf(key)));
    const isPart = (key: string, label: number): boolean =>
      namesPart(key) || bands.some((whole) => liesWithin(bands[label], whole));
    const isMeasure = keys.map(
      (key, label) =>
        (keys.length <= MOST_MEASURES && namesMeasure(key) && !namesPart(key)) ||
        (isLoose(label) && isPart(key, label)),
    );
    const named = isMeasure.includes(true) && isMeasure.includes(false) ? rows.filter((row) => isMeasure[of[row]]) : [];
    return named.map((row) => apart(row, "label"));
  });
}

/** Where Change is This year less Last year, This year is the sum of the other two, but is not meant as one. */
const differencesIn = ({ side }: Lines, sums: readonly Evidence[]): Evidence[] =>
  sums
    .filter(
      ({ line, members, because }) =>
        members?.length === 2 && because === "arithmetic" && !hasLabel(side, line, hintsAtTotal),
    )
    .flatMap(({ line, members = [] }) =>
      members.filter((member) => hasLabel(side, member, (key) => namesDifference(key) || leadsUpTo(side, key, line))),
    )
    .map((line) => apart(line, "arithmetic"));

/** 2011–2021, beside the year 2021. */
const leadsUpTo = (side: Side, key: string, line: number): boolean =>
  /^\d{4} ?[-–] ?\d{2,4}$/.test(key) &&
  hasLabel(side, line, (year) => isYear(Number(year)) && key.endsWith(year.slice(2)));

/** The few lines that a grand total leaves out, if each stands among its members or could be a part of the one before. */
function partsLeftOut({ side, lines, across }: Lines, sums: readonly Evidence[], loose: readonly number[]): Evidence[] {
  const { range } = side;
  const grand = sums.find(
    ({ line, members = [] }) => (line === lines[0] || line === lines.at(-1)) && members.length >= 2 * loose.length,
  );
  if (!grand?.members) return [];
  const { line: own, members } = grand;
  const isPart = (line: number): boolean => {
    const whole = members.reduce((before, member) => (member < line ? Math.max(before, member) : before), -1);
    if (own > line ? whole >= 0 : members.some((member) => member > line)) return true;
    const isSmaller = (column: number): boolean => range.amount(line, column) <= range.amount(whole, column);
    return whole >= 0 && isLabelledTotal(side, own) && across.every(isSmaller);
  };
  return loose.every(isPart) ? loose.map((line) => apart(line, "arithmetic")) : [];
}

/** Lines nearly as large as a sum that stand between it and its many members, and any more such on its other side. */
function otherAggregates(all: Lines, sums: readonly Evidence[], loose: readonly number[]): Evidence[] {
  const { lines } = all;
  const isLoose = new Set(loose);
  const positions = new Map(loose.length > 0 ? lines.map((line, at) => [line, at]) : []);

  return (loose.length > 0 ? sums : []).flatMap(({ line, members = [] }) => {
    if (members.length < 4) return [];
    const [at, least] = [positions.get(line) ?? -1, GIANT * sumOf(all, line)];
    const giants = (step: number): number[] => {
      const found: number[] = [];
      for (let i = at + step; isLoose.has(lines[i]) && sumOf(all, lines[i]) >= least; i += step) found.push(lines[i]);
      return found;
    };
    const towards = Math.sign(members[0] - line);
    const between = members.every((member) => Math.sign(member - line) === towards) ? giants(towards) : [];
    return between.length > 0 ? [...between, ...giants(-towards)].map((giant) => apart(giant, "arithmetic")) : [];
  });
}

/** Checks, targets and last year's figures follow a table's total. So may more data, as in national accounts. */
function afterLastSum({ side, lines, across }: Lines, sums: readonly Evidence[], loose: readonly number[]): Evidence[] {
  const { range } = side;
  const end = sums.reduce((last, { line }) => Math.max(last, line), -1);
  const after = loose.filter((line) => line > end);
  const isNil = (line: number): boolean => across.every((column) => Math.abs(range.amount(line, column)) < 1e-9);
  const checks = lines.filter((line) => line > end);
  if (checks.every(isNil)) return checks.map((line) => apart(line, "arithmetic", BITS.sure));
  if (after.length < loose.length || after.length > 4) return [];

  const isAlike = (line: number): boolean =>
    across.every(
      (column) =>
        Math.abs(range.amount(line, column) - range.amount(end, column)) <= 0.2 * Math.abs(range.amount(end, column)),
    );
  const isAside = (line: number): boolean =>
    hasLabel(side, line, namesAside) || (isLabelledTotal(side, end) && isAlike(line));
  const isClosed = hasLabel(side, end, (key) => key.startsWith("grand total"));
  return isClosed || after.some(isAside) ? after.map((line) => apart(line, "label")) : [];
}
