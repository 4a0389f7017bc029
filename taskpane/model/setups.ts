// Between the form on screen and a stored set-up.
import { type Field, fieldsOf, markLabel, optionLabel, optionsFor } from "./fields";
import { BLANK_FORM, type Entry, type Form, KINDS, LOST_RANGE, type Mark, type Output, totalsLabel } from "./form";
import { textOf, typedNumber } from "./numbers";
import { FORMAT_VERSION, type StoredField, type StoredMark, type StoredRange, type StoredSetup } from "./stored";

interface Setup {
  readonly title: string;
  readonly form: Form;
  readonly output: Output;
}

/** `keep` gives a range the hidden name that will follow it. */
export async function toStored(
  { title, form, output }: Setup,
  decimalMark: string,
  keep: (range: string, label: string) => Promise<StoredRange>,
): Promise<StoredSetup> {
  const stored = async (field: Field | null): Promise<StoredField> =>
    typeof field?.entry === "object" ? keep(field.entry.range, field.label) : (field?.entry ?? "");
  const storedRange = async (range: string, label: string): Promise<StoredField> =>
    range.trim() ? keep(range, label) : "";

  const fields = fieldsOf(form, decimalMark);
  const inputs: StoredField[] = [];
  for (const field of fields.inputs) inputs.push(await stored(field));
  const options: [string, StoredField][] = [];
  for (const field of [...fields.options, ...form.unknownOptions]) options.push([field.name, await stored(field)]);
  const marks: StoredMark[] = [];
  for (const mark of form.marks) {
    const value = (mark.cells ? typedNumber(mark.value, decimalMark) : null) ?? mark.value;
    marks.push({ option: mark.option, cells: await storedRange(mark.cells, markLabel(mark)), value });
  }
  const cell = await storedRange(output.to === "cell" ? output.cell : "", "First cell");
  const [table, ...totals] = inputs;
  return {
    version: FORMAT_VERSION,
    title,
    kind: form.kind,
    table,
    totals,
    totalsOfOne: form.totalsOfOne,
    options: Object.fromEntries(options),
    marks,
    output: { ...output, cell },
  };
}

/** `locate` says where a hidden name points now, or null if its cells have gone. `lost` names those that have. */
export async function fromStored(
  setup: StoredSetup,
  decimalMark: string,
  locate: (name: string) => Promise<string | null>,
): Promise<Setup & { readonly lost: readonly string[] }> {
  const { title, kind, totalsOfOne } = setup;
  const lost: string[] = [];
  const text = async (field: StoredField, label: string): Promise<string> => {
    if (typeof field !== "object") return textOf(field, decimalMark);
    const found = await locate(field.name);
    if (!found) lost.push(`${label} (once ${field.address})`);
    return found ?? LOST_RANGE;
  };

  const table = await text(setup.table, KINDS[kind].table);
  const totals: string[] = [];
  for (const [index, field] of setup.totals.entries()) totals.push(await text(field, totalsLabel(kind, index)));
  const options = { ...BLANK_FORM.options };
  const unknownOptions: Form["unknownOptions"][number][] = [];
  for (const [name, field] of Object.entries(setup.options)) {
    const label = optionLabel(name, kind);
    const typed = await text(field, label);
    const entry: Entry = typeof field === "object" ? { range: typed } : field;
    if (optionsFor({ kind }).some((option) => option.name === name)) options[name] = typed;
    else unknownOptions.push({ name, label, entry });
  }
  const marks: Mark[] = [];
  for (const mark of setup.marks)
    marks.push({
      option: mark.option,
      cells: await text(mark.cells, markLabel(mark)),
      value: textOf(mark.value, decimalMark),
    });
  const output = { ...setup.output, cell: await text(setup.output.cell, "First cell") };
  return { title, form: { kind, table, totals, totalsOfOne, options, unknownOptions, marks }, output, lost };
}
