import { unreadable } from "../messages/errors";
import type { Names } from "./names";
import type { Problem } from "./types";

/** Beyond this, or its inverse, a cell's slope could overflow or vanish. */
const MOST_FLEXIBILITY = 1e100;

/** Whether a cell must keep its value. */
export const isFixed = ({ fixed, flexibility }: Problem, cell: number): boolean =>
  Boolean(fixed?.[cell]) || flexibility?.[cell] === 0;

/** The options by which some cells keep their values. */
export const optionsThatFix = ({ fixed, flexibility = [] }: Problem): ("fixed" | "flexibility")[] => [
  ...(fixed ? (["fixed"] as const) : []),
  ...(Array.from(flexibility).includes(0) ? (["flexibility"] as const) : []),
];

/** Each cell's flexibility, with 1 for those that cannot move; undefined if that makes them all 1. */
export function flexibilityOf(problem: Problem, values: Float64Array, names: Names): Float64Array | undefined {
  const { flexibility } = problem;
  if (flexibility === undefined) return undefined;
  const checked = values.map((value, cell) => {
    const own = flexibility[cell];
    if (own !== 0 && !(typeof own === "number" && own <= MOST_FLEXIBILITY && own >= 1 / MOST_FLEXIBILITY))
      throw unreadable("badFlexibility", { cell: names.cell(cell), value: Number(own) }, { cell });
    return value === 0 || isFixed(problem, cell) ? 1 : own;
  });
  return checked.some((own) => own !== 1) ? checked : undefined;
}
