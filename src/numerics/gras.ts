/** The factor f with positive · f − negative / f = total, by whichever form of the quadratic's root does not cancel. */
export function grasFactor(positive: number, negative: number, total: number): number {
  const root = Math.sqrt(total * total + 4 * positive * negative);
  return total > 0 ? (total + root) / (2 * positive) : (2 * negative) / (root - total);
}
