import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import type { TotalIndex } from "../../problem/model";
import { totalName } from "../../problem/names";
import type { Solved } from "../family";
import type { TotalFigures } from "./totals";

/** Rounding explains a total that moves by less than this share of itself. More may hide a slip. */
const LARGE_MOVE = 0.01;

/** Moves below this are the rounding error of rescaling a set to its own sum. */
const NO_MOVE = 1e-12;

/** How far reconciling or a compromise took a total, relative to what was asked. */
export function moveOf({ asked, used }: Pick<TotalFigures, "asked" | "used">): number {
  const move = asked && used !== null ? used / asked - 1 : 0;
  return Math.abs(move) > NO_MOVE ? move : 0;
}

/** A warning if any total has moved far. */
export function largeMovesOf(
  { reading, outcome }: Solved,
  totals: readonly (TotalIndex & TotalFigures)[],
): Diagnostic[] {
  // 101 for 100 comes to a shade over 1%.
  const far = totals.filter((total) => Math.abs(moveOf(total)) > LARGE_MOVE + NO_MOVE);
  if (far.length === 0) return [];
  const furthest = far.reduce((a, b) => (Math.abs(moveOf(b)) > Math.abs(moveOf(a)) + NO_MOVE ? b : a));
  const facts = {
    total: totalName(reading.names, furthest),
    from: furthest.asked as number,
    to: furthest.used as number,
    count: far.length,
    isCompromise: outcome.feasibility.verdict === "compromise",
  };
  const place = reading.totals[furthest.margin]?.place(furthest.line);
  return [diagnostic("totalsMovedFar", facts, { places: place ? [place] : [] })];
}
