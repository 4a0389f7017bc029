import type { Scratch } from "./scratch";

/** A note records something in which hosts differ, and which the add-in copes with. */
export type Outcome = "passed" | "failed" | "noted" | "skipped";

export interface Observation {
  readonly outcome: Outcome;
  readonly detail: string;
}

export interface Finding extends Observation {
  readonly name: string;
}

export interface Check {
  readonly name: string;
  /** What must work for the check to be worth running. */
  readonly needs?: "sheet" | "formulas";
  /** How long it may take, if the usual time is too short. */
  readonly seconds?: number;
  run(scratch: Scratch): Promise<Observation>;
}

export const passed = (detail: string): Observation => ({ outcome: "passed", detail });
export const failed = (detail: string): Observation => ({ outcome: "failed", detail });
export const noted = (detail: string): Observation => ({ outcome: "noted", detail });
export const skipped = (detail: string): Observation => ({ outcome: "skipped", detail });

const LONGEST = 200;

/** A value as a developer needs to see it, with 0, "0", null and undefined told apart. */
export function show(value: unknown): string {
  const text = JSON.stringify(value) ?? "undefined";
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

export function describeError(error: unknown): string {
  const { code, message } = (error ?? {}) as { code?: unknown; message?: unknown };
  return [typeof code === "string" && code, message].filter(Boolean).join(": ") || String(error);
}
