import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/preset-sheets-core";
import { numfmt } from "@univerjs/presets";
import { switches } from "../switches";
import type { Content } from "./read";

/** What goes into a cell: a formula, or a content and perhaps the number format that it brings. */
export type Entry = { readonly formula: string } | { readonly content: Content; readonly format?: string };

const DAY = 86_400_000;

/** "1-2" and "1/2" are the second of January of this year. */
function monthAndDay(text: string): Entry | null {
  const [, month, day] = /^(\d\d?)[-/](\d\d?)$/.exec(text)?.map(Number) ?? [];
  const date = new Date(Date.UTC(new Date().getFullYear(), month - 1, day));
  if (date.getUTCMonth() !== month - 1) return null;
  return { content: (date.getTime() - Date.UTC(1899, 11, 30)) / DAY, format: "d-mmm" };
}

/** What Excel makes of a value that the API writes to a cell with the given number format. */
export function retype(value: string | number | boolean, format: string): Entry {
  if (typeof value !== "string") return { content: value };
  if (value === "") return { content: null };
  if (format === "@" && switches.apostrophe !== "ignored") return { content: value };
  if (value.startsWith("'") && switches.apostrophe === "ignored") return retype(value.slice(1), format);
  if (value.startsWith("'")) return { content: switches.apostrophe === "stays" ? value : value.slice(1) };
  if (ERROR_TYPE_SET.has(value as ErrorType)) return { content: { error: value } };
  const date = monthAndDay(value);
  if (date) return date;
  const parsed = /\d|^(true|false)$/i.test(value) ? numfmt.parseValue(value) : null;
  if (parsed) return { content: parsed.v as number | boolean, format: parsed.z };
  if (/^[=+-]./s.test(value)) return { formula: value.startsWith("=") ? value : `=${value}` };
  return { content: value };
}
