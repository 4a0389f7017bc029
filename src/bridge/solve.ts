import { logFactorsOf } from "../analysis/factors";
import { balance } from "../balance";
import type { Outcome } from "../outcome";
import type { Problem, Settings } from "../problem/types";
import type { Pace } from "../support/pace";
import { statesOf, type Chain } from "./chain";
import { whyNoBridge } from "./explain";

/** Balances a chain's flows. An impossible outcome speaks of states. */
export async function balanceFlows(
  chain: Chain,
  flows: Problem,
  settings: Partial<Settings>,
  pace: Pace,
): Promise<Outcome> {
  const outcome = await balance(flows, settings, chain.names, pace);
  if (outcome.status !== "impossible") return outcome;
  const reason = whyNoBridge(chain, outcome);
  return { ...outcome, message: reason, feasibility: { ...outcome.feasibility, reason } };
}

/** The balanced flows times D(a)⁻¹. */
export function transitionsOf(chain: Chain, flows: Float64Array, outcome: Outcome): Float64Array {
  const [origins] = statesOf(chain);
  const { start } = chain;
  const transitions = flows.map((flow, cell) => flow && flow / start[origins[cell]]);
  if (start.includes(0)) fillUnusedOrigins(chain, transitions, logFactorsOf(outcome)[1]);
  return transitions;
}

/**
 * An origin that starts at 0 has no flow, so it gets what a vanishing start would give it: its transitions times the
 * destinations' factors, scaled to its sum. If they all lead to states that end at 0, it keeps their proportions.
 */
function fillUnusedOrigins(chain: Chain, result: Float64Array, logFactors: Float64Array): void {
  const { transitions, start, end, sums } = chain;
  const [origins, destinations] = statesOf(chain);
  const cellsOf = Array.from(start, (): number[] => []);
  transitions.forEach((value, cell) => value > 0 && start[origins[cell]] === 0 && cellsOf[origins[cell]].push(cell));
  cellsOf.forEach((all, origin) => {
    const open = all.filter((cell) => end[destinations[cell]] !== 0);
    const cells = open.length > 0 ? open : all;
    const logs = cells.map((cell) => Math.log(transitions[cell]) + logFactors[destinations[cell]]);
    const top = logs.reduce((a, b) => Math.max(a, b), -Infinity);
    const total = logs.reduce((found, log) => found + Math.exp(log - top), 0);
    const wanted = Number.isNaN(sums[origin])
      ? all.reduce((found, cell) => found + transitions[cell], 0)
      : sums[origin];
    cells.forEach((cell, k) => (result[cell] = wanted * (Math.exp(logs[k] - top) / total)));
  });
}
