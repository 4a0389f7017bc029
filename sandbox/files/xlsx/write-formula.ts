import { isFunction, isReference, isWhitespace, type Token, tokenize, tokenTypes } from "@borgar/fx";
import { MAKE_ARRAYS, storedName, TAKE_RANGES } from "./functions";
import { spelledOut } from "./read-formula";

export interface Surroundings {
  /** The table that the formula is in. */
  readonly table?: string;
  /** Whether a name stands for several cells. */
  isRangeName(name: string): boolean;
  /** The address to write for `anchor#`, if the anchor is not a formula in the file. */
  spillAddress(anchor: string): string | null;
}

/** A token, with the function that it is an argument of, and its neighbours other than spaces. */
interface Placed extends Token {
  readonly within: string;
  readonly argument: number;
  readonly before?: string;
  readonly after?: string;
}

function place(tokens: Token[]): Placed[] {
  const solid = tokens.filter((token) => !isWhitespace(token));
  const calls = [{ within: "", argument: 0 }];
  let passed = 0;
  return tokens.map((token) => {
    const call = calls[calls.length - 1];
    if (isWhitespace(token)) return { ...token, ...call };
    const [previous, next] = [solid[passed - 1], solid[++passed]];
    const placed = { ...token, ...call, before: previous?.value, after: next?.value };
    const name = previous && isFunction(previous) ? previous.value.toUpperCase() : "";
    if (token.value === "(" || token.value === "{") calls.push({ within: name, argument: 0 });
    else if ((token.value === ")" || token.value === "}") && calls.length > 1) calls.pop();
    else if (token.value === ",") call.argument++;
    return placed;
  });
}

const declaresVariable = ({ type, within, argument, before, after }: Placed): boolean =>
  type === tokenTypes.REF_NAMED &&
  (before === "(" || before === ",") &&
  after === "," &&
  (within === "LAMBDA" || (within === "LET" && argument % 2 === 0));

/** Without the mark of an array formula, Excel would take just one cell of this range: A1:A3 in SUM(A1:A3*2). */
function needsArray(token: Placed, { isRangeName }: Surroundings): boolean {
  const { type, value, within, before = "", after = "" } = token;
  if (isFunction(token)) return MAKE_ARRAYS.has(value.toUpperCase());
  if (!isReference(token) || before === "@") return false;
  if (after === "#") return true;
  if (TAKE_RANGES.has(within) && /^[(,]$/.test(before) && /^[),]$/.test(after)) return false;
  if (type === tokenTypes.REF_STRUCT) return !/@|#This Row/i.test(value);
  return type === tokenTypes.REF_NAMED ? isRangeName(value) : value.includes(":");
}

/** A typed formula as a file stores it, and whether it must be marked as an array formula. */
export function writeFormula(typed: string, surroundings: Surroundings): { text: string; isArray: boolean } {
  const tokens = place(tokenize(typed.replace(/^=/, "")));
  const variables = new Set(tokens.filter(declaresVariable).map(({ value }) => value.toUpperCase()));
  const written = tokens.map((token) => {
    const { type, value, before, after } = token;
    if (variables.has(value.toUpperCase())) return `_xlpm.${value}`;
    if (isFunction(token)) return storedName(value.toUpperCase());
    if (value === "#" || value === "@") return "";
    if (!isReference(token)) return value;
    if (after === "#") return surroundings.spillAddress(value) ?? `${storedName("ANCHORARRAY")}(${value})`;
    const reference = type === tokenTypes.REF_STRUCT ? spelledOut(value, surroundings.table) : value;
    return before === "@" ? `${storedName("SINGLE")}(${reference})` : reference;
  });
  return { text: written.join(""), isArray: tokens.some((token) => needsArray(token, surroundings)) };
}

/** Whether a formula calls one of the functions, which are given in capitals. */
export const callsAny = (formula: string, functions: string[]): boolean =>
  functions.some((name) => formula.toUpperCase().includes(name)) &&
  tokenize(formula).some((token) => isFunction(token) && functions.includes(token.value.toUpperCase()));
