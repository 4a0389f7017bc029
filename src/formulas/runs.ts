import { arraysOf, type Grid, type Word } from "../cells/grid";
import { Pace, type Control, type Progress } from "../support/pace";
import { giveBack } from "../support/spare";
import type { Call } from "./types";

const MOST_RUNS = 8;
const MOST_CELLS = 3_000_000;
/** What the runs before the latest may hold together. */
const MOST_OLDER_CELLS = 500_000;

interface Run<T> {
  readonly call: Call;
  readonly cells: number;
  /** Null if the call that started it cannot be cancelled, and so will wait for it to the end. */
  readonly stop: AbortController | null;
  readonly waiting: Set<Control>;
  readonly result: Promise<T>;
  /** Once it is done: the arrays that it holds, which can be reused when it is forgotten. */
  arrays?: (Float64Array | Int32Array)[];
}

/**
 * The latest runs, so that formulas with the same arguments cost one. Arguments are compared in full, and a run in
 * flight stops only when all that wait for it have cancelled. It keeps the calls, so nobody may change them.
 */
export class Runs<T> {
  private runs: Run<T>[] = [];

  /**
   * A large run that `wasQuick` costs less to repeat than to keep. `tablesIn` lists the large arrays that belong to a
   * result alone, or to its call.
   */
  constructor(
    private readonly work: (call: Call, pace: Pace) => Promise<T>,
    private readonly wasQuick: (result: T) => boolean = () => false,
    private readonly tablesIn: (result: T) => Float64Array[] = () => [],
  ) {}

  async get(call: Call, control: Control = {}): Promise<T> {
    const pace = new Pace(control);
    const cells = call.args.reduce((all, grid) => all + (grid?.numbers.length ?? 0), 0);
    if (cells > MOST_CELLS) return this.work(call, pace);

    const run = this.runs.find((other) => isSameCall(other.call, call)) ?? this.start(call, cells, control);
    let room = cells + MOST_OLDER_CELLS;
    const latestFirst = (this.runs = [run, ...this.runs.filter((other) => other !== run)]);
    latestFirst.forEach((other, age) => {
      if ((room -= other.cells) < 0 || age >= MOST_RUNS) this.forget(other);
    });
    return this.waitFor(run, { ...control });
  }

  private start(call: Call, cells: number, { signal }: Control): Run<T> {
    const stop = signal ? new AbortController() : null;
    const waiting = new Set<Control>();
    const onProgress = (progress: Progress): void => waiting.forEach((control) => control.onProgress?.(progress));

    const result = this.work(call, new Pace({ signal: stop?.signal, onProgress }));
    const run: Run<T> = { call, cells, stop, waiting, result };
    // A failure may pass, as when a chunk does not load, so it is not kept.
    result.then(
      (found) => {
        run.arrays = [...arraysOf(call.args), ...this.tablesIn(found)];
        if (cells > MOST_OLDER_CELLS && this.wasQuick(found)) this.forget(run);
      },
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
        if (run.arrays || run.waiting.size > 0) return;
        this.forget(run);
        run.stop?.abort();
      };
      run.waiting.add(control);
      signal?.addEventListener("abort", cancel);
      run.result.then(resolve, reject).finally(leave);
    });
  }

  private forget(run: Run<T>): void {
    if (!this.runs.includes(run)) return;
    this.runs = this.runs.filter((other) => other !== run);
    const isShared = this.runs.some(({ call }) => call.args.some((grid) => grid && run.call.args.includes(grid)));
    if (run.arrays && !isShared) giveBack(run.arrays);
  }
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
  return a.words.length === b.words.length && a.words.every((word, code) => isSameWord(word, b.words[code]));
}

const isSameWord = (a: Word, b: Word): boolean =>
  a === b || (typeof a === "object" && typeof b === "object" && a.error === b.error);
