import type { Grid } from "../../cells/grid";
import { sayFor } from "../../messages/word";
import type { Step } from "../../solver/types";
import type { Solved } from "../family";
import { resultGrid } from "./finite";
import { notBalanced } from "./table";

export const LOG_HEADER = ["Step", "Scaled", "Error", "Objective"];

export function logOf(solved: Solved): Grid {
  const { reading, outcome } = solved;
  if (!outcome.run) throw notBalanced(solved);
  const nameOf = ({ scaled }: Step): string =>
    typeof scaled === "number"
      ? sayFor().variables(reading.names.variables(scaled))
      : scaled === "newton"
        ? "all (Newton)"
        : (scaled ?? "");
  return resultGrid([
    LOG_HEADER,
    ...outcome.run.log.map((step, index) => [index, nameOf(step), step.error, step.objective]),
  ]);
}
