/** A number as Excel's General format would show it, to at most `digits` significant digits. */
export function formatNumber(value: number, digits = 7): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-5 || size >= 1e15)) {
    return Number(value.toPrecision(digits)).toExponential().toUpperCase().replace("+", "");
  }
  return `${size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits))}`;
}

/** Two numbers, with as many digits as it takes to tell them apart. */
export function formatApart(a: number, b: number): [string, string] {
  let digits = 7;
  while (digits < 17 && formatNumber(a, digits) === formatNumber(b, digits)) digits++;
  return [formatNumber(a, digits), formatNumber(b, digits)];
}

/** "A", "A and B", "A, B and C"; past `most` items, "A, B and 3 more". */
export function listInWords(items: readonly string[], most = Infinity): string {
  if (items.length > most) return `${items.slice(0, most).join(", ")} and ${items.length - most} more`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}`;
}

/** "A", "A or B", "A, B or C". */
export const eitherOf = (items: readonly string[]): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items[items.length - 1]}`;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1).replace(/[\uD800-\uDBFF]$/, "")}…` : text;

/** "1 step", "10,000 steps". */
export const counted = (count: number, noun: string): string =>
  `${`${count}`.replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
