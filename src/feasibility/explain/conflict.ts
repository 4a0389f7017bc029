import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import type { Limits } from "../../messages/english/feasibility";
import { some } from "../../messages/subjects";
import { totalName, type Names } from "../../problem/names";
import { sum } from "../../problem/sums";
import type { ConflictTotal } from "../types";

interface ConflictFacts {
  readonly totals: readonly ConflictTotal[];
  /** The weighted totals less the most that they can be. */
  readonly gap: number;
  readonly limits: Limits | null;
  readonly hasNegatives: boolean;
  /** Given if they differ too. */
  readonly grandTotals?: readonly [number, number];
}

/** The plainest form that a conflict has: one total, two groups of totals, or a list. */
export function describeConflict(
  { totals, gap, limits, hasNegatives, grandTotals }: ConflictFacts,
  names: Names,
): Diagnostic {
  const name = (total: ConflictTotal): ReturnType<typeof totalName> => totalName(names, total);
  const common = { limits, hasNegatives };
  const loosening = limits?.loosening;
  const pointers = {
    remedies: loosening?.enough ? [{ option: loosening.option, value: loosening.enough }] : [],
  };
  if (totals.length === 1) {
    const [{ total: wanted, weight }] = totals;
    const facts = { ...common, total: name(totals[0]), wanted, reach: wanted - weight * gap, grandTotals };
    return diagnostic("totalOutOfReach", facts, pointers);
  }
  const [need, take] = [1, -1].map((weight) => totals.filter((total) => total.weight === weight));
  if (need.length + take.length === totals.length && isOneMargin(need) && isOneMargin(take)) {
    const [needed, taken] = [need, take].map((side) => sum(side.map(({ total }) => total)));
    const facts = { ...common, need: some(need, name), take: some(take, name), needed, taken, gap };
    return diagnostic("bottleneck", facts, pointers);
  }
  const listed = some(totals, (one) => ({ name: name(one), total: one.total }));
  return diagnostic("conflict", { ...common, totals: listed }, pointers);
}

const isOneMargin = (side: readonly ConflictTotal[]): boolean =>
  side.length > 0 && side.every(({ margin }) => margin === side[0].margin);
