// Finds the table at a selection and its totals, among the cells that have been read of a workbook.
import { type Area, contains, rowAfter } from "../model/area";
import { dataOf } from "../model/tables";
import { type Block, blockIn, type Excerpt } from "./block";
import { ENOUGH } from "./choice";
import { crosstabOf, findCrosstab } from "./crosstab";
import { extentAt, extentOf } from "./extent";
import { bestOf, type Finding } from "./finding";
import { flip, frameOf, numericRows } from "./frame";
import { findList } from "./list";
import { holdsRecords, listIn, withoutShortColumns } from "./records";
import { cellPointedAt, regionAt, regionsOf, trimmed, underTitle, withLabelsBefore } from "./regions";
import { findStack } from "./stack";
import type { Candidate } from "./view";

/** How many larger blocks are asked whether the selected one holds their totals. */
const MOST_OWNERS = 6;

/** The Excel table that a cell is in, without its totals row. */
function excelTableAt(cell: Block): Block | null {
  const table = cell.excerpt.tables.find(({ area }) => contains(area, cell.area));
  return table ? blockIn(cell.excerpt, { ...table.area, rows: rowAfter(dataOf(table)) - table.area.row }) : null;
}

/** A selection with its own header and labels is the table, even if more of the same lies round it. */
function isTable(selection: Block): boolean {
  if (selection.rows < 3 || selection.columns < 2) return false;
  const { heads, labels } = frameOf(selection);
  return heads > 0 && labels > 0 && heads < selection.rows - 1;
}

class Search {
  private readonly regions = new Map<Excerpt, Block[]>();

  /** With `only`, no other block is looked at for totals. */
  constructor(
    private readonly sheets: readonly Excerpt[],
    private readonly only?: Block,
  ) {}

  private regionsOn(sheet: Excerpt): Block[] {
    if (!this.regions.has(sheet)) this.regions.set(sheet, regionsOf(sheet));
    return this.regions.get(sheet) as Block[];
  }

  /** The blocks of the workbook that are no part of a table, and have more than one cell. */
  private beside = (table: Block): Block[] =>
    this.only
      ? [this.only].filter((block) => !block.overlaps(table))
      : this.sheets
          .flatMap((sheet) => (sheet === table.excerpt ? regionsOf(sheet, table) : this.regionsOn(sheet)))
          .filter(({ rows, columns }) => rows * columns > 1)
          .map((region) => withLabelsBefore(region, table));

  /** The table that has this cell, in whichever shape its totals bear out. `given` is its extent, if that is known. */
  tableAt(cell: Block, given = excelTableAt(cell)): Finding | null {
    const region = given ?? regionAt(cell.excerpt, cell.top, cell.left);
    const list = listIn(region, given !== null);
    const lists = [list, list && !given ? withoutShortColumns(list) : null].filter((one) => one !== null);
    const asList = bestOf(lists.map((one) => findList(one, this.beside(one.block))));
    const isRecords = list !== null && holdsRecords(list);
    if (asList && isRecords && asList.totals.length > 0) return asList;

    const crosstab = crosstabOf(given ? extentOf(given) : extentAt(cell, region), given);
    const asCrosstab = crosstab && findCrosstab(crosstab, this.beside(crosstab.frame.block));
    if (!crosstab || !asCrosstab) return asList;
    const hasOwnTotals = asCrosstab.totals.some(({ isOwnLine }) => isOwnLine);
    const asStack = given || hasOwnTotals ? null : findStack(crosstab, this.beside);
    const best = asStack && asStack.totals.length > 0 ? (bestOf([asCrosstab, asStack]) as Finding) : asCrosstab;
    if (!asList) return best;
    if (best.totals.length === 0) return isRecords || asList.totals.length > 0 ? asList : best;
    // Totals for its columns make it a crosstab. With totals for its labels alone, it may be a list with several figures.
    const isByColumn = best.totals.some(({ slots }) => slots.some((slot) => slot.includes("columns")));
    return !isByColumn && !hasOwnTotals && asList.bits > best.bits + 1 ? asList : best;
  }

  /** The larger table whose totals are in a block. */
  ownerOf(block: Block, sheets: readonly Excerpt[]): Finding | null {
    const size = ({ rows, columns }: Block): number => rows * columns;
    const larger = sheets
      .flatMap((sheet) => this.regionsOn(sheet))
      .filter((region) => !region.overlaps(block) && size(region) >= Math.min(size(block), 100))
      .sort((a, b) => Math.min(a.distanceTo(block), 50) - Math.min(b.distanceTo(block), 50) || size(b) - size(a));
    const isInBlock = (totals?: Candidate): boolean => totals?.numbers.overlaps(block) ?? false;
    for (const region of larger.slice(0, MOST_OWNERS)) {
      const cell = cellPointedAt(region.part(region.rows >> 1, region.rows));
      const quick = cell && new Search(sheets, block).tableAt(cell);
      if (!quick || ![...quick.totals, quick.runnerUp].some(isInBlock)) continue;
      const finding = this.tableAt(cell);
      if (finding?.totals.some(isInBlock)) return finding;
    }
    return null;
  }
}

/** Whether a block has only one line of numbers, as totals do. */
function isThin(block: Block): boolean {
  const frame = frameOf(block);
  return [frame, flip(frame)].some((side) => numericRows(side).length === 1);
}

/** The table at a selection on the first of the sheets, or the one whose totals are there. Null if there is none. */
export function search(sheets: readonly Excerpt[], selection: Area): Finding | null {
  const [sheet] = sheets;
  const selected = blockIn(sheet, selection);
  const pointed = cellPointedAt(selected);
  if (!pointed) return null;
  const cell = underTitle(pointed);
  const finder = new Search(sheets);
  const region = regionAt(sheet, cell.top, cell.left);
  const found = finder.tableAt(cell);
  const part = trimmed(selected);
  if (isTable(part) && (!found || !contains(part.area, found.table.area))) return finder.tableAt(cell, part) ?? found;
  if (found?.totals.length && !isThin(region)) return found;
  const owner = finder.ownerOf(region, found?.totals.length ? [sheet] : sheets);
  return owner && !(found && found.bits > owner.bits + ENOUGH) ? owner : found;
}
