import type { Remedy } from "../../src/support/errors";
import { optionLabel } from "./fields";
import { textOf } from "./numbers";

const PLAIN_WORDS = new Map([
  ["reconcile first", "Go by the first totals"],
  ["reconcile last", "Go by the last totals"],
  ["reconcile rows", "Go by the row totals"],
  ["reconcile columns", "Go by the column totals"],
  ["reconcile mean", "Meet in the middle"],
  ["reconcile table", "Keep the table’s sum"],
  ["negatives gras", "Allow negative cells"],
]);

/** What the button that applies a remedy says. */
export const remedyLabel = ({ option, value }: Remedy, decimalMark: string): string =>
  PLAIN_WORDS.get(`${option} ${value}`) ?? `Set “${optionLabel(option)}” to ${textOf(value, decimalMark)}`;
