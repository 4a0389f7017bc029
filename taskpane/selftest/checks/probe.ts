import { watchCalls, type WatchedCall } from "../../../functions/watch";

/**
 * Collects the calls that have `marker` as one of their arguments, while `work` runs. The workbook's own formulas may
 * be calculated meanwhile, and their values must stay out of the report.
 */
export async function watching<T>(marker: string | number, work: (calls: WatchedCall[]) => Promise<T>): Promise<T> {
  const calls: WatchedCall[] = [];
  const isMarked = (value: unknown): boolean => (Array.isArray(value) ? isMarked(value[0]) : value === marker);
  const stop = watchCalls((call) => call.args.some(isMarked) && calls.push(call));
  try {
    return await work(calls);
  } finally {
    stop();
  }
}
