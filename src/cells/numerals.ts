/** What a text means if the decimal mark is a point, and if it is a comma; NaN where it means nothing. */
export interface Numeral {
  readonly point: number;
  readonly comma: number;
}

const FRAME = /^([-+]?) ?(?:\p{Sc} ?)?([-+]?)([\d.,][\d.,' ]*?)(?:e([-+]?\d{1,4}))? ?(%|\p{Sc})?$/iu;
const LONGEST = 400;

/** Reads a number stored as text, such as "1,234.5", "0,3", "12%", "(5)" or "€ 1 200". Null if it is none. */
export function readNumeral(text: string): Numeral | null {
  if (text.length > LONGEST || /[²³¹⁰-₉①-⓿]/.test(text)) return null;
  const plain = text.normalize("NFKC").replace(/[−–]/g, "-").replace(/’/g, "'");
  const inBrackets = /^\((.*)\)$/.exec(plain);
  const parts = FRAME.exec(inBrackets ? `-${inBrackets[1].trim()}` : plain);
  if (!parts || (parts[1] && parts[2])) return null;

  const [, signBefore, signAfter, digits, exponent = "0", unit] = parts;
  const power = Number(exponent) - (unit === "%" ? 2 : 0);
  const read = (mark: string, separator: string): number => {
    const value = Number(`${signBefore}${signAfter}${ungrouped(digits, mark, separator)}e${power}`);
    return Number.isFinite(value) ? value : NaN;
  };
  const numeral = { point: read(".", ","), comma: read(",", ".") };
  return Number.isNaN(numeral.point) && Number.isNaN(numeral.comma) ? null : numeral;
}

/** Thousands, or the Indian lakhs and crores. */
const GROUPED = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/;

function ungrouped(digits: string, mark: string, separator: string): string {
  const [whole, fraction = "", ...more] = digits.split(mark);
  if (more.length > 0 || /\D/.test(fraction)) return "NaN";
  const used = [separator, " ", "'"].find((one) => whole.includes(one));
  if (!used) return `${whole}.${fraction}`;
  const isGrouped = GROUPED.test(whole.replaceAll(used, "_")) && (used === "," || !/\D\d\d\D/.test(whole));
  return isGrouped ? `${whole.replaceAll(used, "")}.${fraction}` : "NaN";
}

/** The decimal mark that a numeral proves, if it proves one. */
export function markShownBy({ point, comma }: Numeral): "." | "," | null {
  return Number.isNaN(comma) ? "." : Number.isNaN(point) ? "," : null;
}

/** The numeral's value; NaN if it has two and `mark` does not choose. */
export function valueOfNumeral(numeral: Numeral, mark?: string | null): number {
  if (numeral.point === numeral.comma) return numeral.point;
  const settled = markShownBy(numeral) ?? mark;
  return settled === "." ? numeral.point : settled === "," ? numeral.comma : NaN;
}
