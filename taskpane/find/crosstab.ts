import type { Block } from "./block";
import { choose } from "./choice";
import { type Ending, endingsOf, type Line, linesOf, safeColumns } from "./edges";
import { isClose, sumOf } from "./figures";
import { bestOf, type Finding } from "./finding";
import { flip, type Frame } from "./frame";
import { bitsOfLine, isSpokenFor, ownTotals, type Side, totalsElsewhere } from "./in-order";
import { labelledTotals } from "./labelled";
import { viewOf } from "./variables";
import { type Candidate, isSide, SIDES, type View } from "./view";
import { sideNamedBy } from "./words";

/** A frame with its lines of numbers: the rows, then the columns. */
export interface Crosstab {
  readonly frame: Frame;
  readonly lines: readonly [readonly Line[], readonly Line[]];
  /** How many of its rows and of its columns the table may have at most. */
  readonly limits: readonly [number, number];
}

/** `given` is the table's extent, if the user has said what that is. */
export function crosstabOf(frame: Frame, given: Block | null = null): Crosstab | null {
  const { top, left } = frame.block;
  const within = given ?? frame.block;
  const limits = [within.top + within.rows - top, within.left + within.columns - left] as const;
  const [rows, columns] = [frame, flip(frame)].map((side) => linesOf(side, safeColumns(side)));
  return rows.length > 1 && columns.length > 1 ? { frame, lines: [rows, columns], limits } : null;
}

/** The lines before an end that hold no sums. */
export const dataBefore = (lines: readonly Line[], end: number): number[] =>
  lines.filter(({ row, isAmount }) => row < end && isAmount).map(({ row }) => row);

/** Whether the rows and the columns have the same labels, and each row adds up to what its column does, as accounts do. */
function areAccounts({ frame: { block }, lines }: Crosstab, ends: readonly number[]): boolean {
  const [rows, columns] = lines.map((side, k) => side.filter(({ row, isAmount }) => row < ends[k] && isAmount));
  const isBalanced = ({ row, heading }: Line, k: number): boolean => {
    const across = sumOf(columns.map((column) => block.number(row, column.row)));
    const down = sumOf(rows.map((other) => block.number(other.row, columns[k].row)));
    return heading === columns[k].heading && isClose(across, down, 1e-3);
  };
  return rows.length === columns.length && rows.slice(0, 5).every(isBalanced);
}

/** The evidence from the cell where two last lines cross, which totals leave blank or fill with the grand total. */
function bitsOfCorner(crosstab: Crosstab, [row, column]: readonly Line[], totals: readonly Candidate[]): number {
  const { frame, lines } = crosstab;
  if (row.sense || column.sense || row.isApart || column.isApart) return 0;
  // The last account's row and column agree as totals would.
  if (areAccounts(crosstab, [Infinity, Infinity])) return -5;
  const isBlank = (i: Line, j: Line): boolean => frame.block.kind(i.row, j.row) === "blank";
  if (isBlank(row, column))
    return sumOf(lines[0].map((i) => lines[1].filter((j) => isBlank(i, j)).length)) === 1 ? 3 : 0;
  const corner = frame.block.number(row.row, column.row);
  return corner !== 0 && totals.some(({ total }) => isClose(total, corner, 1e-6)) ? 4 : -6;
}

/** One set of totals for accounts is for their rows and their columns alike. */
function forBothSides([one]: readonly Candidate[]): Candidate[] {
  return SIDES.map((slot) => ({ ...one, slots: [slot] }));
}

const isSummary = ({ arePresent, bits }: Candidate): boolean => arePresent && bits === 0;

const isTwoWay = (totals: readonly Candidate[]): boolean =>
  totals.every(({ slots }) => slots.length === 1 && isSide(slots[0]));

/** The totals that are not in the table's own lines, which depend only on where it ends. */
function surroundings(crosstab: Crosstab, ends: readonly number[], others: readonly Block[]) {
  const { frame, lines } = crosstab;
  const table = { ...frame, block: frame.block.part(0, ends[0], 0, ends[1]) };
  const [rows, columns] = lines.map((side, k) => dataBefore(side, ends[k]));
  if (rows.length === 0 || columns.length === 0) return null;
  const view: View = viewOf(table.block, [{ frame: table, rows, columns }]);
  const sides = SIDES.map((slot, k): Side => {
    const own = k === 0 ? table : flip(table);
    const [data, across] = k === 0 ? [rows, columns] : [columns, rows];
    const sums = data.map((row) => sumOf(across.map((column) => own.block.number(row, column))));
    return { slot, frame: own, data, sums, lines: lines[k].map(({ row }) => row).filter((row) => row < ends[k]) };
  });
  const labelled = labelledTotals(view, others);
  const unlabelled = others.filter(
    (block) => !labelled.some(({ numbers, isStray }) => !isStray && numbers.overlaps(block)),
  );
  const blocks = unlabelled.flatMap((block) => (isSpokenFor(block, others) ? [] : [block, block.flipped]));
  const inOrder = sides.flatMap((side) => blocks.flatMap((block) => totalsElsewhere(view, side, block)));
  return { view, sides, candidates: [...labelled, ...inOrder] };
}

/** How many ways to end its rows, and its columns, are tried. */
const MOST_ENDINGS = 7;

/** The likeliest end of a crosstab on each side, and its totals. */
export function findCrosstab(crosstab: Crosstab, others: readonly Block[]): Finding | null {
  const { frame, lines } = crosstab;
  const promise = ({ bits, totals }: Ending): number => bits + (totals && !totals.isSum ? bitsOfLine(totals) : 2);
  const [rowEndings, columnEndings] = [frame, flip(frame)].map((side, k) =>
    endingsOf(side, lines[k], crosstab.limits[k])
      .sort((a, b) => promise(b) - promise(a))
      .slice(0, MOST_ENDINGS),
  );
  const pairs = rowEndings.flatMap((rows) => columnEndings.map((columns) => [rows, columns]));
  const known = new Map<string, ReturnType<typeof surroundings>>();
  for (const ends of pairs.map((endings) => endings.map(({ end }) => end)))
    if (!known.has(ends.join())) known.set(ends.join(), surroundings(crosstab, ends, others));
  // A summary of the table would pass for new totals if the table were cut short.
  const summaries = [...known.values()].flatMap((around) => around?.candidates.filter(isSummary) ?? []);

  function findingFor(endings: readonly Ending[]): Finding[] {
    const ends = endings.map(({ end }) => end);
    const around = known.get(ends.join());
    if (!around) return [];
    const { view, sides, candidates } = around;
    // The last column holds the rows' totals, and the last row the columns'.
    const own = sides.flatMap((side, k) => {
      const line = endings[1 - k].totals;
      const leftOut = lines[k].filter((one) => one.row >= ends[k] && one.isData && one !== endings[k].totals);
      return line
        ? ownTotals(
            view,
            side,
            line,
            leftOut.map(({ row }) => row),
          )
        : [];
    });
    const corner =
      own.length === 2
        ? bitsOfCorner(
            crosstab,
            endings.map(({ totals }) => totals as Line),
            own,
          )
        : 0;
    const taken = own.map((one) => ({ ...one, bits: one.bits + corner }));
    const rest = candidates.filter(
      ({ slots, numbers }) =>
        !taken.some((one) => slots.includes(one.slots[0])) && !summaries.some((one) => one.numbers.overlaps(numbers)),
    );
    const choice = choose([...taken, ...rest], false);
    if (!taken.every((one) => choice.totals.includes(one))) return [];
    const [only, second] = choice.totals;
    const isForAccounts =
      only &&
      !second &&
      isTwoWay([only]) &&
      sideNamedBy(only.heading) < 0 &&
      frame.heads > 0 &&
      areAccounts(crosstab, ends);
    return [
      {
        ...choice,
        totals: isForAccounts ? forBothSides(choice.totals) : choice.totals,
        bits: choice.bits + endings[0].bits + endings[1].bits,
        shape: "crosstab",
        kind: isTwoWay(choice.totals) ? "two-way" : "multi-way",
        table: view.block,
        options: {},
        skipped: [...new Set(lines.flatMap(([first]) => (first.sense === "target" ? first.heading : [])))],
        ...(frame.hasNumericLabels && { spareOptions: { labels: frame.heads > 0 ? "both" : "rows" } }),
      },
    ];
  }

  return bestOf(pairs.flatMap(findingFor));
}
