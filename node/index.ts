// The library as Node loads it: the same, with a thread for the one step that cannot share its caller's.
import { solveIntegersWith } from "../src/numerics/highs";
import { solveOnThread } from "./thread";

solveIntegersWith(solveOnThread);

export * from "../src";
