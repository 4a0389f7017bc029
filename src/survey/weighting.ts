import type { Column } from "../cells/evidence/records";
import type { MatchedGroup, Survey } from "./survey";

/** One run: a group's respondents, from one column of starting weights, to that group's totals. */
export interface Weighting {
  readonly group: MatchedGroup;
  readonly start?: Column;
  /** The column of the result that it fills, or shares with other groups. */
  readonly column: number;
  /** What results and messages call it; null if there are neither groups nor replicates. */
  readonly label: MatchedGroup["label"];
  readonly name: string | null;
}

/** Group by group, and within a group in the order of the starting weights. */
export function weightingsOf({ groups, starts, groupColumn }: Survey): Weighting[] {
  return groups.flatMap((group, zone): Weighting[] => {
    const { label, name } = group;
    if (starts.length < 2) return [{ group, start: starts[0], column: groupColumn ? 0 : zone, label, name }];
    return starts.map((start, column) => {
      const both = name === null ? start.name : `${name} / ${start.name}`;
      return { group, start, column, label: both, name: both };
    });
  });
}
