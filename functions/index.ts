import { toGrid, toRows } from "../src/cells/convert";
import type { Value } from "../src/cells/grid";
import { runWithoutCopies } from "../src/formulas";

/**
 * Evaluates a worksheet function, with its arguments as typed in the formula: a range is an array of rows, and an
 * omitted argument is null. It rejects with an Error whose `code` is "#VALUE!" or "#N/A".
 */
export async function evaluate(name: string, ...args: unknown[]): Promise<Value[][]> {
  return runWithoutCopies({ name, args: args.map(toGrid) }, toRows);
}
