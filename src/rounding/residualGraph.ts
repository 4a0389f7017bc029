import { groupBy } from "../numerics/groupBy";

/** The arcs of a flow network, numbered in the order that they are added. */
export class ArcList {
  /** Arc a runs from ends[2a] to ends[2a + 1]. */
  readonly ends: Int32Array;
  /** The flow of arc a can rise by room[2a] and fall by room[2a + 1]. */
  readonly room: Int32Array;
  readonly costs: Float64Array;
  private size = 0;

  constructor(count: number) {
    this.ends = new Int32Array(2 * count);
    this.room = new Int32Array(2 * count);
    this.costs = new Float64Array(count);
  }

  add(from: number, to: number, cost: number, rise: number, fall: number): number {
    const at = 2 * this.size;
    this.ends[at] = from;
    this.ends[at + 1] = to;
    this.room[at] = rise;
    this.room[at + 1] = fall;
    this.costs[this.size] = cost;
    return this.size++;
  }
}

/** Each arc as two edges: one raises its flow at its cost, and the reverse one lowers it and gets the cost back. */
export interface ResidualGraph {
  /** The edges that leave node v are those from starts[v] up to starts[v + 1]. */
  readonly starts: Int32Array;
  /** By edge: the node that it enters, its reverse edge, how much it can still carry, and its cost for each unit. */
  readonly heads: Int32Array;
  readonly reverse: Int32Array;
  readonly room: Int32Array;
  readonly costs: Float64Array;
  /** Arc a is edge edgeOf[2a], and its reverse is edge edgeOf[2a + 1]. */
  readonly edgeOf: Int32Array;
}

export function residualGraph(arcs: ArcList, nodes: number): ResidualGraph {
  const { starts, members } = groupBy(arcs.ends, nodes);
  const [edgeOf, heads, reverse, room] = [0, 0, 0, 0].map(() => new Int32Array(members.length));
  const costs = new Float64Array(members.length);
  for (let edge = 0; edge < members.length; edge++) edgeOf[members[edge]] = edge;
  for (let edge = 0; edge < members.length; edge++) {
    const entry = members[edge];
    heads[edge] = arcs.ends[entry ^ 1];
    reverse[edge] = edgeOf[entry ^ 1];
    room[edge] = arcs.room[entry];
    costs[edge] = entry & 1 ? -arcs.costs[entry >> 1] : arcs.costs[entry >> 1];
  }
  return { starts, heads, reverse, room, costs, edgeOf };
}
