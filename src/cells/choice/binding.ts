import { unbalanced, unreadable } from "../../messages/errors";
import { sumBits } from "../evidence/chance";
import { jointLabel } from "../levels";
import { isLabelledTotal, lineLabel, linesWith, type ChosenSide, type Layout, type TotalsReading } from "../reading";
import type { Totals } from "../totals/match";
import { ownTotals, totalsOfLines } from "./weigh";

/**
 * A set of totals once the lines have their roles. What a sum line's total leaves over, after its members' own totals,
 * becomes one total for the members that have none. So every line of data still adds to just one total of the set.
 */
export function bound(given: Totals, side: ChosenSide, other: ChosenSide, layout: Layout): TotalsReading {
  const data = linesWith(side.roles, "data");
  const isByLine = layout === "two-way" && given.by === "label";
  const hasSums = side.roles.includes("sum");
  if (isByLine && !hasSums) refuseTwins(given, side, data);
  const set = hasSums ? withSums(given, side, other, isByLine) : given;

  // Joint totals often leave out the combinations that do not occur.
  const mayLack = (line: number): boolean =>
    side.contents[line] !== "numbers" ||
    (given.variables.length > 1 && layout !== "two-way" && !holds(side, other, line, (cell) => cell !== 0));
  const lacking = data.find((line) => set.totalOf[line] < 0 && !mayLack(line));
  if (lacking !== undefined) throw given.missing(lacking);
  return set;
}

function holds(side: ChosenSide, other: ChosenSide, line: number, test: (amount: number) => boolean): boolean {
  if (!other.roles.includes("data")) return test(1);
  return other.roles.some((role, column) => role === "data" && test(side.range.amount(line, column)));
}

function withSums(given: Totals, side: ChosenSide, other: ChosenSide, isByLine: boolean): Totals {
  const data = linesWith(side.roles, "data");
  const sums = side.decisions
    .filter(({ role }) => role === "sum")
    .map(({ evidence }) => ({ ...evidence, members: evidence.members ?? data }));
  const pooled = new Map<number, { line: number; isRest: boolean }>();
  const ignored = [...given.ignored];
  const set = { ...given, totalOf: given.totalOf.slice(), amounts: given.amounts.slice(), pooled, ignored };
  if (isByLine) {
    // In outline form a group's members have its label too, and so share its total.
    for (const { line, members } of sums)
      if (
        given.totalOf[line] >= 0 &&
        members.every((member) => given.totalOf[member] === given.totalOf[line]) &&
        members.length > 1
      )
        pooled.set(given.totalOf[line], { line, isRest: false });
    const single = data.filter((line) => !pooled.has(given.totalOf[line]));
    refuseTwins(given, side, single);
  }

  const own = [...ownTotals(side, given, sums)].sort(([, a], [, b]) => a.length - b.length);
  const lineOf = new Map(sums.map(({ line }) => [given.totalOf[line], line]));
  for (const [total, all] of own.filter(([total]) => !Number.isNaN(set.amounts[total]))) {
    const [line, members] = [lineOf.get(total) as number, all.filter((member) => side.roles[member] === "data")];
    if (!isLabelledTotal(side, line)) refuseOverlap(set, side, data, { line, total, members });
    const { given: known, hasFree, hasAbsent } = totalsOfLines(side, set, members);
    const [amount, sum] = [set.amounts[total], known.reduce((a, b) => a + b, 0)];
    if (isLabelledTotal(side, line)) ignored.push({ total, lines: members });
    if (isLabelledTotal(side, line) || (known.length > 0 && sumBits(amount, known) !== null)) continue;

    const facts = { side: side.range.side, lines: { first: [lineLabel(side, line)], count: 1 }, total: amount, sum };
    const isShort = amount < sum && !members.some((member) => holds(side, other, member, (cell) => cell < 0));
    if (!(hasFree || hasAbsent) || isShort) throw unbalanced("sumMisfits", facts, { places: [set.place(total)] });
    for (const member of members) if (!(Math.abs(set.amounts[set.totalOf[member]]) >= 0)) set.totalOf[member] = total;
    set.amounts[total] = amount - sum;
    pooled.set(total, { line, isRest: known.length > 0 });
  }
  return set;
}

/** A total that a sum's members share with lines outside it cannot be taken off the sum's own. */
function refuseOverlap(
  { totalOf, pooled, place }: Totals,
  side: ChosenSide,
  data: readonly number[],
  { line, total, members }: { line: number; total: number; members: readonly number[] },
): void {
  const shared = new Set(members.map((member) => totalOf[member]).filter((one) => pooled?.has(one)));
  if (shared.size === 0) return;
  const isMember = new Set(members);
  const outsider = data.find((one) => shared.has(totalOf[one]) && !isMember.has(one));
  const other = outsider === undefined ? undefined : pooled?.get(totalOf[outsider]);
  if (!other) return;
  const labels = [lineLabel(side, other.line), lineLabel(side, line)];
  throw unreadable("boundSumsOverlap", { side: side.range.side, labels }, { places: [place(total)] });
}

function refuseTwins({ totalOf, amounts, variables }: Totals, { range }: ChosenSide, data: readonly number[]): void {
  const uses = new Int32Array(amounts.length);
  const twin = data.find((line) => totalOf[line] >= 0 && uses[totalOf[line]]++ > 0);
  if (twin === undefined) return;
  const facts = {
    side: range.side,
    label: jointLabel(variables, twin),
    at: range.positionOf(twin, variables[0].column),
  };
  throw range.fault("lineTwice", facts, twin, variables[0].column);
}
