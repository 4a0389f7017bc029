import type { TotalName } from "../subjects";
import type { None, Say } from "./say";

export interface Move {
  readonly total: TotalName;
  readonly from: number;
  readonly to: number;
}

const ENTRIES = '"all", or a range with an entry for each set of totals: exact, or a weight above 0';

/** Totals that give way. */
export const compromise = {
  compromise({ total, from, to }: Move, say: Say): string {
    const [wanted, used] = say.apart(from, to);
    const share = say.number(100 * Math.abs(to / from - 1), 3);
    return `The totals cannot all be met, so the nearest that can were used. ${say.openingTotals({ first: [total], count: 1 })} moved furthest: from ${wanted} to ${used} (${share}%).`;
  },

  /** `isSet` if the call has a compromise already, whose exact sets conflict. */
  compromiseOffered: ({ isSet }: { isSet: boolean }, say: Say): string =>
    isSet && !say.voice.pane
      ? `The sets that are exact conflict among themselves. To let every total give way, set ${say.option("compromise")} to "all".`
      : `To use the nearest totals that can be met, ${say.add("compromise", "all")}.`,

  compromiseNotFound: (_: None, say: Say): string =>
    `These totals or weights differ so widely in size that no compromise could be found. Set the tiniest totals to 0 or free, or bring the weights in ${say.option("compromise")} closer together.`,

  compromiseHasNoSides: ({ side }: { side: string }, say: Say): string =>
    `${say.option("compromise")} can be "${side}" only in a two-way table. Give ${ENTRIES}.`,

  compromiseSideHasNoTotals: ({ side }: { side: string }, say: Say): string =>
    `${say.option("compromise")} is "${side}", but the ${side} have no totals to give way. Give them totals, or choose "all".`,

  compromiseCount: ({ entries, sets }: { entries: number; sets: number }, say: Say): string =>
    `${say.option("compromise")} has ${entries === 1 ? "1 entry" : `${entries} entries`} for ${say.counted(sets, "set")} of totals. Give one for each set, in order: exact, or a weight above 0.`,

  compromiseShape: ({ rows, columns }: { rows: number; columns: number }, say: Say): string =>
    `${say.option("compromise")} is a range of ${rows} rows and ${columns} columns. Give one row or one column, with an entry for each set of totals.`,

  badCompromiseEntry: (facts: { entry: number; typed: string; address: string | null }, say: Say): string =>
    `Entry ${facts.entry + 1} of ${say.option("compromise")}${say.at(facts.address)} is ${say.quoted(facts.typed)}. Give all, rows or columns alone, or for each set of totals exact or a weight above 0.`,

  compromiseWeightsApart: ({ least, most }: { least: number; most: number }, say: Say): string =>
    `The weights in ${say.option("compromise")} run from ${say.number(least)} to ${say.number(most)}, which is over a million times as much. Bring them closer together, or make the heaviest set exact.`,
};
