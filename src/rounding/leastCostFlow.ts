import { Heap } from "../numerics/heap";
import type { Pace } from "../support/pace";
import type { ResidualGraph } from "./residualGraph";

/** Each phase allows an error in the costs that is this many times smaller than the one before. */
const SHRINK = 6;

/** After this many passes over the edges, pushing stops for the potentials to be set anew. */
const PASSES = 4;

/**
 * A flow of least cost, by Goldberg and Tarjan's cost scaling, which stays quick when many costs are nearly equal.
 *
 * Each node has a potential, and an edge's net cost is cost + potential(from) − potential(to). A phase keeps the net
 * cost of every edge that has room above −ε, and pushes each excess along edges whose net cost is below 0.
 * The loops join their tests with & and not &&, since a processor cannot predict either test alone.
 */
export class LeastCostFlow {
  private readonly potential: Float64Array;
  private readonly distance: Float64Array;
  /** For each node, the first edge that may still have a net cost below 0. */
  private readonly nextEdge: Int32Array;

  /** `excess` is what flows into each node less what flows out. Both arguments are changed in place. */
  constructor(
    private readonly graph: ResidualGraph,
    private readonly excess: Float64Array,
  ) {
    this.potential = new Float64Array(excess.length);
    this.distance = new Float64Array(excess.length);
    this.nextEdge = graph.starts.slice();
  }

  /**
   * Sends every excess to a shortage, or returns false if that cannot be done. ε falls from `first` to `last`. The
   * graph is left with the flow, and with net costs in place of its costs.
   */
  async solve(first: number, last: number, pace: Pace): Promise<boolean> {
    for (let epsilon = Math.max(first, last); ; epsilon = Math.max(epsilon / SHRINK, last)) {
      this.startPhase(epsilon);
      while (this.excess.some((amount) => amount > 0)) {
        if (!this.setPotentials(epsilon)) return false;
        this.pushExcesses(epsilon);
        if (pace.due) await pace.rest();
      }
      if (epsilon === last) break;
      if (pace.due) await pace.rest();
    }
    this.startPhase(Infinity);
    return true;
  }

  /** Moves the potentials into the costs, lest they swamp a small ε, and fills each edge that costs less than −ε. */
  private startPhase(epsilon: number): void {
    const { starts, heads, room, costs } = this.graph;
    const { potential } = this;
    for (let node = 0; node < potential.length; node++)
      for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
        const net = (costs[edge] += potential[node] - potential[heads[edge]]);
        if (+(net < -epsilon) & +(room[edge] > 0)) this.push(node, edge, room[edge]);
      }
    potential.fill(0);
  }

  /** Gives each excess a path of net costs below 0 to a shortage, by Dijkstra's search backwards. False if one has none. */
  private setPotentials(epsilon: number): boolean {
    const { starts, heads, reverse, room, costs } = this.graph;
    const { potential, excess, distance } = this;
    const heap = new Heap();
    let unreached = 0;
    for (let node = 0; node < excess.length; node++) {
      distance[node] = excess[node] < 0 ? 0 : Infinity;
      if (excess[node] < 0) heap.push(node, 0);
      if (excess[node] > 0) unreached++;
    }
    let radius = 0;
    while (unreached > 0) {
      radius = heap.leastKey;
      if (radius === Infinity) return false;
      const node = heap.pop();
      if (radius > distance[node]) continue;
      if (excess[node] > 0) unreached--;
      for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
        const from = heads[edge];
        if (distance[from] <= radius || room[reverse[edge]] === 0) continue;
        const through = radius + Math.max(0, epsilon - costs[edge] + potential[from] - potential[node]);
        if (through < distance[from]) heap.push(from, (distance[from] = through));
      }
    }
    for (let node = 0; node < excess.length; node++) potential[node] -= Math.min(distance[node], radius);
    this.nextEdge.set(starts);
    return true;
  }

  /** Takes the nodes with an excess in turn. One that cannot pass it all on lowers its potential, and queues again. */
  private pushExcesses(epsilon: number): void {
    const { starts, heads, room, costs } = this.graph;
    const { potential, excess, nextEdge } = this;
    const queue: number[] = [];
    for (let node = 0; node < excess.length; node++) if (excess[node] > 0) queue.push(node);
    for (let turn = 0, work = 0; turn < queue.length && work < PASSES * heads.length; turn++) {
      const node = queue[turn];
      const end = starts[node + 1];
      let edge = nextEdge[node];
      for (; edge < end; edge++) {
        const to = heads[edge];
        if (!(+(room[edge] > 0) & +(costs[edge] + potential[node] < potential[to]))) continue;
        const hadExcess = excess[to] > 0;
        this.push(node, edge, Math.min(excess[node], room[edge]));
        if (!hadExcess && excess[to] > 0) queue.push(to);
        if (excess[node] === 0) break;
      }
      work += edge - nextEdge[node] + 1;
      nextEdge[node] = edge;
      if (edge < end) continue;
      if (!this.lowerPotential(node, epsilon)) return;
      work += end - starts[node];
      queue.push(node);
    }
  }

  /** Lowers it until the node's cheapest edge with room has a net cost of −ε. False if no edge has room. */
  private lowerPotential(node: number, epsilon: number): boolean {
    const { starts, heads, room, costs } = this.graph;
    const { potential } = this;
    let best = -Infinity;
    for (let edge = starts[node]; edge < starts[node + 1]; edge++) {
      const level = potential[heads[edge]] - costs[edge];
      if (+(room[edge] > 0) & +(level > best)) best = level;
    }
    if (best === -Infinity) return false;
    potential[node] = Math.min(potential[node], best - epsilon);
    this.nextEdge[node] = starts[node];
    return true;
  }

  private push(node: number, edge: number, amount: number): void {
    const { heads, reverse, room } = this.graph;
    room[edge] -= amount;
    room[reverse[edge]] += amount;
    this.excess[node] -= amount;
    this.excess[heads[edge]] += amount;
  }
}
