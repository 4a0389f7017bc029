// Lines whose labels show them to be parts of another line: set in under it, or a band that lies within its band.
import { keyAt, labelAt, type Level } from "../levels";
import { BITS, countedIn, isUndoubted, hasLabel, linesWith, type Evidence } from "../reading";
import { namesMemo, namesPart } from "../vocabulary";
import { apart, type Lines } from "./figures";
import type { Found } from "./subtotals";

/** Bands are compared with so many lines on either side. */
const REACH = 30;

/** The parts that no sum accounts for, or the line that they add up to. */
export function partsByLabel(all: Lines, sums: Found): Evidence[] {
  const { levels, contents } = all.side;
  const level = levels.at(-1);
  const outlined = levels.find(({ labels }) => labels.some(mayBePart));
  const hasHeadings = contents.some((content) => content === "bare" || content === "zeros");
  if (!level || !(outlined || hasHeadings)) return [];
  const counted = countedIn(sums.values());
  const data = { ...all, lines: all.lines.filter((line) => isUndoubted(sums, line)) };
  return [
    ...(outlined ? levels.flatMap((one) => indentedParts(data, one, counted)) : []),
    ...(outlined ? bandsWithin(data, level, counted) : []),
    ...(hasHeadings ? underHeadings(data, counted) : []),
  ];
}

const mayBePart = (label: unknown): boolean =>
  typeof label === "string" && /^[\s\-–·.]|^[A-Z]$|^\d+\.\d|\d ?(\+|[-–] ?\d|to |and|or |y)/.test(label);

/**
 * How far a label is set in by spaces, dashes or dots; spaces before a digit only line numbers up. A code is set in under
 * the one that it starts with: C10 under C, and 1.2 under 1.
 */
function indentOf(label: string, section: string): number {
  const [, indent = ""] = /^([\s\-–·.]{2,})\p{L}/u.exec(label) ?? [];
  const isWithin = section !== "" && label.startsWith(section) && /^([A-Z]\d+|\d+\.\d+)$/.test(label);
  return isWithin && (/^[A-Z]$/.test(section) || label[section.length] === ".") ? 2 : indent.length;
}

/** The lines under a heading with no numbers, Memo items or Of which. */
function underHeadings(all: Lines, counted: ReadonlySet<number>): Evidence[] {
  const { side } = all;
  const isOpen = new Set(all.lines);
  const found = linesWith(side.contents, "bare", "zeros").flatMap((heading) => {
    const isMemo = hasLabel(side, heading, namesMemo);
    if (!isMemo && !(hasLabel(side, heading, namesPart) && side.contents[heading - 1] === "numbers")) return [];
    const run: number[] = [];
    for (let line = heading + 1; side.contents[line] === "numbers"; line++) run.push(line);
    if (isMemo) return run.filter((line) => isOpen.has(line));
    // Nothing shows where the parts end, so they are asked about one by one, while the whole has room for them.
    const next = run.findIndex((line) => isOpen.has(line));
    return next >= 0 && leftOver(all, heading - 1, run.slice(0, next + 1))[0] >= 0 ? [run[next]] : [];
  });
  return found.filter((line) => !counted.has(line)).map((line) => apart(line, "label"));
}

/** The least by which a line exceeds the sum of some parts, and the most. */
function leftOver({ side: { range }, across }: Lines, whole: number, parts: readonly number[]): number[] {
  const left = across.map((column) =>
    parts.reduce((rest, part) => rest - range.amount(part, column), range.amount(whole, column)),
  );
  return [left.reduce((a, b) => Math.min(a, b), Infinity), left.reduce((a, b) => Math.max(a, b), -Infinity)];
}

function indentedParts(all: Lines, level: Level, counted: ReadonlySet<number>): Evidence[] {
  const { lines } = all;
  let section = "";
  const depths = lines.map((line) => {
    const label = String(labelAt(level, line));
    const depth = indentOf(label, section);
    if (depth === 0) section = label;
    return depth;
  });
  const found: Evidence[] = [];
  lines.forEach((line, i) => {
    if (lines[i + 1] !== line + 1 || !(depths[i + 1] >= depths[i] + 2)) return;
    // 1.5 after 1 is the next half step.
    if (/^\d+\.5$/.test(keyAt(level, line + 1))) return;
    let end = i + 1;
    while (depths[end] > depths[i] && lines[end] === line + end - i) end++;
    const within = lines.slice(i + 1, end);
    const parts = within.filter((_, k) => depths[i + 1 + k] === depths[i + 1]);
    const [least, most] = leftOver(all, line, parts);
    if (least < -1e-9 || within.some((part) => counted.has(part))) return;
    if (most < 1e-9) found.push({ line, role: "sum", because: "arithmetic", bits: BITS.doubt, members: parts });
    // Of a whole and a few of its parts, the parts are the table.
    else for (const one of within.length === lines.length - 1 ? [line] : within) found.push(apart(one, "label"));
  });
  return found;
}

interface Band {
  readonly from: number;
  readonly to: number;
  /** The label's other words, such as a unit. Only bands with the same ones compare. */
  readonly rest: string;
}

const BAND = /^(\D*?)(\d+) ?(?:(?:[-–]|to) ?(\d+)(\D*)|(\D*?)(?:\+|plus|(?:and|or) (?:over|above|older|more))(\D*))$/;

export function bandOf(key: string): Band | null {
  const [, before, from, to = Infinity, ...after] = BAND.exec(key) ?? [];
  const rest = `${before}${after.join("")}`.replace(/\s/g, "");
  return from !== undefined && Number(from) < Number(to) ? { from: Number(from), to: Number(to), rest } : null;
}

/** 85 and over lies within 65 and over. */
export function liesWithin(part: Band | null, whole: Band | null): boolean {
  if (!part || !whole || part.rest !== whole.rest || part.from < whole.from || part.to > whole.to) return false;
  return part.from > whole.from || part.to < whole.to;
}

function bandsWithin(all: Lines, level: Level, counted: ReadonlySet<number>): Evidence[] {
  const { side, lines } = all;
  const bands = lines.map((line) => bandOf(keyAt(level, line)));
  const isWithin = (i: number, k: number): boolean =>
    liesWithin(bands[i], bands[k]) &&
    side.levels.every(({ of }) => of === level.of || of[lines[i]] === of[lines[k]]) &&
    leftOver(all, lines[k], [lines[i]])[0] >= 0;
  const isPart = (line: number, i: number): boolean => {
    if (!bands[i] || counted.has(line)) return false;
    for (let k = Math.max(i - REACH, 0); k < Math.min(i + REACH, lines.length); k++) if (isWithin(i, k)) return true;
    return false;
  };
  return lines.filter(isPart).map((line) => apart(line, "label"));
}
