/** A call exactly as Excel made it. It is told once more, as `cancelled`, if Excel cancels it. */
export interface WatchedCall {
  readonly name: string;
  readonly args: unknown[];
  readonly invocation: CustomFunctions.Invocation;
  readonly cancelled?: true;
}

const listeners = new Set<(call: WatchedCall) => void>();

/** Lets the self-test see how arguments arrive. Returns the function that stops watching. */
export function watchCalls(listener: (call: WatchedCall) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function tellWatchers(call: WatchedCall): void {
  for (const listener of listeners) listener(call);
}
