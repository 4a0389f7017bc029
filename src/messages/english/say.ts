import { capitalise, counted, eitherOf, formatApart, formatNumber, listInWords, shorten } from "../../support/words";
import type { Remedy } from "../diagnostic";
import type { CellName, NumberRule, Position, RangeName, Rule, Some, TotalName, VariableName } from "../subjects";
import type { Room, Voice } from "../voice";
import { buttonOf } from "./buttons";

/** For a message that has no facts. */
export type None = Record<string, never>;

const RANGES = {
  table: "the table",
  respondents: "the list",
  rowTotals: "the row totals",
  columnTotals: "the column totals",
  transitions: "the transitions",
  start: "the start values",
  end: "the end values",
  model: "the model",
  matrix: "the matrix A",
  vector: "the values of b",
};

const ROLES = { asLabels: "labels", asSums: "sums", skip: "skipped" };

/** The phrases that messages are made of, for one voice and one amount of room. */
export class Say {
  constructor(
    readonly voice: Voice,
    readonly room: Room,
    /** Those of the message being worded. */
    readonly remedies: readonly Remedy[] = [],
  ) {}

  number(value: number, digits?: number): string {
    return this.marked(formatNumber(value, digits));
  }

  /** Two numbers, with as many digits as it takes to tell them apart. */
  apart(a: number, b: number): string[] {
    return formatApart(a, b).map((text) => this.marked(text));
  }

  /** "1 step", "10,000 steps"; "10 000 steps" where a comma is the decimal mark. */
  counted(count: number, noun: string): string {
    const text = counted(count, noun);
    return this.voice.decimalMark === "," ? text.replace(/(\d),(?=\d)/g, "$1\u00a0") : text;
  }

  /** The user's own text, cut to the room that there is. */
  text(text: string): string {
    return text === "" ? "(blank)" : shorten(text, this.room.letters);
  }

  quoted(text: string): string {
    return `"${this.text(text)}"`;
  }

  /** "A, B and 3 more". */
  list<T>({ first, count }: Some<T>, each: (item: T) => string): string {
    const named = first.slice(0, this.room.items).map(each);
    return listInWords(count > named.length ? [...named, `${count - named.length} more`] : named);
  }

  /** An option as its user knows it: by its name in a formula, by its field in the pane. */
  option(name: string): string {
    return this.voice.pane ? `“${this.voice.pane.fieldOf(name)}”` : `"${name}"`;
  }

  /** The same where the option stands beside its value, and a formula's name needs no quotes. */
  bare(name: string): string {
    return this.voice.pane ? this.option(name) : name;
  }

  /** How lines are given a role: `with "asSums"`, or in the pane by their headings. */
  asRole(option: keyof typeof ROLES): string {
    return this.voice.pane ? `as ${ROLES[option]} in the picture of the table` : `with ${this.option(option)}`;
  }

  /** How to apply a remedy: `add "negatives", "gras"`, or `choose “Allow negative cells”`. */
  add(option: string, value: string | number): string {
    if (this.voice.pane) return `choose “${this.button({ option, value })}”`;
    // Where a comma is the decimal mark, a semicolon parts the arguments.
    const separator = this.voice.decimalMark === "," ? ";" : ",";
    const typed = typeof value === "number" ? this.number(value, 15) : `"${value.replaceAll('"', '""')}"`;
    return `add "${option}"${separator} ${typed}`;
  }

  /** What the pane's button for a remedy says. */
  button(remedy: Remedy): string {
    return buttonOf(remedy, this);
  }

  /** What an option takes: "auto, greedy or cyclic", "a whole number from 1". */
  rule({ header, words = [], number, range }: Rule): string {
    const kinds = [header && "a column's header", ...words, number && numberRule(number), range && "a range"];
    return eitherOf(kinds.filter((kind) => typeof kind === "string"));
  }

  range(name: RangeName): string {
    if ("option" in name) return this.option(name.option);
    const { role, argument } = name;
    if (role !== "totals" && role !== "argument") return RANGES[role];
    if (this.voice.pane) return `“${this.voice.pane.totalsField(argument)}”`;
    return role === "totals" ? `totals ${argument}` : `argument ${argument + 1}`;
  }

  /** " (C4)", or nothing where the host gives no address. */
  at(address: string | null | undefined): string {
    return address ? ` (${address})` : "";
  }

  /** "row 2, column 3 of the table (C4)". */
  position({ range, row, column, isSingle, address }: Position): string {
    return `${isSingle ? "" : `row ${row + 1}, column ${column + 1} of `}${this.range(range)}${this.at(address)}`;
  }

  /** "row", "Sex", "Age × Sex", "variable 2". */
  variables(variables: readonly VariableName[]): string {
    const one = (name: VariableName): string => {
      if ("labelsIn" in name) return `Labels in ${name.labelsIn} ${name.line + 1}`;
      return "side" in name ? name.side : "header" in name ? this.text(name.header) : `variable ${name.position + 1}`;
    };
    return variables.map(one).join(" × ") || "grand total";
  }

  /** "Alder", "3", "no. 3". */
  label({ variables, label, line }: TotalName): string {
    return label === null ? `${isSide(variables) ? "" : "no. "}${line + 1}` : this.text(label);
  }

  /** Totals of one set: "row 3", "rows Alder and Birch", "Sex = Men", "variable 2 no. 1". */
  totals(totals: Some<TotalName>): string {
    const [{ variables, label }] = totals.first;
    const [variable, labels] = [this.variables(variables), this.list(totals, (total) => this.label(total))];
    if (variables.length === 0) return `the ${variable}`;
    if (isSide(variables)) return `${variable}${totals.count > 1 ? "s" : ""} ${labels}`;
    return `${variable}${label === null ? " " : " = "}${labels}`;
  }

  total(total: TotalName): string {
    return this.totals({ first: [total], count: 1 });
  }

  /** `totals` at the start of a sentence. A header keeps its letter case. */
  openingTotals(totals: Some<TotalName>): string {
    const [variable] = totals.first[0].variables;
    return variable && "header" in variable ? this.totals(totals) : capitalise(this.totals(totals));
  }

  /** "row Alder, column Port (C4)", "row 17 of the list, Men (C18)". */
  cell(cell: CellName): string {
    if ("index" in cell) return `cell ${cell.index + 1}`;
    const at = this.at(cell.address);
    if ("row" in cell) return `row ${this.text(cell.row)}, column ${this.text(cell.column)}${at}`;
    return `row ${cell.listRow + 1} of the list${cell.labels && `, ${this.text(cell.labels)}`}${at}`;
  }

  private marked(number: string): string {
    return number.replace(".", this.voice.decimalMark ?? ".");
  }
}

const isSide = (variables: readonly VariableName[]): boolean => variables.length === 1 && "side" in variables[0];

function numberRule({ min, max, whole }: NumberRule): string {
  if (whole) return `a whole number from ${min}${max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : ""}`;
  if (max < 1) return "a number above 0 and below 1, such as 1E-8";
  if (min === Number.MIN_VALUE) return "a number above 0";
  return min > -Number.MAX_VALUE ? `a number from ${min}` : "a number";
}
