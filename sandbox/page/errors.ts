import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { CellValueType, HorizontalAlign, InterceptorEffectEnum } from "@univerjs/presets";
import { messageAt } from "../formulas/calls";
import { formatArea } from "../grid/address";
import { areaAt } from "../grid/area";
import { onSelection } from "../grid/changes";
import { BUSY, contentOf, contentReader, isError, valueOf } from "../grid/read";
import { selectedRegions } from "../grid/sheets";
import { api, injector } from "../grid/univer";

const COLOURS = { busy: "#707070", error: "#b10e1c" };

/** Excel hides an error's message in a menu. Here it follows the error in its cell, and runs on over blank cells. */
function showInCells(): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    priority: 1,
    effect: InterceptorEffectEnum.Value | InterceptorEffectEnum.Style,
    handler(cell, { subUnitId, row, col, workbook }, next) {
      const content = typeof cell?.v === "string" && cell.v.startsWith("#") ? contentOf(cell) : null;
      if (!isError(content)) return next(cell);
      const v = [content.error, messageAt(subUnitId, row, col)].filter(Boolean).join("  ");
      const cl = { rgb: content.error === BUSY ? COLOURS.busy : COLOURS.error };
      const s = { ...workbook.getStyles().getStyleByCell(cell), cl, ht: HorizontalAlign.LEFT };
      return next({ ...cell, v, t: CellValueType.STRING, s });
    },
  });
}

/** A long message runs off the screen, so the selected cell's is also shown whole. */
function showInBar(bar: HTMLElement): void {
  const refresh = (): void => {
    const [{ sheet, area }] = selectedRegions();
    const content = contentReader(sheet)(area.top, area.left);
    const message = isError(content) ? messageAt(sheet.getSheetId(), area.top, area.left) : null;
    bar.hidden = !message;
    bar.textContent = message && `${formatArea(areaAt(area.top, area.left))} is ${valueOf(content)}: ${message}`;
  };
  onSelection(refresh);
  api.getFormula().calculationEnd(() => setTimeout(refresh));
}

export function showErrorMessages(bar: HTMLElement): void {
  showInCells();
  showInBar(bar);
}
