// Lines that are in proportion add up in every position at once, if in any. So their positions are not separate evidence.
import type { Matrix } from "./chance";

/** A position at which a line agrees with its members. */
export interface Match {
  readonly position: number;
  /** The members' sum. */
  readonly total: number;
  /** How far a member's share of that may be off by rounding. */
  readonly leeway: number;
  /** As `widthOf` gives it; Infinity for a position that is no evidence. */
  readonly width: number;
  /** What it would show by itself, if the figures are rounded. */
  readonly bits: number;
}

export const strongestOf = (matches: readonly Match[]): number =>
  matches.reduce((most, { bits }) => Math.max(most, bits), 0);

/** If so many members keep their shares, the others are taken to. */
const MOST_MEMBERS = 8;

/**
 * Shares such as 20% + 30% = 50% count as the one fraction that they are: these are its bits. Null unless each member has
 * the same share in every position.
 */
export function fractionBits(
  { values, lines }: Matrix,
  members: readonly number[],
  matches: readonly Match[],
): number | null {
  let parts = 2;
  for (const member of members.slice(0, MOST_MEMBERS)) {
    let [least, most] = [-Infinity, Infinity];
    for (const { position, total, leeway } of matches) {
      if (total === 0) continue;
      const share = (values[lines[member] + position] || 0) / total;
      least = Math.max(least, share - leeway);
      most = Math.min(most, share + leeway);
    }
    if (least > most) return null;
    if (member === members[0]) while (parts <= 20 && Math.ceil(least * parts) > most * parts) parts++;
  }
  return parts > 20 ? Infinity : Math.log2(Math.max(parts, members.length));
}

/**
 * What an agreement that is not exact shows. Where the members are nearly in proportion, as neighbouring zones are,
 * any line of the right size is near their sum. So beyond one, a position counts only as far as they stray from their usual shares there.
 */
export function roughBits({ values, lines }: Matrix, members: readonly number[], matches: readonly Match[]): number {
  const squares = matches.reduce((sum, { total }) => sum + total * total, 0);
  const strays = matches.map(() => 0);
  for (const member of members) {
    const amountAt = ({ position }: Match): number => values[lines[member] + position] || 0;
    const share = matches.reduce((sum, match) => sum + amountAt(match) * match.total, 0) / squares || 0;
    matches.forEach((match, p) => (strays[p] += (amountAt(match) - share * match.total) ** 2));
  }
  const bitsAt = ({ width }: Match, p: number): number => Math.log2(Math.sqrt(2 * Math.PI * strays[p]) / width);
  const shape = matches.reduce((sum, match, p) => sum + (Math.max(bitsAt(match, p), 0) || 0), 0);
  const apart = matches.reduce((sum, { bits }) => sum + bits, 0);
  return Math.min(apart, strongestOf(matches) + shape);
}
