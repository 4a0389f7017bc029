import { capitalise } from "../../support/words";
import type { RangeName, Some } from "../subjects";
import { remedy } from "./cells";
import type { None, Say } from "./say";

type Side = "row" | "column";

/** Some rows, or some columns, by their labels or their numbers from 1. */
type Lines = { side: Side; lines: Some<string> };

/** A first row, a first column or both, from 0. */
type Edges = { row?: number; column?: number };

/** "Row North", "Rows North and South". */
const named = ({ side, lines }: Lines, say: Say): string =>
  `${capitalise(side)}${lines.count > 1 ? "s" : ""} ${say.list(lines, (label) => say.text(label))}`;

const verb = ({ lines }: Lines, one: string, many: string): string => (lines.count > 1 ? many : one);

const edges = ({ row, column }: Edges): string =>
  [row === undefined ? [] : `row ${row + 1}`, column === undefined ? [] : `column ${column + 1}`].flat().join(" and ");

const ifData = (say: Say): string => remedy(say, "asData", (add) => `If data, ${add}.`);

const headers = (all: Some<string>, say: Say): string => say.list(all, (header) => say.quoted(header));

const variables = (by: string[][], say: Say): string =>
  by.map((names) => names.map((name) => (name ? say.text(name) : "their labels")).join(" × ")).join(", ");

const WAYS = { label: "matched by label", order: "in the table's order", "one number": "all the same" };

/** Questions and notes on the roles of a table's lines, and how a table was read. */
export const lines = {
  mayBeSums: (facts: Lines, say: Say): string =>
    `${named(facts, say)} may hold the sums of other ${facts.side}s, and would then count twice.${remedy(say, "asSums", (add) => `If so, ${add}.`)}${ifData(say)}`,

  sumMisfits: (facts: Lines & { total: number; sum: number }, say: Say): string => {
    const [total, sum] = say.apart(facts.total, facts.sum);
    return `${named(facts, say)} holds the sums of other ${facts.side}s, but its total is ${total} and theirs add up to ${sum}. If it is a sum, correct its total or type free.${ifData(say)}`;
  },

  boundSumsOverlap: ({ side, labels }: { side: Side; labels: string[] }, say: Say): string =>
    `${capitalise(side)}s ${labels.map((label) => say.text(label)).join(" and ")} hold sums that overlap, and both have totals. Give totals to the ${side}s that they share, or type free for one of the two.`,

  linesOverlap: (facts: Lines, say: Say): string =>
    `${named(facts, say)} is a sum that the other ${facts.side}s add up to more than once, so some would count twice. Leave out all but one breakdown, or name the rest ${say.asRole("skip")}.${ifData(say)}`,

  mayCountAgain: (facts: Lines, say: Say): string =>
    `${named(facts, say)} add up to the same as earlier ${facts.side}s, and may count the same things again.${remedy(say, "skip", (add) => `To leave them out, ${add}.`)}${ifData(say)}`,

  mayNotBeAmounts: (facts: Lines, say: Say): string =>
    `${named(facts, say)} may not hold amounts that add to the others.${remedy(say, "skip", (add) => `To leave ${verb(facts, "it", "them")} out, ${add}.`)}${ifData(say)}`,

  mayBeLabels: (facts: Edges & { address: string | null }, say: Say): string =>
    `The table's ${edges(facts)}${say.at(facts.address)} could be labels or data.${remedy(say, "asLabels", (add) => `If labels, ${add}.`)}${ifData(say)}`,

  headerDiffers: ({ side, line }: { side: Side; line: number }, say: Say): string =>
    `${capitalise(side)} ${line + 1} of the table looks like a second set of labels, but differs from the first. Give every part the same labels in the same order, or select one part.${remedy(say, "skip", (add) => `If it is only a remark, ${add}.`)}`,

  readAsSums: (facts: Lines, say: Say): string =>
    `${named(facts, say)} ${verb(facts, "adds", "add")} up other ${facts.side}s, and ${verb(facts, "gets", "get")} the new sums.${ifData(say)}`,

  readAsData: (facts: Lines, say: Say): string =>
    `${named(facts, say)} may hold sums, but ${verb(facts, "is", "are")} read as data.${remedy(say, "asSums", (add) => `If sums, ${add}.`)}`,

  numbersReadAs: (facts: Edges & { role: string }, say: Say): string =>
    `The numbers in ${edges(facts)} of the table are read as ${facts.role === "label" ? "labels" : "data"}.${remedy(say, "asLabels", (add) => `If labels, ${add}.`)}${ifData(say)}`,

  noSuchLine: (facts: { option: string; typed: string; rows: number; columns: number }, say: Say): string =>
    `${say.option(facts.option)} names ${say.quoted(facts.typed)}, but the table has no such row or column. Give a label, or a position from "row 1" to "row ${facts.rows}" or from "column 1" to "column ${facts.columns}".`,

  lineHasTwoRoles: ({ option, other, typed }: { option: string; other: string; typed: string }, say: Say): string =>
    `${say.quoted(typed)} in ${say.option(option)} names a line that ${say.option(other)} names too. Keep it in one of them.`,

  roleNotForList: ({ option, side, line }: { option: string; side: Side; line: number }, say: Say): string =>
    `${say.option(option)} has no meaning for ${side} ${line + 1} of this list, whose header and variables are labels and whose sums are rows. Leave it out.`,

  whichValues: (facts: { headers: Some<string> }, say: Say): string => {
    const isSeveral = facts.headers.count > 1;
    const doubt = isSeveral
      ? `The list has several columns of numbers: ${headers(facts.headers, say)}. Name the one to scale with ${say.option("value")}.`
      : `${headers(facts.headers, say)} could hold values or record numbers, codes or answers.${say.remedies.length > 1 ? remedy(say, "value", (add) => `To scale it, ${add}.`) : ""}`;
    return `${doubt} To start every row at 1, ${say.add("value", "none")}.${remedy(say, "labels", (add) => `For a crosstab, ${add}.`)}`;
  },

  columnsPassThrough: (facts: { headers: Some<string> }, say: Say): string =>
    `The numbers under ${headers(facts.headers, say)} are taken for record numbers, dates or codes. If they are the values, name their column with ${say.option("value")}.`,

  loneColumnScaled: ({ name }: { name: string }, say: Say): string =>
    `Column ${say.quoted(name)} is the one column of numbers, so it is scaled. If it holds no values, ${say.add("value", "none")}.`,

  headerTwice: ({ typed }: { typed: string }, say: Say): string =>
    `Two columns of the list are headed ${say.quoted(typed)}. Give the one to scale a header of its own.`,

  valueIsVariable: ({ typed }: { typed: string }, say: Say): string =>
    `${say.option("value")} names ${say.quoted(typed)}, which has totals and so is a variable. Name another column, or "none".`,

  noSuchColumn: ({ typed, nearest }: { typed: string; nearest: string }, say: Say): string =>
    `${say.option("value")} names ${say.quoted(typed)}, but no column of the list has that header. Did you mean ${say.quoted(nearest)}?`,

  valueWithLabels: ({ labels }: { labels: string }, say: Say): string =>
    `${say.option("value")} is for a list and ${say.option("labels")} set to ${labels} for a crosstab, so they have no meaning together. Leave one out.`,

  onlyForLists: ({ option, layout }: { option: string; layout: string }, say: Say): string =>
    `${say.option(option)} has a meaning only for a list with labelled totals${say.voice.pane ? "" : " in TENSORSCALE"}, and this is a ${layout} table. Leave it out.`,

  listWithoutRecords: (_: None): string => "A list needs a header row with records under it. Select both.",

  listWithoutHeader: ({ range, name }: { range: RangeName; name: string }, say: Say): string =>
    `The list's first row should be its header, but holds a label of ${say.range(range)}. Include the header row, or head the totals' labels with ${say.quoted(name)} if that is one.`,

  blockRead: ({ shape }: { shape: number[] }): string => `${shape.join(" × ")}, a block read row by row`,

  pivotRead: ({ size, by }: { size: number[]; by: string[][] }, say: Say): string =>
    `${size.join(" × ")} pivot table, totals by ${variables(by, say)}`,

  listRead: ({ rows, values, by }: { rows: number; values: string | null; by: string[][] }, say: Say): string =>
    `A list of ${say.counted(rows, "row")}, ${values === null ? "each starting at 1" : `values in ${say.text(values)}`}, totals by ${variables(by, say)}`,

  twoWayRead: (
    facts: { size: number[]; headers: (string[] | null)[]; ways: (keyof typeof WAYS | null)[]; hasSums: boolean },
    say: Say,
  ): string => {
    const [down, across] = facts.headers.map((names) => names?.map((name) => say.text(name)).join(" and "));
    const labelled = ["rows", "columns"].filter((_, k) => facts.headers[k]).join(" and ");
    const what = down && across ? `${down} by ${across}` : labelled ? `labelled ${labelled}` : "no labels";
    const [rows, columns] = facts.ways.map((way) => way && WAYS[way]);
    const alike = rows ? `totals ${rows}` : "no totals";
    const how = rows === columns ? alike : `row totals ${rows ?? "free"}, column totals ${columns ?? "free"}`;
    return `${facts.size.join(" × ")}, ${what}, ${how}${facts.hasSums ? ", Total lines recomputed" : ""}`;
  },

  transitionsRead: ({ table, from }: { table: string; from: string }): string => `${table}, origins in ${from}`,

  restOfGroup: ({ label }: { label: string }): string => `rest of ${label}`,
};
