import type { Remedy } from "../diagnostic";
import type { Say } from "./say";

/** What the pane's button for a remedy says. */
export function buttonOf({ option, value }: Remedy, say: Say): string {
  const [first, last] = say.voice.pane?.isTwoWay ? ["row", "column"] : ["first", "last"];
  const plainWords = new Map([
    ["reconcile first", `Go by ${first} totals`],
    ["reconcile last", `Go by ${last} totals`],
    ["compromise all", "Find a compromise"],
    ["negatives gras", "Allow negative cells"],
    ["value none", "Start each row at 1"],
  ]);
  const shown = typeof value === "number" ? say.number(value, 15) : value;
  const general = option === "value" ? `Scale “${shown}”` : `Set ${say.option(option)} to ${shown}`;
  return plainWords.get(`${option} ${value}`) ?? general;
}
