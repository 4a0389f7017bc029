import { closest, distance } from "fastest-levenshtein";
import { capitalise } from "../../support/words";
import { positionIn } from "../amounts";
import { entryLabel, labelAt, type Level } from "../levels";
import { quoted, shown } from "../text";
import type { Listing } from "./listing";

export const totalName = (listing: Listing, entry: number): string =>
  `the total for ${entryLabel(listing.levels, entry)}${listing.range.at(...positionIn(listing, entry))}`;

export const faultAt = (listing: Listing, entry: number, message: string): Error =>
  listing.range.fault(message, ...positionIn(listing, entry));

export function listedTwice(listing: Listing, entry: number): Error {
  const { range, levels } = listing;
  const at = range.at(...positionIn(listing, entry));
  return faultAt(
    listing,
    entry,
    `${entryLabel(levels, entry)} is listed twice in ${range.title}${at}. Keep one total for it.`,
  );
}

export function noTotal({ range, levels }: Listing, variables: readonly Level[], line: number): Error {
  const missing = variables.findIndex(({ keys, of }, k) => !levels[k].keys.includes(keys[of[line]]));
  const { range: table, column, firstRows, of, keys, name } = variables[Math.max(missing, 0)];
  const row = firstRows[of[line]];
  const fault = (message: string): Error => table.fault(message, row, column);
  if (missing < 0)
    return range.fault(
      `There is no total for ${entryLabel(variables, line)} in ${range.title}. Add one; type 0 or free if it has no target.`,
    );

  const key = keys[of[line]];
  const where = capitalise(table.position(row, column));
  if (table.kind(row, column) === "error")
    return fault(`${where} holds the error ${shown(table.value(row, column))} in place of a label. Mend that cell.`);
  if (key === "")
    return fault(
      `${where} has no ${name === "" ? "label" : shown(name)}. Fill it in, or add a total labelled (blank) to ${range.title}; it may be free.`,
    );
  const spare = levels[missing].keys.filter((other) => other !== "" && other.length < 100 && !keys.includes(other));
  const near = spare.length > 0 && key.length < 100 ? closest(key, spare) : null;
  const isNear = near !== null && distance(key, near) <= key.length / 3 + (key.length > 1 ? 0.5 : 0);
  const advice = isNear
    ? `If ${quoted(levels[missing].labels[levels[missing].keys.indexOf(near)])} there means the same, spell them alike.`
    : "Add one; type 0 or free if it has no target.";
  return fault(
    `The table's label ${quoted(labelAt(variables[missing], line))}${table.at(row, column)} has no total in ${range.title}. ${advice}`,
  );
}
