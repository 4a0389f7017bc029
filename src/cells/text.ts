import type { Value } from "./grid";

/** Nearly every label is like this: ASCII, with single spaces inside it. */
const PLAIN = /^[!-~]+(?: [!-~]+)*$/;

/** Text without invisible characters or stray spaces, in one Unicode form. */
export function tidy(value: Value): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  // Excel shows 15 digits, so 0.1 + 0.2 is the label 0.3.
  if (typeof value === "number") return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  if (PLAIN.test(value)) return value;
  return value
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize("NFC");
}

/** What two labels share if they differ only in letter case, spaces, Unicode form or being stored as text. */
export function keyOf(value: Value): string {
  if (typeof value === "string" && PLAIN.test(value)) return value.toLowerCase();
  const text = tidy(value);
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  // Through upper case, so that ß meets SS and ς meets σ; İ leaves a dot above its i.
  return text.normalize("NFKC").toLowerCase().toUpperCase().toLowerCase().replaceAll("i\u0307", "i").normalize("NFKC");
}

/** A label as results and messages show it. A blank is written as the user must type it to give it a total. */
export const shown = (value: Value): string => tidy(value) || "(blank)";
