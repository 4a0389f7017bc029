import { Block, type Excerpt } from "./block";

/** A sheet with more regions than this is no set of tables, and the rest are not looked at. */
const MOST_REGIONS = 400;

type IsFilled = (row: number, column: number) => boolean;

const filledIn = (excerpt: Excerpt, without?: Block): IsFilled => {
  const all = Block.all(excerpt);
  const { top = 0, left = 0, rows = 0, columns = 0 } = without?.excerpt === excerpt ? without.upright : {};
  return (row, column) =>
    all.kind(row, column) !== "blank" && !(row >= top && row < top + rows && column >= left && column < left + columns);
};

/** The cells round a filled one, as far as blank rows and columns: what Excel calls the current region. */
export function regionAt(excerpt: Excerpt, row: number, column: number, isFilled = filledIn(excerpt)): Block {
  let [top, bottom, left, right] = [row, row, column, column];
  const inRow = (at: number): boolean => {
    for (let k = left - 1; k <= right + 1; k++) if (isFilled(at, k)) return true;
    return false;
  };
  const inColumn = (at: number): boolean => {
    for (let k = top - 1; k <= bottom + 1; k++) if (isFilled(k, at)) return true;
    return false;
  };
  for (let size = 0; size !== bottom - top + right - left + 1;) {
    size = bottom - top + right - left + 1;
    while (inRow(bottom + 1)) bottom++;
    while (inColumn(right + 1)) right++;
    while (inRow(top - 1)) top--;
    while (inColumn(left - 1)) left--;
  }
  return new Block(excerpt, top, left, bottom - top + 1, right - left + 1);
}

/** What is left of a region that wraps round a table: the parts above and under it, and those on either side. */
function partsAround(region: Block, table: Block): Block[] {
  const within = (line: number, end: number): number => Math.max(0, Math.min(line, end));
  const [top, bottom] = [table.top, table.top + table.rows].map((row) => within(row - region.top, region.rows));
  const [left, right] = [table.left, table.left + table.columns].map((k) => within(k - region.left, region.columns));
  return [
    region.part(0, top),
    region.part(bottom, region.rows),
    region.part(top, bottom, 0, left),
    region.part(top, bottom, right),
  ]
    .map(trimmed)
    .filter(({ rows }) => rows > 0);
}

/** The regions of a sheet in reading order, as they would be if the cells of `without` were blank. */
export function regionsOf(excerpt: Excerpt, without?: Block): Block[] {
  const [isFilled, width] = [filledIn(excerpt, without), excerpt.columns.length];
  const seen = new Uint8Array(excerpt.rows.length * width);
  const regions: Block[] = [];
  for (let cell = 0; cell < seen.length && regions.length < MOST_REGIONS; cell++) {
    const [row, column] = [Math.floor(cell / width), cell % width];
    if (seen[cell] || !isFilled(row, column)) continue;
    const region = regionAt(excerpt, row, column, isFilled);
    const { top, left, rows, columns } = region;
    for (let i = top; i < top + rows; i++) seen.fill(1, i * width + left, i * width + left + columns);
    regions.push(...(without && region.overlaps(without) ? partsAround(region, without) : [region]));
  }
  return regions;
}

/** A region of bare numbers, with the labels that stand a blank line or two before it and are no part of the table. */
export function withLabelsBefore(region: Block, table: Block): Block {
  for (const block of [region, region.flipped]) {
    const rows = block.rowsWhere((row) => block.kind(row, 0) === "amount");
    if (rows.length < 2 || rows.length < block.rows - 2 || block.columns > 3) continue;
    const column = [-2, -3].find((k) =>
      rows.every((row) => block.kind(row, k) === "text" && block.filled(row, k + 1, 0) === 0),
    );
    const whole = column === undefined ? null : block.part(0, block.rows, column, block.columns);
    if (whole && !whole.overlaps(table) && rows.every((row) => whole.kind(row, -1) !== "amount")) return whole.upright;
  }
  return region;
}

/** The filled cell that a selection points at: its first, or else one that touches its corner. */
export function cellPointedAt(selection: Block): Block | null {
  for (const near of [selection, selection.part(-1, 2, -1, 2)])
    for (let row = 0; row < near.rows; row++)
      for (let column = 0; column < near.columns; column++)
        if (near.kind(row, column) !== "blank") return near.part(row, row + 1, column, column + 1);
  return null;
}

/** A title, or a header that stands apart, points at the cells under it. Any other cell points at itself. */
export function underTitle(cell: Block): Block {
  const region = regionAt(cell.excerpt, cell.top, cell.left);
  const isText = region.rowsWhere((row) => region.count("amount", row) > 0).length === 0;
  const isTitle = region.columns === 1 ? region.rows <= 4 : region.rows <= 2 && isText;
  const under =
    isTitle &&
    (isText || region.rows === 1) &&
    trimmed(region.part(region.rows, region.rows + 3, 0, region.columns + 1));
  return (under && under.rows > 0 && cellPointedAt(under)) || cell;
}

/** A block without the blank lines round it. */
export function trimmed(block: Block): Block {
  const [rows, columns] = [block, block.flipped].map((side) => side.rowsWhere((row) => side.filled(row) > 0));
  if (rows.length === 0) return block.part(0, 0);
  return block.part(rows[0], rows[rows.length - 1] + 1, columns[0], columns[columns.length - 1] + 1);
}
