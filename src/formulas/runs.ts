import type { Grid } from "../cells/grid";
import { Pace, type Control, type Progress } from "../support/pace";
import type { Call } from "./types";

const MOST_RUNS = 8;
const MOST_CELLS = 3_000_000;

interface Run<T> {
  readonly call: Call;
  readonly cells: number;
  readonly stop: AbortController;
  readonly waiting: Set<Control>;
  readonly result: Promise<T>;
  done: boolean;
}

/**
 * The latest runs, so that formulas with the same arguments cost one. Arguments are compared in full, and a run in
 * flight stops only when all that wait for it have cancelled.
 */
export class Runs<T> {
  private runs: Run<T>[] = [];

  constructor(private readonly work: (call: Call, pace: Pace) => Promise<T>) {}

  async get(call: Call, control: Control = {}): Promise<T> {
    const pace = new Pace(control);
    const cells = call.args.reduce((all, grid) => all + (grid?.numbers.length ?? 0), 0);
    if (cells > MOST_CELLS) return this.work(copyOf(call), pace);

    const run = this.runs.find((other) => isSameCall(other.call, call)) ?? this.start(copyOf(call), cells);
    let room = MOST_CELLS;
    this.runs = [run, ...this.runs.filter((other) => other !== run)]
      .slice(0, MOST_RUNS)
      .filter((kept) => (room -= kept.cells) >= 0);
    return this.waitFor(run, { ...control });
  }

  private start(call: Call, cells: number): Run<T> {
    const stop = new AbortController();
    const waiting = new Set<Control>();
    const onProgress = (progress: Progress): void => waiting.forEach((control) => control.onProgress?.(progress));
    const result = this.work(call, new Pace({ signal: stop.signal, onProgress }));
    const run = { call, cells, stop, waiting, result, done: false };
    // A failure may pass, as when a chunk does not load, so it is not kept.
    result.then(
      () => (run.done = true),
      () => this.forget(run),
    );
    return run;
  }

  private waitFor(run: Run<T>, control: Control): Promise<T> {
    const { signal } = control;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        run.waiting.delete(control);
        signal?.removeEventListener("abort", cancel);
      };
      const cancel = (): void => {
        leave();
        reject(signal?.reason);
        if (run.done || run.waiting.size > 0) return;
        this.forget(run);
        run.stop.abort();
      };
      run.waiting.add(control);
      signal?.addEventListener("abort", cancel);
      run.result.then(resolve, reject).finally(leave);
    });
  }

  private forget(run: Run<T>): void {
    this.runs = this.runs.filter((other) => other !== run);
  }
}

/** The caller may change or transfer its buffers while the run is kept. */
function copyOf(call: Call): Call {
  const copy = (grid: Grid): Grid => ({
    ...grid,
    numbers: grid.numbers.slice(),
    codes: grid.codes?.slice() ?? null,
    words: [...grid.words],
  });
  return {
    ...call,
    args: call.args.map((grid) => grid && copy(grid)),
    addresses: call.addresses && [...call.addresses],
  };
}

function isSameCall(a: Call, b: Call): boolean {
  if (a.name !== b.name || a.decimalMark !== b.decimalMark || a.args.length !== b.args.length) return false;
  // Totals and options differ more often than tables, and cost less to compare.
  for (let i = a.args.length - 1; i >= 0; i--)
    if ((a.addresses?.[i] ?? null) !== (b.addresses?.[i] ?? null) || !isSameGrid(a.args[i], b.args[i])) return false;
  return true;
}

function isSameGrid(a: Grid | null, b: Grid | null): boolean {
  if (!a || !b) return !a && !b;
  if (a.rows !== b.rows || a.columns !== b.columns || a.cut !== b.cut) return false;
  const [x, y] = [a.numbers, b.numbers];
  for (let i = 0; i < x.length; i++)
    if (x[i] !== y[i] && !(Number.isNaN(x[i]) && Number.isNaN(y[i]) && a.codes?.[i] === b.codes?.[i])) return false;
  return JSON.stringify(a.words) === JSON.stringify(b.words);
}
