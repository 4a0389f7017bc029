import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import type { ICellData } from "@univerjs/presets";
import { contains, fromUniver } from "./area";
import { contentReader, spillsOf } from "./read";
import { findSheet } from "./sheets";
import { formatAt, GENERAL, textOf } from "./styles";
import { injector, type Sheet } from "./univer";
import { cellOf } from "./write";

type Copied = (row: number, column: number) => (ICellData & { displayV: string }) | undefined;

function spilledCells(sheet: Sheet, isCopied: (row: number, column: number) => boolean): Copied {
  const [spills, read] = [spillsOf(sheet), contentReader(sheet)];
  return (row, column) => {
    const spill = spills.find((area) => contains(area, row, column));
    if (!spill) return undefined;
    const [content, format] = [read(row, column), formatAt(sheet, row, column)];
    // All the digits, so that pasted numbers still meet their totals.
    const displayV = typeof content === "number" && format === GENERAL ? String(content) : textOf(content, format);
    // Pasted in the grid, the formula spills again, and values would be in its way.
    const value = isCopied(spill.top, spill.left) ? {} : cellOf({ content });
    return { ...sheet.getSheet().getCellRaw(row, column), ...value, displayV };
  };
}

/** The grid copies only what was typed. This adds what was spilled. */
export function copySpilledCells(): void {
  let copied: Copied | null = null;
  injector.get(ISheetClipboardService).addClipboardHook({
    id: "sandbox.spills",
    onBeforeCopy(_book, sheetId, range) {
      copied = spilledCells(findSheet(sheetId) as Sheet, (row, column) => contains(fromUniver(range), row, column));
    },
    getCellValueBySpecialMatrix: (row, column) => copied?.(row, column),
    onAfterCopy: () => void (copied = null),
  });
}
