// Says which group a message is about.
import type { Diagnostic } from "../messages/diagnostic";
import { errorOf, TableError } from "../messages/errors";
import type { Within } from "../messages/subjects";

/** With `failed`, it is about the first of the groups that fail. Where there are no groups, it stays as it is. */
export function within(found: Diagnostic, group: string | null, failed?: Within["failed"]): Diagnostic {
  if (group === null) return found;
  const namesGroup = found.code === "nobodyGave" && found.facts.group === group;
  return { ...found, within: { group: namesGroup ? null : group, failed } };
}

/** Names the group in any fault of some work. */
export async function inGroup<T>(group: string | null, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof TableError) || !error.detail.diagnostic) throw error;
    throw errorOf(error.code, within(error.detail.diagnostic, group));
  }
}
