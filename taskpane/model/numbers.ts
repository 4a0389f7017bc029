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
