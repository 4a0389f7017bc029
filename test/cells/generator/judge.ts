import { type Case, generate } from ".";
import type { Value } from "./sheet";

/** The `evaluate` of any build. */
export type Evaluate = (name: string, ...args: unknown[]) => Promise<unknown[][]>;

/** A question is any refusal that Excel would show with its message. A crash counts as wrong. */
export type Verdict = "right" | "question" | "wrong";

export interface Trial {
  seed: number;
  features: string[];
  verdict: Verdict;
  /** The question, or the first cell that is wrong. */
  detail: string;
}

const isEmpty = (cell: unknown): boolean => cell === null || cell === "" || cell === 0;

function matches(found: unknown, expected: Value): boolean {
  if (isEmpty(expected)) return isEmpty(found) || (expected === 0 && found === "-");
  if (typeof expected !== "number" || typeof found !== "number") return found === expected;
  return Math.abs(found - expected) <= 1e-7 * Math.abs(expected);
}

/** Describes the first difference between a result and the right one, if there is any. */
function difference(result: unknown[][], expected: Value[][]): string | undefined {
  const [found, wanted] = [result, expected].map((rows) => `${rows.length} by ${rows[0]?.length}`);
  if (found !== wanted) return `The result is ${found}, not ${wanted}.`;
  for (const [i, row] of expected.entries()) {
    const j = row.findIndex((cell, j) => !matches(result[i][j], cell));
    if (j >= 0) return `Row ${i + 1}, column ${j + 1} is ${result[i][j]}, not ${row[j]}.`;
  }
  return undefined;
}

export async function judge(evaluate: Evaluate, sheet: Case): Promise<Pick<Trial, "verdict" | "detail">> {
  try {
    const detail = difference(await evaluate(sheet.formula, ...sheet.args), sheet.expected);
    return detail ? { verdict: "wrong", detail } : { verdict: "right", detail: "" };
  } catch (error) {
    const { code, message } = error as { code?: string; message: string };
    return { verdict: code === "#VALUE!" || code === "#N/A" ? "question" : "wrong", detail: message };
  }
}

/** Judges `count` cases, with the seeds from `first` on. */
export async function tryLayouts(evaluate: Evaluate, count: number, first = 1): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (let seed = first; seed < first + count; seed++) {
    const sheet = generate(seed);
    trials.push({ seed, features: sheet.features, ...(await judge(evaluate, sheet)) });
  }
  return trials;
}
