import type { Place, Remedy } from "../messages/diagnostic";
import type { TableError } from "../messages/errors";
import { unreadable } from "./faults";
import type { Position, RangeName } from "../messages/subjects";
import { sayFor } from "../messages/word";
import { cellAddress } from "./address";
import { valueOfWord } from "./convert";
import type { Grid, Value } from "./grid";
import { meaningOf, type Kind, type Meaning } from "./kinds";

/** Where a range came from. */
export interface Source {
  readonly argument: number;
  readonly name: RangeName;
  readonly address: string | null;
  readonly decimalMark?: string;
}

const NUMBER: Meaning = { kind: "number" };

/** An argument's cells, with what each holds. Code written for rows reads columns through `flipped`. */
export class Range {
  readonly rows: number;
  readonly columns: number;
  /** Some hosts deliver a blank as 0. A range that holds a true blank does not come from one. */
  readonly zeroMayBeBlank: boolean;
  private readonly meanings: (Meaning | undefined)[];
  private other: Range | undefined;

  constructor(
    readonly grid: Grid,
    readonly source: Source,
    original?: Range,
  ) {
    this.isFlipped = original !== undefined;
    this.rows = original ? grid.columns : grid.rows;
    this.columns = original ? grid.rows : grid.columns;
    this.meanings = original?.meanings ?? new Array<Meaning | undefined>(grid.words.length);
    this.zeroMayBeBlank = original?.zeroMayBeBlank ?? !holdsBlank(grid);
    this.other = original;
  }

  readonly isFlipped: boolean;

  get flipped(): Range {
    return (this.other ??= new Range(this.grid, this.source, this));
  }

  get title(): string {
    return sayFor().range(this.source.name);
  }

  get isSingle(): boolean {
    return this.rows === 1 && this.columns === 1;
  }

  /** What this view's rows are on the sheet. */
  get noun(): "row" | "column" {
    return this.isFlipped ? "column" : "row";
  }

  index(row: number, column: number): number {
    return this.isFlipped ? column * this.rows + row : row * this.columns + column;
  }

  meaning(row: number, column: number): Meaning {
    const { numbers, codes, words } = this.grid;
    const index = this.index(row, column);
    if (!codes || !Number.isNaN(numbers[index])) return NUMBER;
    return (this.meanings[codes[index]] ??= meaningOf(words[codes[index]]));
  }

  kind(row: number, column: number): Kind {
    return this.meaning(row, column).kind;
  }

  value(row: number, column: number): Value {
    const { numbers, codes, words } = this.grid;
    const index = this.index(row, column);
    return codes && Number.isNaN(numbers[index]) ? valueOfWord(words[codes[index]]) : numbers[index];
  }

  isBlank(row: number, column: number): boolean {
    return this.kind(row, column) === "blank";
  }

  /** Blank, or a 0 that may stand for a blank. */
  isEmpty(row: number, column: number): boolean {
    const number = this.grid.numbers[this.index(row, column)];
    return number === 0 ? this.zeroMayBeBlank : Number.isNaN(number) && this.isBlank(row, column);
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

  /** " (C4)", or nothing where the host gives no address. */
  at(row: number, column: number): string {
    const place = this.place(row, column);
    const address = cellAddress(this.source.address, place.row, place.column);
    return address ? ` (${address})` : "";
  }

  /** "row 2, column 3 of the table (C4)". */
  position(row: number, column: number): string {
    const place = this.place(row, column);
    const where = this.isSingle ? "" : `row ${place.row + 1}, column ${place.column + 1} of `;
    return `${where}${this.title}${this.at(row, column)}`;
  }

  fault(message: string, row = 0, column = 0, remedies: readonly Remedy[] = []): TableError {
    return unreadable(message, { place: this.place(row, column), remedies });
  }
}

function holdsBlank({ numbers, codes }: Grid): boolean {
  if (!codes) return false;
  for (let i = 0; i < numbers.length; i++) if (Number.isNaN(numbers[i]) && codes[i] === 0) return true;
  return false;
}

/** start, start + 1, … up to but without `end`. */
export function span(start: number, end: number): number[] {
  const numbers: number[] = [];
  for (let i = start; i < end; i++) numbers.push(i);
  return numbers;
}
