import { type Direction, type Network, search } from "./network";

/**
 * A change to each unknown that keeps every total and lifts each of the `idle` arcs, which must lie within components.
 * Each is closed into a cycle by two trees, from its component's root and back to it.
 */
export function circulation(
  network: Network,
  component: Int32Array,
  idle: readonly number[],
  most: number,
): Float64Array {
  const { head, room } = network;
  const change = new Float64Array(room.length / 2);
  const carry = (arc: number, load: number): number => (change[arc >> 1] += arc & 1 ? -load : load);
  for (const arc of idle) carry(arc, 1);
  for (const direction of [0, 1] as const) {
    const load = new Float64Array(component.length);
    for (const arc of idle) load[head[arc ^ 1 ^ direction]]++;
    for (const [node, arc] of forest(network, component, direction).reverse()) {
      carry(arc, load[node]);
      load[head[arc ^ 1 ^ direction]] += load[node];
    }
  }
  // Each component takes the longest step that leaves half the room on every arc.
  const step = new Float64Array(component.length).fill(most);
  change.forEach((load, k) => {
    const own = component[head[2 * k]];
    if (load !== 0) step[own] = Math.min(step[own], room[load > 0 ? 2 * k : 2 * k + 1] / (2 * Math.abs(load)));
  });
  return change.map((load, k) => load * Math.max(step[component[head[2 * k]]], Number.MIN_VALUE));
}

/** Each node but the roots, with the arc that joins it to its tree; parents come first. */
function forest(network: Network, component: Int32Array, direction: Direction): [number, number][] {
  const seen = new Uint8Array(component.length);
  const branches: [number, number][] = [];
  for (let root = 0; root < seen.length; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    search(network, root, direction, (node, arc) => {
      if (seen[node] || component[node] !== component[root]) return false;
      seen[node] = 1;
      branches.push([node, arc]);
      return true;
    });
  }
  return branches;
}
