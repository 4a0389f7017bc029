// What a form keeps when a table is found again.
import { markLabel, optionLabel, optionsFor, optionsSet } from "../model/fields";
import type { Form } from "../model/form";

/** These say how to balance any table. Every other option describes one table, or could hide a fault in another. */
const GENERAL = ["tolerance", "maxSteps", "method", "round", "roundGap", "distance"];

/** One number for these applies to any table of the same kind. */
const RATIOS = ["minRatio", "maxRatio"];

/** These were an answer to totals that conflicted. With other totals they would absorb a typing error. */
const FOR_THESE_TOTALS = ["reconcile", "compromise"];

/** How the table and the totals that were found compare with those of the form before. */
export type Sameness = "same" | "same table" | "another table";

/** A new form with what still applies of the one before, and the labels of what was cleared. */
export function carriedOver(before: Form, found: Form, sameness: Sameness): { form: Form; cleared: string[] } {
  const taken = optionsFor(found).map(({ name }) => name);
  function applies([name, text]: [string, string]): boolean {
    if (!taken.includes(name)) return false;
    if (GENERAL.includes(name)) return true;
    if (sameness === "another table")
      return RATIOS.includes(name) && before.kind === found.kind && /^[\d.,]+$/.test(text);
    return text !== "" && (sameness === "same" || !FOR_THESE_TOTALS.includes(name));
  }
  const options = { ...found.options, ...Object.fromEntries(Object.entries(before.options).filter(applies)) };
  const { marks, unknownOptions } = sameness === "another table" ? { marks: [], unknownOptions: [] } : before;
  const newMarks = found.marks.filter(({ value }) => !marks.some((mark) => !mark.cells && mark.value === value));
  const cleared = [
    ...optionsSet(before).flatMap(({ name }) => (name in options ? [] : optionLabel(name, before.kind))),
    ...(sameness === "another table" ? before.marks.map(markLabel) : []),
    ...(sameness === "another table" ? before.unknownOptions.map(({ label }) => label) : []),
  ];
  return {
    form: { ...found, options, marks: [...marks, ...newMarks], unknownOptions },
    cleared: [...new Set(cleared)],
  };
}
