import type { Control } from "../../src/support/pace";
import { explain } from "./faults";
import { Lane, type Runners } from "./lane";
import { gridsOf, type Results, type Task } from "./protocol";

const MAX_LANES = 4;
/** How long a task may hold up the others before they get a lane of their own. */
const PATIENCE_MS = 400;
const SAMPLES = 16;

interface Job {
  readonly task: Task;
  readonly control: Control;
  readonly key: string;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

interface Slot {
  readonly lane: Lane;
  /** The key of its latest job. */
  key: string | null;
  state: "idle" | "busy" | "slow";
}

/** Equal arguments have equal keys. Unequal ones rarely do, and then only wait for each other. */
function keyOf(task: Task): string {
  return gridsOf(task)
    .map(({ numbers, words }) => {
      const count = Math.min(SAMPLES, numbers.length);
      const sample = Array.from({ length: count }, (_, i) => numbers[Math.floor((i * numbers.length) / count)]);
      return [...sample, ...words.slice(0, SAMPLES)].join();
    })
    .join(";");
}

/**
 * Shares tasks among a few lanes. A lane has one task at a time, so a worker that dies or is ended takes only that
 * task with it. Tasks on the same arguments share a lane, whose worker remembers the solve.
 */
export class Pool {
  private readonly waiting = new Set<Job>();
  private readonly slots: Slot[] = [];

  constructor(private readonly runners: Runners) {}

  run<T extends Task>(task: T, control: Control = {}): Promise<Results[T["kind"]]> {
    const { signal } = control;
    let cancel: () => void;
    return new Promise<unknown>((resolve, reject) => {
      const job = { task, control, key: keyOf(task), resolve, reject };
      cancel = () => {
        this.waiting.delete(job);
        reject(signal?.reason ?? new Error("Cancelled."));
      };
      if (signal?.aborted) return cancel();
      signal?.addEventListener("abort", cancel);
      this.waiting.add(job);
      this.dispatch();
    }).finally(() => signal?.removeEventListener("abort", cancel)) as Promise<Results[T["kind"]]>;
  }

  private dispatch(): void {
    for (const job of this.waiting) {
      const idle = this.slots.find(({ state }) => state === "idle");
      const mayGrow = this.slots.length < MAX_LANES && this.slots.every(({ state }) => state === "slow");
      if (!idle && !mayGrow) return;
      const slot = this.slots.find(({ key }) => key === job.key) ?? idle ?? this.grow();
      if (slot.state === "idle") void this.start(slot, job);
    }
  }

  private grow(): Slot {
    const slot: Slot = { lane: new Lane(this.runners), key: null, state: "idle" };
    this.slots.push(slot);
    return slot;
  }

  private async start(slot: Slot, job: Job): Promise<void> {
    this.waiting.delete(job);
    slot.key = job.key;
    slot.state = "busy";
    const timer = setTimeout(() => {
      slot.state = "slow";
      this.dispatch();
    }, PATIENCE_MS);
    await slot.lane.run(job.task, job.control).then(job.resolve, (error) => job.reject(explain(error)));
    clearTimeout(timer);
    slot.state = "idle";
    this.dispatch();
  }
}
