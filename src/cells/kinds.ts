import type { Word } from "./grid";
import { readNumeral, type Numeral } from "./numerals";
import { keyOf, tidy } from "./text";

/** "numeral" is a number stored as text, and "code" one with a leading zero, such as 01, which is more often a label. */
export type Kind = "blank" | "number" | "numeral" | "code" | "dash" | "free" | "text" | "error";

export interface Meaning {
  readonly kind: Kind;
  readonly numeral?: Numeral;
}

/** The task pane and files give an error as its text. */
const ERROR =
  /^#(N\/A|NAME\?|GETTING_DATA|(DIV\/0|VALUE|REF|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN)!)$/;

/** How most labels start: with a letter, and not as "free" does. */
const WORD = /^(?:[a-eg-z]|f[a-qs-z]|fr[a-df-z])/i;

export const NUMBER: Meaning = { kind: "number" };
const TEXT: Meaning = { kind: "text" };

/** A text whose key is in `nil` counts as a dash. */
export function meaningOf(word: Word, nil?: ReadonlySet<string>): Meaning {
  if (typeof word === "object") return { kind: "error" };
  if (!nil && typeof word === "string" && WORD.test(word)) return TEXT;
  const text = tidy(word);
  if (text === "") return { kind: "blank" };
  if (nil?.has(keyOf(text))) return { kind: "dash" };
  if (/^[a-z]/i.test(text)) return { kind: /^free$/i.test(text) ? "free" : "text" };
  if (/^(\p{Sc} ?)?[-‐‑‒–—―−－]( ?\p{Sc})?$/u.test(text)) return { kind: "dash" };
  if (text === "?") return { kind: "free" };
  if (ERROR.test(text)) return { kind: "error" };
  const numeral = /[\d０-９]/.test(text) ? readNumeral(text) : null;
  if (!numeral) return { kind: "text" };
  return { kind: /^0\d+$/.test(text) ? "code" : "numeral", numeral };
}

/** Whether a cell of this kind reads as an amount and hardly as a label. */
export const isAmount = (kind: Kind): boolean => kind === "number" || kind === "numeral" || kind === "dash";

/** Whether a cell of this kind reads as a label and hardly as an amount. */
export const isWording = (kind: Kind): boolean => kind === "text" || kind === "code" || kind === "free";
