export class NoAnswer extends Error {
  constructor(seconds: number) {
    super(`There was no answer in ${seconds} seconds.`);
  }
}

/**
 * Gives up on work that is late or stopped. A call to Excel cannot be taken back, so the work is also given a signal
 * that tells it to make no more.
 */
export async function within<T>(
  seconds: number,
  stop: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const ending = new AbortController();
  let giveUp: (error: Error) => void = () => undefined;
  const givenUp = new Promise<never>((_, reject) => (giveUp = reject));
  const onStop = (): void => giveUp(new Error("Stopped."));
  const timer = setTimeout(() => giveUp(new NoAnswer(seconds)), 1000 * seconds);
  stop?.addEventListener("abort", onStop);
  try {
    return await Promise.race([work(ending.signal), givenUp]);
  } finally {
    ending.abort();
    clearTimeout(timer);
    stop?.removeEventListener("abort", onStop);
  }
}

const POLL_MS = 150;

/** Looks again and again until satisfied or out of time, and gives what it last saw. */
export async function poll<T>(seconds: number, look: () => Promise<T> | T, isDone: (seen: T) => boolean): Promise<T> {
  const end = Date.now() + 1000 * seconds;
  for (;;) {
    const seen = await look();
    if (isDone(seen) || Date.now() >= end) return seen;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
