import { parentPort } from "node:worker_threads";
import { solveLinear, type LinearProgram } from "../src/numerics/highs";

// A failure ends this thread. The caller then meets the same failure on its own, and reports it.
parentPort?.on("message", async (program: LinearProgram) => parentPort?.postMessage(await solveLinear(program)));
