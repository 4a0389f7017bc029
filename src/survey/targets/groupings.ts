// The ways in which a range of totals might be divided into groups.
import type { Column } from "../../cells/evidence/records";
import { holdsAmount, isEmptyLine } from "../../cells/evidence/tally";
import type { Value } from "../../cells/grid";
import { span, type Range } from "../../cells/range";
import { keyOf } from "../../cells/text";
import { namedBy } from "../../cells/totals/pairing";
import { mayBeTotal } from "../../cells/totals/vector";
import { isRemark } from "../../cells/vocabulary";
import type { TableError } from "../../messages/errors";
import { sum } from "../../problem/sums";
import type { By } from "./types";

/** How far into a range the groups' labels, and their header, are looked for. */
const REACH = 12;

/** A column of groups' labels. If they run across the sheet, the range is flipped. */
interface Labels {
  readonly range: Range;
  readonly column: number;
  /** The rows from the first label down, without gaps and footnotes. */
  readonly rows: readonly number[];
  /** Whether they are headed by the groups' name. */
  readonly isHeaded: boolean;
}

export interface Grouping extends Labels {
  /** The label of each of the rows. */
  readonly labels: ReadonlyMap<number, Value>;
  /** The range as it would be without groups, so that its labels are paired with the answers only once. */
  readonly template: Range;
  /** If each group has one row: the row of the template that stands for them all. */
  readonly model?: number;
  /** Whether the labels are numbers without that header, and so might be coded answers. */
  readonly mayBeAnswers: boolean;
  readonly fault?: () => TableError;
}

/** What the list calls a group: "Wave 2" in the totals may be 2 there, or the reverse. */
export function groupKey(label: Value, { name, keys }: By): string {
  const [key, prefix] = [keyOf(label), keyOf(name)];
  if (!keys || keys.has(key)) return key;
  const bare = key.startsWith(prefix) ? key.slice(prefix.length).replace(/^[ _:=.-]+/, "") : key;
  return [bare, `${prefix} ${key}`].find((other) => keys.has(other)) ?? key;
}

/** Where the groups' name stands in a range, if it does. */
export function headerOf(range: Range, by: By): [row: number, column: number] | undefined {
  const key = keyOf(by.name);
  for (let row = 0; row < range.rows; row++)
    for (let column = 0; column < (row < REACH ? range.columns : Math.min(REACH, range.columns)); column++)
      if (range.kind(row, column) === "text" && range.key(row, column) === key) return [row, column];
  return undefined;
}

/** Likeliest first. */
export function* groupingsOf(range: Range, by: By, columns: readonly Column[]): Generator<Grouping> {
  const found = [
    ...[range, range.flipped].flatMap((view) => underHeader(view, by)),
    ...[range.flipped, range].flatMap((view) => withoutHeader(view, by, columns)),
  ];
  for (const place of found) {
    const { range: view, column, rows, isHeaded } = place;
    const typed = rows.map((row) => (view.isBlank(row, column) ? "" : view.value(row, column)));
    const mayBeAnswers = !isHeaded && typed.some((label) => typeof label === "number");
    const grouping = (labels: readonly Value[], template: Pick<Grouping, "template">): Grouping => ({
      ...place,
      ...template,
      mayBeAnswers,
      labels: new Map(rows.map((row, i) => [row, labels[i]])),
    });
    const [isFull, isRepeated] = [!typed.includes(""), new Set(typed).size < typed.length];
    if (isFull && !isRepeated) yield grouping(typed, oneRowEach(place, columns));
    if (!mayBeAnswers) yield grouping(filledDown(typed, view, by), { template: view.without([], [column]) });
    // This reading can only say which label is there twice.
    if (isFull && isRepeated) yield grouping(typed, oneRowEach(place, columns));
  }
}

function rowsFrom(range: Range, first: number, column: number): number[] {
  const isFootnote = (row: number): boolean => isRemark(range.key(row, column)) && !holdsAmount(range, row);
  return span(first, range.rows).filter((row) => !isEmptyLine(range, row) && !isFootnote(row));
}

/** Over a further row of headers, the name is not that of the column beneath it, but a title. */
function underHeader(range: Range, by: By): Labels[] {
  const [header, column] = headerOf(range, by) ?? [];
  if (header === undefined || column === undefined) return [];
  const rows = rowsFrom(range, header + 1, column);
  const holdsTotal = (row: number): boolean =>
    holdsAmount(range, row) || span(0, range.columns).some((at) => range.kind(row, at) === "free");
  // A first zone of nothing but zeros has them where the next has its totals.
  const isEmptyZone = (): boolean =>
    span(0, range.columns).some((at) => range.value(rows[0], at) === 0 && range.amount(rows[1], at) !== 0);
  const isTitle = rows.length > 1 && !holdsTotal(rows[0]) && !isEmptyZone();
  return rows.length > 0 && !isTitle ? [{ range, column, rows, isHeaded: true }] : [];
}

/** Such labels are known by the list's groups or, for zones, by the groups' name in the first or beside it. */
function withoutHeader(range: Range, by: By, columns: readonly Column[]): Labels[] {
  const name = keyOf(by.name);
  const opens = (row: number, column: number): boolean => {
    if (range.isEmpty(row, column) || holdsAmount(range.flipped, column, 0, row)) return false;
    const key = range.key(row, column);
    if (!by.keys) return (key !== name && key.startsWith(name)) || (column > 0 && range.key(row, column - 1) === name);
    // A header in the corner names the labels beneath it, and not those beside it.
    const isAnswer =
      !range.isFlipped && namedBy(range.key(row - 1, column), columns).some(({ level }) => level().keys.includes(key));
    return by.keys.has(groupKey(range.value(row, column), by)) && !isAnswer && !holdsAmount(range, row, 0, column);
  };
  return span(0, Math.min(REACH, range.columns)).flatMap((column) => {
    const first = span(1, Math.min(REACH, range.rows)).find((row) => opens(row, column));
    return first === undefined ? [] : [{ range, column, rows: rowsFrom(range, first, column), isHeaded: false }];
  });
}

/** A group that has several rows may be named only on its first, and the host may deliver the blanks below as 0. */
function filledDown(typed: readonly Value[], range: Range, { keys }: By): Value[] {
  const others = typed.filter((label) => label !== 0);
  const isZeroBlank =
    range.zeroMayBeBlank && (keys ? !keys.has("0") : typed[0] !== 0 && new Set(others).size === others.length);
  let latest: Value = "";
  return typed.map((label) => (label === "" || (label === 0 && isZeroBlank) ? latest : (latest = label)));
}

/** The template of groups that have a row each. In the first of those rows it has their mean, and the others are blank. */
function oneRowEach(
  { range, column, rows }: Labels,
  columns: readonly Column[],
): Pick<Grouping, "template" | "model" | "fault"> {
  const [model] = rows;
  const keysAt = (at: number): string[] => rows.map((row) => range.key(row, at));
  const labels = new Set(keysAt(column));
  // Each block of totals may have the groups' labels over it again, beside its variable's name.
  const namesVariable = (at: number): boolean => {
    const innermost = span(0, model).findLast((row) => !range.isEmpty(row, at));
    return (
      innermost === undefined ||
      namedBy(range.key(innermost, at), columns).length > 0 ||
      range.key(innermost, at) === range.key(innermost, column)
    );
  };
  const isHeading = (at: number): boolean =>
    rows.every((row) => labels.has(range.key(row, at))) && (range.kind(model, at) === "text" || namesVariable(at));
  const headings = span(0, range.columns).filter((at) => at === column || isHeading(at));
  const shuffled = headings.find((at) => keysAt(at).join("\n") !== keysAt(column).join("\n"));

  const template = range.without(span(model + 1, range.rows), []).edited((set) => {
    for (let at = 0; at < range.columns; at++) {
      const totals = rows.filter((row) => mayBeTotal(range, row, at));
      const isText = headings.includes(at) || (totals.length === 0 && rows.some((row) => !range.isBlank(row, at)));
      const mean = sum(totals.map((row) => range.amount(row, at) / rows.length));
      const isOpen = totals.length > 0 && mean === 0 && totals.some((row) => range.value(row, at) !== 0);
      set(model, at, isText ? "Total" : isOpen ? "free" : totals.length > 0 ? mean : "");
    }
  });
  if (shuffled === undefined) return { template, model };
  return {
    template,
    model,
    fault: () => range.fault("groupsInOtherOrder", { at: range.positionOf(model, shuffled) }, model, shuffled),
  };
}
