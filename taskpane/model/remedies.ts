import type { Remedy } from "../../src/support/errors";
import { optionLabel } from "./fields";
import type { Kind } from "./form";
import { textOf } from "./numbers";

/** What the button that applies a remedy says. */
export function remedyLabel({ option, value }: Remedy, kind: Kind, decimalMark: string): string {
  const [first, last] = kind === "two-way" ? ["row", "column"] : ["first", "last"];
  const plainWords = new Map([
    ["reconcile first", `Go by ${first} totals`],
    ["reconcile last", `Go by ${last} totals`],
    ["negatives gras", "Allow negative cells"],
    ["value none", "Start each row at 1"],
  ]);
  const general =
    option === "value" ? `Scale “${value}”` : `Set “${optionLabel(option)}” to ${textOf(value, decimalMark)}`;
  return plainWords.get(`${option} ${value}`) ?? general;
}
