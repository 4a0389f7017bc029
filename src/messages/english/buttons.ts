import type { Remedy } from "../diagnostic";
import type { Say } from "./say";

/** What the pane's button for a remedy says. */
export function buttonOf({ option, value }: Remedy, say: Say): string {
  const [first, last] = say.voice.pane?.isTwoWay ? ["row", "column"] : ["first", "last"];
  const plainWords = new Map([
    ["reconcile first", `Go by ${first} totals`],
    ["reconcile last", `Go by ${last} totals`],
    ["compromise all", "Find a compromise"],
    ["missing keep", "Let blank answers keep their share"],
    ["negatives gras", "Allow negative cells"],
    ["value none", "Start each row at 1"],
  ]);
  const shown = typeof value === "number" ? say.number(value, 15) : value;
  const byOption = new Map([
    ["value", `Scale “${shown}”`],
    ["asLabels", `Read ${shown} as labels`],
    ["asData", `Read ${shown} as data`],
    ["asSums", `Read ${shown} as sums`],
    ["skip", `Leave out ${shown}`],
    ["nil", `Read “${shown}” as 0`],
  ]);
  const general = byOption.get(option) ?? `Set ${say.option(option)} to ${shown}`;
  return plainWords.get(`${option} ${value}`) ?? general;
}
