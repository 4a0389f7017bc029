import type { CellName } from "../../messages/subjects";
import { sayFor } from "../../messages/word";
import { positionIn, readAmounts, type Advice } from "../amounts";
import { writeBody, type Body } from "../body";
import type { Frame } from "../frame/edges";
import { lineLabel, type Side } from "../frame/sides";
import type { LabelsOption, Sheet } from "../sheet";

/** The parts of a sheet that follow from where its data cells are. */
export function cellsOf(body: Body): Pick<Sheet, "body" | "placeOf" | "write"> {
  return {
    body,
    placeOf: (cell) => body.range.place(...positionIn(body, cell)),
    write: (values) => writeBody(body, values),
  };
}

/** "row North, column Bus (C4)". */
export function cellNamer(body: Body, [down, across]: readonly Side[]): (cell: number) => CellName {
  return (cell) => {
    const [row, column] = positionIn(body, cell);
    return {
      row: lineLabel(down, row),
      column: lineLabel(across, column),
      address: body.range.positionOf(row, column).address,
    };
  };
}

export function readCells(frame: Frame, body: Body, sides: readonly Side[]): Float64Array {
  const advice = (cell: number): Advice | null => {
    const [row, column] = positionIn(body, cell);
    const mayLabelRows = column === body.columns[0] && frame.labelColumns.length === 0;
    const mayLabelColumns = row === body.rows[0] && frame.headerRows.length === 0;
    return mayLabelRows || mayLabelColumns ? labelsAdvice(frame, mayLabelRows, mayLabelColumns) : null;
  };
  return readAmounts(body, { name: (cell) => sayFor().cell(cellNamer(body, sides)(cell)), advice });
}

/** The option that makes labels of the first column, the first row, or both. */
export function labelsAdvice(frame: Frame, firstColumn: boolean, firstRow: boolean): Advice {
  const rows = firstColumn || frame.labelColumns.length > 0;
  const columns = firstRow || frame.headerRows.length > 0;
  const value: LabelsOption = rows && columns ? "both" : rows ? "rows" : "columns";
  const lines = firstColumn && firstRow ? "row and column hold" : firstRow ? "row holds" : "column holds";
  return { text: `If the first ${lines} labels, add "labels", "${value}".`, remedies: [{ option: "labels", value }] };
}
