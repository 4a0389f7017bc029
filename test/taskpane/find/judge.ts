import { toGrid } from "../../../src/cells/convert";
import { previewCall } from "../../../src/formulas";
import { contains, overlap } from "../../../taskpane/model/area";
import { type Form, KINDS } from "../../../taskpane/model/form";
import type { Case } from "./generator";
import { areaOf, type Workbook } from "./workbook";

/** Why the reader cannot read a form's ranges, or what it asks. Totals that disagree are no fault of the ranges. */
async function refusalOf(workbook: Workbook, { kind, table, totals, options }: Form) {
  const ranges = [table, ...totals].map((range) => (range ? workbook.read(areaOf(range)) : null));
  const call = { name: KINDS[kind].formula, args: [...ranges, ...Object.entries(options).flat()].map(toGrid) };
  return previewCall(call).then(
    ({ question, fault }) =>
      question ? `the reader asks ${question.code}` : fault ? `the reader says ${fault.code}` : "",
    ({ code, message }) => (code === "#N/A" ? "" : `the reader says: ${message}`),
  );
}

/** What is wrong with the form that is found for a generated workbook; "" if nothing is. */
export async function faultIn({ workbook, selection, kind, data, totals, unrelated, by }: Case) {
  const { form } = (await workbook.find(selection)) ?? {};
  if (!form) return "no table";
  const table = areaOf(form.table);
  const ranges = form.totals.map((range) => (range ? areaOf(range) : null));
  const holds = (range, cells) => range && cells.every((cell) => contains(range, cell));
  const given = totals.filter(Boolean);
  if (form.kind !== kind) return `the kind is ${form.kind}`;
  if (!holds(table, data)) return "the table lacks data";
  if ([...given.flat(), ...unrelated].some((area) => overlap(table, area))) return "the table has more than data";
  if (ranges.some((range) => range && !given.some((cells) => holds(range, cells)))) return "other cells are totals";
  if (ranges.some((range) => range && unrelated.some((area) => overlap(range, area)))) return "totals have other cells";
  const isFound = (cells, k) =>
    !cells || (kind === "two-way" ? [ranges[k]] : ranges).some((range) => holds(range, cells));
  if (!totals.every(isFound)) return "totals were missed";
  if (form.options.by !== by) return `by is ${form.options.by}`;
  return given.length > 0 ? refusalOf(workbook, form) : "";
}
