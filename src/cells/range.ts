import type { Code, Facts, Place, Remedy } from "../messages/diagnostic";
import { unreadable, type TableError } from "../messages/errors";
import type { Position, RangeName } from "../messages/subjects";
import { cellAddress } from "./address";
import { valueOfWord } from "./convert";
import { nextNaN, type Grid, type Value } from "./grid";
import { meaningOf, NUMBER, type Kind, type Meaning } from "./kinds";
import { valueOfNumeral } from "./numerals";
import { keyOf } from "./text";

/** Where a range came from. */
export interface Source {
  readonly argument: number;
  readonly name: RangeName;
  readonly address: string | null;
  readonly decimalMark?: string;
  /** The keys of the texts that stand for 0. */
  readonly nil?: ReadonlySet<string>;
}

/** What is worked out once for a grid, whichever way round it is read. */
interface Known {
  readonly meanings: (Meaning | undefined)[];
  readonly keys: (string | undefined)[];
  zeroMayBeBlank: boolean | null;
  amounts: Float64Array | null;
}

/** An argument's cells, with what each holds. Code written for rows reads columns through `flipped`. */
export class Range {
  readonly rows: number;
  readonly columns: number;
  readonly isFlipped: boolean;
  /** How far the index moves from one row to the next, and from one column to the next. */
  readonly rowStep: number;
  readonly columnStep: number;
  /** For memo.ts. */
  readonly memos: { work: unknown; key: readonly number[]; result: unknown }[] = [];
  private readonly numbers: Float64Array;
  private readonly known: Known;
  private other: Range | undefined;

  constructor(
    readonly grid: Grid,
    readonly source: Source,
    original?: Range,
  ) {
    this.isFlipped = original !== undefined;
    this.rows = original ? grid.columns : grid.rows;
    this.columns = original ? grid.rows : grid.columns;
    this.rowStep = original ? 1 : grid.columns;
    this.columnStep = original ? grid.columns : 1;
    this.numbers = grid.numbers;
    const { length } = grid.words;
    this.known = original?.known ?? {
      meanings: new Array(length).fill(undefined),
      keys: new Array(length).fill(undefined),
      zeroMayBeBlank: null,
      amounts: null,
    };
    this.other = original;
  }

  get flipped(): Range {
    return (this.other ??= new Range(this.grid, this.source, this));
  }

  get isSingle(): boolean {
    return this.rows === 1 && this.columns === 1;
  }

  /** What this view's rows are on the sheet. */
  get side(): "row" | "column" {
    return this.isFlipped ? "column" : "row";
  }

  /** Whether the host may have delivered blanks as 0. */
  get zeroMayBeBlank(): boolean {
    return (this.known.zeroMayBeBlank ??= !holdsBlank(this.grid) || hasZerosAmongHeaders(this.grid));
  }

  /** The cells' numbers for judging a layout: NaN where there is none, and a guess where a text has two readings. */
  get amounts(): Float64Array {
    return (this.known.amounts ??= this.withNumerals());
  }

  index(row: number, column: number): number {
    return row * this.rowStep + column * this.columnStep;
  }

  // These are called for nearly every label, several times over, so each finds its cell itself. Only NaN differs from itself.

  meaning(row: number, column: number): Meaning {
    const index = row * this.rowStep + column * this.columnStep;
    return this.numbers[index] === this.numbers[index] ? NUMBER : this.meaningAt(index);
  }

  kind(row: number, column: number): Kind {
    const index = row * this.rowStep + column * this.columnStep;
    return this.numbers[index] === this.numbers[index] ? "number" : this.meaningAt(index).kind;
  }

  value(row: number, column: number): Value {
    const index = row * this.rowStep + column * this.columnStep;
    const number = this.numbers[index];
    return number === number ? number : valueOfWord(this.grid.words[this.grid.codes?.[index] ?? 0]);
  }

  /** What a cell shares with the other spellings of its label. */
  key(row: number, column: number): string {
    const index = row * this.rowStep + column * this.columnStep;
    const number = this.numbers[index];
    return number === number ? keyOf(number) : this.keyAt(index);
  }

  /** A cell's entry in `amounts`, or 0. */
  amount(row: number, column: number): number {
    return (this.known.amounts ?? this.amounts)[row * this.rowStep + column * this.columnStep] || 0;
  }

  /** Whether the cell at an index holds a text that the option `nil` lists. */
  isNil(index: number): boolean {
    return (this.grid.codes?.[index] ?? 0) > 0 && this.source.nil?.has(this.keyAt(index)) === true;
  }

  isBlank(row: number, column: number): boolean {
    return this.kind(row, column) === "blank";
  }

  /** Blank, or a 0 that may stand for a blank. */
  isEmpty(row: number, column: number): boolean {
    const index = row * this.rowStep + column * this.columnStep;
    const number = this.numbers[index];
    return number === 0 ? this.zeroMayBeBlank : number !== number && this.meaningAt(index).kind === "blank";
  }

  /** The same range with some rows and columns blank. */
  without(rows: readonly number[], columns: readonly number[]): Range {
    if (rows.length + columns.length === 0) return this;
    return this.edited((set) => {
      for (const row of rows) for (let column = 0; column < this.columns; column++) set(row, column, "");
      for (const column of columns) for (let row = 0; row < this.rows; row++) set(row, column, "");
    });
  }

  /** The same range, the same way round, with other contents in some cells. */
  edited(edit: (set: (row: number, column: number, content: number | string) => void) => void): Range {
    const numbers = this.grid.numbers.slice();
    const codes = this.grid.codes?.slice() ?? new Int32Array(numbers.length);
    const words = [...this.grid.words];
    edit((row, column, content) => {
      const index = this.index(row, column);
      numbers[index] = typeof content === "number" ? content : NaN;
      codes[index] = typeof content === "number" || content === "" ? 0 : words.push(content) - 1;
    });
    const copy = new Range({ ...this.grid, numbers, codes, words }, this.source);
    copy.known.zeroMayBeBlank = this.zeroMayBeBlank;
    return this.isFlipped ? copy.flipped : copy;
  }

  place(row: number, column: number): Place {
    const { argument } = this.source;
    return this.isFlipped ? { argument, row: column, column: row } : { argument, row, column };
  }

  /** A cell as a message names it. */
  positionOf(row: number, column: number): Position {
    const place = this.place(row, column);
    const address = cellAddress(this.source.address, place.row, place.column);
    return { range: this.source.name, row: place.row, column: place.column, isSingle: this.isSingle, address };
  }

  /** A fault at one of its cells. */
  fault<C extends Code>(code: C, facts: Facts<C>, row = 0, column = 0, remedies: readonly Remedy[] = []): TableError {
    return unreadable(code, facts, { places: [this.place(row, column)], remedies });
  }

  private meaningAt(index: number): Meaning {
    const code = this.grid.codes?.[index] ?? 0;
    return (this.known.meanings[code] ??= meaningOf(this.grid.words[code], this.source.nil));
  }

  private keyAt(index: number): string {
    const code = this.grid.codes?.[index] ?? 0;
    return (this.known.keys[code] ??= keyOf(valueOfWord(this.grid.words[code])));
  }

  private withNumerals(): Float64Array {
    const { numbers, codes, words } = this.grid;
    const { meanings } = this.known;
    let values: Float64Array | undefined;
    for (let code = 1; code < words.length; code++) {
      const { numeral } = (meanings[code] ??= meaningOf(words[code], this.source.nil));
      if (!numeral) continue;
      values ??= new Float64Array(words.length).fill(NaN);
      values[code] = valueOfNumeral(numeral, this.source.decimalMark ?? ".");
    }
    if (!codes || !values) return numbers;
    const amounts = numbers.slice();
    for (let i = 0; i < amounts.length; i++) if (Number.isNaN(amounts[i])) amounts[i] = values[codes[i]];
    return amounts;
  }
}

function holdsBlank({ numbers, codes }: Grid): boolean {
  for (let i = codes ? nextNaN(numbers, 0) : -1; i >= 0; i = nextNaN(numbers, i + 1)) if (codes?.[i] === 0) return true;
  return false;
}

/** A formula's "" arrives as text even where blanks arrive as 0. Zeros scattered among the headers give that away. */
function hasZerosAmongHeaders({ numbers, codes, columns }: Grid): boolean {
  const firstNumber = numbers.findIndex((number) => Math.abs(number) > 0);
  const headers = numbers.subarray(0, Math.max(firstNumber - (firstNumber % columns), 0));
  if (headers.length < 2 * columns || headers.some((cell, i) => Number.isNaN(cell) && codes?.[i] === 0)) return false;
  const lastRow = headers.subarray(-columns);
  return headers.subarray(0, -columns).includes(0) && 2 * lastRow.filter(Number.isNaN).length > columns;
}

/** start, start + 1, … up to but without `end`. */
export function span(start: number, end: number): number[] {
  const numbers = new Array<number>(end > start ? end - start : 0);
  for (let i = 0; i < numbers.length; i++) numbers[i] = start + i;
  return numbers;
}
