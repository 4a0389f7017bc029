// Whatever is exported here is kept working in every later release.
export { scale, type Options, type Result } from "./scale";
export type { Margin, Problem } from "./problem/types";
export type { ConflictTotal, Feasibility, Verdict } from "./feasibility/types";
export type { Statistics } from "./analysis/statistics";
export type { Step } from "./solver/types";
export { TableError } from "./messages/errors";

export { minimise, type BlockFunction, type MinimiseOptions, type Minimum } from "./minimise/minimise";
export { minimiseQuadratic, type Quadratic, type QuadraticOptions } from "./minimise/quadratic";
export { bridge, type BridgeProblem, type BridgeResult } from "./bridge";
