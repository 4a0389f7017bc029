import type { Content } from "../grid/read";
import type { Declaration } from "./metadata";

/** What a call puts in the sheet. Only #VALUE! and #N/A have a message. */
export interface Result {
  readonly cells: Content[][];
  readonly message?: string;
}

/** One result as office.js sends it. A failure's value is its message. */
export type Reply = [id: number, succeeded: boolean, value: unknown, errorCode?: number];

const ERRORS: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };

function failure(error: string, message: unknown): Result {
  const isShown = (error === "#VALUE!" || error === "#N/A") && typeof message === "string" && message !== "";
  return { cells: [[{ error }]], message: isShown ? message : undefined };
}

type ErrorObject = { code?: string; message?: string };

function contentOf(value: unknown): Content {
  if (value === null || value === undefined) return 0;
  return typeof value === "object" ? { error: (value as ErrorObject).code ?? "#VALUE!" } : (value as Content);
}

const isRectangle = (rows: unknown[]): rows is unknown[][] =>
  rows.length > 0 && rows.every((row) => Array.isArray(row) && row.length > 0 && row.length === (rows[0] as []).length);

export function readReply([, succeeded, value, errorCode = 0]: Reply, declaration: Declaration): Result {
  if (!succeeded) return failure(ERRORS[errorCode] ?? "#VALUE!", value);
  const error = value as ErrorObject | null;
  if (error?.code) return failure(error.code, error.message);
  if (declaration.result.dimensionality !== "matrix") return { cells: [[contentOf(value)]] };
  if (Array.isArray(value) && isRectangle(value)) return { cells: value.map((row) => row.map(contentOf)) };
  return failure("#VALUE!", `The sandbox refuses the result of ${declaration.name}: it is not a rectangle of cells.`);
}
