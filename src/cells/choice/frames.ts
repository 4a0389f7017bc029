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
export function* framesOf(
  range: Range,
  labels: LabelsOption,
  hints: readonly Hint[] = [],
  declared: Declared = NOTHING_DECLARED,
): Generator<Framing> {
  const named = (...roles: Role[]): number[][] =>
    declared.map((lines) =>
      [...lines.keys()].filter((line) => roles.includes(lines.get(line) as Role)).sort((a, b) => a - b),
    );
  const mayLabel = [labels !== "none" && labels !== "rows", labels !== "none" && labels !== "columns"];
  const limits = named("data", "sum").map(([first = Infinity], k) => (mayLabel[k] ? first : 0));
  const isAllowed = (next: Frame, from: Frame): boolean =>
    next.top <= Math.max(limits[0], from.top) && next.left <= Math.max(limits[1], from.left);

  const [[skippedRows, skippedColumns], [asideRows, asideColumns]] = [named("skipped"), named("skipped", "label")];
  let frame = {
    ...textFrame(range.without(asideRows, asideColumns), limits),
    range: range.without(skippedRows, skippedColumns),
  };
  for (const lines of named("label")) frame = lines.reduce(withDeclaredLabels, flip(frame));
  const proven = mayLabel[0] && mayLabel[1] ? withProvenLabels(frame, hints) : frame;
  if (isAllowed(proven, frame)) frame = proven;
  if (labels !== "auto" && mayLabel[0]) frame = flip(withLabelColumn(flip(frame)));
  if (labels !== "auto" && mayLabel[1]) frame = withLabelColumn(frame);

  function* from(frame: Frame, open: readonly boolean[], suspects: Framing["suspects"]): Generator<Framing> {
    const suspect = suspects.length < MOST_SUSPECTS ? suspectIn(frame, open, hints) : null;
    if (!suspect) return yield { frame: { ...frame, range }, suspects };
    const { row, column, bits } = suspect;
    const below = row === undefined ? frame : flip(through(flip(frame), row));
    const labelled = column === undefined ? below : through(below, column);
    const rest = [open[0] && row === undefined, open[1] && column === undefined];
    if (!isAllowed(labelled, frame) || (labels !== "auto" && bits < BITS.sure))
      return yield* from(frame, rest, suspects);
    const [asLabels, asData] = [
      from(labelled, open, [...suspects, { ...suspect, role: "label" }]),
      from(frame, rest, [...suspects, { ...suspect, role: "data" }]),
    ];
    for (const framings of bits >= BITS.sure ? [asLabels, asData] : [asData, asLabels]) yield* framings;
  }
  yield* from(frame, mayLabel, []);
}

/** A column of labels may stand anywhere. */
function withDeclaredLabels(frame: Frame, column: number): Frame {
  const labelColumns = [...frame.labelColumns, column].sort((a, b) => a - b);
  return { ...frame, labelColumns, left: column === frame.left ? column + 1 : frame.left };
}
