// How finely some figures are given.

/** Figures that differ by no more than this share of their size are the same. */
export const NOISE = 1e-9;

/** The greatest common divisor of some figures, by Euclid, down to seven digits of `size`. */
export function commonUnit(figures: readonly number[], size = Math.abs(figures[0])): number {
  const finest = Math.max(1e-7 * size, Number.MIN_VALUE);
  let unit = Math.abs(figures[0]);
  for (let k = 1; k < figures.length; k++)
    for (let other = Math.abs(figures[k]); other > finest;) {
      const rest = Math.abs(unit - other * Math.round(unit / other));
      unit = other;
      other = rest;
    }
  return Math.max(Number.isInteger(unit) ? unit : Number(unit.toPrecision(6)), finest);
}

/** The place value of a number's last digit that is not 0. */
export function lastDigitOf(size: number): number {
  let unit = 10 ** Math.floor(Math.log10(size));
  while (unit > 1e-7 * size && Math.abs(size - unit * Math.round(size / unit)) > NOISE * size) unit /= 10;
  return Math.max(unit, Number.MIN_VALUE);
}

/** The unit that figures with a common `unit` may have been rounded to. A lone figure is its own, but nobody rounds to 196,410. */
export function roundingUnit(unit: number, size: number): number {
  if (unit <= 0.02 * size) return unit;
  const digit = lastDigitOf(unit);
  return [2, 3, 5, 25].includes(Math.round(unit / digit)) ? unit : digit;
}

/**
 * One over the chance density of a gap that comes from rounding. The sum of n roundings is nearly normal, with a variance of
 * n ÷ 12 square units. Its tails are taken to be thicker, since offices also perturb their figures.
 */
export function widthOf(gap: number, unit: number, roundings: number): number {
  const variance = roundings / 12;
  const tail = Math.min((gap / unit) ** 2 / (4 * variance), 5);
  return Math.max(Math.sqrt(2 * Math.PI * variance) * unit * Math.exp(tail), 2 * gap + unit);
}
