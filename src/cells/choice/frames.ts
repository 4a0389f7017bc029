import { flip, textFrame, through, type Frame } from "../evidence/frame";
import { withLabelColumn, withProvenLabels, type Hint } from "../evidence/labels";
import { suspectIn, type Suspect } from "../evidence/numbering";
import { NOTHING_DECLARED, type Declared } from "../evidence/sides";
import type { Range } from "../range";
import { BITS, type Role } from "../reading";
import type { LabelsOption } from "../sheet";

/** One way to part a crosstab's labels from its cells, with what it makes of the numbers that look like labels. */
export interface Framing {
  readonly frame: Frame;
  readonly suspects: readonly (Suspect & { readonly role: Role })[];
}

/** More lines of numeric labels than this are not looked for. */
const MOST_SUSPECTS = 4;

/** The ways to frame a crosstab, likeliest first. */
export function framesOf(
  range: Range,
  labels: LabelsOption,
  hints: readonly Hint[] = [],
  declared: Declared = NOTHING_DECLARED,
): Generator<Framing> {
  const mayLabel = [labels !== "none" && labels !== "rows", labels !== "none" && labels !== "columns"];
  const limits = named(declared, "data", "sum").map((lines, k) => (mayLabel[k] ? (lines[0] ?? Infinity) : 0));
  let frame = declared === NOTHING_DECLARED ? textFrame(range, limits) : declaredFrame(range, declared, limits);
  const proven = mayLabel[0] && mayLabel[1] ? withProvenLabels(frame, hints) : frame;
  if (isAllowed(proven, frame, limits)) frame = proven;
  if (labels !== "auto" && mayLabel[0]) frame = flip(withLabelColumn(flip(frame)));
  if (labels !== "auto" && mayLabel[1]) frame = withLabelColumn(frame);
  return framingsFrom(frame, mayLabel, [], { range, labels, hints, limits });
}

/** The rows and the columns that the user gives one of these roles. */
const named = (declared: Declared, ...roles: Role[]): number[][] =>
  declared.map((lines) =>
    lines.size > 0
      ? [...lines.keys()].filter((line) => roles.includes(lines.get(line) as Role)).sort((a, b) => a - b)
      : [],
  );

const isAllowed = (next: Frame, from: Frame, limits: readonly number[]): boolean =>
  next.top <= Math.max(limits[0], from.top) && next.left <= Math.max(limits[1], from.left);

/** The frame that text shows without the lines that the user skips, and with those that the user calls labels. */
function declaredFrame(range: Range, declared: Declared, limits: readonly number[]): Frame {
  const [skippedRows, skippedColumns] = named(declared, "skipped");
  const [asideRows, asideColumns] = named(declared, "skipped", "label");
  let frame = {
    ...textFrame(range.without(asideRows, asideColumns), limits),
    range: range.without(skippedRows, skippedColumns),
  };
  for (const lines of named(declared, "label")) frame = lines.reduce(withDeclaredLabels, flip(frame));
  return frame;
}

interface Given {
  readonly range: Range;
  readonly labels: LabelsOption;
  readonly hints: readonly Hint[];
  /** The first row and the first column that are known not to be labels. */
  readonly limits: readonly number[];
}

/** `open` says whether a further row, and a further column, may be labels. */
function* framingsFrom(
  frame: Frame,
  open: readonly boolean[],
  suspects: Framing["suspects"],
  given: Given,
): Generator<Framing> {
  const { range, labels, hints, limits } = given;
  const suspect = suspects.length < MOST_SUSPECTS ? suspectIn(frame, open, hints) : null;
  if (!suspect) return yield { frame: frame.range === range ? frame : { ...frame, range }, suspects };
  const { row, column, bits } = suspect;
  const below = row === undefined ? frame : flip(through(flip(frame), row));
  const labelled = column === undefined ? below : through(below, column);
  const rest = [open[0] && row === undefined, open[1] && column === undefined];
  if (!isAllowed(labelled, frame, limits) || (labels !== "auto" && bits < BITS.sure))
    return yield* framingsFrom(frame, rest, suspects, given);
  const asLabels = framingsFrom(labelled, open, [...suspects, { ...suspect, role: "label" }], given);
  const asData = framingsFrom(frame, rest, [...suspects, { ...suspect, role: "data" }], given);
  for (const framings of bits >= BITS.sure ? [asLabels, asData] : [asData, asLabels]) yield* framings;
}

/** A column of labels may stand anywhere. */
function withDeclaredLabels(frame: Frame, column: number): Frame {
  const labelColumns = [...frame.labelColumns, column].sort((a, b) => a - b);
  return { ...frame, labelColumns, left: column === frame.left ? column + 1 : frame.left };
}
