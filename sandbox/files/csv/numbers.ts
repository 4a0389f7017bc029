type Mark = "." | ",";

/** A double holds this many digits, so a longer whole number is an identifier. */
const MOST_DIGITS = 15;

/** Whole part, decimals and exponent. Thousands are grouped in threes, or in India's twos and a three. */
const DIGITS: Record<Mark, RegExp> = {
  ".": /^(0|[1-9]\d*|[1-9]\d{0,2}(?:[,'’\s]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})?(?:\.(\d+))?([eE][+-]?\d+)?$/,
  ",": /^(0|[1-9]\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)?(?:,(\d+))?([eE][+-]?\d+)?$/,
};

const DRESSED = /^([-−+]?)([$€£¥]?)\s?([-−]?)([\d.,].*?)\s?([%$€£¥]?)$/;

/** The number that a field shows, and the format that shows it so. Null for text, and for codes such as 01 or 1E5. */
export function parseNumber(field: string, mark: Mark): { value: number; format?: string } | null {
  if (field.length > 60) return null;
  // Full-width digits become plain ones. A minus may come last, but 65- is an age group.
  const text = field
    .trim()
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/^(.*[.,]\d+)-$/, "-$1");
  // Accounts write -1,234.50 as (1,234.50), but (1) is a footnote or a column's number.
  const bracketed = /^\((?!\d\d?\))([^-−+]+)\)$/.exec(text)?.[1];
  const [, sign, before, innerSign, digits, after] = DRESSED.exec(bracketed ?? text) ?? [];
  const [, grouped = "", decimals = "", exponent = ""] = (digits && DIGITS[mark].exec(digits)) || [];
  const whole = grouped.replace(/\D/g, "");
  if (!(whole || decimals) || (sign && innerSign) || (before && after)) return null;
  if (!decimals && (exponent ? /^.\d/.test(exponent) : whole.length > MOST_DIGITS)) return null;
  const power = Number(exponent.slice(1)) - (after === "%" ? 2 : 0);
  const size = Number(`${whole || 0}.${decimals}e${power}`);
  if (!Number.isFinite(size)) return null;
  const value = bracketed || /[-−]/.test(sign + innerSign) ? 0 - size : size;
  if (!before && !after) return { value };
  const places = decimals && `.${"0".repeat(decimals.length)}`;
  if (after === "%") return { value, format: `0${places}%` };
  return { value, format: before ? `"${before}"#,##0${places}` : `#,##0${places} "${after}"` };
}

/** Text that accounts would read as a negative number. */
export const mayBeNegative = (text: string): boolean => /^(\(\d\d?\)|\d+-)$/.test(text);

/**
 * The decimal mark that most fields show. 1,5 and 1.234,5 show a comma; 1,234 could be either. It is `unsure` if such
 * fields are all there is to go by, or if fields disagree.
 */
export function findDecimalMark(rows: string[][], separator: string): { mark: Mark; unsure: boolean } {
  const votes = { ".": 0, ",": 0, either: 0 };
  for (const row of rows)
    for (const field of row) {
      if (!/[.,．，]/.test(field)) continue;
      const [point, comma] = [parseNumber(field, "."), parseNumber(field, ",")];
      if (point || comma) votes[point && comma ? "either" : point ? "." : ","]++;
    }
  const usual = separator === ";" ? "," : ".";
  if (votes["."] === votes[","]) return { mark: usual, unsure: votes.either + votes["."] > 0 };
  const [mark, other]: Mark[] = votes["."] > votes[","] ? [".", ","] : [",", "."];
  // A few section numbers such as 1.1 must not silently decide how a table of 1.234 is read.
  return { mark, unsure: votes[other] > 0 || (mark !== usual && votes.either > votes[mark]) };
}
