import type { Control } from "../../src/support/pace";
import { gridsOf, type Task } from "./protocol";
import { Thread } from "./thread";

/** After a worker has failed to start, tasks run on the page for this long before another is tried. */
const RETRY_MS = 60_000;
/**
 * Only ending a worker gives back its WebAssembly memory, so one that has had a large table is ended when idle.
 * Others stay, since a new one may need the network.
 */
const LARGE_CELLS = 500_000;
const IDLE_MS = 300_000;

/** The two places where a task can run. */
export interface Runners {
  startWorker(): Worker;
  performHere(task: Task, control: Control): Promise<unknown>;
}

/** Does one task at a time: in a worker, which it replaces when that dies, or on the page if none will start. */
export class Lane {
  private thread: Thread | null = null;
  private failedAt = -Infinity;
  private swollen = false;
  private retirement: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly runners: Runners) {}

  async run(task: Task, control: Control): Promise<unknown> {
    clearTimeout(this.retirement);
    this.swollen ||= gridsOf(task).some(({ numbers }) => numbers.length >= LARGE_CELLS);
    try {
      if (!this.thread?.alive && Date.now() - this.failedAt >= RETRY_MS) await this.start();
      if (control.signal?.aborted) throw control.signal.reason;
      return await (this.thread?.alive ? this.thread.run(task, control) : this.runners.performHere(task, control));
    } finally {
      if (this.swollen) this.retirement = setTimeout(() => this.retire(), IDLE_MS);
    }
  }

  private retire(): void {
    this.thread?.end();
    this.swollen = false;
  }

  private async start(): Promise<void> {
    try {
      this.thread = new Thread(this.runners.startWorker());
      await this.thread.ready;
    } catch {
      this.failedAt = Date.now();
    }
  }
}
