import { TableError, unbalanced } from "../../src/support/errors";

export const workerDied = (): TableError =>
  unbalanced("The calculation stopped unexpectedly, perhaps for lack of memory. Try again, or use a smaller table.");

const notLoaded = (): TableError =>
  unbalanced("Part of Table Balancer could not be loaded. Check the connection and try again, or reopen the workbook.");

/** Any failure as an error that a cell can show. */
export function explain(error: unknown): TableError {
  if (error instanceof TableError) return error;
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (name === "ChunkLoadError" || name === "NetworkError") return notLoaded();
  if (name === "RangeError" && /alloc|memory/i.test(message)) return workerDied();
  return unbalanced(`Table Balancer failed unexpectedly. Try again, and report this if it recurs: ${message}`);
}
