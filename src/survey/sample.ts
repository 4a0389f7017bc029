import type { Column, Records } from "../cells/evidence/records";
import type { Level } from "../cells/levels";
import type { Range } from "../cells/range";
import { byEntry } from "../cells/totals/listing";
import { picked } from "../numerics/vectors";
import { combinations } from "../problem/lines";
import { numbersIn } from "./respondents";

/** The distinct combinations of answers to some questions. */
export interface Combinations {
  /** The combination of each respondent. */
  readonly ids: Int32Array;
  /** For each combination, the row of its first respondent, and how many gave it. */
  readonly rows: readonly number[];
  readonly counts: readonly number[];
  /** The questions, with a label for each combination. */
  readonly levels: readonly Level[];
}

/** Respondents who are weighted together. What is worked out for them once serves every zone and replicate. */
export class Sample {
  /** Their rows in the range. */
  readonly rows: readonly number[];
  private readonly levels = new Map<Level, Level>();
  private readonly combined = new Map<string, Combinations>();
  private readonly numeric = new Map<Column, Float64Array>();

  /** `members` count among the list's respondents. */
  constructor(
    private readonly list: Records,
    readonly members: readonly number[],
  ) {
    this.rows = members.map((member) => list.rows[member]);
  }

  get range(): Range {
    return this.list.range;
  }

  /** A question of the whole list, with a label for each of these respondents. */
  answers(question: Level): Level {
    if (!this.levels.has(question)) this.levels.set(question, byEntry(question, this.rows));
    return this.levels.get(question) as Level;
  }

  combinations(questions: readonly Level[]): Combinations {
    const key = questions.map(({ range, column }) => `${range.source.argument} ${column}`).join();
    if (!this.combined.has(key)) {
      const { ids } = combinations(
        questions.map(({ of }) => picked(of, this.rows)),
        this.rows.length,
      );
      const [rows, counts]: number[][] = [[], []];
      ids.forEach((id, i) => {
        rows[id] ??= this.rows[i];
        counts[id] = (counts[id] ?? 0) + 1;
      });
      this.combined.set(key, { ids, rows, counts, levels: questions.map((level) => byEntry(level, rows)) });
    }
    return this.combined.get(key) as Combinations;
  }

  /** NaN for a blank. */
  numbers(column: Column): Float64Array {
    if (!this.numeric.has(column)) this.numeric.set(column, numbersIn(this.range, this.rows, column));
    return this.numeric.get(column) as Float64Array;
  }
}
