import { nearEnd, type System } from "../system";

/**
 * Two margins as a residual network. Each line is a node, and all free lines are one, the hub. Unknown k is the arcs
 * 2k, from its row to its column, which raises it, and 2k + 1, which lowers it; so arc ^ 1 is an arc's reverse.
 */
export interface Network {
  readonly hub: number;
  /** 1 for a row, -1 for a column, 0 for the hub and for a node that is not in use. */
  readonly side: Int8Array;
  /** What each node has yet to send; negative if it has yet to receive. */
  readonly excess: Float64Array;
  readonly size: Float64Array;
  /** The arcs that leave node v are arcs[first[v]] up to arcs[first[v + 1]]. */
  readonly first: Int32Array;
  readonly arcs: Int32Array;
  readonly head: Int32Array;
  /** The residual capacity: how much more each arc can carry. */
  readonly room: Float64Array;
}

/** 0 follows arcs, 1 goes against them. */
export type Direction = 0 | 1;

/** The system's first set gives the rows, and its second, if it has one, the columns. */
export function networkOf({ model, target, size, lower, upper }: System): Network {
  const hub = target.length;
  const [rows] = model.shape;
  const side = Int8Array.from({ length: hub + 1 }, (_, v) =>
    v === hub || Number.isNaN(target[v]) ? 0 : v < rows ? 1 : -1,
  );
  const excess = Float64Array.from(side, (sign, v) => (sign === 0 ? 0 : sign * target[v]));
  const head = new Int32Array(2 * lower.length).fill(hub);
  model.margins.forEach((totals, margin) => setHeads(head, 1 - margin, totals.lines(), margin * rows, side));
  const room = startAtNearEnds(lower, upper, head, excess);
  excess[hub] = 0;
  return {
    hub,
    side,
    excess,
    size: Float64Array.from(side, (_, v) => size[v] ?? Infinity),
    head,
    room,
    ...byTail(head, hub + 1),
  };
}

/** Points each unknown's raising (0) or lowering (1) arc at its line in one set, unless that line is free. */
function setHeads(head: Int32Array, arc: number, lines: Int32Array, firstNode: number, side: Int8Array): void {
  for (let k = 0; k < lines.length; k++) if (side[firstNode + lines[k]] !== 0) head[2 * k + arc] = firstNode + lines[k];
}

/** Each unknown starts as near to zero as it may. This takes that off the excesses, and returns the room on the arcs. */
function startAtNearEnds(
  lower: Float64Array,
  upper: Float64Array,
  head: Int32Array,
  excess: Float64Array,
): Float64Array {
  const room = new Float64Array(head.length);
  for (let k = 0; k < lower.length; k++) {
    const start = nearEnd(lower[k], upper[k]);
    room[2 * k] = upper[k] - start;
    room[2 * k + 1] = start - lower[k];
    excess[head[2 * k + 1]] -= start;
    excess[head[2 * k]] += start;
  }
  return room;
}

function byTail(head: Int32Array, nodes: number): Pick<Network, "first" | "arcs"> {
  const first = new Int32Array(nodes + 1);
  for (let arc = 0; arc < head.length; arc++) first[head[arc ^ 1] + 1]++;
  for (let v = 0; v < nodes; v++) first[v + 1] += first[v];
  const next = first.slice();
  const arcs = new Int32Array(head.length);
  for (let arc = 0; arc < head.length; arc++) arcs[next[head[arc ^ 1]]++] = arc;
  return { first, arcs };
}

/**
 * Visits, breadth first, the nodes that `root` reaches (or that reach it) by arcs with room.
 * `enter` marks a node and says whether it is new. Returns the nodes in the order entered.
 */
export function search(
  { first, arcs, head, room }: Network,
  root: number,
  direction: Direction,
  enter: (node: number, arc: number) => boolean,
): number[] {
  const found = [root];
  for (const v of found) {
    for (let i = first[v]; i < first[v + 1]; i++) {
      const arc = arcs[i] ^ direction;
      if (room[arc] > 0 && enter(head[arcs[i]], arc)) found.push(head[arcs[i]]);
    }
  }
  return found;
}
