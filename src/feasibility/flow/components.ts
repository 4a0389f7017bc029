import { type Network, search } from "./network";

/** Numbers the strongly connected components by Kosaraju's method, so that no arc with room leads to an earlier one. */
export function componentsOf(network: Network): Int32Array {
  const component = new Int32Array(network.hub + 1).fill(-1);
  let count = 0;
  for (const root of finishingOrder(network).reverse()) {
    if (component[root] >= 0) continue;
    component[root] = count;
    search(network, root, 1, (v) => component[v] < 0 && (component[v] = count) >= 0);
    count++;
  }
  return component;
}

function finishingOrder({ first, arcs, head, room, hub }: Network): number[] {
  const next = first.slice();
  const seen = new Uint8Array(hub + 1);
  const finished: number[] = [];
  for (let root = 0; root <= hub; root++) {
    const stack = seen[root] ? [] : [root];
    seen[root] = 1;
    while (stack.length > 0) {
      const v = stack[stack.length - 1];
      if (next[v] === first[v + 1]) {
        finished.push(stack.pop() as number);
        continue;
      }
      const arc = arcs[next[v]++];
      if (room[arc] === 0 || seen[head[arc]]) continue;
      seen[head[arc]] = 1;
      stack.push(head[arc]);
    }
  }
  return finished;
}
