import { TableError, unbalanced } from "../../src/messages/errors";

export const workerDied = (): TableError => unbalanced("workerDied", {});

/** Any failure as an error that a cell can show. */
export function explain(error: unknown): TableError {
  if (error instanceof TableError) return error;
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (name === "ChunkLoadError" || name === "NetworkError") return unbalanced("notLoaded", {});
  if (name === "RangeError" && /alloc|memory/i.test(message)) return workerDied();
  return unbalanced("unexpected", { cause: message });
}
