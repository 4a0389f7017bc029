import type { Pace } from "../../support/pace";
import type { Network } from "./network";

/** What a node may keep of its excess, or lack, when each line may miss its total by the share `slack`. */
export const allowance = ({ hub, size }: Network, node: number, slack: number): number =>
  node === hub ? Infinity : slack * size[node];

/**
 * Brings every node's excess within its allowance, as far as the arcs let it: first the nodes with too much send it,
 * then those with too little fetch it, which cannot undo the first. Returns whether all are within.
 */
export async function route(network: Network, slack: number, pace: Pace): Promise<boolean> {
  const { excess, hub } = network;
  const isWithin = (): boolean => excess.every((amount, v) => Math.abs(amount) <= allowance(network, v, slack));
  for (const sign of [1, -1]) {
    if (isWithin()) return true;
    const level = excess.map((_, v) => sign * allowance(network, v, slack));
    const surplus = excess.map((amount, v) => amount - level[v]);
    while (pushOnce(network, surplus)) if (pace.due) await pace.rest();
    surplus.forEach((amount, v) => (excess[v] = v === hub ? 0 : amount + level[v]));
  }
  return isWithin();
}

/** One phase of Dinic's method, from all nodes with a surplus to all with a lack. Returns whether there was a path. */
function pushOnce(network: Network, surplus: Float64Array): boolean {
  const { first, arcs, head, room } = network;
  const depth = depthsOf(network, surplus);
  if (!depth) return false;
  const next = first.slice();
  const path: number[] = [];
  for (let source = 0; source < surplus.length; source++) {
    path.length = 0;
    for (let v = source; surplus[source] > 0;) {
      if (surplus[v] < 0) {
        push(room, path, surplus, source, v);
        path.length = 0;
        v = source;
        continue;
      }
      let i = next[v];
      while (i < first[v + 1] && !(room[arcs[i]] > 0 && depth[head[arcs[i]]] === depth[v] + 1)) i++;
      next[v] = i;
      if (i < first[v + 1]) {
        path.push(arcs[i]);
        v = head[arcs[i]];
      } else if (v === source) break;
      else {
        v = head[(path.pop() as number) ^ 1];
        next[v]++;
      }
    }
  }
  return true;
}

/** Subtracting the least of these amounts leaves an exact zero, so floating point cannot make the method loop. */
function push(room: Float64Array, path: readonly number[], surplus: Float64Array, source: number, sink: number): void {
  let amount = Math.min(surplus[source], -surplus[sink]);
  for (const arc of path) amount = Math.min(amount, room[arc]);
  for (const arc of path) {
    room[arc] -= amount;
    room[arc ^ 1] += amount;
  }
  surplus[source] -= amount;
  surplus[sink] += amount;
}

/** Each node's distance from a surplus, or null if no lack is in reach. */
function depthsOf({ first, arcs, head, room, hub }: Network, surplus: Float64Array): Int32Array | null {
  const depth = new Int32Array(surplus.length).fill(-1);
  const queue: number[] = [];
  surplus.forEach((amount, v) => {
    if (amount <= 0) return;
    depth[v] = 0;
    queue.push(v);
  });
  // A dense table's lines are all found after a few of them. The hub may have no arcs to be found by.
  const findable = depth.length - Number(depth[hub] < 0 && first[hub] === arcs.length);
  for (const v of queue) {
    if (queue.length === findable) break;
    for (let i = first[v]; i < first[v + 1]; i++) {
      const w = head[arcs[i]];
      if (depth[w] >= 0 || room[arcs[i]] === 0) continue;
      depth[w] = depth[v] + 1;
      queue.push(w);
    }
  }
  return queue.some((v) => surplus[v] < 0) ? depth : null;
}
