// A log-linear model as typed: terms joined by +, each of variables joined by *. A header may itself hold those signs.
import { span, type Range } from "../cells/range";
import { keyOf, tidy } from "../cells/text";
import { some } from "../messages/subjects";

/** R writes : for *, and a list of terms may have commas. */
const SIGN = /([+,;*:×])/;
const ENDS_TERM = /[+,;]/;
/** The most signs that a header may hold. */
const MOST_SIGNS = 3;

export interface TypedModel {
  readonly range: Range;
  /** Texts and signs in turn. */
  readonly pieces: readonly string[];
}

/** One text, or a range with a term in each cell. Null if it is empty. */
export function readModel(range: Range | null): TypedModel | null {
  if (!range) return null;
  const texts = span(0, range.rows).flatMap((row) =>
    span(0, range.columns).flatMap((column) => {
      if (range.isEmpty(row, column)) return [];
      if (range.kind(row, column) === "text") return tidy(range.value(row, column));
      throw range.fault("modelNotText", { address: range.positionOf(row, column).address }, row, column);
    }),
  );
  return texts.length > 0 ? { range, pieces: texts.join(" + ").replace(/^~/, "").split(SIGN) } : null;
}

/** The texts that start at a piece and could be a header, the longest first, each with the piece that follows it. */
function headersFrom({ pieces }: TypedModel, start: number): { key: string; end: number }[] {
  const ends = span(0, MOST_SIGNS + 1).map((signs) => start + 1 + 2 * (MOST_SIGNS - signs));
  return ends
    .filter((end) => end <= pieces.length)
    .map((end) => ({ key: keyOf(pieces.slice(start, end).join("")), end }));
}

/** The keys of all the headers that a model may be naming. */
export function headersIn(model: TypedModel | null): Set<string> {
  const starts = span(0, model?.pieces.length ?? 0).filter((piece) => piece % 2 === 0);
  return new Set(model ? starts.flatMap((start) => headersFrom(model, start).map(({ key }) => key)) : []);
}

/** The variables of each term, without the terms that others imply. `names` has what each variable may be called. */
export function termsOf(model: TypedModel, names: readonly (readonly string[])[]): number[][] {
  const { range, pieces } = model;
  const called = (key: string): number[] =>
    span(0, names.length).filter((variable) => names[variable].some((name) => keyOf(name) === key));
  const terms = [new Set<number>()];
  for (let start = 0; start < pieces.length;) {
    const found = headersFrom(model, start).find(({ key }) => called(key).length > 0);
    const typed = tidy(pieces[start]);
    if (!found && typed === "") throw range.fault("modelIncomplete", { model: pieces.join("") });
    if (!found) throw range.fault("variableNotInTable", { typed, known: some(names, ([name]) => name) });
    const [variable, twin] = called(found.key);
    if (twin !== undefined) throw range.fault("variableTwice", { typed });
    terms[terms.length - 1].add(variable);
    if (ENDS_TERM.test(pieces[found.end] ?? "")) terms.push(new Set());
    start = found.end + 1;
  }
  const implies = (other: Set<number>, term: Set<number>): boolean => [...term].every((one) => other.has(one));
  return terms
    .filter((term, k) => !terms.some((other, j) => implies(other, term) && (other.size > term.size || j < k)))
    .map((term) => [...term]);
}
