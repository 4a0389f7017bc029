import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import { errorOf } from "../../messages/errors";
import { checkMarginLimit } from "../../problem/limits";
import { sum } from "../../problem/sums";
import { positionIn } from "../amounts";
import { linesWith, type ChosenSide, type Reading, type TotalsReading } from "../reading";
import type { Sheet } from "../sheet";
import { bodyOf, cellNamer, cellsOf, type Body } from "./body";
import { structureOf } from "./margins";
import { previewOf } from "./views";
import { writeBody } from "./write";

/** A reading as a problem. It throws the reading's first question, if it has any. */
export function compile(reading: Reading): Sheet {
  const { values, names: cellNames, body, layout, preview, placeOf, write } = compileCells(reading);
  checkMarginLimit(reading.totals.length);
  const { shape, coordinates, margins, names, totals } = structureOf(reading, body);
  return {
    problem: { shape, coordinates, margins, values },
    names: { variables: names.variables, label: names.label, category: names.category, cell: cellNames.cell },
    layout,
    preview,
    totals,
    body,
    placeOf,
    write,
    notes: (result) => [
      ...reading.notes,
      ...(result ? reading.totals.flatMap((set) => missedBy(result, set, body)) : []),
    ],
  };
}

/** The part of a sheet that does not depend on its totals. */
export interface Cells extends Pick<Sheet, "body" | "layout" | "preview" | "placeOf" | "write"> {
  readonly values: Float64Array;
  readonly names: Pick<Sheet["names"], "cell">;
}

/** `header` is for the column that a list without values gains. */
export function compileCells(reading: Reading, header?: string): Cells {
  const { layout, sides, questions } = reading;
  if (questions.length > 0) {
    // A cell that holds no number may be why a line does not add up, so it is blamed first.
    cellsOf(sides, sides.map(sureData), layout);
    throw errorOf("#VALUE!", questions[0]);
  }
  const body = bodyOf(reading, header);
  const { range, rows, columns, added, labelColumns } = body;
  return {
    values: added ? new Float64Array(rows.length).fill(1) : cellsOf(sides, [rows, columns], layout),
    names: { cell: cellNamer(sides, [rows, columns], layout) },
    body,
    layout,
    preview: () => previewOf(reading),
    placeOf: (cell) => (added ? range.place(rows[cell], labelColumns[0]) : range.place(...positionIn(body, cell))),
    write: (result) => writeBody(body, result),
  };
}

function sureData({ roles, decisions }: ChosenSide): number[] {
  const doubted = new Set(decisions.flatMap(({ sure, evidence }) => (sure ? [] : [evidence.line])));
  return linesWith(roles, "data").filter((line) => !doubted.has(line));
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
