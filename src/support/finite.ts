/** The nearest number that a double can hold. NaN, which here only overflow makes, counts as the largest. */
export const finite = (value: number): number =>
  Number.isNaN(value) ? Number.MAX_VALUE : Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
