import { groupBy } from "../../numerics/groupBy";
import { Elimination } from "../../numerics/elimination";
import { activeLines, activeMargins, type Support } from "./support";

/** The entries that the elimination may write before it gives up: a second or two. Only a large, sparse and irregular pattern comes near it. */
const mostWork = ({ active }: Support): number => 3e6 + 20 * active.length;

/** Changes of log factors that change no cell. Vector i has the entries from starts[i] up to starts[i + 1]. */
export interface NullSpace {
  readonly count: number;
  readonly starts: Int32Array;
  readonly lines: Int32Array;
  readonly values: Float64Array;
}

/**
 * A basis of the paper's V: the x that sum to 0 over the lines of every cell. Null if it is too costly to find.
 * `pinned` leaves out the constants that pass from one margin to another, and needs every active margin complete.
 */
export function nullSpaceOf(support: Support, pinned: boolean): NullSpace | null {
  const search = new NullSpaceSearch(support);
  const first = support.cells.findIndex((value) => value !== 0);
  if (pinned) for (const margin of activeMargins(support).slice(1)) search.pin(margin, first);
  if (!search.run()) return null;
  const vectors = [...search.elimination.basis.values()];
  const starts = new Int32Array(vectors.length + 1);
  vectors.forEach(({ size }, i) => (starts[i + 1] = starts[i] + size));
  return {
    count: vectors.length,
    starts,
    lines: Int32Array.from(vectors.flatMap((vector) => [...vector.keys()])),
    values: Float64Array.from(vectors.flatMap((vector) => [...vector.values()])),
  };
}

/** Feeds each cell's equation to the elimination, those with the fewest new lines first, which keeps the basis small. */
class NullSpaceSearch {
  readonly elimination: Elimination;
  private readonly isUnknown: Uint8Array;
  private linesLeft: number;
  /** The lines that have become unknowns, in order. Each in turn lowers its cells' counts of lines that are still new. */
  private readonly queue: [margin: number, line: number][] = [];
  private readonly equation: Int32Array;

  constructor(private readonly support: Support) {
    this.elimination = new Elimination(support.active.length);
    this.isUnknown = new Uint8Array(support.active.length);
    this.linesLeft = activeLines(support);
    this.equation = new Int32Array(support.lines.length);
  }

  pin(margin: number, cell: number): void {
    this.elimination.addEquation(Int32Array.of(this.enter(margin, cell)), 1);
  }

  run(): boolean {
    const { starts, lines, cells } = this.support;
    const groups = lines.map((lineOf, margin) => groupBy(lineOf, starts[margin + 1] - starts[margin]));
    const waiting = this.activeLinesByCell();
    const budget = mostWork(this.support);
    const nearlyReady: number[] = [];
    const take = (cell: number): void => {
      waiting[cell] = 0;
      this.addCell(cell);
    };
    for (let next = 0, done = 0, near = 0; this.linesLeft > 0 || this.elimination.basis.size > 0;) {
      if (this.elimination.work > budget) return false;
      if (done < this.queue.length) {
        const [margin, line] = this.queue[done++];
        const { starts: from, members } = groups[margin];
        for (let k = from[line]; k < from[line + 1] && this.elimination.work <= budget; k++) {
          const cell = members[k];
          if (waiting[cell] === 0) continue;
          if (--waiting[cell] <= 1) take(cell);
          else if (waiting[cell] === 2) nearlyReady.push(cell);
        }
      } else if (near < nearlyReady.length || next < cells.length) {
        const cell = near < nearlyReady.length ? nearlyReady[near++] : next++;
        if (waiting[cell] > 0) take(cell);
      } else break;
    }
    return true;
  }

  private activeLinesByCell(): Uint8Array {
    const { starts, lines, cells, active } = this.support;
    const counts = new Uint8Array(cells.length);
    lines.forEach((lineOf, margin) => {
      const isActive = active.subarray(starts[margin]);
      for (let cell = 0; cell < cells.length; cell++) if (cells[cell] !== 0) counts[cell] += isActive[lineOf[cell]];
    });
    return counts;
  }

  private addCell(cell: number): void {
    let count = 0;
    for (let margin = 0; margin < this.equation.length; margin++) {
      const line = this.enter(margin, cell);
      if (this.isUnknown[line]) this.equation[count++] = line;
    }
    this.elimination.addEquation(this.equation, count);
  }

  private enter(margin: number, cell: number): number {
    const { starts, lines, active } = this.support;
    const line = starts[margin] + lines[margin][cell];
    if (active[line] && !this.isUnknown[line]) {
      this.isUnknown[line] = 1;
      this.linesLeft--;
      this.elimination.addUnknown(line);
      this.queue.push([margin, lines[margin][cell]]);
    }
    return line;
  }
}
