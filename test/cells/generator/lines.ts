import type { Random } from "./random";
import { indices, type Value } from "./sheet";
import { GRAND_NAMES, GROUP_NAMES } from "./words";

/** A row or a column. A line of data has one member, itself; a sum line has several. */
export interface Line {
  label: Value;
  /** The lines of data that it covers, counted from 0. */
  members: number[];
}

export const isSum = (line: Line): boolean => line.members.length > 1;
export const dataLines = (labels: Value[]): Line[] => labels.map((label, index) => ({ label, members: [index] }));

/** A name for the line that sums all the others, or null if it is to have none. */
export function grandName(random: Random, mayBeBlank: boolean): Value {
  const kind = random.kind("sum called", { Total: 3, English: 2, foreign: 3, proper: 3, nothing: mayBeBlank ? 1 : 0 });
  return kind === "nothing" ? null : random.pick(GRAND_NAMES[kind]);
}

/** The parts as one run of lines, with their sum before or after them. */
export function summed(parts: Line[][], label: Value, first: boolean): Line[] {
  const lines = parts.flat();
  const line = { label, members: lines.filter((line) => !isSum(line)).flatMap((line) => line.members) };
  return first ? [line, ...lines] : [...lines, line];
}

/** Splits items into runs of two or more. */
function runs<T>(random: Random, items: T[], count: number): T[][] {
  const sizes = indices(count).map(() => 2);
  for (let spare = items.length - 2 * count; spare > 0; spare--) sizes[random.between(0, count - 1)]++;
  const rest = [...items];
  return sizes.map((size) => rest.splice(0, size));
}

/** Puts sum lines among the lines of data, in one of the arrangements that their number allows. */
export function withSums(random: Random, data: Line[], groupNames = random.shuffled(GROUP_NAMES)): Line[] {
  const from = (count: number, odds: number): number => (data.length >= count ? odds : 0);
  const arrangement = random.kind("sums", {
    last: 5,
    first: 3,
    "groups alone": from(4, 2),
    "groups and all": from(4, 4),
    "one group": from(4, 1),
    running: from(4, 2),
    "three levels": from(8, 5),
  });
  if (arrangement === "first" || arrangement === "last")
    return summed([data], grandName(random, true), arrangement === "first");

  const first = arrangement !== "running" && random.has("groups' sums above their members", 0.5);
  const alike = !first && random.has("groups' sums all called Subtotal", 0.2);
  const group = (parts: Line[][]): Line[] => summed(parts, alike ? "Subtotal" : groupNames.pop()!, first);
  const all = (parts: Line[][]): Line[] => summed(parts, grandName(random, false), first && random.chance(0.7));
  const count = arrangement === "three levels" ? 4 : random.between(2, Math.min(4, Math.floor(data.length / 2)));
  const parts = runs(random, data, count);
  if (arrangement === "running")
    return parts.reduce((before, part, k) => (k === count - 1 ? all : group)([before, part]), []);
  if (arrangement === "one group") {
    const chosen = random.pick(parts);
    return all(parts.map((part) => (part === chosen ? group([part]) : part)));
  }
  const groups = parts.map((part) => group([part]));
  if (arrangement === "groups alone") return groups.flat();
  return all(arrangement === "three levels" ? runs(random, groups, 2).map(group) : groups);
}
