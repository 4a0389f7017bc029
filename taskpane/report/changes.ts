// The cells that changed most, and the respondents whose weights stand out.
import type { Grid } from "../../src/cells/grid";
import { span } from "../../src/cells/range";
import { tidy } from "../../src/cells/text";
import { localAddress } from "../model/address";
import { cellOf } from "../model/area";
import { contentAt } from "../model/cells";
import { type Run, tableIn } from "../model/run";
import { CHANGE, figure, formatFor, type Part, signed } from "./page";

export interface Change {
  /** By its labels, or by its address if it has none. */
  readonly name: string;
  readonly address: string;
  readonly before: number;
  readonly after: number;
}

const MOST_CHANGES = 10;
const MOST_LABELS = 4;
/** A smaller share of a cell is no change. */
const UNCHANGED = 1e-9;

/** A cell's labels. In a crosstab, an outer label is written once, for the first of the lines that have it. */
function labelsAt({ grids, report: { preview } }: Run, row: number, column: number): string[] {
  const source = grids[0] as Grid;
  const textAt = (i: number, j: number): string => {
    const content = contentAt(source, i, j);
    return typeof content === "object" ? "" : tidy(content);
  };
  const labelColumns = span(0, source.columns).filter((k) => preview.columns[k] === "label");
  if (preview.layout === "list") return labelColumns.slice(0, MOST_LABELS).map((k) => textAt(row, k));
  const nearest = (line: number, at: (line: number) => string): string => {
    while (line > 0 && at(line) === "") line--;
    return at(line);
  };
  // Of tables one below another, the nearest header is this one's.
  const end = preview.rows.lastIndexOf("label", row) + 1;
  let first = end;
  while (preview.rows[first - 1] === "label") first--;
  const above = span(first, end).map((i) => ({
    text: nearest(column, (j) => textAt(i, j)),
    isTitle: span(1, source.columns).every((j) => textAt(i, j) === ""),
  }));
  const texts = (isTitle: boolean): string[] => above.filter((one) => one.isTitle === isTitle).map(({ text }) => text);
  return [
    ...texts(true),
    ...labelColumns
      .filter((k) => k < column)
      .map((k) => nearest(row, (i) => (preview.rows[i] === "label" ? "" : textAt(i, k)))),
    ...texts(false),
  ];
}

/** The cells that changed most: by amount or, for weights, as a multiple. */
export function largestChanges(run: Run): Change[] {
  const { table, ratios, firstColumn, preview, weighting } = run.report;
  const source = run.grids[0] as Grid;
  if (!table || !ratios) return [];
  const kept: { cell: number; before: number; size: number }[] = [];
  for (let cell = 0; cell < ratios.length; cell++) {
    const [row, column] = [Math.floor(cell / table.columns), firstColumn + (cell % table.columns)];
    const [after, ratio] = [table.numbers[cell], ratios[cell]];
    const typed = column < source.columns ? source.numbers[row * source.columns + column] : NaN;
    // A cell of 0 has no ratio, but may have been given a known value.
    if (Number.isNaN(ratio) && (preview.rows[row] !== "data" || preview.columns[column] !== "data")) continue;
    const before = Number.isNaN(typed) ? (ratio ? after / ratio : 0) : typed;
    const size = weighting ? Math.abs(Math.log(ratio)) : Math.abs(after - before);
    const least = kept[MOST_CHANGES - 1]?.size ?? 0;
    if (!(size > least) || Math.abs(after - before) <= UNCHANGED * Math.abs(before)) continue;
    // Respondents who gave the same answers move alike, and one stands for them all.
    if (weighting && kept.some((other) => Math.abs(other.size - size) < UNCHANGED || other.size === size)) continue;
    kept.push({ cell, before, size });
    kept.sort((a, b) => b.size - a.size).splice(MOST_CHANGES);
  }
  return kept.map(({ cell, before }) => {
    const [row, column] = [Math.floor(cell / table.columns), cell % table.columns];
    const place = cellOf(tableIn(run.request), row, firstColumn + column);
    const address = preview.layout === "list" ? `Row ${place.row + 1}` : localAddress(place);
    const zone =
      table.columns > 1 && weighting ? [String(contentAt(table, preview.rows.indexOf("label"), column))] : [];
    const name = [...zone, ...labelsAt(run, row, firstColumn + column)].filter(Boolean).join(" / ");
    return { name: name || address, address, before, after: table.numbers[cell] };
  });
}

export function changesParts({ report }: Run, changes: readonly Change[]): Part[] {
  if (changes.length === 0) return [];
  const format = formatFor(changes.flatMap(({ before, after }) => [before, after]));
  const rows = changes.map(({ name, address, before, after }) => [
    name,
    address,
    figure(before, format),
    figure(after, format),
    ...(report.weighting
      ? [figure(after / before, "0.00")]
      : [figure(after - before, signed(format)), figure((after - before) / Math.abs(before), CHANGE)]),
  ]);
  const header = report.weighting
    ? ["Respondents like", "Where", "Start", "Weight", "Multiple"]
    : ["Cell", "Where", "Before", "After", "Change", "Change, %"];
  return [
    { text: "The largest changes", style: "heading" },
    { header, rows, labels: 1 },
  ];
}
