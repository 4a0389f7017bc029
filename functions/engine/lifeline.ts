// A worker that the browser ends raises no event, and a busy one answers no ping. So each holds a Web Lock for life,
// and the page learns of its death by being granted that lock.

/** Resolves to the name of the lock once it is held, or to null where there are no locks. */
export function holdLock(): Promise<string | null> {
  const name = `table-balancer-${Date.now()}-${Math.random()}`;
  return new Promise<string>((resolve, reject) => {
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  }).catch(() => null);
}

export function whenReleased(lock: string, react: () => void): void {
  navigator.locks.request(lock, react).catch(() => undefined);
}
