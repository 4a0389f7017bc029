/** ln Γ(a), for a > 0: Stirling's series, after Γ(a) = Γ(a + 1)/a has made a large enough for it. */
function logGamma(a: number): number {
  if (a < 20) return logGamma(a + 1) - Math.log(a);
  const series = 1 / (12 * a) - 1 / (360 * a ** 3) + 1 / (1260 * a ** 5) - 1 / (1680 * a ** 7);
  return (a - 0.5) * Math.log(a) - a + Math.log(2 * Math.PI) / 2 + series;
}

/** The chance that a chi-square variable exceeds `statistic`. It keeps its digits far into the tail. */
export function chiSquareTail(statistic: number, degreesOfFreedom: number): number {
  // It is the incomplete gamma ratio Q(a, x).
  const [a, x] = [degreesOfFreedom / 2, statistic / 2];
  if (x <= 0) return 1;
  const logOfFactor = a * Math.log(x) - x - logGamma(a);
  if (x < a + 1) {
    // 1 − Q = factor · Σ xⁿ / (a(a + 1)…(a + n))
    let series = 0;
    for (let n = 0, term = 1 / a; term > series * Number.EPSILON; term *= x / (a + ++n)) series += term;
    return Math.max(0, 1 - Math.exp(logOfFactor) * series);
  }
  // Q = factor / (x + 1 − a − 1(1 − a)/(x + 3 − a − 2(2 − a)/(x + 5 − a − …))).
  let fraction = 0;
  for (let n = 200 + Math.ceil(20 * Math.sqrt(a)); n >= 1; n--)
    fraction = (n * (n - a)) / (x + 2 * n + 1 - a - fraction);
  return Math.exp(logOfFactor) / (x + 1 - a - fraction);
}
