import type { Code, Facts, Place, Remedy } from "../messages/diagnostic";
import { unreadable, type TableError } from "../messages/errors";
import type { Position, RangeName } from "../messages/subjects";
import { cellAddress } from "./address";
import { valueOfWord } from "./convert";
import { nextNaN, type Grid, type Value } from "./grid";
import { meaningOf, type Kind, type Meaning } from "./kinds";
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
  zeroMayBeBlank?: boolean;
  amounts?: Float64Array;
}

const NUMBER: Meaning = { kind: "number" };

/** An argument's cells, with what each holds. Code written for rows reads columns through `flipped`. */
export class Range {
  readonly rows: number;
  readonly columns: number;
  readonly isFlipped: boolean;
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
    this.known = original?.known ?? { meanings: new Array(grid.words.length), keys: new Array(grid.words.length) };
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
    return this.isFlipped ? column * this.rows + row : row * this.columns + column;
  }

  meaning(row: number, column: number): Meaning {
    const { numbers, codes } = this.grid;
    const index = this.index(row, column);
    return codes && Number.isNaN(numbers[index]) ? this.meaningOfWord(codes[index]) : NUMBER;
  }

  kind(row: number, column: number): Kind {
    return this.meaning(row, column).kind;
  }

  value(row: number, column: number): Value {
    const { numbers, codes, words } = this.grid;
    const index = this.index(row, column);
    return codes && Number.isNaN(numbers[index]) ? valueOfWord(words[codes[index]]) : numbers[index];
  }

  /** What a cell shares with the other spellings of its label. */
  key(row: number, column: number): string {
    const { numbers, codes, words } = this.grid;
    const index = this.index(row, column);
    if (!codes || !Number.isNaN(numbers[index])) return keyOf(numbers[index]);
    return (this.known.keys[codes[index]] ??= keyOf(valueOfWord(words[codes[index]])));
  }

  /** A cell's entry in `amounts`, or 0. */
  amount(row: number, column: number): number {
    return this.amounts[this.index(row, column)] || 0;
  }

  /** Whether the cell at an index holds a text that the option `nil` lists. */
  isNil(index: number): boolean {
    const { codes, words } = this.grid;
    const code = codes?.[index] ?? 0;
    return code > 0 && this.source.nil?.has((this.known.keys[code] ??= keyOf(valueOfWord(words[code])))) === true;
  }

  isBlank(row: number, column: number): boolean {
    return this.kind(row, column) === "blank";
  }

  /** Blank, or a 0 that may stand for a blank. */
  isEmpty(row: number, column: number): boolean {
    const number = this.grid.numbers[this.index(row, column)];
    return number === 0 ? this.zeroMayBeBlank : Number.isNaN(number) && this.isBlank(row, column);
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

  private meaningOfWord(code: number): Meaning {
    return (this.known.meanings[code] ??= meaningOf(this.grid.words[code], this.source.nil));
  }

  private withNumerals(): Float64Array {
    const { numbers, codes, words } = this.grid;
    const values = words.map((_, code) => {
      const { numeral } = this.meaningOfWord(code);
      return numeral ? valueOfNumeral(numeral, this.source.decimalMark ?? ".") : NaN;
    });
    if (!codes || values.every(Number.isNaN)) return numbers;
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
  const numbers: number[] = [];
  for (let i = start; i < end; i++) numbers.push(i);
  return numbers;
}
