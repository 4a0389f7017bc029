export interface Progress {
  readonly step: number;
  readonly error: number;
}

/** How a caller follows and cancels long work. */
export interface Control {
  /** Aborting it rejects the work with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const SLICE_MS = 40;

/** Lets long work share its thread: `if (pace.due) await pace.rest()` inside a loop. */
export class Pace {
  private restedAt = Date.now();

  constructor(private readonly control: Control = {}) {
    this.stopIfCancelled();
  }

  get signal(): AbortSignal | undefined {
    return this.control.signal;
  }

  get due(): boolean {
    return Date.now() - this.restedAt >= SLICE_MS;
  }

  async rest(progress?: Progress): Promise<void> {
    if (progress) this.control.onProgress?.(progress);
    await nextTask();
    this.stopIfCancelled();
    this.restedAt = Date.now();
  }

  private stopIfCancelled(): void {
    const { signal } = this.control;
    if (signal?.aborted) throw signal.reason ?? new Error("Cancelled.");
  }
}

/** A message and not a timer, because hidden pages slow their timers to one a second. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(null);
  });
}

/** Long work that has callers which cannot wait. It yields wherever it could rest. */
export type Steps<T> = Generator<void, T>;

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export async function paced<T>(steps: Steps<T>, pace: Pace): Promise<T> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (pace.due) await pace.rest();
  }
}
