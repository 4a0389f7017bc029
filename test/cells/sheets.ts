import { evaluate } from "../../functions";

/** Cells typed as lines of text with | between them. A leading apostrophe keeps a number as text, as in Excel. */
export function cells(text) {
  const rows = text
    .replace(/^\n|\n\s*$/g, "")
    .split(/\n| \/\/ /)
    .map((line) => line.split("|").map((cell) => typed(cell.trim())));
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...new Array(width - row.length).fill("")]);
}

function typed(cell) {
  if (cell.startsWith("'")) return cell.slice(1);
  if (cell === "TRUE" || cell === "FALSE") return cell === "TRUE";
  return /^-?(0|[1-9]\d*)(\.\d+)?$/.test(cell) ? Number(cell) : cell;
}

export const column = (...values) => values.map((value) => [value]);
export const row = (...values) => [values];
export const transposed = (rows) => rows[0].map((_, j) => rows.map((line) => line[j]));

/** A range as a host delivers it that turns blanks into `blank`. */
export const delivered = (range, blank) =>
  Array.isArray(range) ? range.map((line) => line.map((cell) => (cell === "" ? blank : cell))) : range;

export const rounded = (rows, digits = 6) =>
  rows.map((line) => line.map((cell) => (typeof cell === "number" ? Number(cell.toFixed(digits)) + 0 : cell)));

export async function result(name, ...args) {
  return rounded(await evaluate(name, ...args));
}

export async function refusal(name, ...args) {
  const outcome = await evaluate(name, ...args).then(
    (rows) => ({ rows }),
    (error) => ({ error }),
  );
  if ("rows" in outcome) throw new Error(`Expected an error, but got ${JSON.stringify(outcome.rows)}`);
  if (!outcome.error.code) throw outcome.error;
  return outcome.error;
}

/** Checks a formula with blanks delivered in each way that hosts deliver them. */
export async function expectOnEveryHost(name, args, expected) {
  for (const blank of ["", null, 0])
    expect([blank, await result(name, ...args.map((range) => delivered(range, blank)))]).toEqual([blank, expected]);
}

/** Arguments with their ranges typed as text. */
export const typedArguments = (args) =>
  args.map((one) => (typeof one === "string" && /\||\/\//.test(one) ? cells(one) : one));

/** What `.READ` makes of the rows and of the columns, with a letter for each line: l, d, s, ? or - for skipped. */
export async function rolesOf(name, ...args) {
  const grid = await evaluate(`${name}.READ`, ...typedArguments(args));
  const letters = (lines) =>
    lines
      .map((line) => ["data", "sum", "?", "skipped", "label"].find((role) => line.includes(role)))
      .map((role) => (role === "skipped" ? "-" : role[0]))
      .join("");
  return [letters(grid), letters(transposed(grid))];
}
