import { largestSize } from "../../numerics/vectors";
import { hasCoefficients, type Model } from "../../problem/model";
import { sum, TIE } from "../../problem/sums";
import type { Pace } from "../../support/pace";
import { type Finding, impossible, possible } from "../finding";
import { type System, systemOf } from "../system";
import { circulation } from "./circulate";
import { componentsOf } from "./components";
import { smallCut } from "./cut";
import { type Network, networkOf } from "./network";
import { route } from "./route";

/** Whether a model is a network: at most two sets of plain sums. */
export const isFlow = (model: Model): boolean => model.margins.length <= 2 && !hasCoefficients(model);

/** Routes with ever more slack, up to `most`. Returns the slack that was enough, or null. */
async function routeWithin(network: Network, most: number, pace: Pace): Promise<number | null> {
  if (await route(network, 0, pace)) return 0;
  // A conflict far beyond all the slack there is need not try the steps between.
  const isHopeless = sum(network.excess.map(Math.abs)) > 2 * most * sum(network.size.subarray(0, network.hub));
  const steps = isHopeless ? [most] : [0, most / 1000, most / 30, most];
  for (const slack of new Set(steps.map((share) => Math.max(share, TIE)))) {
    if (await route(network, slack, pace)) return slack;
  }
  return null;
}

/** A conflict in a system that is a network, if it has one. */
export async function conflictByFlow(system: System, slack: number, pace: Pace): Promise<Finding | null> {
  const network = networkOf(system);
  return (await routeWithin(network, slack, pace)) === null
    ? impossible(smallCut(network, Math.max(slack, TIE)))
    : null;
}

/** Decides a system that is a network. A line may miss its total by the share `slack` if there is no other way. */
export async function decideByFlow(system: System, slack: number, pace: Pace, cut = smallCut): Promise<Finding> {
  const routed = networkOf(system);
  const used = await routeWithin(routed, slack, pace);
  if (used === null) return impossible(cut(routed, Math.max(slack, TIE)));
  const network = await withoutRoundingErrors(routed, system, Math.max(used, TIE), pace);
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
  const certificate = forced ? system.target.map((_, v) => side[v] * (component[v] - component[hub]) + 0) : null;
  return possible(amounts, certificate);
}

/** The arc that takes an unknown away from zero. */
const growingArc = ({ lower }: System, k: number): number => (lower[k] >= 0 ? 2 * k : 2 * k + 1);

/**
 * Totals that tie but for rounding leave tiny flows, and tiny residual capacities, on cells that should have none.
 * Removes them, if the totals can do without them.
 */
async function withoutRoundingErrors(network: Network, system: System, slack: number, pace: Pace): Promise<Network> {
  const { head, size } = network;
  const negligible = TIE * sum(system.size);
  const room = network.room.slice();
  const excess = network.excess.slice();
  let isChanged = false;
  for (let arc = 0; arc < room.length; arc++) {
    const amount = room[arc];
    if (amount === 0 || amount > negligible || room[arc ^ 1] <= negligible) continue;
    if (amount > 1e-6 * Math.min(size[head[arc]] || Infinity, size[head[arc ^ 1]] || Infinity)) continue;
    room[arc] = 0;
    room[arc ^ 1] += amount;
    excess[head[arc ^ 1]] -= amount;
    excess[head[arc]] += amount;
    isChanged = true;
  }
  if (!isChanged) return network;
  excess[network.hub] = 0;
  // Mend the totals within each component, so that no tiny flow comes back.
  const component = componentsOf({ ...network, room });
  const crosses = (arc: number): boolean => component[head[arc]] !== component[head[arc ^ 1]];
  const closed = { ...network, excess, room: room.map((amount, arc) => (crosses(arc) ? 0 : amount)) };
  if (!(await route(closed, 2 * slack, pace))) return network;
  return { ...closed, room: closed.room.map((amount, arc) => (crosses(arc) ? room[arc] : amount)) };
}

/** For a network: the grand total less the most that can be placed. */
export async function shortfallByFlow(model: Model, pace: Pace): Promise<number> {
  const network = networkOf(systemOf(model));
  await route(network, 0, pace);
  return Math.max(...[1, -1].map((sign) => sum(network.excess.map((amount) => Math.max(sign * amount, 0)))));
}
