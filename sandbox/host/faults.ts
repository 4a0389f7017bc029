import { refuse } from "./errors";

/** A failure to stage. */
export interface Fault {
  /** The action that fails, such as "set Range.values", "load Range.values" or "call Worksheet.delete". */
  readonly on: string;
  /** How many such actions succeed first. The default is none. */
  readonly after?: number;
  /** How many fail. The default is one. */
  readonly times?: number;
  readonly code?: string;
  /** Never answer, instead of failing. */
  readonly hang?: boolean;
}

let staged: { fault: Fault; seen: number }[] = [];

export function stageFault(fault: Fault): void {
  staged.push({ fault, seen: 0 });
}

export function clearFaults(): void {
  staged = [];
}

export async function tripFaults(actions: string[]): Promise<void> {
  for (const entry of staged) {
    const { on, after = 0, times = 1, code = "GeneralException", hang } = entry.fault;
    if (!actions.some((action) => action.toLowerCase() === on.toLowerCase())) continue;
    if (++entry.seen <= after || entry.seen > after + times) continue;
    if (hang) await new Promise(() => {});
    refuse(code, "There was an internal error while processing the request.");
  }
}
