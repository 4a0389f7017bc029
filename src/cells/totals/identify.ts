import { sharedCombinations } from "../../problem/lines";
import type { Value } from "../grid";
import { keyAt, labelAt, type Level } from "../levels";
import { tidy } from "../text";
import type { Listing } from "./listing";

/** A number for each combination of labels. */
export interface Identities {
  readonly ofEntry: Int32Array;
  readonly ofLine: Int32Array;
  /** How many of the table's lines have each number. */
  readonly lines: Int32Array;
}

type Spellings = ReadonlyMap<string, (label: Value) => string>;

/** Numbers the labels of a listing and of the table alike. The pairs of entries in `spelt` are told apart by spelling. */
export function identify(
  { levels }: Listing,
  variables: readonly Level[],
  spelt: readonly (readonly [number, number])[],
): Identities {
  const listed: Int32Array[] = [];
  const own: Int32Array[] = [];
  let count = 0;
  levels.forEach((level, k) => {
    const known = new Map<string, number>();
    const spellings = spelt.length > 0 ? spellingsOf(level, spelt) : null;
    listed.push(numbered(level, known, spellings));
    own.push(numbered(variables[k], known, spellings));
    count = known.size + 1;
  });
  const joint = levels.length > 1 ? sharedCombinations([listed, own], [listed[0].length, own[0].length]) : null;
  const ofLine = joint ? joint.ids[1] : own[0];
  const lines = new Int32Array(joint ? joint.count : count);
  for (let line = 0; line < ofLine.length; line++) lines[ofLine[line]]++;
  return { ofEntry: joint ? joint.ids[0] : listed[0], ofLine, lines };
}

function spellingsOf(level: Level, spelt: readonly (readonly [number, number])[]): Spellings {
  const spellings = new Map<string, (label: Value) => string>();
  for (const [a, b] of spelt.filter(([a, b]) => level.of[a] !== level.of[b])) {
    const isAlike = tidy(labelAt(level, a)) === tidy(labelAt(level, b));
    if (isAlike || !spellings.has(keyAt(level, a)))
      spellings.set(keyAt(level, a), isAlike ? (label) => `${typeof label} ${label}` : tidy);
  }
  return spellings;
}

/** The number of each line's label, from 1; 0 for a line that the level does not label. */
function numbered({ labels, keys, of }: Level, known: Map<string, number>, spellings: Spellings | null): Int32Array {
  const ids = keys.map((key, i) => {
    const spelling = spellings?.get(key);
    const identity = spelling ? `${key}\n${spelling(labels[i])}` : key === "(blank)" ? "" : key;
    return known.get(identity) ?? known.set(identity, known.size + 1).size;
  });
  const column = new Int32Array(of.length);
  for (let i = 0; i < of.length; i++) if (of[i] >= 0) column[i] = ids[of[i]];
  return column;
}
