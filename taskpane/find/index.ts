// Find my table. `search` weighs what the cells show; this turns its finding into a form, and lets the reader judge it.
import { listInWords } from "../../src/support/words";
import type { Area } from "../model/area";
import { BLANK_FORM, type Form } from "../model/form";
import { nameOf } from "../model/references";
import { REPORT_TITLE } from "../report";
import type { Block, Excerpt } from "./block";
import { ENOUGH } from "./choice";
import type { Finding } from "./finding";
import { search } from "./search";
import { SIDES } from "./view";

export { carriedOver, type Sameness } from "./carried";
export type { Excerpt, Finding };

/** The selected sheet as it has been read, and a way to read the others. */
export interface Workbook {
  readonly selected: Excerpt;
  others(): Promise<Excerpt[]>;
}

/** What the pane has written repeats the table and its totals, and is neither. */
const isResult = ({ sheet, values }: Excerpt): boolean =>
  /^Balanced( \d+)?$/.test(sheet) || values[0]?.[0] === REPORT_TITLE;

/** The table at a selection, with its totals. Other sheets are read unless this one has plain totals for both sides. */
export async function find(workbook: Workbook, selection: Area): Promise<Finding | null> {
  const found = search([workbook.selected], selection);
  const isSettled = found?.kind === "two-way" && found.totals.filter(({ bits }) => bits > ENOUGH + 2).length === 2;
  const others = isSettled ? [] : (await workbook.others()).filter((sheet) => !isResult(sheet));
  return others.length > 0 ? search([workbook.selected, ...others], selection) : found;
}

const rangeOf = ({ area, excerpt }: Block): string => nameOf(area, excerpt.tables);

/** The totals' ranges in the order of the form: rows then columns, or else as they stand in the workbook. */
function totalsOf({ kind, totals, table }: Finding): string[] {
  if (kind === "two-way")
    return SIDES.map((slot) => totals.find(({ slots }) => slots[0] === slot)).map((one) =>
      one ? rangeOf(one.block) : "",
    );
  const placeOf = ({ area: { sheet, column, row } }: Block): [string, number, number] => [
    sheet === table.excerpt.sheet ? "" : sheet,
    column,
    row,
  ];
  const blocks = totals.map(({ block }) => block);
  blocks.sort((a, b) => {
    const [one, other] = [placeOf(a), placeOf(b)];
    return one[0].localeCompare(other[0]) || one[1] - other[1] || one[2] - other[2];
  });
  return blocks.length > 0 ? blocks.map(rangeOf) : [""];
}

/**
 * The forms that would say what was found, the plainest first. All have the same cells as table and as totals, so the
 * reader cannot be satisfied by one that leaves out a fault.
 */
export function formsOf(finding: Finding): Form[] {
  const { kind, table, options, spareOptions, skipped = [] } = finding;
  const marks = skipped.map((value) => ({ option: "skip", cells: "", value }));
  const plain: Form = { ...BLANK_FORM, kind, table: rangeOf(table), totals: totalsOf(finding), options, marks };
  return spareOptions ? [plain, { ...plain, options: { ...options, ...spareOptions } }] : [plain];
}

function whatWasFound({ shape, kind }: Finding): string {
  if (kind === "survey") return "respondents";
  return shape === "stack" ? "tables with the same labels" : shape === "list" ? "a list" : "a table";
}

const WHAT_TO_DO = {
  crosstab: "Type them in a column and a row headed Target, or choose their ranges.",
  stack: "List each set of totals with its labels, on any sheet, or choose their ranges.",
  list: "List each variable's labels with their totals, under the name of its column, or choose their ranges.",
};

/** What was found, what was not, and what to do next. */
export function describe(finding: Finding, { table, totals, options }: Form, isFault: boolean): string {
  const { kind, shape, runnerUp } = finding;
  const found = `Found ${whatWasFound(finding)} at ${table}`;
  const ranges = [...new Set(totals.filter(Boolean))];
  const passedOver = runnerUp ? ` ${rangeOf(runnerUp.block)} may hold totals, but was not used.` : "";
  if (ranges.length === 0) return `${found} but no totals. ${WHAT_TO_DO[shape]}${passedOver}`;
  const free = kind === "two-way" ? ["row", "column"].find((_, side) => !totals[side]) : undefined;
  return [
    `${found} and totals${options.by ? ` for each ${options.by}` : ""} at ${listInWords(ranges, 3)}.`,
    free ? ` No ${free} totals were found, so the ${free}s are free.` : "",
    passedOver,
    isFault ? " Check the ranges." : " Press Balance.",
  ].join("");
}
