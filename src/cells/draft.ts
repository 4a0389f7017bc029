import { roomForDoubles, zeroIntegers } from "../support/spare";
import type { Grid, Word } from "./grid";

/** A grid being filled in. Every cell must be set. */
export class Draft {
  readonly numbers: Float64Array;
  private codes: Int32Array | null = null;
  private readonly words: Word[] = [""];
  private plain: Map<string | boolean, number> | null = null;
  private errors: Map<string | boolean, number> | null = null;

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    this.numbers = roomForDoubles(rows * columns);
  }

  set(index: number, content: number | Word): void {
    if (typeof content === "number") {
      this.numbers[index] = content;
      return;
    }
    this.numbers[index] = NaN;
    this.codes ??= zeroIntegers(this.numbers.length);
    this.codes[index] = content === "" ? 0 : this.codeOf(content);
  }

  finish(): Grid {
    const { rows, columns, numbers, codes, words } = this;
    return { rows, columns, numbers, codes, words };
  }

  private codeOf(word: Word): number {
    const known = typeof word === "object" ? (this.errors ??= new Map()) : (this.plain ??= new Map());
    const key = typeof word === "object" ? word.error : word;
    let code = known.get(key);
    if (code === undefined) known.set(key, (code = this.words.push(word) - 1));
    return code;
  }
}
