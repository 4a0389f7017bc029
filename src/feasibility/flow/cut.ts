import { marksAt } from "../../numerics/vectors";
import { type Direction, type Network, search } from "./network";
import { allowance } from "./route";

/** How many arcs to look at while seeking a small cut, and again while shrinking it. */
const EFFORT = 1e7;
/** Up to this size, a node is also tried together with the neighbours that only it needs. */
const SMALL = 40;

/** Lines that have more to send (or, against the arcs, to receive) than their arcs can carry. */
interface Cut {
  readonly nodes: readonly number[];
  readonly direction: Direction;
}

/** The certificate of a small conflict, in a network that `route` could not settle. */
export function smallCut(network: Network, slack: number): Float64Array {
  const cuts = ([0, 1] as const).flatMap((direction) => closedSets(network, slack, direction));
  const bySize = (a: Cut, b: Cut): number => a.nodes.length - b.nodes.length;
  const tried = cuts.sort(bySize).slice(0, network.arcs.length < 1e4 ? 20 : 2);
  return certificateOf(network, tried.map((cut) => shrink(network, slack, cut)).sort(bySize)[0]);
}

/** The conflict that misses by the most: all that the unsettled nodes of one direction reach together. */
export function deepestCut(network: Network, slack: number): Float64Array {
  const rootsOf = (direction: Direction): number[] => unsettled(network, slack, direction);
  const direction = rootsOf(0).length > 0 ? 0 : 1;
  const isInside = new Uint8Array(network.excess.length);
  const enter = (v: number): boolean => !isInside[v] && Boolean((isInside[v] = 1));
  const nodes = rootsOf(direction).flatMap((root) => (enter(root) ? search(network, root, direction, enter) : []));
  return certificateOf(network, { nodes, direction });
}

function certificateOf(network: Network, { nodes, direction }: Cut): Float64Array {
  const certificate = new Float64Array(network.hub);
  for (const v of nodes) certificate[v] = direction === 0 ? network.side[v] : -network.side[v];
  return certificate;
}

const surplusOf = (network: Network, slack: number, direction: Direction, v: number): number =>
  (direction === 0 ? network.excess[v] : -network.excess[v]) - allowance(network, v, slack);

const unsettled = (network: Network, slack: number, direction: Direction): number[] =>
  [...network.excess.keys()].filter((v) => surplusOf(network, slack, direction, v) > 0);

/** All that one unsettled node reaches is a conflict, since nothing can leave it. */
function closedSets(network: Network, slack: number, direction: Direction): Cut[] {
  const { first, excess } = network;
  const degree = (v: number): number => first[v + 1] - first[v];
  const roots = unsettled(network, slack, direction);
  const seenFrom = new Int32Array(excess.length).fill(-1);
  const cuts: Cut[] = [];
  let effort = 0;
  for (const root of roots.sort((a, b) => degree(a) - degree(b))) {
    seenFrom[root] = root;
    const nodes = search(network, root, direction, (v) => seenFrom[v] !== root && (seenFrom[v] = root) >= 0);
    cuts.push({ nodes, direction });
    effort += nodes.reduce((total, v) => total + degree(v), 0);
    if (effort > EFFORT / 8) break;
  }
  return cuts;
}

/** Drops every node that the conflict does not need. */
function shrink(network: Network, slack: number, { nodes, direction }: Cut): Cut {
  const { first, arcs, head, room } = network;
  const isInside = marksAt(nodes, network.excess.length);
  let [inside, count] = [nodes, nodes.length];
  let gap = nodes.reduce((total, v) => total + surplusOf(network, slack, direction, v), 0);
  // Stay well clear of rounding.
  const least = gap * 1e-3;
  let effort = 0;

  /** What the gap loses without v: its surplus, and the arcs into it, which would then leave the set. */
  const lossOf = (v: number): number => {
    let loss = surplusOf(network, slack, direction, v);
    let i = first[v];
    for (const end = first[v + 1]; i < end && loss < Infinity; i++) {
      const arc = arcs[i] ^ direction;
      loss += isInside[head[arcs[i]]] ? room[arc ^ 1] : -room[arc];
    }
    effort += i - first[v];
    return loss;
  };

  const tryWithout = (v: number): void => {
    let loss = lossOf(v);
    if (loss === Infinity || (gap - loss < least && count > SMALL)) return;
    const dropped = [v];
    isInside[v] = 0;
    for (const other of count - 1 <= SMALL ? inside : []) {
      const more = isInside[other] ? lossOf(other) : 0;
      if (more >= 0) continue;
      loss += more;
      isInside[other] = 0;
      dropped.push(other);
    }
    if (gap - loss >= least && count > dropped.length) [gap, count] = [gap - loss, count - dropped.length];
    else for (const node of dropped) isInside[node] = 1;
  };

  for (let before = Infinity; count < before && effort < EFFORT;) {
    before = count;
    for (let k = inside.length - 1; k >= 0; k--) if (isInside[inside[k]]) tryWithout(inside[k]);
    inside = inside.filter((v) => isInside[v]);
  }
  return { nodes: inside, direction };
}
