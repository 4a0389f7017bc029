import { fit, type Room } from "../feasibility/explain/phrases";
import type { ConflictTotal } from "../feasibility/types";
import type { Outcome } from "../outcome";
import { sum } from "../problem/sums";
import { capitalise, formatApart, listInWords, shorten } from "../support/words";
import type { Chain } from "./chain";

/** Why no bridge exists, in terms of start and end states. */
export function wordNoBridge({ names, sums }: Chain, { feasibility, given }: Outcome): string {
  const weighted = sums.some((value) => value !== 1);
  if (feasibility.remedies.some(({ option }) => option === "reconcile")) {
    const [sent, received] = given.margins.map(({ target }) => sum(target));
    const [a, b] = formatApart(sent, received);
    return `The start values${weighted ? ' times "sums"' : ""} add up to ${a}, but the end values to ${b}. Correct or rescale one set, so that the two agree.`;
  }
  const [need, other] = [1, -1].map((sign) => feasibility.conflict.filter(({ weight }) => sign * weight > 0));
  const [needed, available] = formatApart(sum(need.map(({ total }) => total)), sum(other.map(({ total }) => total)));
  const states = (totals: readonly ConflictTotal[], { items, letters }: Room): string => {
    const labels = totals.map(({ margin, line }, k) => (k < items ? shorten(names.label(margin, line), letters) : ""));
    return `${totals[0].margin === 0 ? "start" : "end"} state${totals.length > 1 ? "s" : ""} ${listInWords(labels, items)}`;
  };
  const [s, otherS] = [need, other].map(({ length }) => (length === 1 ? "s" : ""));
  const it = s ? "it" : "them";
  return fit((room) => {
    const subject = capitalise(states(need, room));
    if (need[0].margin === 0)
      return other.length === 0
        ? `${subject} hold${s} ${needed}, but no transition leads from ${it} to an end state above 0. Add a transition (a state that is never left has 1 to itself), or start ${it} at 0.`
        : `${subject} hold${s} ${needed}, but lead${s} only to ${states(other, room)}, which take${otherS} ${available}. Change these start or end values, or add a transition.`;
    return other.length === 0
      ? `${subject} need${s} ${needed}, but no transition leads to ${it} from a start state above 0. Add a transition, or end ${it} at 0.`
      : `${subject} need${s} ${needed}, but can be reached only from ${states(other, room)}, which hold${otherS} ${available}. Change these start or end values, or add a transition.`;
  });
}
