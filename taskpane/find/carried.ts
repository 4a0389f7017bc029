// What a form keeps when a table is found again.
import { OPTIONS } from "../../src/formulas/options";
import { optionsFor, optionsSet } from "../model/fields";
import type { Form } from "../model/form";

/** These say how to balance any table. Every other option describes one table, or could hide a fault in another. */
const GENERAL = ["tolerance", "maxSteps", "method", "round", "roundGap", "distance", "minRatio", "maxRatio"];

/** These were an answer to totals that conflicted. With other totals they would absorb a typing error. */
const FOR_THESE_TOTALS = ["reconcile", "compromise"];

/** How the table and the totals that were found compare with those of the form before. */
export type Sameness = "same" | "same table" | "another table";

/** A new form with what still applies of the one before, and the labels of the options that were cleared. */
export function carriedOver(before: Form, found: Form, sameness: Sameness): { form: Form; cleared: string[] } {
  const isSameTable = sameness !== "another table";
  const taken = optionsFor(found).map(({ name }) => name);
  const applies = (name: string): boolean =>
    taken.includes(name) &&
    (GENERAL.includes(name) || sameness === "same" || (isSameTable && !FOR_THESE_TOTALS.includes(name)));
  const kept = Object.entries(before.options).filter(
    ([name, text]) => applies(name) && (text || GENERAL.includes(name)),
  );
  const options = { ...found.options, ...Object.fromEntries(kept) };
  const lost = [
    ...optionsSet(before).flatMap(({ name, label }) => (name in options ? [] : label)),
    ...(isSameTable
      ? []
      : before.marks.map(({ option }) => OPTIONS.find(({ name }) => name === option)?.label ?? option)),
    ...(isSameTable ? [] : before.unknownOptions.map(({ label }) => label)),
  ];
  const { marks, unknownOptions } = isSameTable ? before : found;
  return { form: { ...found, options, marks, unknownOptions }, cleared: [...new Set(lost)] };
}
