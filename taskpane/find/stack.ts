// Tables with the same labels, one below another or side by side. Their totals show whether they are one table.
import { span } from "../../src/cells/range";
import type { Block } from "./block";
import { choose } from "./choice";
import { type Crosstab, crosstabOf, dataBefore } from "./crosstab";
import { extentAt } from "./extent";
import type { Finding } from "./finding";
import { labelledTotals } from "./labelled";
import { type Panel, viewOf } from "./variables";
import { senseOf } from "./words";

const MOST_PANELS = 60;
/** How many lines may part one table from the next: its footnotes, blank lines, and the next one's title. */
const WIDEST_GAP = 8;

/** The lone cell over a table's header, with at most one blank row between. */
function titleCell({ frame: { block } }: Crosstab): Block | null {
  const row = block.filled(-1) > 0 ? -1 : -2;
  if (block.filled(row) !== 1) return null;
  const column = span(0, block.columns).find((k) => block.kind(row, k) !== "blank") as number;
  return block.part(row, row + 1, column, column + 1);
}

function isTwin(one: Crosstab, other: Crosstab): boolean {
  return one.lines.every((lines, side) => {
    const labels = new Set(other.lines[side].map(({ heading }) => heading));
    return lines.filter(({ heading }) => heading !== "" && labels.has(heading)).length > 0.6 * lines.length;
  });
}

/** The next table like this one, down the sheet or across it, in either direction. */
function twinOf(crosstab: Crosstab, isAcross: boolean, step: 1 | -1): Crosstab | null {
  const { frame, lines } = crosstab;
  const block = isAcross ? frame.block.flipped : frame.block;
  const column = lines[isAcross ? 0 : 1][0].row;
  for (let gap = 0; gap <= WIDEST_GAP + frame.heads; gap++) {
    const row = step > 0 ? block.rows + gap : -1 - gap;
    if (block.count("amount", row, column) < 2) continue;
    const twin = crosstabOf(extentAt(block.part(row, row + 1, column, column + 1).upright));
    if (!twin || twin.frame.block.overlaps(block)) return null;
    const isInLine = isAcross ? twin.frame.block.top === frame.block.top : twin.frame.block.left === frame.block.left;
    const words = `${titleCell(twin)?.text(0, 0) ?? ""} ${twin.frame.block.text(0, 0)}`;
    const isTargets = senseOf(words) === "target" && !/plan|budget|forecast|census/i.test(words);
    return isInLine && isTwin(crosstab, twin) && !isTargets ? twin : null;
  }
  return null;
}

function twinsOf(crosstab: Crosstab, isAcross: boolean): Crosstab[] {
  const [before, after] = ([-1, 1] as const).map((step) => {
    const found: Crosstab[] = [];
    for (
      let next = twinOf(crosstab, isAcross, step);
      next && found.length < MOST_PANELS;
      next = twinOf(next, isAcross, step)
    )
      found.push(next);
    return found;
  });
  return [...before.reverse(), crosstab, ...after];
}

/** The stack that a crosstab is part of, with its totals; null if it stands alone. */
export function findStack(crosstab: Crosstab, blocksBeside: (table: Block) => readonly Block[]): Finding | null {
  const tables = [twinsOf(crosstab, false), twinsOf(crosstab, true)].find(({ length }) => length > 1);
  if (!tables) return null;
  const titles = tables.map(titleCell);
  const isTitled = titles.every(Boolean);
  const panels = tables.map(({ frame, lines }, k): Panel => {
    const [rows, columns] = lines.map((side) => dataBefore(side, Infinity));
    return { frame, rows, columns, title: (isTitled ? (titles[k] as Block) : frame.block).key(0, 0) };
  });
  if (new Set(panels.map(({ title }) => title)).size < panels.length) return null;
  const blocks = [...tables.map(({ frame }) => frame.block), ...(isTitled ? (titles as Block[]) : [])];
  const table = blocks.reduce((all, block) => all.joined(block));
  const choice = choose(labelledTotals(viewOf(table, panels), blocksBeside(table)));
  return { ...choice, shape: "stack", kind: "multi-way", table, options: {} };
}
