import { positionIn, readAmounts } from "./amounts";
import type { Body } from "./compile/body";
import { recordsIn } from "./evidence/records";
import { jointLabel, keyAt, type Level } from "./levels";
import { overlay } from "./overlay";
import { Range, span } from "./range";
import { pairWith, type Candidate } from "./totals/pairing";
import { KNOWN_ZERO } from "./vocabulary";

/** The value that each cell must take; NaN where none is known. */
export function readKnown(range: Range, body: Body): Float64Array {
  const listed = listedIn(range, body);
  return listed ?? overlaid(range, body);
}

/** Some hosts deliver a blank as 0, so here a known 0 is spelt out. */
function overlaid(range: Range, body: Body): Float64Array {
  const area = overlay(new Range(range.grid, { ...range.source, nil: new Set([KNOWN_ZERO]) }), body);
  const isZero = (cell: number): boolean => area.range.key(...positionIn(area, cell)) === KNOWN_ZERO;
  return readAmounts(area).map((value, cell) => value || (isZero(cell) ? 0 : NaN));
}

/** The values of a list of labels, in which 0 is a value like any other. Null for a range that lies over the table. */
function listedIn(given: Range, { range: table, sides, rows, columns, headerRows, isList }: Body): Float64Array | null {
  const candidates = isList
    ? recordsIn(table, headerRows[0], rows, true).columns.filter(({ index }) => index !== columns[0])
    : sides.flatMap(({ levels }) => levels.map((level): Candidate => ({ name: level.name, level: () => level })));
  const isCopy =
    given.rows === table.rows &&
    given.columns === table.columns &&
    (isList || given.isEmpty(0, 0) || given.key(0, table.columns - 1) === table.key(0, table.columns - 1));
  const pairing = isCopy ? null : pairWith(given, candidates);
  if (!pairing || pairing.listing.columns.length > 1) return null;
  const { listing } = pairing;
  // Where rows and columns have the same labels, the first label is the row's.
  const variables: Level[] = [];
  for (const tied of pairing.candidates)
    variables.push((tied.find(({ level }) => !variables.includes(level())) ?? tied[0]).level());
  const onSide = sides.map(({ range }) =>
    span(0, variables.length).filter((k) => variables[k].range.isFlipped === range.isFlipped),
  );
  const isByBoth = [rows, columns].every((lines, k) => lines.length === 1 || onSide[k].length > 0);
  if (!isByBoth && (pairing.fault || given.rows === rows.length)) return null;
  if (pairing.fault) throw pairing.fault();

  const keyOfLine = (levels: readonly Level[], k: number, line: number): string =>
    onSide[k].map((j) => keyAt(levels[j], line)).join("\n");
  const lookups = [rows, columns].map((lines, k) => {
    const found = new Map<string, number>();
    lines.forEach((line, i) =>
      found.set(keyOfLine(variables, k, line), found.has(keyOfLine(variables, k, line)) ? -1 : i),
    );
    return found;
  });
  const known = new Float64Array(rows.length * columns.length).fill(NaN);
  const { range } = listing;
  for (const [entry, row] of listing.rows.entries()) {
    const [, column] = positionIn(listing, entry);
    if (listing.levels.every((level) => range.isEmpty(row, level.column)) && range.isEmpty(row, column)) continue;
    const [i, j] = lookups.map((found, k) => found.get(keyOfLine(listing.levels, k, entry)));
    const facts = { label: jointLabel(listing.levels, entry), at: range.positionOf(row, column) };
    if (i === undefined || j === undefined || i < 0 || j < 0)
      throw range.fault("knownCellUnclear", { ...facts, isMany: i === -1 || j === -1 }, row, column);
    if (!Number.isNaN(known[i * columns.length + j])) throw range.fault("listedTwice", facts, row, column);
    if (!range.isBlank(row, column))
      [known[i * columns.length + j]] = readAmounts({ range, rows: [row], columns: [column] });
  }
  return known;
}
