import { balance } from "../balance";
import { errorOf, TableError } from "../messages/errors";
import type { Control, Pace } from "../support/pace";
import type { Family, Task, Solved } from "./family";
import { Runs } from "./runs";
import type { Call } from "./types";

interface Request extends Call {
  readonly family: Family;
}

const runs = new Runs(
  async (call, pace): Promise<Solved> => {
    const { family } = call as Request;
    const reading = await family.read(call, pace);
    return {
      reading,
      outcome: await located(reading, () => solve(family, reading, pace)),
      voice: { decimalMark: call.decimalMark },
    };
  },
  wasQuick,
  tablesIn,
);

/** A few sweeps over a full table of plain numbers. */
function wasQuick({ reading, outcome }: Solved): boolean {
  const { run, given, feasibility, settings } = outcome;
  const isPlain = !reading.body.range.grid.codes && !given.bounds && settings.round === undefined;
  return isPlain && feasibility.verdict === "exact" && run !== null && run.log.length <= 10;
}

/** The table's cells as read, as balanced and as rounded. */
function tablesIn({ outcome: { given, reached, values } }: Solved): Float64Array[] {
  return [given.values, reached, values].filter((table) => table !== null);
}

/** Reads and balances a call, or joins the run of an earlier one with the same arguments. */
export function solveCall(family: Family, name: string, call: Call, control?: Control): Promise<Solved> {
  let count = call.args.length;
  while (count > 0 && !call.args[count - 1]) count--;
  const request: Request = { ...call, name, family, args: call.args.slice(0, count) };
  return runs.get(request, control);
}

function solve(family: Family, reading: Task, pace: Pace): Promise<Solved["outcome"]> {
  return family.solve?.(reading, pace) ?? balance(reading.problem, reading.settings, reading.names, pace);
}

/** Gives a fault in one of the problem's cells its place on the sheet. */
export async function located<T>(reading: Pick<Task, "placeOf">, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const { cell, diagnostic } = error.detail;
    if (cell === undefined || !diagnostic) throw error;
    throw errorOf(error.code, { ...diagnostic, places: [reading.placeOf(cell)] }, cell);
  }
}
