import { sayFor } from "../../src/messages/word";
import { type OptionDefinition, OPTIONS } from "../../src/formulas/options";
import { fits } from "../../src/problem/settings";
import { Refusal } from "./fault";
import { type Entry, type Form, KINDS, type Mark, shownTotals, totalsLabel } from "./form";
import { typedNumber } from "./numbers";

/** What a field of the form holds. */
export interface Field {
  readonly label: string;
  readonly entry: Entry;
}

interface Fields {
  readonly name: string;
  /** The table, then its totals; null where those are left blank. */
  readonly inputs: readonly (Field | null)[];
  /** Those that differ from their defaults. */
  readonly options: readonly (Field & { readonly name: string })[];
}

export const optionsFor = ({ kind }: Pick<Form, "kind">): OptionDefinition[] =>
  OPTIONS.filter(({ families }) => families.some((family) => family === KINDS[kind].formula));

export const optionLabel = (name: string): string => OPTIONS.find((option) => option.name === name)?.label ?? name;

export const markLabel = ({ option }: Pick<Mark, "option">): string => optionLabel(option);

function optionEntry({ label, number: rule, range, words }: OptionDefinition, text: string, mark: string): Entry {
  const number = rule ? typedNumber(text, mark) : null;
  if (range) return number ?? (words?.includes(text.toLowerCase()) ? text : { range: text });
  const isAllowed = rule && number !== null && fits(number, rule);
  if (rule && !words && !isAllowed)
    throw new Refusal(`${label} must be ${sayFor().rule({ number: rule })}, not “${text}”.`);
  return number ?? text;
}

/** The options that the user has set, for showing which of the folded ones are in force. */
export const optionsSet = (form: Form): OptionDefinition[] =>
  optionsFor(form).filter((option) => ![String(option.default), ""].includes(form.options[option.name]?.trim() ?? ""));

export function fieldsOf(form: Form, decimalMark: string): Fields {
  const { formula, table, totals: named } = KINDS[form.kind];
  if (!form.table.trim()) throw new Refusal("Select a cell of your table first, or type its range.");
  const totals = shownTotals(form).map((text, index): Field | null =>
    text.trim()
      ? { label: totalsLabel(form.kind, index), entry: typedNumber(text, decimalMark) ?? { range: text } }
      : null,
  );
  const options = optionsSet(form).flatMap((option) => {
    const entry = optionEntry(option, form.options[option.name].trim(), decimalMark);
    return entry === option.default ? [] : { name: option.name, label: option.label, entry };
  });
  const inputs = [{ label: table, entry: { range: form.table } }, ...(named ? totals : totals.filter(Boolean))];
  return { name: formula, inputs, options };
}

/** The form with `edit` applied to each field that can hold a range. */
export function withRanges(form: Form, edit: (text: string) => string): Form {
  const takesRange = (name: string): boolean => OPTIONS.some((option) => option.name === name && option.range);
  const options = Object.entries(form.options).map(([name, text]) => [name, takesRange(name) ? edit(text) : text]);
  return {
    ...form,
    table: edit(form.table),
    totals: form.totals.map(edit),
    options: Object.fromEntries(options),
    unknownOptions: form.unknownOptions.map(({ entry, ...option }) => ({
      ...option,
      entry: typeof entry === "object" ? { range: edit(entry.range) } : entry,
    })),
    marks: form.marks.map((mark) => ({ ...mark, cells: edit(mark.cells) })),
  };
}
