import type { Word } from "../../src/cells/grid";
import { isWording, meaningOf } from "../../src/cells/kinds";
import { valueOfNumeral } from "../../src/cells/numerals";
import { span } from "../../src/cells/range";
import { keyOf, tidy } from "../../src/cells/text";
import { isMissingMark } from "../../src/cells/vocabulary";
import { type Area, columnAfter, rowAfter } from "../model/area";
import type { ExcelTable } from "../model/tables";

/** What has been read of a sheet: all its cells or, of a large one, those where some rows and columns cross. */
export interface Excerpt {
  readonly sheet: string;
  /** The sheet's number, from 0, for each row and column of `values`. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly values: readonly (readonly (number | Word)[])[];
  readonly tables: readonly ExcelTable[];
}

/** An "amount" stands where a number would: it may also be a dash, an error or a mark such as "..". */
interface Cell {
  readonly kind: "blank" | "amount" | "text";
  /** NaN if it has none. */
  readonly number: number;
  readonly key: string;
}

const BLANK: Cell = { kind: "blank", number: NaN, key: "" };
const MOST_REMEMBERED = 100_000;
const meanings = new Map<Word, Cell>();

function cellOf(word: Word): Cell {
  if (word === "") return BLANK;
  if (typeof word === "object") return { ...BLANK, kind: "amount" };
  let cell = meanings.get(word);
  if (cell) return cell;
  const { kind, numeral } = meaningOf(word);
  const isText = isWording(kind) && kind !== "free" && !isMissingMark(tidy(word));
  const number = kind === "dash" ? 0 : numeral && !isText ? valueOfNumeral(numeral, ".") : NaN;
  cell = kind === "blank" ? BLANK : { kind: isText ? "text" : "amount", number, key: keyOf(word) };
  if (meanings.size > MOST_REMEMBERED) meanings.clear();
  meanings.set(word, cell);
  return cell;
}

/**
 * A rectangle of an excerpt. Rows and columns count from its corner, and may lie outside it, to look at its
 * surroundings. Code that is written for rows works on columns through `flipped`.
 */
export class Block {
  constructor(
    readonly excerpt: Excerpt,
    readonly top: number,
    readonly left: number,
    readonly rows: number,
    readonly columns: number,
    readonly isFlipped = false,
  ) {}

  static all(excerpt: Excerpt): Block {
    return new Block(excerpt, 0, 0, excerpt.rows.length, excerpt.columns.length);
  }

  get flipped(): Block {
    return new Block(this.excerpt, this.left, this.top, this.columns, this.rows, !this.isFlipped);
  }

  get upright(): Block {
    return this.isFlipped ? this.flipped : this;
  }

  /** The rows from `first` up to, but not including, `end`; and the same for the columns. */
  part(first: number, end: number, firstColumn = 0, endColumn = this.columns): Block {
    const { excerpt, top, left, isFlipped } = this;
    return new Block(excerpt, top + first, left + firstColumn, end - first, endColumn - firstColumn, isFlipped);
  }

  value(row: number, column: number): number | Word {
    const [i, j] = [this.top + row, this.left + column];
    return (this.isFlipped ? this.excerpt.values[j]?.[i] : this.excerpt.values[i]?.[j]) ?? "";
  }

  kind(row: number, column: number): Cell["kind"] {
    const value = this.value(row, column);
    return typeof value === "number" ? "amount" : cellOf(value).kind;
  }

  number(row: number, column: number): number {
    const value = this.value(row, column);
    return typeof value === "number" ? value : cellOf(value).number;
  }

  /** The cell as a label, in the form in which labels are compared. */
  key(row: number, column: number): string {
    const value = this.value(row, column);
    return typeof value === "number" ? keyOf(value) : cellOf(value).key;
  }

  text(row: number, column: number): string {
    const value = this.value(row, column);
    return typeof value === "object" ? "" : tidy(value);
  }

  /** How many cells of a row are of a kind, from a column on. */
  count(kind: Cell["kind"], row: number, first = 0, end = this.columns): number {
    let count = 0;
    for (let column = first; column < end; column++) if (this.kind(row, column) === kind) count++;
    return count;
  }

  filled(row: number, first = 0, end = this.columns): number {
    return end - first - this.count("blank", row, first, end);
  }

  rowsWhere(test: (row: number) => boolean, first = 0): number[] {
    return span(first, Math.max(first, this.rows)).filter(test);
  }

  get area(): Area {
    const { excerpt, top, left, rows, columns } = this.upright;
    const [row, column] = [excerpt.rows[top], excerpt.columns[left]];
    const [lastRow, lastColumn] = [excerpt.rows[top + rows - 1], excerpt.columns[left + columns - 1]];
    return { sheet: excerpt.sheet, row, column, rows: lastRow - row + 1, columns: lastColumn - column + 1 };
  }

  /** Whether all of it was read, so that its sums and its labels are complete. */
  get isWhole(): boolean {
    const { rows, columns } = this.area;
    return rows * columns === this.rows * this.columns;
  }

  /** The blank lines between two blocks; -1 if they overlap, and Infinity if they are on different sheets. */
  distanceTo(other: Block): number {
    if (other.excerpt !== this.excerpt) return Infinity;
    const [a, b] = [this.upright, other.upright];
    const down = Math.max(a.top - b.top - b.rows, b.top - a.top - a.rows);
    const across = Math.max(a.left - b.left - b.columns, b.left - a.left - a.columns);
    return Math.max(down, across, -1);
  }

  overlaps(other: Block): boolean {
    return this.distanceTo(other) < 0;
  }

  /** The smallest upright block that holds both. */
  joined(other: Block): Block {
    const [a, b] = [this.upright, other.upright];
    const [top, left] = [Math.min(a.top, b.top), Math.min(a.left, b.left)];
    const [bottom, right] = [
      Math.max(a.top + a.rows, b.top + b.rows),
      Math.max(a.left + a.columns, b.left + b.columns),
    ];
    return new Block(a.excerpt, top, left, bottom - top, right - left);
  }
}

/** The part of an excerpt that lies in an area of its sheet, with one line more where the area goes beyond it. */
export function blockIn(excerpt: Excerpt, area: Area): Block {
  const indexOf = (lines: readonly number[], line: number): number =>
    line < lines[0] ? -1 : Math.min(lines.length, lines.filter((other) => other < line).length);
  const [top, bottom] = [area.row, rowAfter(area) - 1].map((row) => indexOf(excerpt.rows, row));
  const [left, right] = [area.column, columnAfter(area) - 1].map((column) => indexOf(excerpt.columns, column));
  return new Block(excerpt, top, left, bottom - top + 1, right - left + 1);
}
