import { CellValueType, type ICellData, type Nullable } from "@univerjs/presets";

/** A picture in a cell, or a data type such as Geography, with the text that its cell shows. */
export interface RichValue {
  readonly type: "WebImage" | "Entity" | "LinkedEntity";
  readonly text: string;
}

export const richCell = (rich: RichValue): ICellData => ({ v: rich.text, t: CellValueType.STRING, custom: { rich } });

/** The grid keeps `custom` when a cell is typed over, so it counts only while the cell still shows its text. */
export function richValueOf(cell: Nullable<ICellData>): RichValue | null {
  const rich = cell?.custom?.rich as RichValue | undefined;
  return rich && rich.text === cell?.v ? rich : null;
}
