import { type Kind, KINDS, type Output, WRITE_AS, WRITE_TO } from "./form";

/** The format in which set-ups are kept in a workbook; docs/pane.md describes it. It must stay readable for ever. */
export const FORMAT_VERSION = 2;

export const KEY_PREFIX = "TableBalancer.setup.";
export const NAME_PREFIX = "TableBalancer_";

/** A range, by the hidden name that follows it. `address` is where it was when saved, to explain its loss. */
export interface StoredRange {
  readonly name: string;
  readonly address: string;
}

/** A field: a range, a number, a word, or "" if it was left blank. */
export type StoredField = StoredRange | number | string;

export interface StoredMark {
  readonly option: string;
  readonly cells: StoredField;
  readonly value: string | number;
}

export interface StoredSetup {
  readonly version: typeof FORMAT_VERSION;
  readonly title: string;
  readonly kind: Kind;
  readonly table: StoredField;
  readonly totals: readonly StoredField[];
  readonly totalsOfOne: boolean;
  readonly options: Readonly<Record<string, StoredField>>;
  readonly marks: readonly StoredMark[];
  readonly output: Omit<Output, "cell"> & { readonly cell: StoredField };
}

export interface Saved {
  readonly key: string;
  readonly setup: StoredSetup;
}

/** The set-ups of a workbook, and how many others it holds that cannot be read. */
export interface Shelf {
  readonly saved: readonly Saved[];
  readonly newer: number;
  readonly damaged: number;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The prefix is checked so that deleting a set-up can never delete one of the user's own names. */
const isRange = (value: unknown): value is StoredRange =>
  isRecord(value) &&
  typeof value.name === "string" &&
  value.name.startsWith(NAME_PREFIX) &&
  typeof value.address === "string";

const isValue = (value: unknown): boolean => typeof value === "string" || typeof value === "number";

const isField = (value: unknown): boolean => isValue(value) || isRange(value);

const isMark = (mark: unknown): boolean =>
  isRecord(mark) && typeof mark.option === "string" && isField(mark.cells) && isValue(mark.value);

const isOneOf = (value: unknown, words: readonly unknown[]): boolean => words.includes(value);

function isSetup(data: Record<string, unknown>): boolean {
  const { version, title, kind, table, totals, totalsOfOne, options, marks, output } = data;
  return (
    version === FORMAT_VERSION &&
    typeof title === "string" &&
    isOneOf(kind, Object.keys(KINDS)) &&
    Array.isArray(totals) &&
    typeof totalsOfOne === "boolean" &&
    Array.isArray(marks) &&
    marks.every(isMark) &&
    isRecord(options) &&
    isRecord(output) &&
    [table, ...totals, ...Object.values(options), output.cell].every(isField) &&
    isOneOf(output.as, WRITE_AS) &&
    isOneOf(output.to, WRITE_TO) &&
    typeof output.report === "boolean"
  );
}

/** Version 1 had no marks, and took a two-way table without totals to ask for totals of 1. */
function fromVersion1(data: Record<string, unknown>): Record<string, unknown> {
  const { kind, totals } = data;
  const totalsOfOne = kind === "two-way" && Array.isArray(totals) && totals.every((field) => field === "");
  return { ...data, version: 2, totalsOfOne, marks: [] };
}

/** A later release may add kinds without raising the version. */
const isNewer = ({ version, kind }: Record<string, unknown>): boolean =>
  (typeof version === "number" && version > FORMAT_VERSION) ||
  (version === FORMAT_VERSION && typeof kind === "string" && !isOneOf(kind, Object.keys(KINDS)));

function decode(value: unknown): StoredSetup | "newer" | "damaged" {
  try {
    const data: unknown = typeof value === "string" ? JSON.parse(value) : null;
    if (!isRecord(data)) return "damaged";
    if (isNewer(data)) return "newer";
    const setup = data.version === 1 ? fromVersion1(data) : data;
    return isSetup(setup) ? (setup as unknown as StoredSetup) : "damaged";
  } catch {
    return "damaged";
  }
}

export function shelfOf(settings: readonly { key: string; value: unknown }[]): Shelf {
  const read = settings
    .filter(({ key }) => key.startsWith(KEY_PREFIX))
    .map(({ key, value }) => ({ key, setup: decode(value) }));
  const saved = read.flatMap(({ key, setup }) => (typeof setup === "string" ? [] : { key, setup }));
  const count = (state: string): number => read.filter(({ setup }) => setup === state).length;
  saved.sort((a, b) => a.setup.title.localeCompare(b.setup.title));
  return { saved, newer: count("newer"), damaged: count("damaged") };
}

export const namesIn = ({ table, totals, options, marks, output }: StoredSetup): string[] =>
  [table, ...totals, ...Object.values(options), ...marks.map(({ cells }) => cells), output.cell]
    .filter(isRange)
    .map(({ name }) => name);
