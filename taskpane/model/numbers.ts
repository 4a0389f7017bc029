import { readNumeral, valueOfNumeral } from "../../src/cells/numerals";
import { formatNumber } from "../../src/support/words";

/** A number typed in the pane, read as it would be in a cell. Null if the text is none. */
export function typedNumber(text: string, decimalMark: string): number | null {
  const numeral = readNumeral(text.trim());
  return numeral && valueOfNumeral(numeral, decimalMark === "," ? "," : ".");
}

export const shownNumber = (value: number, decimalMark: string, digits?: number): string =>
  formatNumber(value, digits).replace(".", decimalMark);

/** A stored or suggested value as the user would type it, with all its digits. */
export const textOf = (value: string | number, decimalMark: string): string =>
  typeof value === "number" ? String(value).toUpperCase().replace(".", decimalMark) : value;

/** A ratio as a change: "+12%", "−3.5%", or "×40" once per cents stop being readable. */
export function shownChange(ratio: number, decimalMark: string): string {
  if (ratio >= 10) return `×${shownNumber(ratio, decimalMark, 2)}`;
  const percent = Math.abs(ratio - 1) * 100;
  const size = Number(percent.toFixed(percent < 10 ? 1 : 0));
  return size === 0 ? "0%" : `${ratio > 1 ? "+" : "−"}${shownNumber(size, decimalMark)}%`;
}

const MOST_DECIMALS = 6;

/** How many decimals give a middling one of these numbers four digits; none if they are all whole. */
export function decimalsFor(numbers: readonly number[]): number {
  const sizes = numbers.map(Math.abs).filter((size) => size > 0);
  if (sizes.every((size) => size >= 1 && Math.abs(size - Math.round(size)) < 1e-9 * size)) return 0;
  const upperQuartile = sizes.sort((a, b) => b - a)[Math.floor(sizes.length / 4)];
  return Math.max(0, Math.min(3 - Math.floor(Math.log10(upperQuartile)), upperQuartile < 0.1 ? MOST_DECIMALS : 3));
}

/** A number with its thousands marked off: "12,345.6", or "12 345,6". */
export function shownAmount(value: number, decimals: number, decimalMark: string): string {
  if (Math.abs(value) >= 1e15) return shownNumber(value, decimalMark, 4);
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, decimalMark === "," ? "\u00a0" : ",");
  return `${value < 0 ? "−" : ""}${grouped}${fraction ? decimalMark + fraction : ""}`;
}

/** One number alone, with no zeros after its last digit. */
export function shownFigure(value: number, decimalMark: string): string {
  if (value !== 0 && Math.abs(value) < 1000) return shownNumber(value, decimalMark, 4).replace(/^-/, "−");
  return shownAmount(value, 0, decimalMark);
}

export const shownShare = (share: number, decimalMark: string): string =>
  `${shownAmount(100 * share, 1, decimalMark)}%`;
