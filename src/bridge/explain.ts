import { diagnostic, type Diagnostic } from "../messages/diagnostic";
import { some } from "../messages/subjects";
import type { Outcome } from "../outcome";
import { totalName } from "../problem/names";
import { sum } from "../problem/sums";
import type { Chain } from "./chain";

/** Why no bridge exists, in terms of start and end states. */
export function whyNoBridge({ names, sums }: Chain, { feasibility, given }: Outcome): Diagnostic {
  const { code } = feasibility.reason;
  if (code === "grandTotalsDiffer" || code === "grandTotalMultiple") {
    const [sent, received] = given.margins.map(({ target }) => sum(target));
    return diagnostic("startAndEndDiffer", { sent, received, isWeighted: sums.some((value) => value !== 1) });
  }
  const sides = [1, -1].map((sign) => feasibility.conflict.filter(({ weight }) => sign * weight > 0));
  const [needed, available] = sides.map((side) => sum(side.map(({ total }) => total)));
  const [states, others] = sides.map((side) => some(side, (total) => totalName(names, total)));
  const facts = { states, others, needed, available };
  return diagnostic(sides[0][0].margin === 0 ? "startCannotLeave" : "endCannotBeReached", facts);
}
