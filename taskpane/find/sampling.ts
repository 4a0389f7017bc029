import { type Area, cellCount, columnAfter, rowAfter } from "../model/area";

/** Consecutive lines of a sheet: the first, and the one after the last. */
export type Stretch = readonly [first: number, end: number];

/** Equal stretches round each landmark, which hold about `most` lines between them. */
function stretchesOf([first, end]: Stretch, landmarks: readonly number[], most: number): Stretch[] {
  if (end - first <= most) return [[first, end]];
  const length = Math.max(1, Math.floor(most / landmarks.length));
  const starts = landmarks.map((line) => Math.max(first, Math.min(end - length, line - Math.floor(length / 2))));
  const stretches: Stretch[] = [];
  for (const start of starts.sort((a, b) => a - b)) {
    const last = stretches.at(-1);
    if (last && start <= last[1]) stretches[stretches.length - 1] = [last[0], start + length];
    else stretches.push([start, start + length]);
  }
  return stretches;
}

/**
 * The rows and columns to read of a sheet's used range, so that about `budget` cells at most are read. Labels and
 * totals are at edges, so of a larger range these are the lines near its own edges and those of the selected region.
 */
export function linesToRead(used: Area, region: Area | null, budget: number): { rows: Stretch[]; columns: Stretch[] } {
  const areas = region ? [used, region] : [used];
  const side = Math.floor(Math.sqrt(budget));
  const fair = Math.max(side, Math.floor(budget / used.rows));
  const columns = cellCount(used) <= budget ? used.columns : Math.min(used.columns, fair);
  return {
    rows: stretchesOf(
      [used.row, rowAfter(used)],
      areas.flatMap((area) => [area.row, rowAfter(area)]),
      Math.floor(budget / columns),
    ),
    columns: stretchesOf(
      [used.column, columnAfter(used)],
      areas.flatMap((area) => [area.column, columnAfter(area)]),
      columns,
    ),
  };
}
