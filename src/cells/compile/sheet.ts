import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import { errorOf } from "../../messages/errors";
import { checkMarginLimit } from "../../problem/limits";
import { sum } from "../../problem/sums";
import { positionIn } from "../amounts";
import type { Reading, TotalsReading } from "../reading";
import type { Sheet } from "../sheet";
import { bodyOf, cellNamer, cellsOf, type Body } from "./body";
import { structureOf } from "./margins";
import { previewOf } from "./views";
import { writeBody } from "./write";

/** A reading as a problem. It throws the reading's first question, if it has any. */
export function compile(reading: Reading): Sheet {
  const { layout, sides, questions } = reading;
  if (questions.length > 0) throw errorOf("#VALUE!", questions[0]);
  checkMarginLimit(reading.totals.length);
  const body = bodyOf(reading);
  const { range, rows, columns, added, labelColumns } = body;
  const values = added ? new Float64Array(rows.length).fill(1) : cellsOf(sides, [rows, columns], layout);
  const { names, totals, ...structure } = structureOf(reading, body);
  return {
    problem: { ...structure, values },
    names: { ...names, cell: cellNamer(sides, [rows, columns], layout) },
    totals,
    body,
    preview: previewOf(reading),
    notes: (result) => [
      ...reading.notes,
      ...(result ? reading.totals.flatMap((set) => missedBy(result, set, body)) : []),
    ],
    placeOf: (cell) => (added ? range.place(rows[cell], labelColumns[0]) : range.place(...positionIn(body, cell))),
    write: (result) => writeBody(body, result),
  };
}

/** The totals labelled Total that a result does not meet. */
function missedBy(
  values: Float64Array,
  { ignored, amounts, side, range, place }: TotalsReading,
  body: Body,
): Diagnostic[] {
  return ignored.flatMap(({ total, lines }) => {
    const isMember = new Set(lines);
    const reached = sum(lines ? values.filter((_, cell) => isMember.has(positionIn(body, cell)[side ?? 0])) : values);
    const facts = { range: range.source.name, total: amounts[total], reached };
    return Math.abs(reached - amounts[total]) > 1e-6 * Math.abs(reached)
      ? [diagnostic("totalIgnored", facts, { places: [place(total)] })]
      : [];
  });
}
