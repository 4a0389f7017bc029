/** Numbers by line and position: `values[lines[i] + positions[p]]`. NaN is a cell with no number. */
export interface Matrix {
  readonly values: ArrayLike<number>;
  readonly lines: readonly number[];
  readonly positions: readonly number[];
  /** Whether the cell at an index of `values` stands for a figure that is not shown, but that a sum may include. */
  readonly isWithheld?: (index: number) => boolean;
}

/** How well a line agrees with the sum of others. */
export interface Agreement {
  /** How unlikely so close an agreement is by chance. */
  readonly bits: number;
  /** The positions at which it holds some other number, as a typing error or a column of rates would. */
  readonly misses: number;
  /** Whether it is within 1% at every position. */
  readonly isNear: boolean;
}

const NOISE = 1e-9;
/** Unrounded figures may have been pasted with as few as six digits. */
const PASTED = 1e-5;
/** More positions than this add nothing that matters to the evidence, so they are only checked. */
const ENOUGH = 24;
const BITS_FOR_MISS = 7;
const BITS_FOR_BLANK = 2;

/**
 * Compares `times` × a line with the sum of `members`; null if they plainly differ. Each position adds log₂ of the number
 * of values that the line could as well have held there. That is counted in the largest unit that divides the figures, so
 * 10 + 20 = 30 is as weak as 1 + 2 = 3; and a position in proportion to an earlier one adds nothing.
 */
export function agreementOf(matrix: Matrix, line: number, members: readonly number[], times = 1): Agreement | null {
  const { values, lines, positions } = matrix;
  const roundings = members.length + times;
  let seen: Set<number> | undefined;
  const shares = { least: 0, most: 1, bits: 0 };
  let exactBits = 0;
  let roundedBits = 0;
  let matches = 0;
  let misses = 0;
  let blanks = 0;
  let isExact = true;
  let isNear = true;
  for (let p = 0; p < positions.length; p++) {
    const position = positions[p];
    const stated = values[lines[line] + position] || 0;
    let total = 0;
    let gross = 0;
    let first = 0;
    for (let k = 0; k < members.length; k++) {
      const amount = values[lines[members[k]] + position] || 0;
      total += amount;
      gross += Math.abs(amount);
      first ||= amount;
    }
    const size = Math.max(gross, Math.abs(times * stated));
    if (size === 0) continue;
    const gap = Math.abs(total - times * stated);
    const isSame = gap <= NOISE * size;
    if (isSame && matches >= (exactBits > 2 * ENOUGH ? ENOUGH : 3 * ENOUGH)) {
      matches++;
      continue;
    }

    if (!isSame && total < times * stated && matrix.isWithheld && isAnyWithheld(matrix, members, position)) continue;

    const isLone = isSame && Math.abs(first) === gross;
    const unit = isLone ? lastDigitOf(size) : unitOf(matrix, position, members, stated, size);
    const isClose = gap <= Math.max(0.01 * gross, gross >= 20 ? 1 : 0);
    isNear &&= isClose;
    if (!(gap <= Math.max((members.length > 1 ? roundings / 2 + NOISE : 0) * unit, PASTED * size))) {
      if (stated === 0) blanks++;
      else misses++;
      if (!isNear && misses + blanks > 1 + matches / 3) return null;
      continue;
    }
    matches++;
    isExact &&= isSame;
    const share = first / times / stated;
    const leeway = 10 ** Math.floor(Math.log10(unit)) / size;
    shares.least = Math.max(shares.least, share - leeway);
    shares.most = Math.min(shares.most, share + leeway);
    seen ??= new Set();
    if (seen.size === seen.add(isLone ? stated : Math.round(share / NOISE)).size) continue;
    exactBits += Math.log2(size / unit);
    // Figures that end in zeros are more often made up than rounded, so with them a wide gap is forgiven but proves nothing.
    if (unit > 1 && gap > 0.025 * size) continue;
    // The sum of n roundings has a standard deviation of √(n ÷ 12) units.
    const bits = Math.log2(size / Math.max(unit * Math.sqrt((2 * Math.PI * roundings) / 12), 2 * gap + unit));
    roundedBits += bits;
    shares.bits = Math.max(shares.bits, bits);
  }
  if (!isNear && 2 * (misses + blanks) > matches) return null;
  const isProportional = members.length > 1 && matches > 2 && shares.least <= shares.most;
  const bits = isProportional
    ? Math.min(shares.bits, fractionBits(shares, members.length))
    : isExact
      ? exactBits
      : roundedBits;
  return {
    bits: bits - BITS_FOR_MISS * misses - BITS_FOR_BLANK * blanks,
    misses,
    isNear: isNear && matches + misses > 0,
  };
}

const isAnyWithheld = ({ lines, isWithheld }: Matrix, members: readonly number[], position: number): boolean =>
  members.some((member) => isWithheld?.(lines[member] + position));

/** Shares such as 20% + 30% = 50% add up in every position at once, so they count as the one fraction that they are. */
function fractionBits({ least, most }: { least: number; most: number }, members: number): number {
  for (let parts = 2; parts <= 20; parts++)
    if (Math.ceil(least * parts) <= most * parts) return Math.log2(Math.max(parts, members));
  return Infinity;
}

/** The unit of the stated figure and its first few members. */
function unitOf(matrix: Matrix, position: number, members: readonly number[], stated: number, size: number): number {
  const figures = [stated];
  for (let k = 0; k < members.length && figures.length <= 8; k++) {
    const figure = matrix.values[matrix.lines[members[k]] + position];
    if (figure) figures.push(figure);
  }
  return commonUnit(figures, size);
}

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

/** The bits by which one figure agrees with the sum of others; null if it is further off than their rounding explains. */
export function sumBits(stated: number, members: readonly number[]): number | null {
  const values = [stated, ...members];
  const matrix = { values, lines: values.map((_, i) => i), positions: [0] };
  const gap = Math.abs(members.reduce((left, member) => left - member, stated));
  if (gap === 0 && stated === 0) return 0;
  const found = agreementOf(matrix, 0, matrix.lines.slice(1));
  // 50 + 50 is no rounding of 150, though all three are multiples of 50.
  const rounding = values.every(Number.isInteger)
    ? 1
    : Math.min(...values.slice(0, 9).map((value) => (value ? lastDigitOf(Math.abs(value)) : 1)));
  const isRounding = gap <= Math.max((values.length / 2 + NOISE) * rounding, 0.002 * Math.abs(stated));
  return found && found.misses === 0 && isRounding && (found.isNear || found.bits > 2) ? Math.max(found.bits, 0) : null;
}
