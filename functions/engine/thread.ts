import { TableError } from "../../src/messages/errors";
import type { Control } from "../../src/support/pace";
import { workerDied } from "./faults";
import { whenReleased } from "./lifeline";
import { buffersOf, gridsOf, type FromWorker, type Task, type ToWorker } from "./protocol";

const START_MS = 15_000;
/** How long a worker has to obey a cancellation. HiGHS cannot be interrupted, so a worker inside it is ended. */
const CANCEL_MS = 500;

interface Running {
  readonly control: Control;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** One web worker, doing one task at a time. */
export class Thread {
  alive = true;
  /** Settles once the worker listens. No buffer is handed over before, so that a task can still go elsewhere. */
  readonly ready: Promise<void>;
  private running: Running | null = null;

  constructor(private readonly worker: Worker) {
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => this.receive(data));
    for (const fault of ["error", "messageerror"]) worker.addEventListener(fault, () => this.end());
    const timer = setTimeout(() => this.end(), START_MS);
    this.ready = this.answer({})
      .then(() => undefined)
      .finally(() => clearTimeout(timer));
  }

  async run(task: Task, control: Control): Promise<unknown> {
    this.send(task, buffersOf(gridsOf(task)));
    let timer: ReturnType<typeof setTimeout> | undefined;
    const cancel = (): void => {
      this.send({ kind: "cancel" });
      timer = setTimeout(() => this.end(), CANCEL_MS);
    };
    control.signal?.addEventListener("abort", cancel);
    try {
      return await this.answer(control);
    } finally {
      clearTimeout(timer);
      control.signal?.removeEventListener("abort", cancel);
    }
  }

  end(): void {
    this.alive = false;
    this.worker.terminate();
    this.running?.reject(workerDied());
  }

  private send(message: ToWorker, transfer: Transferable[] = []): void {
    this.worker.postMessage(message, transfer);
  }

  private answer(control: Control): Promise<unknown> {
    return new Promise((resolve, reject) => (this.running = { control, resolve, reject })).finally(
      () => (this.running = null),
    );
  }

  private receive(message: FromWorker): void {
    switch (message.kind) {
      case "ready":
        if (message.lock) whenReleased(message.lock, () => this.end());
        return this.running?.resolve(undefined);
      case "progress":
        return this.running?.control.onProgress?.(message.progress);
      case "done":
        return this.running?.resolve(message.result);
      case "failed":
        return this.running?.reject(new TableError(message.code, message.message, message.detail));
    }
  }
}
