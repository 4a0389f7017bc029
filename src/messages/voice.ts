/** For whom a message is worded. By default that is a cell, with a decimal point. */
export interface Voice {
  readonly decimalMark?: string;
  /** The task pane has fields and buttons where a formula has arguments and options. */
  readonly pane?: {
    /** The label of an option's field. */
    fieldOf(option: string): string;
    /** The label of the field that holds an argument of totals. */
    totalsField(argument: number): string;
    /** Whether the first set of totals is for the rows, and the last for the columns. */
    readonly isTwoWay: boolean;
  };
}

/** How much of its lists and labels a message spells out. */
export interface Room {
  readonly items: number;
  readonly letters: number;
}
