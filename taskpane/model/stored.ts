import { type Kind, KINDS, type Output, WRITE_AS, WRITE_TO } from "./form";

/** The format in which set-ups are kept in a workbook; docs/pane.md describes it. It must stay readable for ever. */
export const FORMAT_VERSION = 1;

export const KEY_PREFIX = "TableBalancer.setup.";
export const NAME_PREFIX = "TableBalancer_";

/** A range, by the hidden name that follows it. `address` is where it was when saved, to explain its loss. */
export interface StoredRange {
  readonly name: string;
  readonly address: string;
}

/** A field: a range, a number, a word, or "" if it was left blank. */
export type StoredField = StoredRange | number | string;

export interface StoredSetup {
  readonly version: typeof FORMAT_VERSION;
  readonly title: string;
  readonly kind: Kind;
  readonly table: StoredField;
  readonly totals: readonly StoredField[];
  readonly options: Readonly<Record<string, StoredField>>;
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

const isField = (value: unknown): boolean => typeof value === "string" || typeof value === "number" || isRange(value);

const isOneOf = (value: unknown, words: readonly unknown[]): boolean => words.includes(value);

function isSetup(data: Record<string, unknown>): boolean {
  const { version, title, kind, table, totals, options, output } = data;
  return (
    version === FORMAT_VERSION &&
    typeof title === "string" &&
    isOneOf(kind, Object.keys(KINDS)) &&
    Array.isArray(totals) &&
    isRecord(options) &&
    isRecord(output) &&
    [table, ...totals, ...Object.values(options), output.cell].every(isField) &&
    isOneOf(output.as, WRITE_AS) &&
    isOneOf(output.to, WRITE_TO) &&
    typeof output.report === "boolean"
  );
}

function decode(value: unknown): StoredSetup | "newer" | "damaged" {
  try {
    const data: unknown = typeof value === "string" ? JSON.parse(value) : null;
    if (!isRecord(data)) return "damaged";
    if (typeof data.version === "number" && data.version > FORMAT_VERSION) return "newer";
    return isSetup(data) ? (data as unknown as StoredSetup) : "damaged";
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

export const namesIn = ({ table, totals, options, output }: StoredSetup): string[] =>
  [table, ...totals, ...Object.values(options), output.cell].filter(isRange).map(({ name }) => name);
