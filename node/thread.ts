import { once } from "node:events";
import path from "node:path";
import { Worker } from "node:worker_threads";
import type { LinearProgram, LinearSolution } from "../src/numerics/highs";

/** One thread serves every call in turn. It is kept between them, but never keeps the process alive. */
let thread: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Null if the signal aborts, or the thread fails. */
export function solveOnThread(program: LinearProgram, signal: AbortSignal): Promise<LinearSolution | null> {
  return new Promise((resolve) => {
    const finish = (solution: LinearSolution | null): void => {
      signal.removeEventListener("abort", cancel);
      resolve(solution);
    };
    const cancel = (): void => finish(null);
    signal.addEventListener("abort", cancel);
    queue = queue.then(() => (signal.aborted ? null : solve(program, signal))).then(finish);
  });
}

function start(): Worker {
  // The caller's flags, such as --input-type, may not suit a file.
  const started = new Worker(path.join(__dirname, "worker.js"), { execArgv: [] });
  const forget = (): void => {
    if (thread === started) thread = undefined;
  };
  // However it ends, a call that waits for it must hear.
  return started.on("error", forget).on("exit", () => started.emit("error", new Error("The thread has ended.")));
}

async function solve(program: LinearProgram, signal: AbortSignal): Promise<LinearSolution | null> {
  try {
    thread ??= start();
    thread.ref();
    thread.postMessage(program);
    const [solution] = (await once(thread, "message", { signal })) as [LinearSolution];
    thread.unref();
    return solution;
  } catch {
    void thread?.terminate();
    thread = undefined;
    return null;
  }
}
