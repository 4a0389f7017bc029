import { groupBy, type Groups } from "../numerics/groupBy";
import type { Pace } from "../support/pace";
import { Heap } from "./heap";

/**
 * A flow of least cost, by successive shortest paths. Arc a is entry 2a of the arrays and its reverse is 2a + 1.
 * The flow that is added with an arc must be the cheapest for that arc alone.
 */
export class Network {
  /** What flows into each node less what flows out. */
  readonly excess: Float64Array;
  private readonly tails: Int32Array;
  private readonly room: Float64Array;
  private readonly costs: Float64Array;
  private readonly potential: Float64Array;
  private readonly distance: Float64Array;
  private readonly cameBy: Int32Array;
  private size = 0;

  constructor(nodes: number, arcs: number) {
    this.excess = new Float64Array(nodes);
    this.potential = new Float64Array(nodes);
    this.distance = new Float64Array(nodes).fill(Infinity);
    this.cameBy = new Int32Array(nodes);
    this.tails = new Int32Array(2 * arcs);
    this.room = new Float64Array(2 * arcs);
    this.costs = new Float64Array(2 * arcs);
  }

  /** Adds an arc whose flow can rise by `rise` and fall by `fall`, and returns its number. */
  addArc(from: number, to: number, cost: number, rise: number, fall: number): number {
    const at = 2 * this.size;
    this.tails[at] = from;
    this.tails[at + 1] = to;
    this.room[at] = rise;
    this.room[at + 1] = fall;
    this.costs[at] = cost;
    this.costs[at + 1] = -cost;
    return this.size++;
  }

  /** How far an arc's flow is above its least. */
  flow(arc: number): number {
    return this.room[2 * arc + 1];
  }

  /** An arc's cost net of the potentials: above 0 only if its flow is least, and below 0 only if it is most. */
  netCost(arc: number): number {
    return this.costs[2 * arc] + this.potential[this.tails[2 * arc]] - this.potential[this.tails[2 * arc + 1]];
  }

  /** Sends every excess to a shortage. False as soon as one cannot be. */
  async balance(pace: Pace): Promise<boolean> {
    const leaving = groupBy(this.tails, this.excess.length);
    for (let source = 0; source < this.excess.length; source++)
      while (this.excess[source] > 0) {
        const sink = this.nearestShortage(source, leaving);
        if (sink < 0) return false;
        this.send(source, sink);
        if (pace.due) await pace.rest();
      }
    return true;
  }

  /** Dijkstra's search, which then moves the potentials so that the path that it found costs nothing. */
  private nearestShortage(source: number, { starts, members }: Groups): number {
    const { tails, room, costs, potential, distance, cameBy, excess } = this;
    const heap = new Heap();
    const seen = [source];
    let [sink, best] = [-1, Infinity];
    distance[source] = 0;
    for (heap.push(source, 0); heap.leastKey < best;) {
      const far = heap.leastKey;
      const node = heap.pop();
      if (far > distance[node]) continue;
      for (let k = starts[node]; k < starts[node + 1]; k++) {
        const arc = members[k];
        if (room[arc] === 0) continue;
        const next = tails[arc ^ 1];
        const through = far + Math.max(0, costs[arc] + potential[node] - potential[next]);
        if (through >= best || through >= distance[next]) continue;
        if (distance[next] === Infinity) seen.push(next);
        distance[next] = through;
        cameBy[next] = arc;
        if (excess[next] < 0) [sink, best] = [next, through];
        else heap.push(next, through);
      }
    }
    for (const node of seen) {
      if (sink >= 0) potential[node] += Math.min(0, distance[node] - best);
      distance[node] = Infinity;
    }
    return sink;
  }

  private send(source: number, sink: number): void {
    const { tails, room, cameBy, excess } = this;
    let amount = Math.min(excess[source], -excess[sink]);
    for (let node = sink; node !== source; node = tails[cameBy[node]]) amount = Math.min(amount, room[cameBy[node]]);
    for (let node = sink; node !== source; node = tails[cameBy[node]]) {
      room[cameBy[node]] -= amount;
      room[cameBy[node] ^ 1] += amount;
    }
    excess[source] -= amount;
    excess[sink] += amount;
  }
}
