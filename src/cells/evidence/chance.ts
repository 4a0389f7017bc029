import { commonUnit, lastDigitOf, NOISE, roundingUnit, widthOf } from "./digits";
import { fractionBits, roughBits, strongestOf, type Match } from "./proportion";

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
  /** The positions at which it agrees. */
  readonly matches: number;
  /** Whether it is the very sum at every position. */
  readonly isExact: boolean;
  /** Whether it is within 1% at every position. */
  readonly isNear: boolean;
}

/** Unrounded figures may have been pasted with as few as six digits. */
const PASTED = 1e-5;
/** More positions than this add nothing that matters to the evidence, so they are only checked. */
const ENOUGH = 24;
const BITS_FOR_MISS = 7;
const BITS_FOR_BLANK = 2;
/** Shares that add up are rounded to figures that add up in only some two positions of three. */
const BITS_FOR_EXACT = 0.6;

/**
 * Compares `times` × a line with the sum of `members`; null if they plainly differ. Each position adds log₂ of the number
 * of values that the line could as well have held there. That is counted in the largest unit that divides the figures, so
 * 10 + 20 = 30 is as weak as 1 + 2 = 3; and a position in proportion to an earlier one adds nothing.
 */
export function agreementOf(matrix: Matrix, line: number, members: readonly number[], times = 1): Agreement | null {
  const { values, lines, positions } = matrix;
  const roundings = members.length + times;
  const mostUnitsOff = members.length > 1 ? roundings / 2 + NOISE : 0;
  let seen: Set<number> | undefined;
  const looked: Match[] = [];
  let exactBits = 0;
  let matches = 0;
  let misses = 0;
  let blanks = 0;
  let isExact = true;
  let isNear = true;
  let isRepeat = true;
  for (let p = 0; p < positions.length; p++) {
    const position = positions[p];
    const stated = values[lines[line] + position] || 0;
    let total = 0;
    let gross = 0;
    let squares = 0;
    let first = 0;
    for (let k = 0; k < members.length; k++) {
      const amount = values[lines[members[k]] + position] || 0;
      total += amount;
      gross += Math.abs(amount);
      squares += amount * amount;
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
    if (!(gap <= Math.max(mostUnitsOff * roundingUnit(unit, size), PASTED * size))) {
      if (stated === 0) blanks++;
      else misses++;
      if (!isNear && misses + blanks > 1 + matches / 3) return null;
      continue;
    }
    matches++;
    isExact &&= isSame;
    if (!isLone) isRepeat = false;
    // Members that cancel leave a sum fewer values to take than their sizes suggest.
    const range = Math.min(size, Math.max(Math.abs(times * stated), Math.abs(total), Math.sqrt(squares)));
    seen ??= new Set();
    const isNew = seen.size < seen.add(isLone ? stated : Math.round(first / times / stated / NOISE)).size;
    // Figures that end in zeros are more often made up than rounded, so with them a wide gap is forgiven but proves nothing.
    const counts = isNew && !(unit > 1 && gap > 0.025 * size);
    const width = counts ? widthOf(gap, unit, roundings) : Infinity;
    const leeway = 10 ** Math.floor(Math.log10(unit)) / size;
    looked.push({ position, total, leeway, width, bits: counts ? Math.log2(range / width) : 0 });
    if (isNew) exactBits += Math.log2(range / unit);
  }
  const faults = misses + blanks;
  if (!isNear && 2 * faults > matches) return null;
  // A line that only repeats some figures of others, and differs elsewhere, adds nothing up.
  if (!isNear && isRepeat && members.length > 1 && 5 * faults > matches) return null;
  const fraction = members.length > 1 && matches > 2 ? fractionBits(matrix, members, looked) : null;
  const distinct = seen?.size ?? 1;
  const bits =
    fraction !== null
      ? Math.min(strongestOf(looked), fraction) + (isExact ? BITS_FOR_EXACT * (distinct - 1) : 0)
      : isExact
        ? exactBits
        : roughBits(matrix, members, looked);
  return {
    bits: bits - BITS_FOR_MISS * misses - BITS_FOR_BLANK * blanks,
    misses,
    matches,
    isExact: isExact && faults === 0,
    isNear: isNear && matches + misses > 0,
  };
}

const isAnyWithheld = ({ lines, isWithheld }: Matrix, members: readonly number[], position: number): boolean =>
  members.some((member) => isWithheld?.(lines[member] + position));

/** The unit of the stated figure and its first few members. */
function unitOf(matrix: Matrix, position: number, members: readonly number[], stated: number, size: number): number {
  const figures = [stated];
  for (let k = 0; k < members.length && figures.length <= 8; k++) {
    const figure = matrix.values[matrix.lines[members[k]] + position];
    if (figure) figures.push(figure);
  }
  return commonUnit(figures, size);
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
