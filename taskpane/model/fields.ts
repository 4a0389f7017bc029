import { sayFor } from "../../src/messages/word";
import { type OptionDefinition, OPTIONS, optionsOf } from "../../src/formulas/options";
import { fits } from "../../src/problem/settings";
import { parseAddress } from "./address";
import { Refusal } from "./fault";
import { type Entry, type Form, type Kind, KINDS, LOST_RANGE, type Mark, shownTotals, totalsLabel } from "./form";
import { typedNumber } from "./numbers";
import { parseSpill } from "./references";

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

export const optionsFor = ({ kind }: Pick<Form, "kind">): readonly OptionDefinition[] => optionsOf(KINDS[kind].formula);

/** The options that a survey has fields of its own for, in the words of survey work. */
export const SURVEY_LABELS: Readonly<Record<string, string>> = {
  start: "Starting weights",
  by: "Weight by",
  minRatio: "Floor",
  maxRatio: "Cap",
};

export function optionLabel(name: string, kind?: Kind): string {
  const option = OPTIONS.find((one) => one.name === name);
  return option ? (kind === "survey" && SURVEY_LABELS[name]) || option.label : name;
}

export const markLabel = ({ option }: Pick<Mark, "option">): string => optionLabel(option);

/** Where a text or a header may stand, it could look like an address, as W1 does. So a range needs its sheet or a colon. */
function namesRange({ range, texts, header }: OptionDefinition, text: string): boolean {
  if (!range || !(texts || header)) return Boolean(range);
  return text === LOST_RANGE || (/[!:]/.test(text) && Boolean(parseAddress(text) ?? parseSpill(text)));
}

function optionEntry(option: OptionDefinition, label: string, text: string, mark: string): Entry {
  const { number: rule, range, words } = option;
  const number = rule ? typedNumber(text, mark) : null;
  if (range)
    return number ?? (words?.includes(text.toLowerCase()) || !namesRange(option, text) ? text : { range: text });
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
    const label = optionLabel(option.name, form.kind);
    const entry = optionEntry(option, label, form.options[option.name].trim(), decimalMark);
    return entry === option.default ? [] : { name: option.name, label, entry };
  });
  const inputs = [{ label: table, entry: { range: form.table } }, ...(named ? totals : totals.filter(Boolean))];
  return { name: formula, inputs, options };
}

/** The form with `edit` applied to each field that can hold a range. */
export function withRanges(form: Form, edit: (text: string) => string): Form {
  const takesRange = (name: string, text: string): boolean =>
    OPTIONS.some((option) => option.name === name && namesRange(option, text));
  const options = Object.entries(form.options).map(([name, text]) => [
    name,
    takesRange(name, text) ? edit(text) : text,
  ]);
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
