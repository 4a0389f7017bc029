import { largestSize } from "../../numerics/vectors";
import type { Model } from "../../problem/model";
import { sum, TIE } from "../../problem/sums";
import type { Pace } from "../../support/pace";
import { offsetsOf } from "../certificate";
import type { Finding, Impossible } from "../finding";
import { type System, systemOf, tableOf } from "../system";
import { circulation } from "./circulate";
import { componentsOf } from "./components";
import { smallCut } from "./cut";
import { type Network, networkOf } from "./network";
import { route } from "./route";

function build(model: Model, margins: readonly number[]): { system: System; network: Network } {
  const system = systemOf(model, margins);
  return { system, network: networkOf(system, margins.length < 2 ? Infinity : offsetsOf(model)[margins[1]]) };
}

/** Routes with ever more slack, up to `most`. Returns the slack that was enough, or null. */
async function settle(network: Network, most: number, pace: Pace): Promise<number | null> {
  if (await route(network, 0, pace)) return 0;
  // A conflict far beyond all the slack there is need not try the steps between.
  const isHopeless = sum(network.excess.map(Math.abs)) > 2 * most * sum(network.size.subarray(0, network.hub));
  const steps = isHopeless ? [most] : [0, most / 1000, most / 30, most];
  for (const slack of new Set(steps.map((share) => Math.max(share, TIE)))) {
    if (await route(network, slack, pace)) return slack;
  }
  return null;
}

const conflictIn = (network: Network, slack: number): Impossible => ({
  possible: false,
  weights: smallCut(network, Math.max(slack, TIE)),
});

/** Decides a model of at most two margins. A line may miss its total by the share `slack` if there is no other way. */
export async function decideByFlow(model: Model, slack: number, pace: Pace): Promise<Finding> {
  const { system, network: routed } = build(model, [...model.margins.keys()]);
  const used = await settle(routed, slack, pace);
  if (used === null) return conflictIn(routed, slack);
  const network = await withoutDust(routed, system, Math.max(used, TIE), pace);
  const { head, room, side, hub } = network;
  const component = componentsOf(network);
  const idle: number[] = [];
  let forced = false;
  for (let k = 0; k < system.lower.length; k++) {
    const arc = growingArc(system, k);
    if (room[arc ^ 1] > 0 || room[arc] === 0) continue;
    if (component[head[arc]] === component[head[arc ^ 1]]) idle.push(arc);
    else forced = true;
  }
  const largest = largestSize(system.size) || 1;
  const amounts = circulation(network, component, idle, largest / (idle.length + 1)).map((change, k) =>
    system.lower[k] >= 0 ? system.lower[k] + room[2 * k + 1] + change : system.upper[k] - room[2 * k] + change,
  );
  // A component's number is a potential that rises along every arc with room.
  const weights = forced ? system.target.map((_, v) => side[v] * (component[v] - component[hub]) + 0) : null;
  return { possible: true, witness: tableOf(amounts, system, model), weights };
}

/** The arc that takes an unknown away from zero. */
const growingArc = ({ lower }: System, k: number): number => (lower[k] >= 0 ? 2 * k : 2 * k + 1);

/**
 * Totals that tie but for rounding leave specks of flow, and of room, on cells that should have none. Sweeps them away,
 * if the totals can do without them.
 */
async function withoutDust(network: Network, system: System, slack: number, pace: Pace): Promise<Network> {
  const { head, size } = network;
  const speck = TIE * sum(system.size);
  const room = network.room.slice();
  const excess = network.excess.slice();
  let swept = false;
  for (let arc = 0; arc < room.length; arc++) {
    const amount = room[arc];
    if (amount === 0 || amount > speck || room[arc ^ 1] <= speck) continue;
    if (amount > 1e-6 * Math.min(size[head[arc]] || Infinity, size[head[arc ^ 1]] || Infinity)) continue;
    room[arc] = 0;
    room[arc ^ 1] += amount;
    excess[head[arc ^ 1]] -= amount;
    excess[head[arc]] += amount;
    swept = true;
  }
  if (!swept) return network;
  excess[network.hub] = 0;
  // Mend the totals within each component, so that no speck comes back.
  const component = componentsOf({ ...network, room });
  const crosses = (arc: number): boolean => component[head[arc]] !== component[head[arc ^ 1]];
  const closed = { ...network, excess, room: room.map((amount, arc) => (crosses(arc) ? 0 : amount)) };
  if (!(await route(closed, 2 * slack, pace))) return network;
  return { ...closed, room: closed.room.map((amount, arc) => (crosses(arc) ? room[arc] : amount)) };
}

/** The smallest conflict within any two margins of a larger model. Most conflicts are of that kind, and easy to explain. */
export async function conflictInPairs(model: Model, slack: number, pace: Pace): Promise<Impossible[]> {
  const conflicts: Impossible[] = [];
  for (let second = 1; second < model.margins.length; second++) {
    for (let first = 0; first < second; first++) {
      const { network } = build(model, [first, second]);
      if ((await settle(network, slack, pace)) === null) conflicts.push(conflictIn(network, slack));
      if (pace.due) await pace.rest();
    }
  }
  return conflicts;
}

/** For at most two margins: the grand total less the most that can be placed. */
export async function shortfallByFlow(model: Model, pace: Pace): Promise<number> {
  const { network } = build(model, [...model.margins.keys()]);
  await route(network, 0, pace);
  return Math.max(...[1, -1].map((sign) => sum(network.excess.map((amount) => Math.max(sign * amount, 0)))));
}
