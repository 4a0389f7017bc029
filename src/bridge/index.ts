import { checkCellLimit } from "../problem/limits";
import { positionalNames } from "../problem/names";
import type { Settings } from "../problem/types";
import { unreadable } from "../messages/errors";
import type { BridgeList } from "../messages/english/bridge";
import { word } from "../messages/word";
import { Pace, type Control } from "../support/pace";
import { flowsOf, originAxis, sideOf, type Chain } from "./chain";
import { balanceFlows, transitionsOf } from "./solve";

export interface BridgeProblem {
  /** The matrix, as its rows. */
  readonly transitions: readonly ArrayLike<number>[];
  /** How much is in each origin at the start. */
  readonly start: ArrayLike<number>;
  /** How much must be in each destination at the end; null leaves one free. */
  readonly end: ArrayLike<number | null>;
  /** Where the origins are. By default, the side whose lines sum to 1. */
  readonly from?: "rows" | "columns";
  /** What each origin's line must sum to; 1 by default. */
  readonly sums?: number | ArrayLike<number>;
}

export interface BridgeResult {
  readonly status: "converged" | "stopped" | "impossible";
  /** The status in words, with what to do about it. */
  readonly message: string;
  /** The scaled matrix, as its rows. Null unless the status is "converged". */
  readonly transitions: Float64Array[] | null;
}

/** The discrete Schrödinger bridge (Friedland 2019, §5): scales transitions so that they carry `start` to `end`. */
export async function bridge(
  problem: BridgeProblem,
  {
    tolerance,
    maxSteps,
    method,
    ...control
  }: Partial<Pick<Settings, "tolerance" | "maxSteps" | "method">> & Control = {},
): Promise<BridgeResult> {
  const pace = new Pace(control);
  const chain = chainOf(problem);
  const outcome = await balanceFlows(chain, flowsOf(chain), { tolerance, maxSteps, method }, pace);
  const cells = outcome.values && transitionsOf(chain, outcome.values, outcome);
  const [rows, columns] = chain.shape;
  return {
    status: outcome.status as BridgeResult["status"],
    message: word(outcome.message),
    transitions: cells && Array.from({ length: rows }, (_, row) => cells.slice(row * columns, (row + 1) * columns)),
  };
}

function chainOf({ transitions: rows, start, end, from: given, sums = 1 }: BridgeProblem): Chain {
  const shape = [rows?.length, rows?.[0]?.length];
  if (!shape[0] || !shape[1]) throw unreadable("transitionsEmpty", {});
  checkCellLimit(shape[0] * shape[1], { name: "transitions" });
  const transitions = new Float64Array(shape[0] * shape[1]);
  rows.forEach((row, i) => transitions.set(numbersOf(i, row, shape[1]), i * shape[1]));
  const from = given ?? sideOf(shape, transitions);
  if (from !== "rows" && from !== "columns")
    throw unreadable("badSetting", { name: "from", value: String(from), rule: { words: ["rows", "columns"] } });
  const axes = [originAxis(from), 1 - originAxis(from)];
  const [origins, destinations] = axes.map((axis) => shape[axis]);
  return {
    shape,
    transitions,
    from,
    start: numbersOf("start", start, origins),
    end: numbersOf("end", end, destinations),
    sums: numbersOf("sums", typeof sums === "number" ? new Float64Array(origins).fill(sums) : sums, origins),
    names: positionalNames({ shape, margins: axes.map((axis) => ({ axes: [axis], target: [] })) }),
  };
}

/** Null becomes NaN, which means free where that is allowed. */
function numbersOf(list: BridgeList, numbers: ArrayLike<number | null>, count: number): Float64Array {
  if (numbers?.length !== count) throw unreadable("bridgeListLength", { list, found: numbers?.length ?? 0, count });
  return Float64Array.from(numbers, (value, i) => {
    if (value === null || Number.isFinite(value)) return value ?? NaN;
    throw unreadable("bridgeListEntry", { list, value: String(value), index: i });
  });
}
